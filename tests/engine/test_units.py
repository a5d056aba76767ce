import pytest

from beams.nds.units import feet_and_inches, ratio_text, read_length, read_number, write_feet


@pytest.mark.parametrize(
    "text",
    [
        "9.5",
        " 9.50 ",
        "9'6\"",
        "9' 6\"",
        "9'-6\"",
        "9'6",
        "9'6''",
        "9’6”",
        "9′–6″",
        "9 ft 6 in",
        "9ft6in",
        "9 FEET 6 INCHES",
        *('114"', "114 in.", "9.5'", "9 1/2'", "9½ ft"),
    ],
)
def test_nine_and_a_half_feet(text):
    assert read_length(text, "ft") == 9.5


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("9'-6 1/2\"", "ft", 114.5 / 12),
        ("9'-6-1/2\"", "ft", 114.5 / 12),
        ("9'-1/2\"", "ft", 108.5 / 12),
        ("9' 6½\"", "ft", 114.5 / 12),
        ("-1'6\"", "ft", -1.5),
        ("3 1/2", "in", 3.5),
        ('3-1/2"', "in", 3.5),
        ("3/4", "in", 0.75),
        ("1'", "in", 12),
    ],
)
def test_other_lengths(text, unit, expected):
    assert read_length(text, unit) == pytest.approx(expected, rel=1e-15)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("9,5", "ambiguous"),
        ("9,50", "ambiguous"),
        ("0,500", "ambiguous"),
        ("9 6", "not a length"),
        ("9-6", "not a length"),
        ("9 1/2", "feet or inches"),
        ("9'13\"", "under 12 inches"),
        ("9.5'3\"", "whole feet"),
        ("9'61/2\"", "not a proper fraction"),
        ("1/0", "not a proper fraction"),
        ("3 m", "not a length"),
        ("nan", "not a length"),
        ("1e3", "not a length"),
        ("9" * 50, "too long"),
    ],
)
def test_lengths_that_are_refused(text, words):
    with pytest.raises(ValueError, match=words):
        read_length(text, "ft")


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("1,200", "plf", 1200),
        ("1,200.5 plf", "plf", 1200.5),
        ("−40", "psf", -40),
        ("500#", "lb", 500),
        ("L/360", "L/", 360),
    ],
)
def test_numbers(text, unit, expected):
    assert read_number(text, unit) == expected


@pytest.mark.parametrize("text", ["1,20", "1.200,5", "12,00,0", "40 psf", "1.2k", "inf", "--4", "4 0"])
def test_numbers_that_are_refused(text):
    with pytest.raises(ValueError, match=r"ambiguous|not a number"):
        read_number(text, "plf")


@pytest.mark.parametrize(
    ("feet", "text"), [(9.5, "9.5"), (114.5 / 12, "9'-6 1/2\""), (10.123456, "10.123456"), (0, "0")]
)
def test_lengths_are_written_so_that_they_read_back(feet, text):
    assert write_feet(feet) == text
    assert read_length(text, "ft") == pytest.approx(feet, rel=1e-14)


def test_inches_carry_into_feet():
    assert feet_and_inches(9.9999) == "10'-0\""


@pytest.mark.parametrize(
    ("ratio", "text"), [(0.996, "1.00"), (1, "1.00"), (1.0000001, "1.01"), (1.004, "1.01"), (1.234, "1.23")]
)
def test_a_failing_ratio_never_prints_as_one(ratio, text):
    assert ratio_text(ratio) == text
