"""Deflection, NDS 3.5, against the limits that the engineer takes from IBC Table 1604.3."""

from dataclasses import dataclass

import numpy as np

from beams.statics.envelope import Envelope, Peak, first_largest
from beams.statics.layout import Region

from . import formulas
from .analysis import Analysis, Place
from .combinations import Combination, live_part, total_part


@dataclass(frozen=True)
class Deflection:
    place: Place | None  # None where the beam has no such load
    inches: float
    upward: bool
    times_EI: float
    limit: float  # The n of L/n
    allowed_in: float
    span_over: float | None
    ratio: float
    combinations: tuple[Combination, ...]
    by_combination: tuple[float | None, ...]  # In the order of the strength combinations


def limit_length_in(region: Region) -> float:
    """IBC Table 1604.3 takes twice an overhang's length."""
    return region.length_in * (2 if region.is_overhang else 1)


class DeflectionDemand:
    """The movement that is largest for the length it occurs in, under each service combination."""

    def __init__(self, analysis: Analysis):
        creep = analysis.beam.options.creep_factor
        self.live = [live_part(combination) for combination in analysis.combinations]
        self.total = [total_part(combination, creep) for combination in analysis.combinations]
        distinct = [one for one in dict.fromkeys((*self.live, *self.total)) if one]
        envelope = Envelope(analysis.deflection_times_EI, analysis.loading.mix(distinct))
        self.lengths_in = np.array([limit_length_in(region) for region in analysis.beam.layout.regions])
        weights = 1 / self.lengths_in[envelope.pieces.regions]
        peaks = envelope.weighted_peaks(np.array((weights, weights)))
        self.peaks: dict[Combination, Peak] = dict(zip(distinct, peaks, strict=True))


def check_deflections(analysis: Analysis) -> tuple[Deflection, Deflection]:
    """Live, then total."""
    demand = DeflectionDemand(analysis)
    live_limit, total_limit = analysis.beam.options.deflection_limits
    return _check(analysis, demand, demand.live, live_limit), _check(analysis, demand, demand.total, total_limit)


def _check(analysis: Analysis, demand: DeflectionDemand, rows: list[Combination | None], limit: float) -> Deflection:
    material, regions = analysis.material, analysis.response.mesh.region
    combinations = tuple(one for one in dict.fromkeys(rows) if one)
    if not combinations:
        allowed_in = max(analysis.beam.layout.spans_in) / limit
        return Deflection(None, 0.0, False, 0.0, limit, allowed_in, None, 0.0, (), (None,) * len(rows))
    peaks = [demand.peaks[combination] for combination in combinations]
    times_EI = np.array([peak.size for peak in peaks])
    inches = formulas.deflection(times_EI, material.adjusted("E"), material.member.plies, material.inertia_in4)
    lengths_in = demand.lengths_in[regions[[peak.segment for peak in peaks]]]
    ratios = formulas.ratio(inches, lengths_in / limit)
    index = first_largest(ratios)
    ratio_of = dict(zip(combinations, ratios.tolist(), strict=True))
    return Deflection(
        place=analysis.place(combinations[index], peaks[index]),
        inches=float(inches[index]),
        upward=peaks[index].sign < 0,
        times_EI=peaks[index].size,
        limit=limit,
        allowed_in=float(lengths_in[index] / limit),
        span_over=float(lengths_in[index] / inches[index]) if inches[index] else None,
        ratio=float(ratios.max()),
        combinations=combinations,
        by_combination=tuple(ratio_of[row] if row else None for row in rows),
    )
