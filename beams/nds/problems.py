"""Why an input is refused."""

from collections.abc import Iterable
from dataclasses import dataclass

Path = tuple[str | int, ...]


@dataclass(frozen=True)
class Problem:
    path: Path  # Keys and list indices, as in a beam file
    message: str

    def __str__(self) -> str:
        where = "".join(f"[{key + 1}]" if isinstance(key, int) else f".{key}" for key in self.path)
        return f"{where.lstrip('.')}: {self.message}" if where else self.message


class Refused(ValueError):
    def __init__(self, problems: Iterable[Problem]):
        self.problems = tuple(problems)
        super().__init__("; ".join(map(str, self.problems)))


def refusal(message: str, *path: str | int) -> Refused:
    return Refused([Problem(path, message)])
