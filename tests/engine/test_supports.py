"""Shear near supports, bearing and uplift. The member is a 4x12, so d is 11.25 in."""

import pytest

from beams.nds.result_json import result_json

from .random_beams import random_beam
from .support import beam, check, point, uniform


@pytest.mark.parametrize(
    ("loads", "more", "full", "reduced"),
    [
        ([uniform("L", 120)], {}, 600, 600 - 10 * 11.25),
        ([uniform("L", 120)], {"shear_reduction": False}, 600, 600),
        ([uniform("L", -120)], {}, 600, 600),  # It lifts off the support
        ([point("L", 1200, 1 / 12), uniform("L", 120)], {}, 1790, 487.5 + 10),  # Over a bearing; 10 lb reach the other
        ([point("L", 1200, 10 - 7.5 / 12)], {}, 1125, 1125 * 6 / 11.25),
        ([point("L", 1200, 12.75 / 12)], {}, 1072.5, 1072.5),  # Just d from the face
        ([point("L", 1200, 2 / 12)], {}, 1180, 1180 * 0.5 / 11.25),
        ([point("L", 1200, 1 / 12)], {}, 1190, 10),  # The far support's shear is then the larger
        # An upward load near the support leaves a larger shear beyond it, which is checked in full
        ([point("L", -1200, 0.5), point("L", 4000, 2)], {}, 3260, 3260),
    ],
)
def test_shear_in_a_ten_foot_span(loads, more, full, reduced):
    shear = check(beam([10], loads, bearing=3, **more)).shear
    assert (shear.V_lb, shear.V_reduced_lb) == pytest.approx((full, reduced))


@pytest.mark.parametrize(("span_in", "reduced"), [(22.4, 112), (22.5, 0), (30, 37.5)])
def test_short_spans(span_in, reduced):
    shear = check(beam([span_in / 12], [uniform("L", 120)], bearing=3)).shear
    assert shear.V_reduced_lb == pytest.approx(reduced, abs=1e-6)


@pytest.mark.parametrize("side", ["left", "right"])
@pytest.mark.parametrize(("overhang_in", "reduced"), [(11, 1000), (12, 1000 * 10.5 / 11.25), (24, 1000)])
def test_a_load_at_an_overhangs_tip(side, overhang_in, reduced):
    tip_ft = 0 if side == "left" else 10 + overhang_in / 12
    shear = check(beam([10], [point("L", 1000, tip_ft)], bearing=3, **{side: overhang_in / 12})).shear
    assert shear.V_reduced_lb == pytest.approx(reduced)


def test_a_point_load_beside_an_inner_support_counts_its_own_shear():
    # Two equal spans: the inner moment is Pa(L² − a²)/4L², with a from the outer end
    a = 120 - 7.5
    full = 1000 * a / 120 + 1000 * a * (120**2 - a**2) / (4 * 120**3)
    shear = check(beam([10, 10], [point("D", 1000, a / 12)], bearing=3)).shear
    assert (shear.V_lb, shear.V_reduced_lb) == pytest.approx((full, full * 6 / 11.25))


@pytest.mark.parametrize("spans", [(1.1, 2.2, 3.3), (7.1, 0.7, 9.3), (10 / 3, 20 / 3, 0.1 * 3 + 5)])
@pytest.mark.parametrize("support", range(4))
@pytest.mark.parametrize("case", ["D", "L"])
def test_a_load_on_any_support_goes_straight_down(spans, support, case):
    result = result_json(check(beam(spans, [point(case, 500, round(sum(spans[:support]), 12))])))
    assert result["reactions"]["max_lb"] == [500 * (index == support) for index in range(4)]
    assert result["envelope"] == {"M_pos_lbft": 0, "M_neg_lbft": 0, "V_lb": 0}
    assert (result["bearing"]["R_lb"], result["warnings"]) == (500, [])


@pytest.mark.parametrize(
    ("overhang_in", "bearing", "Cb"), [(0, 3, 1), (4.4, 3, 1), (4.5, 3, 3.375 / 3), (24, 5.9, 6.275 / 5.9), (24, 6, 1)]
)
def test_bearing_area_factor(overhang_in, bearing, Cb):
    support = check(beam([10], bearing=bearing, left=overhang_in / 12)).bearing.supports[0]
    assert support.Fc_perp_adj_psi == pytest.approx(625 * Cb)


def test_only_an_end_without_an_overhang_takes_the_load_on_its_outer_half():
    left, right = check(beam([10], [uniform("D", 120)], bearing=4, right=2)).bearing.supports
    assert (left.max_lb, left.R_lb, right.max_lb, right.R_lb) == pytest.approx((576, 596, 864, 864))


@pytest.mark.parametrize("seed", range(40))
def test_the_required_bearing_is_enough_and_so_is_any_longer_one(seed):
    data = random_beam(seed, self_weight=True)
    for index, support in enumerate(check(data).bearing.supports):
        required = support.required.length_in
        for length in (required * 1.0000001, required + 0.3) if 0.01 < required < 9 else ():
            bearings = [length if n == index else given for n, given in enumerate(data["bearing_in"])]
            assert check({**data, "bearing_in": bearings}).bearing.supports[index].ratio <= 1


def test_required_bearing_with_and_without_Cb():
    def required(load_lb):
        return check(beam([10, 10], [point("D", load_lb, 10)])).bearing.governing.required.length_in

    assert required(3.5 * 625 * 4) == pytest.approx(4 - 0.375)
    assert required(3.5 * 625 * 6.2) == pytest.approx(6.2)  # 5.825 in would do, but 6 in would not


def test_uplift_is_a_warning_with_its_force_and_combination():
    result = check(beam([12], [uniform("D", 20), uniform("W", -100)], unbraced_bottom_ft=0))
    assert result.passes
    assert result.warnings[0].startswith("Uplift of 288 lb at support 1 under 0.6D+0.6W; 288 lb at support 2")


def test_an_overhang_is_held_to_twice_its_length():
    check_ = check(beam([12], [point("L", 1000, 16)], right=4)).live_deflection
    assert check_.span_over == pytest.approx(96 / check_.inches)
    assert check_.ratio == pytest.approx(check_.inches / (96 / 360))


def test_a_ratio_a_hair_over_one_fails():
    capacity_plf = 990 * 3.5 * 11.25**2 / 6 * 8 / 12**2 / 12
    assert check(beam([12], [uniform("L", capacity_plf * 0.9999)])).passes
    assert not check(beam([12], [uniform("L", capacity_plf * 1.0001)])).passes
