"""Values that are possible but more likely mistyped."""

from collections.abc import Iterator

from species_tables.columns import shown_value
from species_tables.models import TableRow
from species_tables.models.base import Finding
from species_tables.models.fields import NumberField, PsiField, SizesField

# A dropped or doubled digit is a factor of ten. Revisions of the tables stay well below this.
LARGEST_USUAL_CHANGE = 1.5
USUAL_SIZES = (1, 80)


def likely_slips(before: TableRow | None, after: TableRow) -> Iterator[Finding]:
    """One finding at most for each column. What was confirmed earlier is not asked again."""
    findings = dict(set(after.oddities()) - set(before.oddities() if before else ()))
    for name, column in after.columns().items():
        old, new = getattr(before, name, None), getattr(after, name)
        if new is not None and new != old:
            label = column.verbose_name
            if isinstance(column, PsiField) and old and max(new / old, old / new) > LARGEST_USUAL_CHANGE:
                shown = [shown_value(column, value) for value in (old, new)]
                findings[name] = f"{label} goes from {shown[0]} to {shown[1]} psi, an unusually large change."
            if isinstance(column, NumberField) and column.usual and _outside(new, column.usual):
                low, high, value = (shown_value(column, each) for each in (*column.usual, new))
                unit = " psi" if isinstance(column, PsiField) else ""
                findings[name] = f"{label} is {value}{unit}; {low} to {high} is usual."
            if isinstance(column, SizesField) and (odd := [s for s in new if _outside(s, USUAL_SIZES)]):
                findings[name] = f"{odd[0]:g} in is an unusual size."
        if name in findings:
            yield name, findings[name]


def _outside(value: float, limits: tuple[float, float]) -> bool:
    return not limits[0] <= value <= limits[1]
