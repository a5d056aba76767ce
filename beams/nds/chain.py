"""Beams that bear on one another, checked from the top down."""

from collections.abc import Sequence
from dataclasses import replace

from .beam import Beam, Load, snow_is_strength_level
from .catalogue import Catalogue
from .check import Result, check_beam
from .loading import Carried
from .problems import Problem, Refused, refusal
from .reading import did_you_mean

Outcome = Result | Refused


def name_key(name: str) -> str:
    """Names that differ only in case or spacing are the same beam."""
    return " ".join(name.casefold().split())


class Chain:
    """Checks each beam when it is first asked for, with whatever bears on it."""

    def __init__(self, named: Sequence[tuple[str, Beam | Refused]], catalogue: Catalogue):
        self.names = [name for name, _ in named]
        self._beams = [beam for _, beam in named]
        self._catalogue = catalogue
        self._outcomes: dict[int, Outcome] = {}
        self._indices: dict[str, list[int]] = {}
        for index, name in enumerate(self.names):
            self._indices.setdefault(name_key(name), []).append(index)

    def outcomes(self) -> list[Outcome]:
        return [self.outcome(index) for index in range(len(self._beams))]

    def outcome(self, index: int) -> Outcome:
        path = [index]  # Not recursion: a chain may be as long as the job
        while index not in self._outcomes:
            current = path[-1]
            waiting = next((pair for pair in self._links(current) if pair[1] not in self._outcomes), None)
            if waiting is None:
                self._outcomes[path.pop()] = self._check(current)
            elif waiting[1] not in path:
                path.append(waiting[1])
            else:
                start = path.index(waiting[1])
                self._refuse_cycle(path[start:])
                del path[start:]
        return self._outcomes[index]

    def carriers(self, index: int) -> list[tuple[int, str]]:
        """The beams that this one bears on, each with the number of the support."""
        key = name_key(self.names[index])
        found = {
            (load.support or 0, beam.name)
            for beam in self._beams
            if isinstance(beam, Beam)
            for load in beam.loads
            if load.type == "reaction" and name_key(load.beam) == key
        }
        return sorted(found)

    def _links(self, index: int) -> list[tuple[int, int]]:
        """Each reaction load's index, with that of the beam it names."""
        beam = self._beams[index]
        return [
            (position, sources[0])
            for position, load in enumerate(beam.loads if isinstance(beam, Beam) else ())
            if load.type == "reaction" and len(sources := self._indices.get(name_key(load.beam), [])) == 1
        ]

    def _refuse_cycle(self, cycle: list[int]) -> None:
        for offset, index in enumerate(cycle):
            turned = [*cycle[offset:], *cycle[:offset], index]
            position = next(position for position, source in self._links(index) if source == turned[1])
            circle = " carries ".join(f"“{self.names[each]}”" for each in turned)
            self._outcomes[index] = refusal(f"The loads run in a circle: {circle}.", "loads", position, "beam")

    def _check(self, index: int) -> Outcome:
        beam = self._beams[index]
        if isinstance(beam, Refused):
            return beam
        carried: dict[int, Carried] = {}
        problems: list[Problem] = []
        warnings: list[str] = []
        loads = list(beam.loads)
        for position, load in enumerate(beam.loads):
            if load.type == "reaction":
                try:
                    source = self._source(beam, position)
                except Refused as refused:
                    problems += refused.problems
                    continue
                carried[position] = source.carried[(load.support or 0) - 1]
                loads[position] = replace(load, beam=source.beam.name)
                warnings += _link_warnings(beam, load, source, carried[position])
        if problems:
            return Refused(problems)
        try:
            result = check_beam(replace(beam, loads=tuple(loads)) if carried else beam, self._catalogue, carried)
        except Refused as refused:
            return refused
        return replace(result, link_warnings=tuple(dict.fromkeys(warnings))) if warnings else result

    def _source(self, beam: Beam, position: int) -> Result:
        load, where = beam.loads[position], ("loads", position)
        indices = self._indices.get(name_key(load.beam), [])
        if not indices:
            raise refusal(f"No beam is named “{load.beam}”.{did_you_mean(load.beam, self.names)}", *where, "beam")
        if len(indices) > 1:
            raise refusal(f"{len(indices)} beams are named “{load.beam}”. Give each its own name.", *where, "beam")
        source = self._outcomes[indices[0]]
        if isinstance(source, Refused):
            raise refusal(f"“{load.beam}” cannot be computed, so its reaction is not known.", *where, "beam")
        if (load.support or 0) > len(source.carried):
            raise refusal(f"“{load.beam}” has {len(source.carried)} supports, not {load.support}.", *where, "support")
        differ = snow_is_strength_level(source.beam.code) != snow_is_strength_level(beam.code)
        if differ and "S" in source.analysis.loading.cases:
            message = f"“{load.beam}” is to {source.beam.code}, whose snow load is on another basis than {beam.code}'s."
            raise refusal(message, *where, "beam")
        return source


def _link_warnings(beam: Beam, load: Load, source: Result, carried: Carried) -> list[str]:
    found = []
    widths_in = [12 * own.tributary_ft for own in source.beam.loads if own.tributary_ft]
    if load.spacing_in and widths_in and min(widths_in) < 0.98 * load.spacing_in:
        found.append(
            f"“{source.beam.name}” is loaded for a width of {min(widths_in):.3g} in, but is spaced at"
            f" {load.spacing_in:g} in here, so part of the floor's load is missing."
        )
    for case, option, name in (("L", "load_duration", "live load"), ("S", "snow_duration", "snow")):
        here, there = getattr(beam.options, option), getattr(source.beam.options, option)
        if any(carried.get(case, ())) and here > there:
            found.append(
                f"The {name} from “{source.beam.name}” has a duration factor of {there:g} there, but {here:g} here."
            )
    return found
