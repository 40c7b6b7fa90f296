"""The kinds of value that a descriptor's keys take, as pydantic field types."""

import difflib
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, model_validator
from pydantic_core import core_schema

from radhaz.errors import quoted
from radhaz.station import spellings
from radhaz.station.faults import SPLIT_BY_SITE
from radhaz.station.numerals import split, tidy
from radhaz.station.quantities import Kind
from radhaz.station.spellings import look_up
from radhaz.station.texts import (
    means_none,
    plain_word,
    read_control,
    read_label,
    read_sentence,
    read_switch,
    read_text,
)
from radhaz.units import Quantity

MOST_ANTENNAS = 500
# Words less alike than this are other words, not slips of the finger: rx_gain is not gain.
MISSPELLED = 0.82

NO_APERTURE = (
    "For a non-aperture antenna, give type: yagi, helix, patch or omni, with a gain and no size"
)

_LENGTH = Kind("a length", spellings.LENGTH, "m", "1.35 m")
APERTURE = replace(
    _LENGTH,
    low=0.02,
    high=100,
    if_small=NO_APERTURE,
    if_two="Give the two as width and height, in place of diameter",
)
PART = replace(
    _LENGTH,
    example="22 cm",
    low=0.001,
    high=20,
    if_two="Give the smaller of the two, which is conservative",
)
FLOOR = replace(_LENGTH, example="8 ft", low=-1000, high=1000)
HEIGHT = replace(
    FLOOR,
    low=0,
    if_negative="If people can stand higher than the antenna, measure from the ground at its "
    "base, and list their floor under places",
)
DISTANCE = replace(_LENGTH, example="10 m", low=0, high=100_000)
OFFSET = replace(DISTANCE, example="12 m or -8 m", low=-100_000)
REACH = replace(_LENGTH, example="1.5 m", low=0, high=100)
_POWER = Kind(
    "a power",
    spellings.POWER,
    "W",
    "125 W",
    if_negative="A negative figure is a level in dBW or dBm, and often one per 4 kHz; "
    "the study needs the total power of all carriers",
)
POWER = replace(_POWER, low=0.0001, high=100_000, if_large="If this is an EIRP, give it as eirp")
EIRP = replace(_POWER, noun="an EIRP", unit="dBW", example="64.5 dBW", low=-60, high=140)
ERP = replace(EIRP, noun="an ERP", example="50 W or 17 dBW")
GAIN = Kind("a gain", spellings.GAIN, "dBi", "44.1 dBi", -10, 90, bare="dBi")
LINE_LOSS = replace(
    Kind("a loss", spellings.LOSS, "dB", "0.6 dB", 0, 30, bare="dB"),
    if_negative="A loss is written as a positive number; add any gain in the line to the power",
)
RADOME_LOSS = replace(LINE_LOSS, high=10)
EFFICIENCY = Kind("a fraction", spellings.FRACTION, "", "0.65 or 65%", 0.01, 1, bare="")
DUTY_CYCLE = replace(EFFICIENCY, example="0.5 or 50%", low=0.0001)
SHARE = replace(EFFICIENCY, example="12%", low=0, high=10)
ELEVATION = Kind("an angle", spellings.ANGLE, "deg", "20 deg", 0, 90, bare="deg")
LOWEST_ELEVATION = replace(ELEVATION, low=-90)
SCAN_ANGLE = replace(
    ELEVATION,
    example="60 deg",
    high=80,
    if_negative="Give the largest angle between the beam and the panel's normal, to any side",
    if_large="It is measured from the panel's normal, and the method covers no larger angle",
)
BEAMWIDTH = replace(
    ELEVATION,
    example="32 deg",
    low=1,
    high=360,
    if_two="Give the wider of the two",
)
BEARING = replace(
    ELEVATION,
    example="180 deg",
    high=360,
    if_negative="Directions run clockwise from true north, so 20 deg west of north is 340 deg",
)
AZIMUTH = replace(BEARING, example="150-230 deg")


