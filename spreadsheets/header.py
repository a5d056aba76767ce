"""Finding the header row, and matching its names to the known columns."""

import difflib
from collections.abc import Collection

from spreadsheets.errors import Problem, SheetError
from spreadsheets.grid import Grid, Line
from spreadsheets.names import canonical_name

LINES_SEARCHED = 30


def find_header(grids: list[Grid], known: Collection[str]) -> tuple[Grid, Line]:
    """The line that names the most known columns, and its grid."""
    keys = {canonical_name(name) for name in known}

    def score(line: Line) -> int:
        return len(keys & {canonical_name(entry.text) for entry in line.entries if len(entry.text) < 100})

    best = [(grid, max(grid.lines[:LINES_SEARCHED], key=score)) for grid in grids if grid.lines]
    best.sort(key=lambda found: score(found[1]), reverse=True)
    if not best or not score(best[0][1]):
        fault = next((grid.fault for grid in grids if grid.fault), "")
        expected = ", ".join(list(known)[:5])
        missing = f"No header was found in the first {LINES_SEARCHED} rows. It names columns such as {expected}."
        raise SheetError(fault or (missing if best else "The file is empty."))
    rivals = [f"“{grid.sheet_name}”" for grid, line in best if grid.sheet_name and score(line) >= 3]
    if len(rivals) > 1:
        raise SheetError(f"Sheets {' and '.join(rivals)} each hold a table. Keep one of them in the file.")
    return best[0]


def column_positions(header: Line, known: Collection[str], required: Collection[str]) -> dict[str, int]:
    """An unknown column is an error: were a misspelt one skipped, its values would be silently lost."""
    names = {canonical_name(name): name for name in known}
    positions: dict[str, int] = {}
    messages = []
    for position, entry in enumerate(header.entries):
        key = canonical_name(entry.text)
        if key in names and names[key] in positions:
            messages.append(f"The column {names[key]} appears twice.")
        elif key in names:
            positions[names[key]] = position
        elif entry.text:
            similar = difflib.get_close_matches(key[:100], names, n=1)
            advice = f"Is {names[similar[0]]} meant?" if similar else "Rename or remove it."
            messages.append(f"“{entry.text[:40]}” is not a known column. {advice}")
    messages += [f"The column {name} is missing." for name in required if name not in positions]
    if messages:
        raise SheetError(*(Problem(message, header.number) for message in messages))
    return positions
