"""Reading and writing CSV and xlsx files as people save them."""
