"""The rows of loads on the beam form."""

from collections.abc import Mapping, Sequence
from typing import Any

from django import forms

from beams.nds.beam import CASES
from beams.nds.parsing import MAX_LOADS

from .fields import Measure, Offered

# For each type of row, the fields that it needs and those that it may have
ROW_FIELDS = {
    "point": (("case", "p_lb", "at_ft"), ()),
    "uniform": (("case", "w_plf"), ("from_ft", "to_ft")),
    "linear": (("case", "w1_plf", "w2_plf"), ("from_ft", "to_ft")),
    "area": (("case", "psf", "tributary_ft"), ("from_ft", "to_ft")),
    "reaction": (("beam", "support", "at_ft"), ()),
    "joists": (("beam", "support", "spacing_in"), ("from_ft", "to_ft")),
}
ROW_TYPES = {
    "point": "Point",
    "uniform": "Uniform",
    "linear": "Linear",
    "area": "Area",
    "reaction": "Reaction",
    "joists": "Row of joists",
}


class LoadForm(forms.Form):
    type = forms.ChoiceField(choices=ROW_TYPES.items())
    case = forms.ChoiceField(required=False, choices=[("", "Choose…"), *((k, f"{k}: {v}") for k, v in CASES.items())])
    beam = Offered(label="From beam", required=False)
    support = Measure(label="Its support no.")
    p_lb = Measure("lb", label="Load, lb")
    w_plf = Measure("plf", label="Load, plf")
    w1_plf = Measure("plf", label="Start, plf")
    w2_plf = Measure("plf", label="End, plf")
    psf = Measure("psf", label="Load, psf")
    tributary_ft = Measure("ft", label="Tributary, ft")
    spacing_in = Measure("in", label="Spacing, in")
    at_ft = Measure("ft", label="At, ft")
    from_ft = Measure("ft", label="From, ft")
    to_ft = Measure("ft", label="To, ft")
    label = forms.CharField(label="Description", required=False)
    remove = forms.BooleanField(required=False)

    def __init__(self, *args: Any, beam_names: Sequence[str] = (), **options: Any):
        super().__init__(*args, **options)
        self.beam_names = beam_names
        self.fields["from_ft"].widget.attrs["placeholder"] = "start"
        self.fields["to_ft"].widget.attrs["placeholder"] = "end"

    def typed(self, name: str) -> str:
        return str(self.data.get(self.add_prefix(name), "")).strip()

    @property
    def used_fields(self) -> tuple[str, ...]:
        needed, optional = ROW_FIELDS.get(self.typed("type"), ((), ()))
        return (*needed, *optional, "label")

    @property
    def is_skipped(self) -> bool:
        """Removed, or added and never filled in. What was typed under another type counts as filled in."""
        blank = not any(self.typed(name) for name in self.fields if name != "type")
        return bool(self.typed("remove")) or blank

    def clean(self) -> None:
        for name in list(self.errors):  # What is left in another type's hidden fields does not count
            if self.is_skipped or name not in ("type", *self.used_fields):
                del self.errors[name]
        if not self.is_skipped and "type" in self.cleaned_data:
            for name in ROW_FIELDS[self.cleaned_data["type"]][0]:
                if name not in self.errors and self.cleaned_data.get(name) in (None, ""):
                    self.add_error(name, "Needed.")

    def load(self) -> dict[str, Any]:
        given = {name: value for name in self.used_fields if (value := self.cleaned_data.get(name)) not in (None, "")}
        return {
            "type": "reaction" if self.cleaned_data["type"] == "joists" else self.cleaned_data["type"],
            **given,
        }

    def shown_fields(self) -> list[tuple[forms.BoundField, str]]:
        """Each with the classes that show it for the types that use it."""
        field = self.fields["beam"]
        assert isinstance(field, Offered)
        field.offer([(name, name) for name in self.beam_names], self["beam"].value())
        return [
            (
                self[name],
                " ".join(f"for-{kind}" for kind, groups in ROW_FIELDS.items() if name in sum(groups, ("label",))),
            )
            for name in self.fields
            if name not in ("type", "remove")
        ]


def row_initial(load: Mapping[str, Any]) -> dict[str, Any]:
    return {**load, "type": "joists" if "spacing_in" in load else load["type"]}


LoadFormSet = forms.formset_factory(LoadForm, extra=0, max_num=MAX_LOADS, absolute_max=MAX_LOADS + 20)
