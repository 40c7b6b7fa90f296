"""What studies call each quantity. To teach the reader a label, add it to `LABELS`."""

import re
from functools import lru_cache
from typing import NamedTuple

from radhaz.importer.measures import (
    AREA,
    BARE,
    DECIBELS,
    DENSITY,
    FREQUENCY,
    GAIN,
    LENGTH,
    OTHER,
    PERCENT,
    POWER,
)

NOT_OURS = ""

_NEAR, _FAR = "(near ?(field|zone)|fresnel)", "(far ?(field|zone)|fraunhofer)"
_OFF = "(off (the )?(axis|beam)|side ?lobe|outside)"
_SUB = "sub ?(reflector|dish)"
_SIZE = "(diameter|diam?|size)"
_AMPLIFIER = "((hpa|vpc|amplifier|amp|sspa|sspb|twta?|buc|klystron)s?|pa)"
_WATTS = (POWER, DECIBELS)
_GAINS = (GAIN, DECIBELS, BARE)


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


def _both(first: str, second: str) -> str:
    return f"{first} (.* )?{second}|{second} (.* )?{first}"


# The dimensions that a value may have, its name, and a pattern of whole words in its label.
# The first that fits is taken, so the narrower stand first. "power" is feed or amplifier power.
LABELS: tuple[tuple[tuple[str, ...], str, str], ...] = (
    ((FREQUENCY, LENGTH, *_WATTS, *_GAINS, PERCENT), NOT_OURS, "receiver?|rx|downlink|lnb|lna"),
    # Densities
    ((DENSITY,), NOT_OURS, "limits?|mpe|permissible|allowable|allowed|exceeds?|standard|margin"),
    ((DENSITY,), NOT_OURS, "degrees?|deg|radome|behind|public|safe"),
    ((DENSITY,), "near_off_axis_density", _both(_NEAR, _OFF)),
    ((DENSITY,), "far_off_axis_density", _both(_FAR, _OFF)),
    ((DENSITY,), NOT_OURS, _OFF),
    ((DENSITY,), "transition_density", "transition(al)?|between (the )?near .*far"),
    ((DENSITY,), "near_field_density", f"{_NEAR}|snf|pdnf"),
    ((DENSITY,), "far_field_density", f"{_FAR}|sff|pdff"),
    ((DENSITY,), "ground_density", "ground"),
    ((DENSITY,), "subreflector_density", _SUB),
    ((DENSITY,), "feed_density", "feed(horn)?|horn|flange"),
    ((DENSITY,), NOT_OURS, "between"),
    ((DENSITY,), "main_reflector_density", "reflector|surface|aperture|pdrefl"),
    # Lengths
    ((LENGTH,), NOT_OURS, f"safe|transition(al)?|{_OFF}|radome|clearance|between|mid ?point"),
    ((LENGTH,), "near_field_extent", f"{_NEAR}|rnf"),
    ((LENGTH,), "far_field_start", f"{_FAR}|rff"),
    ((LENGTH,), "wavelength", "wave ?length|lambda|λ"),
    ((LENGTH,), NOT_OURS, "above|ground|rim|radius|distance|mast|pole|fence|tower|beam|focal|spot"),
    ((LENGTH,), "subreflector_diameter", _both(_SUB, _SIZE) + f"|^{_SUB}$"),
    ((LENGTH,), "feed_diameter", _both("(feed(horn)?|horn|flange)", _SIZE)),
    ((LENGTH,), "feed_diameter", "feed (flange|mouth|horn|aperture)"),
    ((LENGTH,), NOT_OURS, f"{_SUB}|feed|waveguide|cable|object|person"),
    ((LENGTH,), "width", "major|^((antenna|aperture|reflector|panel) )?width"),
    ((LENGTH,), "height", "minor|^((aperture|reflector|panel) )?height$"),
    ((LENGTH,), "diameter", f"{_SIZE}|dimensions?|^(antenna )?aperture$"),
    # Areas
    ((AREA,), NOT_OURS, f"{_SUB}|feed(horn)?|horn|flange|effective|projected|radome"),
    ((AREA,), "aperture_area", "area"),
    # Frequencies
    ((FREQUENCY,), NOT_OURS, "bandwidth|limits?|mpe|exposure|spacing|if|oscillator"),
    ((FREQUENCY,), "frequency", "frequency|frequencies|freq|band|uplink|transmits?|operat(es|ing)"),
    # Angles
    ((OTHER,), "scan_angle", "scan(ning)? angle"),
    # Powers, gains, losses and fractions
    ((*_WATTS, *_GAINS), NOT_OURS, f"{_OFF}|density|degrees?|deg|envelope|back ?off|horizon"),
    (_WATTS, NOT_OURS, "per carrier|average|averaged"),
    ((POWER,), "eirp", "eirp|e i r p|isotropic(ally)? radiated"),
    ((POWER,), "erp", "erp|e r p|effective radiated"),
    (_WATTS, NOT_OURS, "eirp|e i r p|erp|e r p|radiated"),
    ((POWER,), "feed_power", "(after|less|minus|including) (.* )?loss(es)?"),
    ((DECIBELS, BARE), "radome_loss", "radome (loss(es)?|attenuation)"),
    ((DECIBELS, BARE), NOT_OURS, "(space|return|pointing|rain|atmospheric) loss"),
    ((DECIBELS, BARE), "line_loss", "loss(es)?"),
    ((BARE, PERCENT), "efficiency", "efficiency|eff|η"),
    ((BARE, PERCENT), "duty_cycle", "duty (cycle|factor)"),
    (_GAINS, NOT_OURS, _both(_AMPLIFIER, "gain")),
    (_GAINS, "gain", "gain"),
    ((POWER,), "feed_power", "(to|into) (the )?(antenna|feed)"),
    (_WATTS, "amplifier_power", _AMPLIFIER),
    (_WATTS, "feed_power", _both("(power|pwr|input)", "(omt|feed(horn)?|flange|antenna)")),
    (_WATTS, "power", "power|pwr|(transmitter|rf) output"),
)

