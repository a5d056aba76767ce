"""Keeping a spreadsheet program from running text in a CSV file as a formula."""

import re

# Text that already starts with apostrophes gains one too, so that `unguard` is an exact inverse.
_FORMULA = re.compile(r"'*\s*[=+\-@]")


def guard(text: str) -> str:
    return f"'{text}" if _FORMULA.match(text) else text


def unguard(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text
