"""Where each key may stand, and what to tell someone who typed one that may not."""

import difflib
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any, get_args, get_origin

from radhaz.station.decoding import plain_key
from radhaz.station.fields import MISSPELLED, Section
from radhaz.station.model import Point, Station

# What stands under these is compared with the study, and does not enter it.
_AUDITED = frozenset(("under as_filed", "under form_312", "under carriers"))
_POWER = (
    "The study needs the highest total of all carriers, as amplifier_power, feed_power or eirp; "
    "or as erp, which is 2.15 dB less than the EIRP"
)

# Other ways to say where a thing is. To rename one of them east or north would move it.
_OTHER_AXES = frozenset(("west", "south", "x", "y", "lat", "lon", "long", "distance", "bearing"))


def unknown_key(key: str, section: type[Section]) -> str:
    known = section.model_fields
    if key in ("wavelength", "lambda") and "wavelength" not in known:
        return (
            "not a key: the wavelength follows from the frequency. Remove it, "
            "or put an old exhibit's figure under as_filed"
        )
    if key[:1].isdigit():
        return (
            "not a key. Inside { } a comma ends a value, so put a value that has one "
            "in quotation marks"
        )
    if issubclass(section, Point) and key in _OTHER_AXES:
        return (
            "not a key here; give east and north, as lengths from the site's one origin, "
            "or latitude and longitude. West is a negative east, and south a negative north"
        )
    everywhere = homes().get(key, [])
    in_study = [home for home in everywhere if home not in _AUDITED]
    nearest = _nearest(key, section)
    if in_study:
        where = everywhere if _is_audited(section) else in_study
        message = f"not a key here; it belongs {' or '.join(where)}. Check its indentation"
        return f"{message}. {nearest}" if nearest else message
    if everywhere:
        message = f"not a key here; only the audit reads it, {' or '.join(everywhere)}"
        return f"{message}. {nearest}" if nearest else message
    slips = near_keys(key, known)
    if "erp" in known and {"eirp", "erp"} & set(slips):
        return f"unknown key. {_POWER}"  # to suggest the wrong one would change the power
    if slips:
        return f"unknown key; did you mean {' or '.join(slips)}?"
    if nearest:
        return f"unknown key. {nearest}"
    return f"unknown key; expected one of {', '.join(known)}"


def near_keys(typed: str, known: Iterable[str]) -> list[str]:
    """The one or two keys among `known` of which this looks like a misspelling."""
    key = plain_key(typed[:200])
    slips = difflib.get_close_matches(key, known, n=2, cutoff=MISSPELLED)
    # A word more or less, or another word, is another meaning: min_eirp, max_distance.
    return [name for name in slips if abs(len(name) - len(key)) <= 2]


def paths_to(typed: str) -> list[tuple[str, ...]]:
    """Where a key in any spelling stands, among `value_paths`. The outermost comes first."""
    letters = plain_key(typed[:200]).replace("_", "")
    return [path for path in value_paths() if path[-1].replace("_", "") == letters]


@cache
def value_paths() -> list[tuple[str, ...]]:
    """The path to each key that takes one value, in a station with one antenna and one band.

    The keys of a point, a place or a carrier are left out, since those come in lists.
    """
    paths: list[tuple[str, ...]] = []
    sections: list[tuple[tuple[str, ...], type[Section]]] = [((), Station)]
    for path, section in sections:
        for key, field in section.model_fields.items():
            inner = next(_sections_in(field.annotation), None)
            if inner is None:
                paths.append((*path, key))
            elif key == "transmit" or get_origin(field.annotation) is not tuple:
                sections.append(((*path, key), inner))
    return paths


def _nearest(key: str, section: type[Section]) -> str:
    """Keys that share a word with it, and what they mean: the user's may mean something else."""
    known = section.model_fields
    words = set(key.split("_"))
    if "amplifier_power" in known and words & {"power", "eirp", "erp", "psd", "watts"}:
        return _POWER
    shared = {name: len(words & set(name.split("_"))) for name in known}
    most = max(shared.values())
    names = [name for name in known if shared[name] == most][:3] if most else []
    return " ".join(f"Here, {name} means: {known[name].description}" for name in names)


def _is_audited(section: type[Section]) -> bool:
    return any(inner is section and where in _AUDITED for inner, where in _sections())


def section_at(keys: list[str]) -> type[Section]:
    section: type[Section] = Station
    for key in keys:
        section = next(_sections_in(section.model_fields[key].annotation))
    return section


@cache
def homes() -> dict[str, list[str]]:
    """Every key, and where it may stand."""
    found: dict[str, list[str]] = {}
    for section, where in _sections():
        for key in section.model_fields:
            if where not in found.setdefault(key, []):
                found[key].append(where)
    return found


@cache
def _sections() -> list[tuple[type[Section], str]]:
    sections: list[tuple[type[Section], str]] = [(Station, "at the top level")]
    for section, where in sections:
        for key, field in section.model_fields.items():
            # A mount and the site both have places, with different keys.
            under = f"{where}.{key}" if key == "places" else f"under {key}"
            # These repeat the keys of an antenna, or of a point.
            if key not in ("antennas", "at"):
                sections += [(inner, under) for inner in _sections_in(field.annotation)]
    return sections


def _sections_in(annotation: Any) -> Iterator[type[Section]]:
    if isinstance(annotation, type) and issubclass(annotation, Section):
        yield annotation
    for argument in get_args(annotation):
        yield from _sections_in(argument)
