"""The beam form. It turns what was typed into a beam file's JSON, and leaves the judging to `nds.parsing`."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

from django import forms

from beams.nds.beam import MEMBER_TYPES, Beam, Options, span_excess_ft
from beams.nds.catalogue import Catalogue
from beams.nds.parsing import MAX_LOADS, MAX_NAME, VALUE_RANGES, parse_beam
from beams.nds.problems import Problem, Refused
from beams.nds.units import write_number

from .choices import narrowed
from .fields import Measure, Measures, Offered, style
from .loads import LoadForm, LoadFormSet, row_initial

OTHER_SIZE = "other"
QUICK_LOADS = {"dead_plf": "D", "live_plf": "L", "snow_plf": "S", "roof_live_plf": "Lr"}
BRACING = [("braced", "Braced throughout"), ("supports", "At supports only"), ("spaced", "Braced every…")]
SPAN_BASES = [("design", "Design (centers)"), ("clear", "Clear (faces)"), ("total", "Total (ends)")]
EDGES = ("top", "bottom")
PLAIN_OPTIONS = [key for key in vars(Options()) if not key.startswith(("unbraced", "deflection"))]


class BeamForm(forms.Form):
    version = forms.IntegerField(required=False, widget=forms.HiddenInput)
    code = forms.CharField(required=False, widget=forms.HiddenInput)

    name = forms.CharField(label="Beam name", widget=forms.TextInput({"maxlength": MAX_NAME, "autocomplete": "off"}))
    type = forms.ChoiceField(label="Beam type", choices=MEMBER_TYPES.items())
    species = Offered(required=False)
    grade = Offered()
    size = Offered()
    other_size = forms.CharField(label="Width x depth, in", required=False)
    plies = Measure(label="Plies", required=True)
    spans_ft = Measures("ft", label="Span, ft", required=True, help_text="9.5 or 9'6\". Continuous: 12; 14; 10")
    span_given_as = forms.ChoiceField(label="Span measured as", choices=SPAN_BASES)
    bearing_in = Measures("in", label="Bearing length, in", required=True, help_text="One for all, or each: 3; 5.5; 3")
    left_overhang_ft = Measure("ft", label="Left overhang, ft")
    right_overhang_ft = Measure("ft", label="Right overhang, ft")

    dead_plf = Measure("plf", label="Dead, plf")
    live_plf = Measure("plf", label="Live, plf")
    snow_plf = Measure("plf", label="Snow, plf")
    roof_live_plf = Measure("plf", label="Roof live, plf")
    self_weight = forms.BooleanField(label="Add self-weight", required=False)
    pattern_loading = forms.BooleanField(label="Pattern live load and snow over spans", required=False)

    top_bracing = forms.ChoiceField(label="Top edge", choices=BRACING)
    unbraced_top_ft = Measure("ft", label="Top braced every, ft")
    bottom_bracing = forms.ChoiceField(label="Bottom edge", choices=BRACING)
    unbraced_bottom_ft = Measure("ft", label="Bottom braced every, ft")
    live_limit = Measure("L/", label="Live deflection, L/", required=True)
    total_limit = Measure("L/", label="Total deflection, L/", required=True)
    creep_factor = Measure(label="Creep on dead load", required=True)
    load_duration = Measure(label="Live load duration factor", required=True)
    snow_duration = Measure(label="Snow duration factor", required=True)
    temperature_f = Measure("°F", label="Temperature, °F", required=True)
    wet = forms.BooleanField(label="Wet service", required=False)
    incised = forms.BooleanField(label="Incised", required=False)
    repetitive = forms.BooleanField(label="Repetitive member", required=False)
    flat = forms.BooleanField(label="Laid flat", required=False)
    plies_act_together = forms.BooleanField(label="Plies fastened to act as one", required=False)
    shear_reduction = forms.BooleanField(label="Reduce shear near supports (not on hangers)", required=False)

    value_Fb = Measure("psi", label="Fb, psi")
    value_Fb_neg = Measure("psi", label="Fb in hogging, psi")
    value_Fv = Measure("psi", label="Fv, psi")
    value_Fc_perp = Measure("psi", label="Fc⊥, psi")
    value_E = Measure("psi", label="E (apparent), psi")
    value_Emin = Measure("psi", label="Emin, psi")
    value_G = Measure(label="Specific gravity")
    value_density_pcf = Measure("pcf", label="Density, pcf")

    notes = forms.CharField(label="Notes, printed on the report", required=False, widget=forms.Textarea({"rows": 3}))

    def clean(self) -> None:
        data = self.cleaned_data
        needed = [f"unbraced_{edge}_ft" for edge in EDGES if data.get(f"{edge}_bracing") == "spaced"]
        needed += ["other_size"] * (data.get("size") == OTHER_SIZE) + ["species"] * (data.get("type") != "scl")
        for name in ("unbraced_top_ft", "unbraced_bottom_ft", "other_size", "species"):
            if name not in needed:
                self.errors.pop(name, None)  # It is hidden, and not used
            elif not data.get(name) and name not in self.errors:
                self.add_error(name, "Give a length above 0." if name.endswith("_ft") else "This field is required.")


def option_initial(options: Mapping[str, Any]) -> dict[str, Any]:
    initial = {key: options[key] for key in PLAIN_OPTIONS if key in options}
    initial["live_limit"], initial["total_limit"] = options["deflection_limits"]
    for edge in EDGES:
        length = options[f"unbraced_{edge}_ft"]
        initial[f"{edge}_bracing"] = "supports" if length is None else "spaced" if length else "braced"
        initial[f"unbraced_{edge}_ft"] = length or None
    return initial


def member_initial(member: Mapping[str, Any]) -> dict[str, Any]:
    typed = {f"value_{key}": member.get("values", {}).get(key) for key in VALUE_RANGES}
    return {key: member.get(key, "") for key in ("type", "species", "grade", "size", "plies")} | typed


def filling(values: Mapping[str, Any]) -> str:
    """What a preset's or a suggestion's button puts in the form: JSON of the values, as a browser posts them."""

    def typed(value: Any) -> str:
        if isinstance(value, bool):
            return "on" if value else ""
        return write_number(value) if isinstance(value, int | float) else value or ""

    return json.dumps({name: typed(value) for name, value in values.items()})


def beam_initial(inputs: Mapping[str, Any], catalogue: Catalogue) -> tuple[dict[str, Any], list[dict[str, Any]]]:
    """The form's values for a stored beam, and its rows of loads."""
    basis, bearing_in, loads = (
        inputs.get("span_given_as", "design"),
        inputs["bearing_in"],
        list(inputs["loads"]),
    )
    initial = {
        **member_initial(inputs["member"]),
        **option_initial(inputs["options"]),
        **{key: inputs[key] or None for key in ("name", "notes", "left_overhang_ft", "right_overhang_ft")},
        "spans_ft": [span + span_excess_ft(basis, bearing_in) for span in inputs["spans_ft"]],
        "span_given_as": basis,
        "bearing_in": bearing_in[:1] if len(set(bearing_in)) == 1 else bearing_in,
    }
    if initial["size"] not in narrowed(catalogue, initial["type"], initial["species"], initial["grade"])[2]:
        initial.update(size=OTHER_SIZE, other_size=initial["size"])
    for name, case in QUICK_LOADS.items():  # Only from the head of the list, so that saving keeps the order
        if loads and loads[0].keys() == {"type", "case", "w_plf"} and loads[0]["case"] == case:
            initial[name] = loads.pop(0)["w_plf"]
    return initial, [row_initial(load) for load in loads]