# A symbol that stands alone for its label.
SYMBOLS = {"d": "diameter", "f": "frequency", "g": "gain", "p": "power"}
# Words that may stand between a label and its value, and name nothing.
LINKS = _set(
    """input inputs given constant from equal equals less than approx approximately about frac
    sqrt value calculated computed derived maximum peak nominal total will been thus therefore
    then which that this also only with used uses assumed found extends begins starts ends
    region ratio numeric factor formula equation result center centre across within
    potential hazard meets satisfies complies units"""
)
# A label that has only these belongs to the region named before it, or in the heading above.
GENERIC = _set("power density distance extent length axis level main beam")

_PATTERNS = [
    (dimensions, name, re.compile(rf"(?<!\S)(?:{pattern})(?!\S)"))
    for dimensions, name, pattern in LABELS
]
_KNOWN = LINKS | {
    *re.findall("[a-z]{5,}", " ".join(pattern for _, _, pattern in LABELS)),
    *("subreflector", "wavelength", "radio", "receive", "transmit", "limit", "degree"),
}
_SHORTENED = {
    word[:cut] + word[cut + 1 :]: word
    for word in sorted(_KNOWN - LINKS)
    for cut in range(1, len(word) + 1)
}
_QUANTITY = "(?:lambda|λ|η|wavelength|gain|loss|power|diameter|area|efficiency|frequency|[rs][nf]f)"
_RUN_TOGETHER = re.compile("(?<=[a-z]{2})(?=[A-Z][a-z]{3}|[A-Z]{3})")
_IN_FORMULA = re.compile(
    rf"{_QUANTITY}(?=[ )]{{0,2}}[*×^/}}²]|2\b)|(?:[*×/{{][ (]{{0,2}}|\d-){_QUANTITY}"
)


class LabelMatch(NamedTuple):
    """The quantity that a label names, and the words between that label and the value."""

    name: str
    after: tuple[str, ...]


def words_of(text: str) -> tuple[str, ...]:
    """The text's words in lower case and correctly spelled, without a formula's terms."""
    text = _RUN_TOGETHER.sub(" ", text)
    is_formula = re.search("[*/^×²]", text)
    text = _IN_FORMULA.sub(
        " ", text.lower().replace("ﬁ", "fi").replace("ﬂ", "fl").replace("ﬃ", "ffi")
    )
    return tuple(map(_spelt, re.findall("[a-z]+" if is_formula else "[a-z]+|[λη]", text)))


@lru_cache(maxsize=4096)
def named(words: tuple[str, ...], dimension: str) -> LabelMatch | None:
    text = " ".join(words)
    for dimensions, name, pattern in _PATTERNS:
        if dimension in dimensions and (found := pattern.search(text)):
            return LabelMatch(name, tuple(text[found.end() :].split()))
    return None


def is_known(word: str) -> bool:
    return word in _KNOWN or word in GENERIC


@lru_cache(maxsize=4096)
def _spelt(word: str) -> str:
    """One letter lost, added, changed or swapped is forgiven, but not the first."""
    if word in _KNOWN or not 5 <= len(word) <= 14:
        return word
    for form in (word, *(word[:cut] + word[cut + 1 :] for cut in range(1, len(word)))):
        if form in _SHORTENED:
            return _SHORTENED[form]
    return word
