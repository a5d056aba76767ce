"""Reference design values, as an admin keeps them."""
