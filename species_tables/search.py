"""Finding rows by any spelling of their names."""

import re
from collections.abc import Iterable

from species_tables.models import TableRow
from spreadsheets.names import canonical_name


def search(rows: Iterable[TableRow], query: str) -> list[TableRow]:
    """The rows whose text holds every word of `query`. `No. 2` counts as one word."""
    words = [canonical_name(word) for word in re.sub(r"(?i)(\bno\.?|#)\s+(?=\d)", r"\1", query).split()]
    return [row for row in rows if _holds(row, words)]


def _holds(row: TableRow, words: list[str]) -> bool:
    names = [name for name in (*row.name_columns, "table", "manufacturer", "type") if name in row.columns()]
    text = " ".join(canonical_name(str(getattr(row, name))) for name in names)
    return all(word in text for word in words)
