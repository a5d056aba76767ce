"""The lists here are written out from ASCE 7 section 2.4."""

import pytest

from .support import beam, check, point, uniform


def combinations(cases, code="NDS 2018", **options):
    result = check(beam(loads=[uniform(case, 50) for case in cases], code=code, **options))
    return {one.name: one.CD for one in result.analysis.combinations}


@pytest.mark.parametrize("code", ["NDS 2015", "NDS 2018"])
def test_every_case(code):
    assert combinations(["D", "L", "Lr", "S", "W", "E"], code) == {
        **{"D": 0.9, "D+L": 1.0, "D+Lr": 1.25, "D+S": 1.15, "D+0.75L+0.75Lr": 1.25, "D+0.75L+0.75S": 1.15},
        **dict.fromkeys(["D+0.6W", "D+0.75L+0.45W+0.75Lr", "D+0.75L+0.45W+0.75S", "0.6D+0.6W"], 1.6),
        **dict.fromkeys(["D+0.7E", "D-0.7E", "D+0.75L+0.525E+0.75S", "D+0.75L-0.525E+0.75S"], 1.6),
        **dict.fromkeys(["0.6D+0.7E", "0.6D-0.7E"], 1.6),
    }


def test_snow_is_strength_level_in_2024():
    with_snow = [name for name in combinations(["D", "L", "S", "W", "E"], "NDS 2024") if "S" in name]
    assert with_snow == [
        *("D+0.7S", "D+0.75L+0.525S", "D+0.75L+0.45W+0.525S"),
        *("D+0.75L+0.525E+0.1S", "D+0.75L-0.525E+0.1S"),
    ]


def test_absent_cases_and_duplicates_are_dropped():
    assert combinations(["D", "S"], snow_duration=1.0) == {"D": 0.9, "D+S": 1.0, "D+0.75S": 1.0}
    assert combinations(["L"], load_duration=1.6) == {"D": 0.9, "L": 1.6, "0.75L": 1.6}


@pytest.mark.parametrize(
    "nothing", [uniform("W", 0), point("S", 0, 3), {"type": "area", "case": "E", "psf": 0, "tributary_ft": 2}]
)
def test_a_zero_load_lends_no_duration_factor(nothing):
    result = check(beam(loads=[uniform("D", 100), nothing]))
    assert [(one.name, one.CD) for one in result.analysis.combinations] == [("D", 0.9)]


@pytest.mark.parametrize("key", ["bending", "shear"])
def test_the_highest_ratio_governs_and_not_the_largest_force(key):
    # D+0.75L+0.75S is 435 plf at 1.15, which is as 378 plf; D+L is 400 plf at 1.0. Bearing takes no CD
    result = check(beam(loads=[uniform("D", 300), uniform("L", 100), uniform("S", 80)]))
    assert getattr(result, key).place.combination.name == "D+L"
    assert result.bearing.governing.place.combination.name == "D+0.75L+0.75S"


def test_seismic_acts_both_ways():
    supports = check(beam([10], [uniform("D", 20), point("E", 1000, 5)])).bearing.supports
    assert (supports[0].max_lb, supports[0].min_lb) == pytest.approx((100 + 350, 60 - 350))


def test_deflection_combinations():
    result = check(
        beam([12], [uniform("D", 100), uniform("L", 50), uniform("W", -400), uniform("E", 900)], creep_factor=1.5)
    )
    per_plf = 5 * 12**4 * 1728 / (384 * 1.6e6 * 3.5 * 11.25**3 / 12)
    assert (result.live_deflection.inches, result.live_deflection.upward) == (pytest.approx(240 * per_plf), True)
    assert result.total_deflection.inches == pytest.approx((150 + 50) * per_plf)
