"""An old exhibit, read: its inputs and its printed results."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from radhaz.errors import RadhazError
from radhaz.importer.choosing import Choice, ImportedKey
from radhaz.importer.files import BY_HAND, FAULTY_CELL, TextLine, problem_of, read_text
from radhaz.importer.labeled import LabeledValue, labeled_values
from radhaz.importer.values import gather

_SUBJECT = re.compile(
    r"hazard|radiation|exposure|power.density|(?:near|far).?field|w ?/ ?[ce]?m", re.I
)
_ANTENNA = re.compile(r"antenna|dish|reflector|diameter|(?:near|far).?field|dBi|[GM]Hz", re.I)
_COMMON = re.compile(r"\b(?:the|and|of|to|in|for|is|total|date|page|name|antenna)\b", re.I)
_FEWEST_NAMES = 2
_FEWEST_INPUTS = 4  # a size, a frequency, a gain and a power
_MOST_BROKEN = 40


@dataclass(frozen=True)
class OldExhibit:
    """The inputs and the printed results that were read from an old exhibit's file.

    `broken` has the labeled cells that show an error or have no saved value. `notes` tell the user
    what else was left out.
    """

    path: Path
    inputs: tuple[ImportedKey, ...]
    results: tuple[ImportedKey, ...]
    broken: tuple[LabeledValue, ...] = ()
    notes: tuple[str, ...] = ()

    @property
    def values_read(self) -> int:
        return sum(bool(each.value) for each in self.inputs + self.results)


def read_exhibit(path: Path) -> OldExhibit:
    text = read_text(path)
    try:
        exhibit = understand(path, text.lines)
    except RadhazError:
        _refuse_if_hidden(path, text.with_hidden, 0)
        raise
    if not any(each.value for each in exhibit.results):
        _refuse_if_hidden(path, text.with_hidden, exhibit.values_read)
    return replace(exhibit, notes=(*text.notes, *exhibit.notes))


def _refuse_if_hidden(path: Path, with_hidden: Sequence[TextLine], values_shown: int) -> None:
    """Says so if most of the study is in a workbook's hidden parts."""
    values = 0
    with suppress(RadhazError):
        values = understand(path, with_hidden).values_read
    if values > 2 * values_shown and values_shown < _FEWEST_INPUTS:
        raise RadhazError(
            f"{path}: the study is in hidden rows, columns or sheets, which are not read; "
            "unhide them, and save the workbook"
        )


def understand(path: Path, lines: Sequence[TextLine]) -> OldExhibit:
    text = " ".join(line.text for line in lines)
    if not _SUBJECT.search(text):
        if lines and lines[0].place.startswith("page") and not _COMMON.search(text):
            raise RadhazError(
                f"{path}: this PDF's text is scrambled, or is not English; "
                f"run text recognition (OCR) on it, or {BY_HAND}"
            )
        raise RadhazError(
            f"{path}: this is no hazard study: it does not speak of radiation or power density. "
            "Check that it is the file you meant"
        )
    labeled = labeled_values(lines if _ANTENNA.search(text) else ())
    found = gather(labeled)
    broken = tuple(each for each in labeled if each.problem)[:_MOST_BROKEN]
    if len({*found.values, *(each.name for each in broken)}) < _FEWEST_NAMES:
        raise RadhazError(
            f"{path}: this is no hazard study that radhaz can read: no antenna's figures were "
            f"found. If they are pictures, run text recognition (OCR) on it, or {BY_HAND}"
        )
    choice = Choice(found)
    notes = _unlabeled_faults(lines, {each.where for each in labeled if each.problem})
    return OldExhibit(path, tuple(choice.inputs()), tuple(choice.results()), broken, notes)


def _unlabeled_faults(lines: Sequence[TextLine], labeled: set[str]) -> tuple[str, ...]:
    """A note for each kind of faulty cell that no label marks as one of the study's figures."""
    faults: dict[str, list[str]] = {}
    for line in lines:
        for found in FAULTY_CELL.finditer(line.text):
            if (where := line.where(found.start())) not in labeled:
                faults.setdefault(problem_of(found[0]), []).append(where)
    return tuple(
        f"Not read: {first}{f' and {len(more):,} more' * bool(more)}: {problem}."
        for problem, (first, *more) in faults.items()
    )
