"""An error in a descriptor, and the exception that reports all of them."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple, Self

from radhaz.errors import RadhazError

MOST_SHOWN = 100
# Antennas in different files are not added, so a site that is split would be understated.
SPLIT_BY_SITE = "split the file, but keep antennas that share a site together"


class LabeledLine(int):
    """A line that is outside the file being read, such as a table's cell, with its own label."""

    label: str

    def __new__(cls, number: int, label: str = "") -> Self:
        line = super().__new__(cls, number)
        line.label = label
        return line


def cited(line: int) -> str:
    """A line, as a message about another one refers to it."""
    return line.label if isinstance(line, LabeledLine) else f"line {line}"


class Fault(NamedTuple):
    """An error or a warning about one key, and the line that it is on."""

    line: int
    message: str
    key: str = ""

    def in_file(self, path: Path) -> str:
        where = self.line.label if isinstance(self.line, LabeledLine) else f"{path}:{self.line}"
        return f"{where}: {self.key + ': ' if self.key else ''}{self.message}"


class Unreadable(Exception):
    """An error past which the file cannot be read."""

    def __init__(self, line: int, message: str) -> None:
        super().__init__(message)
        self.fault = Fault(line, message)


def report(path: Path, faults: Iterable[Fault]) -> RadhazError:
    # An anchored block repeats its faults wherever it is used; each is told once.
    distinct: dict[tuple[int, str], Fault] = {}
    for fault in faults:
        distinct.setdefault((fault.line, fault.message), fault)
    lines = [fault.in_file(path) for fault in sorted(distinct.values())]
    if len(lines) > MOST_SHOWN:
        lines[MOST_SHOWN:] = [f"{path}: there are more errors; correct these first"]
    return RadhazError("\n".join(lines))