class Section(BaseModel):
    """A block of keys. An unknown key is a fault, and an empty one is absent."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", arbitrary_types_allowed=True, defer_build=True
    )

    @model_validator(mode="before")
    @classmethod
    def _without_empty_keys(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        known = cls.model_fields
        return {key: value for key, value in data.items() if value is not None or key not in known}


class Typed:
    """An annotation for a field, whose value `read` makes from the text as typed."""

    def __init__(self, read: Callable[[str], Any], if_several: str = "", **schema: Any) -> None:
        self.read = read
        self.if_several = if_several
        self.schema = schema

    def _validate(self, value: Any) -> Any:
        if not isinstance(value, str):
            found = "a list" if isinstance(value, list) else "a block of keys"
            remedy = self.if_several or (
                "Several antennas, bands or places are a list of blocks, each with its own values"
                if "examples" in self.schema
                else "Put text with a colon or a bracket in quotation marks"
            )
            raise ValueError(f"found {found}; expected one value. {remedy}")
        return self.read(value)

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self._validate)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return dict(self.schema)


def measured(kind: Kind, read: Callable[[str], Any] | None = None) -> Typed:
    types = "string" if kind.bare is None else ["string", "number"]
    return Typed(read or kind.read, type=types, examples=kind.example.split(" or "))


def choice(
    options: Mapping[str, Any], guide: str = "", synonyms: Mapping[str, str] | None = None
) -> Typed:
    """A field that takes one of several words. `guide` helps with a word that is near none."""
    known = {**options, **{word: options[same] for word, same in (synonyms or {}).items()}}

    def read(typed: str) -> Any:
        number = split(tidy(typed))
        word = f"{number.value:.12g}" if number and not number.rest else plain_word(typed)
        word = word.removesuffix(".0")
        if word in known:
            return known[word]
        near = difflib.get_close_matches(word, known, n=1, cutoff=MISSPELLED)
        hint = f". Did you mean {near[0]}?" if near else f". {guide}" if guide else ""
        raise ValueError(f"found {quoted(typed)}; expected one of {', '.join(options)}{hint}")

    return Typed(read, enum=[*options.values(), *(synonyms or ())])


def one_or_more(value: Any) -> Any:
    return [value] if isinstance(value, dict) else value


def read_part(typed: str) -> Quantity | None:
    """A feed's or subreflector's diameter, which may be said not to exist."""
    number = split(tidy(typed))
    is_zero = number and not number.value and look_up(number.rest or "m", spellings.LENGTH)
    return None if is_zero or means_none(typed) else PART.read(typed)


def read_share(typed: str) -> Quantity:
    """A fraction of a limit. A bare 3 is refused, since it is meant as 3% and reads as 300%."""
    number = split(tidy(typed))
    if number and not number.rest and number.value > 1:
        raise ValueError(
            f"found {quoted(typed)}, which has no unit; "
            f"if it is a percentage of the general population limit, write {number.typed}%"
        )
    return SHARE.read(typed)


def read_count(typed: str) -> int:
    number = split(tidy(typed))
    if not number or number.rest or number.value < 1 or not number.value.is_integer():
        raise ValueError(f"found {quoted(typed)}; expected a whole number of antennas, such as 8")
    if number.value > MOST_ANTENNAS:
        raise ValueError(
            f"found {quoted(typed)}; expected at most {MOST_ANTENNAS} antennas. "
            f"If they are on several sites, {SPLIT_BY_SITE}"
        )
    return int(number.value)


Text = Annotated[str, Typed(read_text, type=["string", "number", "boolean"])]
ExhibitLetter = Annotated[str, Typed(read_label, type=["string", "number"], examples=["C", "B-2"])]
Sentence = Annotated[str, Typed(read_sentence, type="string")]
Switch = Annotated[bool, Typed(read_switch, enum=[True, False, "yes", "no"])]
Control = Annotated[bool | str, Typed(read_control, type=["boolean", "string"])]
ApertureSize = Annotated[Quantity, measured(APERTURE)]
PartSize = Annotated[
    Quantity, Typed(read_part, type=["string", "number"], examples=["22 cm", "none"])
]
Power = Annotated[Quantity, measured(POWER)]
Elevation = Annotated[Quantity, measured(ELEVATION)]
Distance = Annotated[Quantity, measured(DISTANCE)]
Floor = Annotated[Quantity, measured(FLOOR)]
Offset = Annotated[Quantity, measured(OFFSET)]
Count = Annotated[
    int,
    Typed(
        read_count, "Give one number, such as 8", type="integer", minimum=1, maximum=MOST_ANTENNAS
    ),
]
