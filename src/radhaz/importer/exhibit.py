"""An old exhibit, read: its inputs and its printed results."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from radhaz.audit.assessments import PrintedAssessment
from radhaz.errors import RadhazError, quoted
from radhaz.importer.assessments import printed_assessments
from radhaz.importer.choosing import Choice
from radhaz.importer.counts import COUNTS, counts
from radhaz.importer.files import BY_HAND, FAULTY_CELL, TextLine, problem_of, read_text
from radhaz.importer.garbled import garbled_units, mended
from radhaz.importer.keys import ImportedKey, input_keys, result_keys
from radhaz.importer.labeled import LabeledValue, labeled_lines
from radhaz.importer.limits import LIMITS_FREQUENCY, printed_limits
from radhaz.importer.values import gather

_SUBJECT = re.compile(
    r"hazard|radiation|exposure|power.density|(?:near|far).?field|w ?/ ?[ce]?m", re.I
)
_ANTENNA = re.compile(r"antenna|dish|reflector|diameter|(?:near|far).?field|dBi|[GM]Hz", re.I)
_COMMON = re.compile(r"\b(?:the|and|of|to|in|for|is|total|date|page|name|antenna)\b", re.I)
_FEWEST_NAMES = 2
_FEWEST_INPUTS = 4  # a size, a frequency, a gain and a power
_NO_FIGURES = {"type", *COUNTS}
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
    assessments: tuple[PrintedAssessment, ...] = ()
    has_unread_unit: bool = False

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
    attempt = _attempt(lines if _ANTENNA.search(text) else ())
    names = {*attempt.choice.found.values, *(each.name for each in attempt.broken)}
    # Where the words do not show that it is a study, more of the figures must.
    if len(names - _NO_FIGURES) < (1 if _SUBJECT.search(text) else _FEWEST_NAMES):
        raise RadhazError(f"{path}: {_why_unread(lines, text)}")
    notes = _unlabeled_faults(lines, {each.where for each in attempt.broken})
    has_unread_unit = False
    if garbled := garbled_units(lines):
        units = dict.fromkeys(unit for each in garbled for unit in each.units)
        attempts = [attempt, *(_attempt(mended(lines, garbled, unit)) for unit in units)]
        best = max(attempts, key=lambda each: each.choice.evidence.densities_reproduced)
        line, start, end = lines[garbled[0].line], garbled[0].start, garbled[0].end
        unit = f"The unit {quoted(line.text[start:end])} ({line.where(start)}) is garbled."
        if best is not attempt:
            taken = list(units)[attempts.index(best) - 1]
            notes += (f"{unit} It was read as {taken}, which the calculation confirms.",)
        elif has_unread_unit := any(each.densities > attempt.densities for each in attempts):
            notes += (f"{unit} No calculation confirms a unit, so its figures were not read.",)
        attempt = best
    choice, assessments = attempt.choice, printed_assessments(attempt.read)
    inputs, results = tuple(input_keys(choice)), tuple(result_keys(choice))
    return OldExhibit(path, inputs, results, attempt.broken, notes, assessments, has_unread_unit)


class _Attempt(NamedTuple):
    """One pass over a file's lines: the values on each, and the choice among them."""

    read: list[tuple[TextLine, list[LabeledValue]]]
    broken: tuple[LabeledValue, ...]
    choice: Choice

    @property
    def densities(self) -> set[str]:
        return {name for name in self.choice.found.values if name.endswith("_density")}


def _attempt(lines: Sequence[TextLine]) -> _Attempt:
    read = labeled_lines(lines)
    whole = [line for line, _ in read]
    labeled = [*(each for _, values in read for each in values), *counts(whole)]
    limits = list(printed_limits(whole))
    # A table of limits may have one row, for the station's own band.
    bands = [replace(each, name="frequency") for each in limits if each.name == LIMITS_FREQUENCY]
    found = gather(labeled)
    if not found["frequency"] and "frequency" not in found.refused:
        found = gather(labeled := labeled + bands)
    frequencies = [each.figure.value for each in found["frequency"]]
    applying = [
        each
        for each in limits
        if each.name != LIMITS_FREQUENCY and _applies(each.band, frequencies)
    ]
    found = replace(found, values=found.values | gather(applying).values)
    return _Attempt(
        read, tuple(each for each in labeled if each.problem)[:_MOST_BROKEN], Choice(found)
    )


def _applies(band: tuple[float, float] | None, frequencies: list[float]) -> bool:
    return not band or (
        bool(frequencies) and band[0] <= min(frequencies) <= max(frequencies) <= band[1]
    )


def _why_unread(lines: Sequence[TextLine], text: str) -> str:
    is_pdf = bool(lines) and lines[0].place.startswith("page") and not lines[0].row
    if _SUBJECT.search(text):
        ocr = "if they are pictures, run text recognition (OCR) on it, or " * is_pdf
        return (
            "this is not a hazard study that radhaz can read: "
            f"no antenna figures were found; {ocr}{BY_HAND}"
        )
    if is_pdf and not _COMMON.search(text):
        return (
            "this PDF's text is scrambled, or is not English; "
            f"run text recognition (OCR) on it, or {BY_HAND}"
        )
    return (
        "this is not a hazard study: it has no antenna figures, and does not mention radiation or "
        "power density; check that it is the file you meant"
    )


def _unlabeled_faults(lines: Sequence[TextLine], labeled: set[str]) -> tuple[str, ...]:
    """A note for each kind of faulty cell that no label marks as one of the study's figures."""
    faults: dict[str, list[str]] = {}
    for line in lines:
        for found in FAULTY_CELL.finditer(line.text):
            if (where := line.where(found.start())) not in labeled:
                faults.setdefault(problem_of(found[0]), []).append(where)
    return tuple(
        f"The value in {first} was not read: {problem}."
        + f" The same is true of {len(more):,} more." * bool(more)
        for problem, (first, *more) in faults.items()
    )
