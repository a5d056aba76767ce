"""Seeded random beams, of every kind that the program accepts."""

import random
from itertools import accumulate

from beams.nds.problems import Refused

from .support import beam, check, glulam, point, sawn, scl, uniform

MEMBERS = [
    sawn("2x10"),
    sawn("2x12", 3, species="Southern Pine"),
    sawn("2x6", 2, "Stud", "Hem-Fir"),
    sawn("4x14", grade="No.1"),
    sawn("6x16", grade="No.1"),
    sawn("8x8"),
    glulam(),
    glulam("3.5x18", "24F-V8 DF/DF"),
    glulam("12.25x27", "24F-V3 SP/SP", "Southern Pine"),
    scl(),
    scl("1.75x16", 1),
    scl("1.75x7.25", 3, "Versa-Lam LVL 2.1E 3100"),
]


def random_loads(rng, places, count, cases):
    length = places[-1]

    def place():
        near = min(max(rng.choice(places) + rng.choice([0, 0, -0.1, 0.4, -0.7]), 0), length)
        return near if rng.random() < 0.4 else round(rng.uniform(0, length), 2)

    def size(largest):
        return round(rng.uniform(-largest / 3, largest))

    loads = []
    for _ in range(count):
        case, kind = rng.choice(cases), rng.randrange(4)
        start, end = sorted((place(), place()))
        extent = {"from_ft": start, "to_ft": end} if end - start > 0.05 else {}
        if kind == 0:
            loads.append(point(case, size(2000), place()))
        elif kind == 1:
            loads.append({"type": "linear", "case": case, "w1_plf": size(300), "w2_plf": size(300), **extent})
        else:
            loads.append(uniform(case, size(300), **(extent if kind == 2 else {})))
    return loads


def random_beam(seed, most_spans=3, cases=("D", "D", "L", "L", "Lr", "S", "W", "E"), member=None, **options):
    rng = random.Random(seed)
    spans = [round(rng.uniform(1.5, 22), 1) for _ in range(rng.randint(1, most_spans))]
    left, right = (rng.choice([0, 0, 0.5, round(rng.uniform(1, 6), 1)]) for _ in range(2))
    places = sorted({0, *accumulate([left, *spans, right])})
    return beam(
        spans,
        random_loads(rng, places, rng.randint(1, 6), cases),
        member or rng.choice(MEMBERS),
        bearing=[rng.choice([1.5, 3.5, 5.5, 7.25]) for _ in range(len(spans) + 1)],
        left=left,
        right=right,
        code=rng.choice(["NDS 2015", "NDS 2018", "NDS 2024"]),
        **{
            "self_weight": rng.random() < 0.7,
            "unbraced_top_ft": rng.choice([0, 0, None, 4]),
            "unbraced_bottom_ft": rng.choice([0, None, 6]),
            "plies_act_together": rng.random() < 0.7,
            "shear_reduction": rng.random() < 0.8,
            "creep_factor": rng.choice([1, 1, 1.5]),
            "temperature_f": rng.choice([100, 100, 120, 150]),
            **options,
        },
    )


def random_result(seed, **options):
    """With whichever of the options that only some materials take happen to be allowed."""
    rng, data = random.Random(-seed), random_beam(seed, **options)
    extra = {name: rng.random() < 0.2 for name in ("wet", "incised", "repetitive", "flat")}
    try:
        return check({**data, "options": {**data["options"], **extra}})
    except Refused:
        return check(data)