class BeamEntry:
    """The form together with its rows of loads."""

    def __init__(
        self,
        data: Mapping[str, Any] | None,
        beam_names: Sequence[str],
        initial: dict[str, Any] | None = None,
        rows: list[dict[str, Any]] | None = None,
    ):
        self.form = BeamForm(data, initial=initial)
        self.rows = LoadFormSet(data, initial=rows, prefix="loads", form_kwargs={"beam_names": beam_names})
        self._load_fields: list[str | LoadForm] = []

    def beam(self, code: str, stored: Mapping[str, Any] | None = None) -> Beam | None:
        """None if anything is wrong, which is then shown beside its field."""
        if not all([self.form.is_valid(), self.rows.is_valid()]):
            return None
        data = self._json()
        if not data["loads"]:
            self.form.add_error("dead_plf", "Enter a load. For self-weight alone, enter a dead load of 0.")
            return None
        try:
            return parse_beam(_keeping_unchanged(data, stored), code)
        except Refused as refused:
            self.show(refused)
            return None

    def _json(self) -> dict[str, Any]:
        data = self.form.cleaned_data
        spans, bearings = data["spans_ft"], data["bearing_in"]
        bearings = bearings * (len(spans) + 1) if len(bearings) == 1 else bearings
        quick = [name for name in QUICK_LOADS if data[name] is not None]
        rows = [row for row in self.rows if not row.is_skipped]
        self._load_fields = [*quick, *rows]
        options = {key: data[key] for key in PLAIN_OPTIONS} | {
            "deflection_limits": [data["live_limit"], data["total_limit"]]
        }
        for edge in EDGES:
            key = f"unbraced_{edge}_ft"
            options[key] = {"braced": 0, "supports": None, "spaced": data.get(key)}[data[f"{edge}_bracing"]]
        return {
            "name": data["name"],
            "member": {
                "type": data["type"],
                "species": "" if data["type"] == "scl" else data["species"],
                "grade": data["grade"],
                "size": data["other_size"] if data["size"] == OTHER_SIZE else data["size"],
                "plies": data["plies"],
                "values": {key: data[f"value_{key}"] for key in VALUE_RANGES if data[f"value_{key}"] is not None},
            },
            "spans_ft": [span - span_excess_ft(data["span_given_as"], bearings) for span in spans],
            "span_given_as": data["span_given_as"],
            "left_overhang_ft": data["left_overhang_ft"] or 0,
            "right_overhang_ft": data["right_overhang_ft"] or 0,
            "bearing_in": bearings,
            "loads": [{"type": "uniform", "case": QUICK_LOADS[name], "w_plf": data[name]} for name in quick]
            + [row.load() for row in rows],
            "options": options,
            "notes": data["notes"],
        }

    def show(self, refused: Refused) -> None:
        for problem in dict.fromkeys(refused.problems):
            form, name = self._field_for(problem)
            if problem.message not in form.errors.get(name, []):
                form.add_error(name if name in form.fields else None, problem.message)

    def _field_for(self, problem: Problem) -> tuple[forms.BaseForm, str]:
        match problem.path:
            case ("loads", int(index), str(key)):
                place = self._load_fields[index]
                return (self.form, place) if isinstance(place, str) else (place, key)
            case ("member", "values", key):
                return self.form, f"value_{key}"
            case ("member", "size") if self.form.cleaned_data.get("size") == OTHER_SIZE:
                return self.form, "other_size"
            case ("options", "deflection_limits", int(index)):
                return self.form, ("live_limit", "total_limit")[index]
            case ("member" | "options", key) | (key, *_):
                return self.form, str(key)
        return self.form, ""

    def errors(self) -> list[tuple[str, str, str]]:
        """Each field's id, its name for people, and the message."""
        found = [("", "", str(message)) for message in self.rows.non_form_errors()]
        for number, form in enumerate([self.form, *self.rows]):
            for name, messages in form.errors.items():
                field = form[name] if name in form.fields else None
                where = (f"Load row {number}: " if number else "") + (str(field.label) if field else "")
                found += [(field.auto_id if field else "", where, str(message)) for message in messages]
        return found

    def for_display(self, catalogue: Catalogue) -> "BeamEntry":
        form = self.form
        kind, species, grade = (form[name].value() or "" for name in ("type", "species", "grade"))
        for name, offered in zip(("species", "grade", "size"), narrowed(catalogue, kind, species, grade), strict=True):
            field = form.fields[name]
            assert isinstance(field, Offered)
            other = [(OTHER_SIZE, "Another size…")] if name == "size" else []
            field.offer([(one, one) for one in offered] + other, form[name].value())
        self.blank_row = self.rows.empty_form
        for each in (form, *self.rows, self.blank_row):
            style(each)
        return self

    @property
    def has_typed_values(self) -> bool:
        return any(field.value() not in (None, "") for field in self.typed_values)

    @property
    def typed_values(self) -> list[forms.BoundField]:
        return [self.form[f"value_{key}"] for key in VALUE_RANGES]

    most_rows = MAX_LOADS


def _keeping_unchanged(typed: Any, stored: Any) -> Any:
    """A number that only went to the form and back stays as stored, to the last bit, so it is no edit."""
    if isinstance(typed, dict) and isinstance(stored, dict):
        return {key: _keeping_unchanged(value, stored.get(key)) for key, value in typed.items()}
    if isinstance(typed, list) and isinstance(stored, list) and len(typed) == len(stored):
        return list(map(_keeping_unchanged, typed, stored))
    if isinstance(typed, float) and isinstance(stored, float) and abs(typed - stored) <= 1e-12 * max(1, abs(stored)):
        return stored
    return typed
