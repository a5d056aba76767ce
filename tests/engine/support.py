"""Short ways to write and check a beam."""

import json
from functools import cache
from pathlib import Path

from beams.nds.catalogue import Catalogue
from beams.nds.chain import Chain
from beams.nds.check import check_beam
from beams.nds.parsing import parse_beam
from species_tables.reference import shipped_rows

CASES = Path(__file__).parent.parent / "cases"


@cache
def catalogue():
    return Catalogue(shipped_rows())


def cases(name):
    return json.loads((CASES / f"{name}.json").read_text())


def sawn(size="4x12", plies=1, grade="No.2", species="Douglas Fir-Larch", **more):
    return {"type": "sawn", "species": species, "grade": grade, "size": size, "plies": plies, **more}


def glulam(size="5.125x12", grade="24F-V4 DF/DF", species="Western Species", **more):
    return {"type": "glulam", "species": species, "grade": grade, "size": size, **more}


def scl(size="1.75x11.875", plies=2, grade="Microllam LVL 2.0E", **more):
    return {"type": "scl", "grade": grade, "size": size, "plies": plies, **more}


def uniform(case, w_plf, **more):
    return {"type": "uniform", "case": case, "w_plf": w_plf, **more}


def point(case, p_lb, at_ft):
    return {"type": "point", "case": case, "p_lb": p_lb, "at_ft": at_ft}


def reaction(source, support=1, **where):
    return {"type": "reaction", "beam": source, "support": support, **where}


def beam(spans=(12,), loads=None, member=None, name="B1", bearing=3.5, left=0, right=0, code="NDS 2018", **options):
    return {
        "name": name,
        "code": code,
        "member": member or sawn(),
        "spans_ft": list(spans),
        "left_overhang_ft": left,
        "right_overhang_ft": right,
        "bearing_in": list(bearing) if isinstance(bearing, list | tuple) else [bearing] * (len(spans) + 1),
        "loads": [uniform("D", 100), uniform("L", 100)] if loads is None else loads,
        "options": {"self_weight": False, **options},
    }


def check(data):
    return check_beam(parse_beam(data), catalogue())


def chain(*beams):
    return Chain([(data["name"], parse_beam(data)) for data in beams], catalogue())
