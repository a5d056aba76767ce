"""Page 1: the verdict, the inputs and the adjustment factors."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from beams.nds import formulas
from beams.nds.beam import CASES, LOAD_STANDARDS, MEMBER_TYPES, Beam, span_excess_ft
from beams.nds.check import CHECK_NAMES, Result
from beams.nds.deflection import Deflection
from beams.nds.material import COLUMNS
from beams.nds.sizing import Sizing
from beams.nds.units import feet_and_inches, ratio_text

from .blocks import Column, Row, Table
from .conventions import conventions
from .demands import is_plain, is_uniform_simple_span
from .load_tables import Carriers, carriers_text, load_place, load_size, required_text
from .symbols import FACTOR_NAMES
from .text import factor_text, feet, fixed, rich, short, significant
from .worked_deflection import limit_text, span_over_text

MOST_LOADS_LISTED = 6
LONGEST_NOTE_IN_COLUMN = 240

Facts = list[tuple[str, str]]


@dataclass(frozen=True)
class CheckLine:
    name: str
    actual: str
    allowed: str
    ratio: float
    combination: str

    @property
    def ratio_text(self) -> str:
        return ratio_text(self.ratio)

    @property
    def passes(self) -> bool:
        return self.ratio <= 1

    @property
    def bar_percent(self) -> int:
        return round(100 * min(self.ratio, 1))


@dataclass(frozen=True)
class Summary:
    name: str
    passes: bool
    headline: str
    checks: Table
    warnings: tuple[str, ...]
    beam_data: Facts
    loads: Facts
    options: Facts
    standards: Facts
    conventions: list[str]
    short_notes: str
    long_notes: list[str]
    factors: Table
    footnotes: list[str]

    @property
    def has_room(self) -> bool:
        """Whether the page can be set loosely and still hold it all."""
        return len(self.conventions) + 2 * len(self.warnings) + len(self.loads) + len(self.short_notes) / 50 <= 12


def check_lines(result: Result) -> list[CheckLine]:
    bending, shear, support = result.bending, result.shear, result.bearing.governing

    def line(key: str, actual: str, allowed: str, check: object) -> CheckLine:
        place = getattr(check, "place", None)
        name = place.combination.name.replace("-", "−") if place else "–"
        return CheckLine(CHECK_NAMES[key], actual, allowed, result.ratios[key], name)

    def movement(check: Deflection) -> tuple[str, str, Deflection]:
        actual = f"{significant(check.inches)} in{' up' * check.upward} ({span_over_text(check)})"
        return (
            actual if check.inches else "none",
            f"{significant(check.allowed_in)} in ({limit_text(check)})",
            check,
        )

    lines = [
        line(
            "bending",
            f"{fixed(bending.fb_psi, 1)} psi",
            f"{fixed(bending.strength.Fb_adj_psi, 1)} psi",
            bending,
        ),
        line("shear", f"{fixed(shear.fv_reduced_psi, 2)} psi", f"{fixed(shear.Fv_adj_psi, 2)} psi", shear),
        line("live_deflection", *movement(result.live_deflection)),
        line("total_deflection", *movement(result.total_deflection)),
        line(
            "bearing",
            f"{fixed(support.fc_perp_psi, 1)} psi",
            f"{fixed(support.Fc_perp_adj_psi, 2)} psi",
            support,
        ),
    ]
    if result.too_slender and (edge := bending.slenderness):
        ratio = edge.buckling.RB / formulas.SLENDERNESS_LIMIT
        lines.append(CheckLine("Slenderness", f"RB = {fixed(max(edge.buckling.RB, 50.01), 2)}", "50", ratio, "–"))
    return lines


def headline(result: Result) -> str:
    if result.passes:
        return f"passes. {result.governing} governs, at a ratio of {ratio_text(result.ratio)}."
    failed = [f"{line.name.lower()} ({line.ratio_text})" for line in check_lines(result) if not line.passes]
    return f"fails in {', '.join(failed)}."


def no_size_passes(sizing: Sizing) -> str:
    if sizing.nearest is None:
        return "No stock member is within the size limits and suits the options."
    nearest = sizing.nearest
    text = f"None of {sizing.considered:,} stock members passes."
    text += f" The nearest, {nearest.beam.member.label}, {headline(nearest)}"
    if nearest.bearing.ratio > 1:
        support = nearest.bearing.governing
        text += f" Bearing length needed at support {support.index + 1}, in inches: {required_text(support)}."
    return text


def summarise(result: Result, building_code: str, carriers: Carriers) -> Summary:
    beam = result.beam
    columns = [
        Column("Check", 19, "left"),
        Column("Actual", 22),
        Column("Allowed", 20),
        Column("Ratio (CSI)", 12),
    ]
    rows = [
        Row(
            [
                line.name,
                line.actual,
                line.allowed,
                line.ratio_text,
                line.combination,
                "OK" if line.passes else "NG",
            ],
            strong=(0, 3, 5) if not line.passes or line.name == result.governing else (),
        )
        for line in check_lines(result)
    ]
    standards = [
        (
            "Code standard",
            ", ".join(filter(None, (building_code, beam.code, LOAD_STANDARDS[beam.code]))) + ", ASD",
        ),
        ("Bending stress", "Parallel to grain"),
    ]
    is_short = len(beam.notes) <= LONGEST_NOTE_IN_COLUMN and beam.notes.count("\n") < 3
    return Summary(
        name=beam.name,
        passes=result.passes,
        headline=f"{beam.member.label} {headline(result)}",
        checks=Table([*columns, Column("Combination", 21), Column("", 6)], rows),
        warnings=result.warnings,
        beam_data=list(_beam_data(result, carriers)),
        loads=list(_loads(result)),
        options=list(_options(result)),
        standards=standards,
        conventions=[rich(text) for text in conventions(result)],
        short_notes=beam.notes if is_short else "",
        long_notes=[] if is_short else [line for line in beam.notes.splitlines() if line.strip()],
        factors=_factors(result),
        footnotes=[rich(text) for text in _footnotes(result)],
    )


def _length(length_ft: float) -> str:
    return f"{feet(length_ft)} ({feet_and_inches(length_ft)})"


def _listed(values: Iterable[float], unit: str) -> str:
    shown = [short(value, 3) for value in values]
    return f"{', '.join(shown)} {unit}"


def support_text(beam: Beam) -> str:
    spans = "Simple span" if len(beam.spans_ft) == 1 else f"{len(beam.spans_ft)} continuous spans"
    overhangs = bool(beam.left_overhang_ft) + bool(beam.right_overhang_ft)
    return spans + ("", " with an overhang", " with two overhangs")[overhangs]


def _beam_data(result: Result, carriers: Carriers) -> Iterator[tuple[str, str]]:
    beam, material, member = result.beam, result.material, result.beam.member
    kinds = ", ".join(dict.fromkeys(load.type for load in beam.loads)).capitalize() or "None"
    yield "Load type", "Uniformly distributed" if beam.loads and is_uniform_simple_span(result) else kinds
    yield "Support", support_text(beam) + (f"; {carriers_text(carriers)}" if carriers else "")
    yield (
        "Beam type",
        MEMBER_TYPES[member.type] + (f" ({material.row['type']})" if member.type == "scl" else ""),
    )
    yield ("Species", member.species) if member.species else ("Maker", material.row["manufacturer"])
    yield "Grade", member.grade + (", with typed values" if member.values else "")
    actual = f"{short(material.width_in)} × {short(material.depth_in)} in"
    yield "Size", f"{member.size} ({actual})" if member.type == "sawn" else actual
    clear_ft = [span + span_excess_ft("clear", beam.bearing_in[n : n + 2]) for n, span in enumerate(beam.spans_ft)]
    if len(beam.spans_ft) == 1:
        yield from (("Design span", _length(beam.spans_ft[0])), ("Clear span", _length(clear_ft[0])))
    else:
        yield from (("Design spans", _listed(beam.spans_ft, "ft")), ("Clear spans", _listed(clear_ft, "ft")))
    for side, overhang_ft in (("Left", beam.left_overhang_ft), ("Right", beam.right_overhang_ft)):
        if overhang_ft:
            yield f"{side} overhang", _length(overhang_ft)
    yield "Total span" if beam.is_simple_span else "Total length", _length(beam.total_length_ft)
    same = len(set(beam.bearing_in)) == 1
    yield (
        "Bearing",
        f"{short(beam.bearing_in[0])} in at each support" if same else _listed(beam.bearing_in, "in"),
    )
    yield "Quantity", f"{member.plies} {'ply' if member.plies == 1 else 'plies'}"


def lists_every_load(result: Result) -> bool:
    return len(result.beam.loads) <= MOST_LOADS_LISTED


def _loads(result: Result) -> Iterator[tuple[str, str]]:
    beam, material = result.beam, result.material
    if is_plain(result):
        given = {load.case: load_size(load) for load in beam.loads}
        yield from ((f"{CASES[case]} load", given.get(case, "0 plf")) for case in ("L", "D"))
    elif lists_every_load(result):
        for index, load in enumerate(beam.loads):
            size = load_size(load, result.analysis.carried.get(index))
            yield f"{CASES[load.case]} load" if load.case else "Reaction of", f"{size}, {load_place(load)}"
    else:
        yield (
            "Loads",
            f"{len(beam.loads)}, in cases {', '.join(result.analysis.loading.cases)}: see the table of loads",
        )
        if beam.sources:
            yield "Reactions of", ", ".join(beam.sources[:6]) + (" and others" if beam.sources[6:] else "")
    weight = f"{fixed(material.weight_lb(beam.length_ft), 1)} lb, or {fixed(material.weight_plf, 2)} plf"
    yield "Self-weight", weight + ("" if beam.options.self_weight else " (not added)")
    yield "Total weight", f"{fixed(material.weight_lb(beam.total_length_ft), 1)} lb"


def bracing_text(unbraced_ft: float | None) -> str:
    if unbraced_ft is None:
        return "braced at supports only"
    return f"braced every {short(unbraced_ft, 3)} ft" if unbraced_ft else "braced throughout"


def _options(result: Result) -> Iterator[tuple[str, str]]:
    options, kind = result.beam.options, result.beam.member.type
    top, bottom = bracing_text(options.unbraced_top_ft), bracing_text(options.unbraced_bottom_ft)
    hogs = result.analysis.moment.by_region[1].any()
    yield "Lateral support", f"Top {top}" + (f"; bottom {bottom}" if hogs else "")
    yield "Deflection limits", "L/{} live, L/{} total".format(*map(short, options.deflection_limits))
    snow = f", {factor_text(options.snow_duration)} snow" if "S" in result.analysis.loading.cases else ""
    yield "Load duration", f"{factor_text(options.load_duration)} live{snow}"
    yield "Exposure", "Wet service" if options.wet else "Dry service"
    yield "Temperature", f"Up to {short(options.temperature_f)} °F"
    yield "Orientation", "Laid flat" if options.flat else "On edge"
    if kind == "sawn":
        yield "Incised", "Yes" if options.incised else "No"
    if kind != "glulam":
        yield "Repetitive", "Yes" if options.repetitive else "No"


def _factors(result: Result) -> Table:
    material, on_Fb = result.material, result.bending.strength.factors
    CD = on_Fb["CD"]
    factors = {
        **material.factors,
        "CD": {"Fb": CD, "Ft": CD, "Fv": result.shear.place.combination.CD, "Fc": CD},
        "CL": {"Fb": on_Fb["CL"]},
    }
    if "CV" in on_Fb:
        factors["CV"] = {"Fb": on_Fb["CV"]}
    if result.bearing.governing.Cb != 1:
        factors["Cb"] = {"Fc_perp": result.bearing.governing.Cb}
    marks = {name: letter for letter, (names, _) in zip("abcdef", _notes(result), strict=False) for name in names}
    rows = [
        Row(
            [
                rich(f"C_{name[1:]}"),
                title + (f" ({marks[name]})" if name in marks else ""),
                *(factor_text(factors[name][column]) if column in factors[name] else "–" for column in COLUMNS),
            ]
        )
        for name, title in FACTOR_NAMES.items()
        if name in factors
    ]
    titles = ("F_b", "F_t", "F_v", "F_c", "F_c⊥", "E, E_min")
    return Table([Column("Factor", 8), Column("", 26, "left"), *(Column(rich(title), 11) for title in titles)], rows)


def _notes(result: Result) -> Iterator[tuple[tuple[str, ...], str]]:
    """Each footnote, with the factors that it belongs to."""
    material = result.material
    yield ("CD",), f"Factors are to {result.beam.code}, for the combinations that govern bending and shear."
    if material.row.get("size_class") == "dimension":
        on_Fc = "F_c" if material.row["table"] == "4B" else "F_c · C_F"
        yield ("CM",), f"C_M is 1.0 on F_b when F_b · C_F ≤ 1150 psi, and on F_c when {on_Fc} ≤ 750 psi."
    if "Cfu" in material.factors:
        yield ("Cfu",), "C_fu counts only when the member is laid flat."
    if material.volume_exponent:
        yield ("CL", "CV"), "The lesser of C_L and C_V applies."
    elif "CV" in material.factors:
        yield (
            ("CL", "CV"),
            "C_V is the maker's depth factor. At 1.0 or less, the lesser of C_L and C_V applies.",
        )


def _footnotes(result: Result) -> list[str]:
    return [f"({letter}) {text}" for letter, (_, text) in zip("abcdef", _notes(result), strict=False)]
