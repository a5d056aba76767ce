import io

import pytest
from openpyxl import load_workbook

from spreadsheets.reader import read_sheet
from spreadsheets.writer import write_csv, write_xlsx

COLUMNS = ["text", "number", "flag"]
TEXTS = ["=1+1", "+1", "-5", "@A1", "'=kept", "'plain", "#N/A", 'a, "b" ; c', '9" , wide', "007", "Đà Lạt"]


@pytest.mark.parametrize("write", [lambda *table: write_csv(*table).encode(), write_xlsx], ids=["csv", "xlsx"])
def test_round_trip(write):
    data = write(COLUMNS, [[text, -5.125, True] for text in TEXTS])
    rows = read_sheet(data, "table", COLUMNS, text=["text"]).rows
    assert [row["text"].text() for row in rows] == TEXTS
    assert {(row["number"].number(), row["flag"].yes_no()) for row in rows} == {(-5.125, True)}


def test_csv_guards_text_but_not_numbers():
    assert write_csv(COLUMNS, [["=A1", -2.0, None]]) == "text,number,flag\n'=A1,-2,\n"


def test_a_workbook_holds_text_as_text_and_numbers_as_numbers():
    text, number, _ = load_workbook(io.BytesIO(write_xlsx(COLUMNS, [["=A1", 0.5, False]]))).active[2]
    assert (text.value, text.data_type, text.quotePrefix) == ("=A1", "s", True)
    assert (number.value, number.data_type) == (0.5, "n")
