"""This module reads a table's headings, each of which gives a key and the unit of its cells."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, get_args

from radhaz.errors import quoted
from radhaz.fleet import names
from radhaz.fleet.names import Key
from radhaz.importer.spreadsheets import Cell
from radhaz.station import spellings
from radhaz.station.fields import Typed
from radhaz.station.keys import section_at
from radhaz.station.numerals import tidy

_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_LAST_WORD = re.compile(r"(.+?)(?:[\s_,/]+(?:in[\s_]+)?([^\s_,/]+)|([%°]))")
_SIDE = re.compile(r"(?:°|deg(?:rees)?\.?)? ?(?:[nsew]|north|south|east|west)", re.I)
_UNITS = (
    *(spellings.LENGTH, spellings.FREQUENCY, spellings.POWER, spellings.LOSS, spellings.GAIN),
    *(spellings.ANGLE, spellings.FRACTION, spellings.AREA, spellings.POWER_DENSITY),
)
_POWERS = ("amplifier_power", "feed_power", "eirp", "erp")


@dataclass(frozen=True)
class Column:
    """A column has its heading's `key`, or None if it names none, and its `unit`, or ""."""

    heading: Cell
    words: list[str]
    key: Key | None = None
    unit: str = ""

    @property
    def is_measured(self) -> bool:
        return self.key is not None and _is_measured(self.key)


def column_of(heading: Cell) -> Column:
    text = unicodedata.normalize("NFKC", tidy(heading.text[:200]))
    name = _BRACKETS.sub(" ", text).strip(" *:")
    remarks = [each.strip() for each in _BRACKETS.findall(text) if _says_something(each)]
    words = names.words_of(name)
    if names.is_for_receiving(names.words_of(text)):
        return Column(heading, names.words_of(text))
    # A unit may also end the heading, as in diameter_m or "Duty cycle %".
    if (last := _LAST_WORD.fullmatch(name)) and is_unit(unit := last[2] or last[3]):
        shorter = names.words_of(last[1])
        if shorter == words or not names.key_named(words):
            words, remarks = shorter, [unit, *remarks]
    unit = re.sub(r"(?i)^in (?=\S)", "", " ".join(remarks))
    return Column(heading, words, names.key_named(words), unit)


def is_unit(text: str) -> bool:
    """Whether this is a unit of any kind. A key's own reader refuses one of the wrong kind."""
    return bool(_SIDE.fullmatch(text)) or any(spellings.look_up(text, each) for each in _UNITS)


def heading_errors(columns: Sequence[Column], hidden: set[int]) -> Iterator[tuple[Cell, str]]:
    """What keeps the headings from being read for certain, each with its cell."""
    seen: dict[Key, Column] = {}
    keys = [column.key for column in columns if column.key]
    for column in columns:
        if column.key and column.key in seen:
            problem = (
                f"gives the same value as the column {quoted(seen[column.key].heading.text)}; "
                "delete one of them, or give it another heading"
            )
        else:
            problem = _problem(column, keys, is_hidden=column.heading.column in hidden)
        if problem:
            yield column.heading, f"the column {quoted(column.heading.text)} {problem}"
        if column.key:
            seen.setdefault(column.key, column)


def _problem(column: Column, keys: list[Key], is_hidden: bool) -> str:
    if is_hidden:
        return "is hidden, but it would change the study; show it, or delete it" * bool(column.key)
    if column.heading.fault:
        return f"has no heading, because {column.heading.problem}"
    if column.words == ["height"] and names.WIDTH in keys:
        return (
            "is ambiguous beside a width. Name it Mount height for the height above the ground, "
            "or Antenna height for the size of the aperture"
        )
    if column.words == ["power"] and not any(key[-1] in _POWERS for key in keys):
        return (
            "is ambiguous. Name it Amplifier power for the power before the line loss, "
            "or Flange power for the power at the antenna flange"
        )
    if column.is_measured and column.unit and not is_unit(column.unit):
        return (
            f"has {quoted(column.unit)} where a unit belongs; "
            "put only the unit in the brackets, as in Diameter (m)"
        )
    if not column.key and (meant := names.meant_by(column.words)):
        return (
            f"looks like a misspelling of {quoted(meant)}. Correct it, or if it means something "
            "else, give it a heading that is less alike"
        )
    return ""


def _says_something(remark: str) -> bool:
    return bool(names.words_of(remark)) or is_unit(remark.strip())


@cache
def _is_measured(key: Key) -> bool:
    """Whether the key takes a quantity. Only those, and the exhibit's letter, show examples."""
    field = section_at(list(key[:-1])).model_fields[key[-1]]
    markers = [*field.metadata, *_inside(field.annotation)]
    has_examples = any(isinstance(each, Typed) and "examples" in each.schema for each in markers)
    return has_examples and key != ("exhibit",)


def _inside(annotation: Any) -> Iterator[Any]:
    for argument in get_args(annotation):
        yield argument
        yield from _inside(argument)
