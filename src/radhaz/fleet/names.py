"""This module knows the names by which a column's heading may call a descriptor's key."""

import re
import unicodedata
from functools import cache

from radhaz.station.keys import near_keys, value_paths

Key = tuple[str, ...]

NAME: Key = ("name",)
FREQUENCY: Key = ("antenna", "transmit", "frequency")
WIDTH: Key = ("antenna", "width")

_USUAL = {
    "name": "site, site name, station, station name",
    "applicant": "licensee",
    "antenna.count": "qty, quantity, number of antennas",
    "antenna.diameter": "antenna size, dish size, dish diameter, reflector diameter",
    "antenna.mount.type": "mount, mounting",
    "antenna.mount.height": "height",
    "antenna.mount.min_elevation": "min elevation angle, lowest elevation",
    "antenna.mount.max_elevation": "max elevation angle, highest elevation",
    "antenna.mount.satellites": "satellite longitude, satellite arc, orbital slot",
    "antenna.transmit.name": "band, band name",
    "antenna.transmit.frequency": "frequency range",
    "antenna.transmit.amplifier_power": (
        "hpa power, buc power, sspa power, twta power, hpa output, buc output, hpa output power, "
        "buc output power"
    ),
    "antenna.transmit.line_loss": "waveguide loss, cable loss",
    "antenna.transmit.feed_power": (
        "flange power, power at flange, power at antenna flange, power at feed"
    ),
    "antenna.transmit.eirp": "total eirp, max eirp",
    "site.latitude": "lat",
    "site.longitude": "lon, long",
}
_SHORT = {"minimum": "min", "maximum": "max", "freq": "frequency", "elev": "elevation"}
_SHORT |= {"dia": "diameter", "diam": "diameter", "ant": "antenna"}
# Every band of a descriptor transmits, so these words add nothing. Nor does an article.
_IDLE = frozenset(("tx", "transmit", "uplink", "the"))
_RECEIVING = frozenset(("rx", "receive", "downlink"))
# Sound words of a fleet's sheet, which are a letter or two from a key.
_OTHER_WORDS = {"account", "allocation", "amount", "brand", "contract", "country", "county"}
_OTHER_WORDS |= {"dated", "mode", "modem", "satellite", "suite", "weight"}


def words_of(text: str) -> list[str]:
    """The words of a heading in lower case, with usual abbreviations undone."""
    plain = re.sub("[\xad\u200b\u2060\ufeff]", "", unicodedata.normalize("NFKC", text[:200]))
    words = re.findall(r"[^\W_]+", plain.lower())
    return [_SHORT.get(word, word) for word in words if word not in _IDLE]


def is_for_receiving(words: list[str]) -> bool:
    return not _RECEIVING.isdisjoint(words)


def key_named(words: list[str]) -> Key | None:
    return _keys().get("".join(words))


def meant_by(words: list[str]) -> str | None:
    """The heading of which this one looks like a misspelling, if there is one."""
    if not words or is_for_receiving(words) or not _OTHER_WORDS.isdisjoint(words):
        return None
    for known in _names():
        if len(known) == len(words) and all(map(_is_slip, words, known)):
            return " ".join(known)
    # The words may have run together too.
    joined = {"".join(known): " ".join(known) for known in _names()}
    near = near_keys(words[0], joined) if len(words) == 1 else []
    return joined[near[0]] if near else None


def _is_slip(typed: str, word: str) -> bool:
    swaps = (word[:n] + word[n + 1] + word[n] + word[n + 2 :] for n in range(len(word) - 1))
    return typed == word or typed in swaps or bool(near_keys(typed, [word]))


@cache
def _keys() -> dict[str, Key]:
    return {"".join(words): key for words, key in _names().items()}


@cache
def _names() -> dict[tuple[str, ...], Key]:
    """Name each key alone, and with the blocks above it. The outermost key has a shared name."""
    names: dict[tuple[str, ...], Key] = {}
    for key in value_paths():
        # The audit's keys repeat the study's, and a row cannot place anything on a map.
        if {"as_filed", "form_312"} & set(key):
            forms = [key[-2:], key]
        elif key == ("site", "map"):
            forms = []
        else:
            tails = [key[start:] for start in range(len(key))]
            forms = [*tails, *((block, key[-1]) for block in key[:-1])]
        for form in forms:
            names.setdefault(tuple(words_of(" ".join(form))), key)
    for path, usual in _USUAL.items():
        names |= {tuple(name.split()): tuple(path.split(".")) for name in usual.split(", ")}
    return names
