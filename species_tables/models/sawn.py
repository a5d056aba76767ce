"""Sawn lumber: Supplement Tables 4A, 4B and 4D."""

from collections.abc import Iterator
from typing import Self

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from species_tables.models.base import Finding, TableRow, confirmed_by_field, note_field
from species_tables.models.fields import EditionsField, NumberField, PsiField

NOMINAL_WIDTH = [MinValueValidator(2), MaxValueValidator(48)]


class SawnRow(TableRow):
    kind = "sawn"
    name_columns = ("species", "grade", "size_class")
    range_columns = ("nominal_width_min", "nominal_width_max")
    moduli = (("E", "Emin"),)
    usual_Emin_ratio = (0.33, 0.4)  # NDS Appendix D, with a COV of 0.25, gives 0.365
    column_sets = (range_columns,)

    table = models.CharField(
        max_length=2,
        choices=[(name, name) for name in ("4A", "4B", "4D")],
        help_text="It decides the size and wet service factors.",
    )
    species = models.CharField(max_length=80)
    grade = models.CharField(max_length=60)
    size_class = models.CharField(
        max_length=20,
        choices=[
            ("dimension", "Dimension lumber"),
            ("beams_and_stringers", "Beams and Stringers"),
            ("posts_and_timbers", "Posts and Timbers"),
        ],
    )
    nominal_width_min = models.PositiveSmallIntegerField(
        "from nominal width (in)",
        null=True,
        blank=True,
        validators=NOMINAL_WIDTH,
        help_text="Leave both widths blank for any width.",
    )
    nominal_width_max = models.PositiveSmallIntegerField(
        "to nominal width (in)", null=True, blank=True, validators=NOMINAL_WIDTH
    )
    Fb = PsiField("Fb", usual=(150, 3000))
    Ft = PsiField("Ft", usual=(50, 2000))
    Fv = PsiField("Fv", usual=(90, 300))
    Fc_perp = PsiField("Fc⊥", usual=(200, 1000))
    Fc = PsiField("Fc", usual=(90, 2400))
    E = PsiField("E", usual=(400_000, 2_400_000))
    Emin = PsiField("Emin", usual=(150_000, 900_000))
    G = NumberField("G", usual=(0.28, 0.8), help_text="Specific gravity")
    editions = EditionsField("NDS editions")
    confirmed_by = confirmed_by_field()
    already_wet = models.BooleanField(
        "already wet values", default=False, help_text="If so, no wet service factor is applied."
    )
    note = note_field()

    class Meta:
        verbose_name = "sawn lumber row"
        verbose_name_plural = "sawn lumber"

    def __str__(self) -> str:
        return f"{self.species} {self.grade}, {self.sizes} ({', '.join(map(str, self.editions))})"

    @property
    def sizes(self) -> str:
        low, high = self.nominal_width_min, self.nominal_width_max
        if low is None:
            return self.get_size_class_display()
        return f"{low} in wide" if low == high else f"{low}–{high} in wide"

    def covers_same_case(self, other: Self) -> bool:
        narrowest = max(row.nominal_width_min or 0 for row in (self, other))
        widest = min(row.nominal_width_max or float("inf") for row in (self, other))
        return narrowest <= widest and super().covers_same_case(other)

    def contradictions(self) -> Iterator[Finding]:
        yield from super().contradictions()
        low, high = self.nominal_width_min, self.nominal_width_max
        if (self.table == "4D") == (self.size_class == "dimension"):
            yield "size_class", "Tables 4A and 4B hold dimension lumber, and Table 4D holds timbers."
        if low and high and low > high:
            yield "nominal_width_max", "It may not be below the first width."
        if self.table == "4B" and not low and not high:
            yield "nominal_width_min", "Table 4B values include size, so the row needs its widths."
        if self.table == "4D" and low:
            yield "nominal_width_min", "Timbers go by size class. Leave the widths blank."

    def oddities(self) -> Iterator[Finding]:
        yield from super().oddities()
        if not 1.1 <= self.Fb / self.Ft <= 3:
            yield "Fb", f"Fb is {self.Fb / self.Ft:.1f} times Ft; 1.1 to 3 is usual."
        if self.already_wet and self.size_class == "dimension":
            yield "already_wet", "It is marked already wet, which is unusual for dimension lumber."
