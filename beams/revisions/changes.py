"""What changed between two records of a job. Reads the records alone, and recomputes nothing."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any

from beams.describing import Inputs, facts, load_words, member_label, plain
from beams.jobs.results import design_values
from beams.nds.check import CHECK_NAMES
from beams.nds.units import ratio_text

Record = Mapping[str, Any]
NOTHING = "(none)"
NAMES_A_ROW = ("table", "species", "grade", "size_class", "species_group", "combination", "product", "type")


@dataclass(frozen=True)
class Change:
    what: str
    old: str
    new: str


@dataclass(frozen=True)
class BeamChange:
    uid: str
    name: str
    kind: str  # Added, Removed or Changed
    old_result: str
    new_result: str
    flips: bool = False
    changes: list[Change] = field(default_factory=list)


@dataclass(frozen=True)
class Comparison:
    job: list[Change]
    beams: list[BeamChange]

    def __bool__(self) -> bool:
        return bool(self.job or self.beams)


def differences(old: Iterable[tuple[str, str]], new: Iterable[tuple[str, str]]) -> Iterator[Change]:
    before, after = dict(old), dict(new)
    for what in {**after, **before}:
        if before.get(what, "") != after.get(what, ""):
            yield Change(what, before.get(what) or NOTHING, after.get(what) or NOTHING)


def input_changes(old: Inputs, new: Inputs) -> list[Change]:
    def at(figures: int) -> list[Change]:
        found = list(differences(facts(old, figures), facts(new, figures)))
        return found + list(_load_changes(old["loads"], new["loads"], lambda load: load_words(load, figures)))

    return at(7) or at(17)  # However small the change, it is listed


def _load_changes(old: list[Inputs], new: list[Inputs], words: Callable[[Inputs], str]) -> Iterator[Change]:
    before, after = [words(load) for load in old], [words(load) for load in new]
    for tag, old_start, old_end, start, end in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        if tag != "equal":
            for was, now in zip_longest(range(old_start, old_end), range(start, end)):
                if now is None:
                    yield Change("Load removed", before[was], NOTHING)
                else:
                    yield Change(f"Load {now + 1}", NOTHING if was is None else before[was], after[now])


def title_facts(fields: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    return (
        ("Job number" if key == "number" else key.replace("_", " ").capitalize(), text) for key, text in fields.items()
    )


def result_words(result: Record) -> str:
    if "errors" in result:
        return "cannot be computed"
    slender = ", too slender" if result["governing"] == "Slenderness" else ""
    return f"{ratio_text(result['ratio'])} {'OK' if result['passes'] else 'NG'}{slender}"


def compare(old: Record, new: Record) -> Comparison:
    job = list(differences(title_facts(old["job"]), title_facts(new["job"])))
    before, after = ({beam["uid"]: beam for beam in record["beams"]} for record in (old, new))
    orders = [
        [after[uid]["inputs"]["name"] for uid in side if uid in before and uid in after] for side in (before, after)
    ]
    if orders[0] != orders[1]:
        job.append(Change("Order of beams", *(_abridged(names) for names in orders)))
    beams = []
    for uid, beam in {**after, **{uid: beam for uid, beam in before.items() if uid not in after}}.items():
        name, now = beam["inputs"]["name"], result_words(beam["result"])
        if uid not in before:
            beams.append(
                BeamChange(
                    uid,
                    name,
                    "Added",
                    "",
                    now,
                    changes=[Change("Member", NOTHING, member_label(beam["inputs"]))],
                )
            )
        elif uid not in after:
            beams.append(
                BeamChange(
                    uid,
                    name,
                    "Removed",
                    now,
                    "",
                    changes=[Change("Member", member_label(beam["inputs"]), NOTHING)],
                )
            )
        else:
            was, changes = result_words(before[uid]["result"]), _beam_changes(before[uid], beam)
            if changes or was != now:
                flips = before[uid]["result"].get("passes") != beam["result"].get("passes")
                beams.append(BeamChange(uid, name, "Changed", was, now, flips, changes))
    return Comparison(job, beams)


def _abridged(names: list[str]) -> str:
    text = ", ".join(names)
    return text if len(text) <= 600 else text[:599] + "…"


def _beam_changes(old: Record, new: Record) -> list[Change]:
    changes = input_changes(old["inputs"], new["inputs"])
    if not (old["row"] and new["row"]):
        return changes
    changes += differences(_row_facts(old["row"], new["row"]), _row_facts(new["row"], old["row"]))
    changes += differences(_carried_facts(old, new), _carried_facts(new, old))
    # With the same inputs and tables, a ratio moves only with the building code or the program
    return changes or list(differences(_ratio_facts(old["result"]), _ratio_facts(new["result"])))


def _row_facts(row: Record, other: Record) -> Iterator[tuple[str, str]]:
    for key, value in design_values(row).items():
        if key in other and key not in NAMES_A_ROW and not key.startswith("nominal_width"):
            yield f"Table value {key.replace('_perp', '⊥').replace('_', ' ')}", plain(value, 12)


def _carried_facts(beam: Record, other: Record) -> Iterator[tuple[str, str]]:
    """Only for links that both have: the rest are listed as loads."""
    own, others = _links(beam), _links(other)
    for (source, support), carried in own.items():
        for case, (largest, least) in carried.items() if (source, support) in others else ():
            size = plain(largest, 9) if largest == least else f"{plain(largest, 9)} / {plain(least, 9)}"
            yield f"{case} from {source}, support {support}, lb", size


def _links(beam: Record) -> dict[tuple[str, int], Record]:
    loads = beam["inputs"]["loads"]
    return {
        (load["beam"], load["support"]): by_case
        for n, by_case in beam["carried"].items()
        for load in [loads[int(n) - 1]]
    }


def _ratio_facts(result: Record) -> Iterator[tuple[str, str]]:
    return ((f"{name} ratio", ratio_text(result[key]["ratio"], 4)) for key, name in CHECK_NAMES.items())
