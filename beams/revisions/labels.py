"""Revision labels: -, A, B, … Z, AA, AB, or else 0, 1, 2."""

from string import ascii_uppercase


def label_for(sequence: int, style: str) -> str:
    """`sequence` counts a job's revisions from 0."""
    if style == "numbers":
        return str(sequence)
    letters = ""
    while sequence:
        sequence, index = divmod(sequence - 1, 26)
        letters = ascii_uppercase[index] + letters
    return letters or "-"


def next_label(earlier: list[str], firm_style: str) -> str:
    """A job keeps the style of its first revision, whatever the firm chooses later."""
    style = firm_style if not earlier else "numbers" if earlier[0].isdecimal() else "letters"
    return label_for(len(earlier), style)
