"""Warnings: what is allowed, and may pass, but needs the engineer's eye."""

from collections.abc import Iterator

from .analysis import Analysis
from .bearing import Bearing
from .bending import Bending, check_bending
from .material import Material
from .units import ratio_text

LEAST_CODE_BEARING_IN = 1.5  # IBC 2308 and IRC R502.6, on wood or metal
HIGHEST_EMIN_SHARE = 0.56  # Of E. NDS Appendix D gives 0.37 for sawn lumber and 0.53 for glulam
HIGHEST_TYPED_RISE = 1.5


def slenderness(bending: Bending) -> Iterator[str]:
    if (edge := bending.slenderness) and not edge.passes:
        yield (
            f"The {'top' if edge.sagging else 'bottom'} edge of {edge.region.name} is too slender: RB is"
            f" {edge.buckling.printed_RB:.2f}, over the limit of 50 (NDS 3.3.3.7). Brace it, or widen the member."
        )


def plies_alone(analysis: Analysis, bending: Bending) -> Iterator[str]:
    """Nails and bolts give only part of the composite action that the full breadth assumes."""
    if analysis.material.member.plies == 1 or not analysis.beam.options.plies_act_together or not bending.passes:
        return
    alone = check_bending(analysis, plies_act_together=False)
    if not alone.passes:
        outcome = f"the bending ratio would be {ratio_text(alone.ratio)}" if alone.ratio > 1 else "RB would be over 50"
        yield (
            f"This passes only if the plies act as one against buckling. On one ply's width, {outcome}."
            " Ordinary nailing may not be enough: detail the fastening, or brace the edge."
        )


def supports(bearing: Bearing) -> Iterator[str]:
    lifted = [
        f"{f'{-one.min_lb:,.0f}' if one.min_lb <= -1 else 'under 1'} lb at support {one.index + 1}"
        f" under {one.min_combination.name}"
        for one in bearing.supports
        if one.min_lb < 0
    ]
    if lifted:
        yield f"Uplift of {'; '.join(lifted)}. Provide connections that hold the beam down."
    if short := [str(one.index + 1) for one in bearing.supports if one.length_in < LEAST_CODE_BEARING_IN]:
        yield f"The bearing at support {', '.join(short)} is under the 1.5 in that codes commonly require."


def loads(analysis: Analysis) -> Iterator[str]:
    options = analysis.beam.options
    if len(analysis.loading.parts) == 1:
        yield "No load is applied to this beam."
    if options.creep_factor < 1 and options.wet:
        yield "A creep factor under 1 is for wood that stays dry. In wet service NDS 3.5.2 takes 2.0."


def typed_values(material: Material) -> Iterator[str]:
    typed, used = material.member.values, material.values
    if "E" in typed and "Emin" not in typed:
        yield f"E is typed but Emin is not, so stability uses the table's {used['Emin']:,.0f} psi."
    if typed.get("Emin", 0) > HIGHEST_EMIN_SHARE * used["E"]:
        yield f"The typed Emin is {used['Emin'] / used['E']:.2f} of E. Published values are 0.37 to 0.53 of E."


def raised_values(material: Material, untyped: Material) -> Iterator[str]:
    for key, typed in material.member.values.items():
        if typed > HIGHEST_TYPED_RISE * untyped.values.get(key, typed):
            yield f"The typed {key.replace('_perp', '⊥')} is {typed / untyped.values[key]:.1f} times the table's."


def odd_width(material: Material, stock_widths_in: list[float]) -> Iterator[str]:
    """Catches a nominal size, or width and depth the wrong way round, on glulam and composite lumber."""
    width_in, size = material.width_in, material.member.size
    if not stock_widths_in or width_in in stock_widths_in:
        return
    if width_in > material.depth_in:
        yield f"{size} is wider than it is deep, and takes the values for use on edge. Width comes first."
    else:
        yield f"{width_in:g} in is not a stock width. {size} is taken as an actual size, not a nominal one."
