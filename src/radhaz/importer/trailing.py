"""What the words after a value say of it: "a 2.4 m antenna", "37 dBW (EIRP)", "200 W each"."""

import re

from radhaz.importer.labels import NOT_OURS
from radhaz.importer.measures import LENGTH, POWER, Measure

_ARTICLE = re.compile(r"\b(?:an?|the|this|its|each|one)(?: [A-Za-z-]+){0,3} $", re.I)
_NO_TOTAL = re.compile(r"carrier|averag|density|axis|horizon|lobe|receive|downlink|satellite", re.I)
_REACH = 100
# Words that show that a length before "antenna" is not its size. The last pattern is for a verb.
_NO_ADJECTIVE = (
    r"(?:an?|the|this|that|its|each|any|of|from|to|at|in|on|by|for|with|and|or|is|are|was|has|as"
    r"|above|below|under|over|behind|beyond|between|around|near|away|off|when|where|while|which"
    r"|tall|high|long|deep|mast|tower|pole|pad|fence|radome|cable|sub|feed|yagi|whip|omni\w*|helix"
    r"|dipole|waveguide|receive\S*|rx|tvro|(?-i:(?!series)[a-z]+[a-rt-z]s))\b"
)
_ANTENNA_PART = (
    r"(?:mast|tower|pole|pad|mount\w*|height|support|platform|pedestal|stand|base|cable|feed|fence"
    r"|clearance|spacing|separation|radome|cent(?:er|re)\w*|elevation|structure|shelter|site)\b"
)
_SIZE_FOLLOWS = (
    rf"\.?\)?(?: \([^()]{{1,20}}\))?(?:[ -]in diameter"
    rf"|(?:,?[ -](?!{_NO_ADJECTIVE})[\w/&-]{{1,20}}){{0,5}}?"
    r" (?:antenna|dish|reflector|earth[ -]station|terminal|VSAT|flyaway|aperture|Cassegrain"
    r"|Gregorian|uplink|(?<=band )system)(?:e?s)?\b"
    rf"(?! (?:antenna )?{_ANTENNA_PART}| of\b))"
)
# The label of another value does not count: it has a figure after it.
_RADIATED = (
    r"[ \t,(\[]{{1,4}}(?:(?:max\w*|total|peak|as)\.? )?{}\b\.?[)\]]?"
    r"(?!(?: power)?(?: ?\(\w+\)| is| of)?[ \t:=]*-?\d)"
)
_TRAILING = [
    (dimension, re.compile(pattern, re.I), name)
    for dimension, pattern, name in (
        (LENGTH, _SIZE_FOLLOWS, "diameter"),
        (POWER, _RADIATED.format(r"(?:e\.?i\.?r\.?p|(?:e\w+ )?isotropic\w* radiated)"), "eirp"),
        (POWER, _RADIATED.format(r"(?:e\.?r\.?p|effective radiated)"), "erp"),
        (POWER, _RADIATED.format("radiated"), NOT_OURS),
        (
            POWER,
            r"\)? (?:[\w-]+(?:-band|state|power|combined) )?(?:amplifier|HPA|BUC|SSPA|TWTA?)s?",
            "amplifier_power",
        ),
    )
]
_EACH = r"(?:each|ea|apiece|per (?:unit|amplifier|amp|transmitter|HPA|SSPA|TWTA?|BUC))\b"
_EACH_IN_LABEL = re.compile(rf"\b{_EACH}(?! (?:antenna|carrier|dish))", re.I)
_EACH_AFTER = re.compile(
    rf"[ \t,(]{{1,3}}{_EACH}(?! (?:antenna|carrier|dish))"
    r"| (?:\S+ )?(?:amplifier|HPA|BUC|SSPA|TWTA?)s\b",
    re.I,
)
_TIMES = re.compile(r"(?<![\w.,])\d ?[x×] ?$")


def trailing_label(
    name: str | None, measure: Measure, before: str, after: str, below: str
) -> tuple[str, str] | None:
    """The name that the words after a value give it in place of `name`, and those words."""
    is_in_sentence = bool(_ARTICLE.search(before))
    if "\t" not in after + below and (is_in_sentence or below.startswith("(")):
        after = f"{after} {below[:_REACH]}"
    for dimension, pattern, said in _TRAILING:
        if dimension == measure.dimension and (found := pattern.match(after)):
            if said in ("eirp", "erp", NOT_OURS):
                return NOT_OURS if _NO_TOTAL.search(before) else said, found[0]
            # In "the near field of a 2.4 m antenna", the words before the value are not its label.
            is_label = not name or (said == "diameter" and is_in_sentence)
            return (said, found[0]) if is_label else None
    return None


def is_for_each(label: str, before: str, after: str) -> bool:
    """Whether a power is that of one amplifier among several."""
    return bool(_EACH_IN_LABEL.search(label) or _TIMES.search(before) or _EACH_AFTER.match(after))
