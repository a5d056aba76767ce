import pytest

from spreadsheets.cells import Cell
from spreadsheets.errors import SheetError


@pytest.mark.parametrize(
    ("text", "mark", "value"),
    [
        ("1,600,000", ".", 1_600_000),
        ("1,600,000", None, 1_600_000),
        ("1.600.000", ",", 1_600_000),
        ("1 600 000", None, 1_600_000),
        ("1,600", ".", 1600),
        ("1,600", ",", 1.6),
        ("1.234,5", None, 1234.5),
        ("0,136", None, 0.136),
        (".5", ".", 0.5),
        ("1.6E+06", ".", 1_600_000),
        ("−12", None, -12),
    ],
)
def test_number(text, mark, value):
    assert Cell(text, decimal_mark=mark).number() == value


@pytest.mark.parametrize(
    ("text", "mark", "cause"),
    [
        ("1,600", None, "could mean 1.6 or 1600"),
        ("5.125", None, "could mean 5.125 or 5125"),
        ("1,60", ".", "decimal mark is a point"),
        ("0.5", ",", "decimal mark is a comma"),
        ("1,60,000", ".", "not a number"),
        ("12 5", ".", "not a number"),
        ("nan", ".", "not a number"),
        ("1_000", ".", "not a number"),
        ("1e999", ".", "too large"),
        ("", ".", "A number is needed"),
    ],
)
def test_a_doubtful_number_is_an_error_with_its_place(text, mark, cause):
    with pytest.raises(SheetError, match=f"^Row 7, column E: .*{cause}"):
        Cell(text, 7, "E", mark).number()


def test_whole_number():
    assert Cell("2.0").whole_number() == 2
    with pytest.raises(SheetError, match="not a whole number"):
        Cell("2.5").whole_number()


def test_yes_no():
    assert [Cell(word).yes_no() for word in ("Yes", "TRUE", "1", "n", "False")] == [True] * 3 + [False] * 2
    with pytest.raises(SheetError, match="yes or no"):
        Cell("maybe").yes_no()
