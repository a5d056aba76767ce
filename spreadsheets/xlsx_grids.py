"""Opening an Excel workbook."""

import io
import warnings
import zipfile
from contextlib import closing
from typing import Any

from openpyxl import load_workbook

from spreadsheets import limits
from spreadsheets.cells import tidy
from spreadsheets.errors import SheetError
from spreadsheets.grid import Entry, Grid, Line
from spreadsheets.numerals import plain_number


def xlsx_grids(data: bytes) -> list[Grid]:
    """A grid for each visible worksheet."""
    try:
        _refuse_if_large_unpacked(data)
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")  # About styles, which are not read
            return _read(data)
    except SheetError:
        raise
    except Exception as error:  # A damaged file raises whatever the zip and XML parsers happen to
        raise SheetError("The file is damaged, or is not an Excel workbook. Save it again as .xlsx.") from error


def _refuse_if_large_unpacked(data: bytes) -> None:
    # The declared sizes can be trusted: zipfile reads no member past its own.
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        size = sum(member.file_size for member in archive.infolist())
    if size > limits.MAX_UNPACKED_BYTES:
        raise SheetError(
            f"The workbook unpacks to more than {limits.MAX_UNPACKED_BYTES // limits.MEGABYTE} MB. "
            "Copy the rows into a new workbook, or save them as CSV."
        )


def _read(data: bytes) -> list[Grid]:
    # Read twice, because in the values alone a formula that was never calculated looks like a blank.
    with (
        closing(load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)) as values,
        closing(load_workbook(io.BytesIO(data), read_only=True, keep_links=False)) as formulas,
    ):
        sheets = [sheet for sheet in values.worksheets if sheet.sheet_state == "visible"]
        budget = limits.MAX_WORKBOOK_CELLS // max(len(sheets), 1)
        return [Grid(_lines(sheet, formulas[sheet.title], budget), sheet.title) for sheet in sheets]


def _lines(values: Any, formulas: Any, cell_budget: int) -> list[Line]:
    # Some programs declare a smaller range than they fill.
    values.reset_dimensions()
    formulas.reset_dimensions()
    lines: list[Line] = []
    for number, (cells, sources) in enumerate(zip(values.rows, formulas.rows, strict=True), 1):
        cell_budget -= len(cells) + 1
        too_wide = any(cell.value is not None for cell in cells[limits.MAX_COLUMNS :])
        if too_wide or cell_budget < 0 or number > limits.LAST_WORKBOOK_ROW:
            raise SheetError(f"Sheet “{values.title}” has too many cells. Copy the rows into a new workbook.")
        entries = list(map(_entry, cells[: limits.MAX_COLUMNS], sources))
        if any(entry.filled for entry in entries):
            if len(lines) > limits.MAX_ROWS:
                raise SheetError(limits.TOO_MANY_ROWS)
            lines.append(Line(number, entries))
    return lines


def _entry(cell: Any, source: Any) -> Entry:
    value = cell.value
    if value is None:
        # A formula whose result is empty text is stored with the type "str".
        if source.data_type == "f" and cell.data_type != "str":
            return Entry("", fault="The formula has no saved result. Open the file in Excel and save it.")
        return Entry("")
    if cell.data_type == "e":
        return Entry(value, fault=f"The cell holds the error {value}.")
    if isinstance(value, bool):
        return Entry("yes" if value else "no")
    if isinstance(value, int | float):
        return Entry(plain_number(value), is_number=True)
    if isinstance(value, str):
        return Entry(tidy(value))
    return Entry(str(value), fault="The cell holds a date or a time. Format it as text and type it again.")
