"""Each value in the text, with the name that its label gives it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from radhaz.importer import labels
from radhaz.importer import measures as m
from radhaz.importer.across import downward
from radhaz.importer.files import FAULTY_CELL, TextLine, problem_of
from radhaz.importer.phrases import (
    REACH,
    Phrase,
    phrase_before,
    phrase_of,
)
from radhaz.importer.spans import joined
from radhaz.importer.trailing import is_for_each, trailing_label
from radhaz.importer.wrapping import unwrapped

_LABEL_REACH = 4
_HEADING_REACH = 12
_HEAD_REACH = 30
_LONGEST_QUOTE = 110
_SIZES = frozenset(["distance", "extent", "area", "diameter", "size"])
_PANEL = re.compile(r"flat.?panel|(?:phased|planar).array", re.I)
_AS_RATIO = re.compile(r"ratio|numeric|factor", re.I)
_ENDS_CELL = re.compile(r"$|\t| +[A-Z(]")
_EMBEDDED = re.compile(r"(?:\bat|@|\()[ \t]{0,2}$", re.I)


@dataclass(frozen=True)
class LabeledValue:
    """A value in the text, with the name that its label gives it and the place where it stands.

    It is firm if a label of its own names it, rather than a sentence or a heading.
    """

    name: str
    measure: m.Measure
    where: str
    source: str
    is_firm: bool
    is_each: bool = False  # a power of one amplifier among several
    band: tuple[float, float] | None = None  # the frequencies, in Hz, that a limit is printed for

    @property
    def problem(self) -> str:
        """If its cell shows an error or has no saved value: the cause and the remedy."""
        number = self.measure.number
        return problem_of(number) if FAULTY_CELL.fullmatch(number) else ""


def labeled_lines(lines: Sequence[TextLine]) -> list[tuple[TextLine, list[LabeledValue]]]:
    """Each line, with what was wrapped put together again, and the values on it."""
    page, whole = _Page(), list(unwrapped(list(downward(lines))))
    below = [line.text for line in whole[1:]] + [""]
    return [(line, list(page.read(line, more))) for line, more in zip(whole, below, strict=False)]


def quoted_briefly(text: str) -> str:
    text, half = " ".join(text.split()), _LONGEST_QUOTE // 2
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:half]} … {text[-half:]}"


class _Page:
    """A reader of lines, which remembers the label, heading and column units above each."""

    def __init__(self) -> None:
        self.number = 0
        self.label, self.label_line = Phrase(), 0
        self.answered: set[str] = set()
        self.heading, self.heading_line = Phrase(), 0
        self.head: list[tuple[str, str]] = []
        self.head_line = 0
        self.unfinished = ""

    def read(self, line: TextLine, below: str) -> Iterator[LabeledValue]:
        self.number += 1
        # A faulty cell is labeled like any other, so digits stand in for it.
        text = FAULTY_CELL.sub(lambda faulty: "7" * len(faulty[0]), line.text)
        found = joined(text, list(m.measures(text)))
        if self.number - self.label_line > _LABEL_REACH:
            self.label = Phrase()
        columns = self._columns(text, found)
        label, is_carried, position, last = self.label, True, 0, ""
        for measure in found:
            before = text[max(position, measure.start - REACH) : measure.start]
            own = phrase_before(before if position else self._continued(before))
            if own.words:
                label, last = own if is_carried else own.after(label, before, measure), ""
                if is_carried:
                    self.label, self.label_line, self.answered = own, self.number, set()
                is_carried = False
            if measure.dimension == m.FREQUENCY and _EMBEDDED.search(before[-6:]):
                # "Gain at 14.25 GHz": the label goes on past it.
                if label.name(m.FREQUENCY) != labels.NOT_OURS:
                    yield _labeled("frequency", measure, line, label, is_firm=False)
                continue
            position = measure.end
            measure = _with_unit(measure, label, before, columns.get(measure.start))
            name, is_firm = self._name(label, measure.dimension)
            after = text[measure.end : measure.end + REACH]
            said_after = ""
            if trailing := trailing_label(name, measure, before, after, below):
                name, said_after = trailing
                is_firm = is_firm and name in ("eirp", "erp")
            if not _can_follow(last, measure, before):
                last = last if measure.dimension == m.BARE else m.OTHER
            elif name and not (is_carried and _answer(name, measure) in self.answered):
                last = measure.dimension
                if label is self.label:
                    self.answered.add(_answer(name, measure))
                value = _labeled(name, measure, line, label, is_firm, is_carried, said_after)
                is_each = name.endswith("power") and is_for_each(label.text, before, after)
                yield replace(value, is_each=is_each)
        self._remember(text, position, bool(found))
        if panel := _PANEL.search(text):
            measure = m.Measure(*panel.span(), "flat_panel", m.OTHER, "")
            yield LabeledValue("type", measure, line.where(panel.start()), panel[0], is_firm=False)

    def _continued(self, start: str) -> str:
        is_new = not self.unfinished or "\t" in start or start[:2].istitle()
        return start if is_new else f"{self.unfinished} {start}"

    def _name(self, label: Phrase, dimension: str) -> tuple[str | None, bool]:
        name = label.name(dimension)
        is_near = self.number - self.heading_line <= _HEADING_REACH
        if name is None and label.is_generic and is_near and dimension in (m.LENGTH, m.DENSITY):
            name = self.heading.name(dimension)
            return (name if name and name.endswith(("density", "extent", "start")) else None), False
        return name, label.is_firm

    def _columns(self, text: str, found: list[m.Measure]) -> dict[int, tuple[str, str]]:
        """The unit of each bare number, if there are as many as the head has units."""
        bare = [
            each.start
            for each in found
            if each.dimension == m.BARE and _ENDS_CELL.match(text, each.end)
        ]
        if self.number - self.head_line > _HEAD_REACH:
            return {}
        if len(self.head) == 1 and bare:
            return {bare[0]: self.head[0]}
        return dict(zip(bare, self.head, strict=True)) if len(bare) == len(self.head) else {}

    def _remember(self, text: str, position: int, has_values: bool) -> None:
        rest = text[position:]
        is_wrapped = "\t" not in text and text.count(" ") > 6 and text[-1:] not in ".:="
        self.unfinished = rest[-200:] if is_wrapped else ""
        units = [unit for unit in m.free_units(text) if unit[0] in (m.LENGTH, m.DENSITY)]
        is_row = has_values and self.label_line == self.number and self.label.name(m.DENSITY)
        if any(dimension == m.DENSITY for dimension, _ in units) and not is_row:
            self.head, self.head_line = units, self.number
        own = phrase_of(rest)
        if own.words and (not has_values or own.is_prose):
            self.label, self.label_line, self.answered = own, self.number, set()
            if not own.is_prose and not own.is_generic:
                self.heading, self.heading_line = own, self.number


def _can_follow(last: str, measure: m.Measure, before: str) -> bool:
    """Whether a later value on the line is still the label's own, and not another table's.

    It is if it is the same thing in another unit or column, or a region's density.
    """
    if last in ("", measure.dimension) or measure.dimension == m.DENSITY:
        return True
    if last == m.BARE:
        return measure.dimension in (m.GAIN, m.PERCENT)
    return last in (m.GAIN, m.DECIBELS) and bool(_AS_RATIO.search(before))


def _answer(name: str, measure: m.Measure) -> str:
    """A label holds for the lines below until it has had its value. A gain has two."""
    return f"{name} {measure.dimension == m.BARE}" if name == "gain" else name


def _with_unit(
    measure: m.Measure, label: Phrase, before: str, column: tuple[str, str] | None
) -> m.Measure:
    """A bare number takes the unit in its label, or else that of its column."""
    if measure.dimension != m.BARE:
        return measure
    units = [*m.free_units(label.text), *m.free_units(before[-40:])]
    for dimension, unit in reversed(units):
        if label.name(dimension) or label.is_generic:
            return replace(measure, dimension=dimension, unit=unit)
    is_region = label.name(m.DENSITY) and not label.is_prose and not label.name(m.BARE)
    if column and is_region and _SIZES.isdisjoint(label.words):
        return replace(measure, dimension=column[0], unit=column[1])
    return measure


def _labeled(
    name: str,
    measure: m.Measure,
    line: TextLine,
    label: Phrase,
    is_firm: bool,
    is_below: bool = False,
    said_after: str = "",
) -> LabeledValue:
    stretch = line.text[max(measure.start - 300, 0) : measure.end]
    start = stretch.rfind(label.text[:20]) if label.text else -1
    quote = stretch[start:] if start >= 0 and not is_below else f"{label.text} … {stretch[-50:]}"
    if faulty := FAULTY_CELL.match(line.text, measure.start):
        measure = replace(measure, number=faulty[0])
    return LabeledValue(
        name, measure, line.where(measure.start), quoted_briefly(quote + said_after), is_firm
    )
