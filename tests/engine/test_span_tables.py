"""Floor joist spans of Table R502.3.1(2), for Douglas Fir-Larch No.2 under 40 psf of live load at L/360.

The figures are those of the 2022 California Residential Code, which reprints the IRC's table, quoted second-hand
from the City of Sacramento's handout CDD-0277. The table rounds to the inch.
"""

import pytest

from .support import beam, check, sawn

# By size and spacing: feet and inches at 10 psf of dead load, then at 20 psf
SPANS = {
    "2x6": {12: (10, 9, 10, 8), 16: (9, 9, 9, 3), 24: (8, 3, 7, 6)},
    "2x8": {12: (14, 2, 13, 6), 16: (12, 9, 11, 8), 24: (10, 5, 9, 6)},
    "2x10": {12: (18, 0, 16, 5), 16: (15, 7, 14, 3), 24: (12, 9, 11, 8)},
    "2x12": {12: (20, 11, 19, 1), 16: (18, 1, 16, 6), 24: (14, 9, 13, 6)},
}


@pytest.mark.parametrize("size", SPANS)
@pytest.mark.parametrize("spacing_in", [12, 16, 24])
@pytest.mark.parametrize("dead_psf", [10, 20])
def test_the_longest_span_that_passes_rounds_to_the_tables(size, spacing_in, dead_psf):
    feet, inches = SPANS[size][spacing_in][:2] if dead_psf == 10 else SPANS[size][spacing_in][2:]
    loads = [
        {"type": "area", "case": case, "psf": psf, "tributary_ft": spacing_in / 12}
        for case, psf in (("D", dead_psf), ("L", 40))
    ]

    def passes(extra_in):
        span_ft = feet + (inches + extra_in) / 12
        return check(beam([span_ft], loads, sawn(size), repetitive=True, deflection_limits=[360, 60])).passes

    assert passes(-0.5) and not passes(0.5)
