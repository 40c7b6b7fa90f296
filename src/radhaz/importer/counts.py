"""How many identical antennas, and how many amplifiers, a study says that there are."""

import re
from collections.abc import Iterator, Sequence

from radhaz.importer.files import TextLine
from radhaz.importer.labeled import LabeledValue
from radhaz.importer.measures import OTHER, Measure

# Identical antennas, with the one that is studied; antennas that may differ from it; amplifiers;
# and 1 for any mention of a spare amplifier.
COUNTS = ("count", "other_antennas", "amplifiers", "standby")

_WORDS = "one two three four five six seven eight nine ten eleven twelve"
_NUMBERS = {word: number for number, word in enumerate(_WORDS.split(), 1)} | {"dual": 2, "twin": 2}
_N = rf"(?<![\w.,:/#-])(?P<n>\d{{1,3}}|{'|'.join(_NUMBERS)})(?![\w%/-]|[.,:]\d)(?: \(\d{{1,3}}\))?"
_NUMBER_OF = r"(?:\b(?:number|no\.?|quantity|qty\.?|count)|#)(?: of)?"
# What may stand between a label and its number: a symbol, a colon or a verb.
_IS = r"(?: ?\([^()\d]{1,20}\)|,? N\w?\b|\t[Nn]\w?\b)?(?: is| are)?[ \t:=]{1,8}"
_ANTENNA = r"(?:antennas?|dish(?:es)?|terminals?|reflectors?|ants?\.)"
_AMPLIFIER = r"(?:amplifiers?|amps?|transmitters?|(?:HPA|SSPA|SSPB|TWTA?|BUC|klystron)'?s?)"
_LIKE = r"(?:identical|like|similar|matching|duplicate)"
_BESIDE = r"(?:other|additional|more|further|adjacent|adjoining|neighbou?ring|nearby)"
_SIZE = r"\d[\d.]{0,5}[ -]?(?:m|meters?|metres?|ft|foot|cm)"
_KIND = rf"(?:(?:{_LIKE}|{_BESIDE}|{_SIZE}|total|co-?located|transmit\w*|uplink|\w+-band),? )"
# "Number of antennas" may go on, as in "at the site", but not as in "in the network".
_WHERE = r"(?:(?<=s)(?: (?!network|licen|nation)[a-z-]+){1,5}?)?\*?"
_RATED = r"(?:(?:identical|high[ -]power|power|\w+[ -]combined|combined|solid.state|\w+-band),? )"
_WATTS = r"\d[\d.,]{0,6}[ -]?(?:k?W|watts?)\b"

_PATTERNS = [
    (name, re.compile(pattern, re.I))
    for name, pattern in (
        ("count", rf"{_NUMBER_OF} {_KIND}{{0,3}}{_ANTENNA}{_WHERE}{_IS}{_N}"),
        ("count", rf"\bantenna (?:count|quantity|qty){_IS}{_N}"),
        (
            "count",
            rf"(?:^|\t)(?={_LIKE}|{_BESIDE}){_KIND}{{1,3}}{_ANTENNA}{_WHERE}(?= ?[\t:=]){_IS}{_N}",
        ),
        ("count", rf"{_N} (?=(?:\S+ ){{0,2}}{_LIKE}\b){_KIND}{{1,4}}{_ANTENNA}\b"),
        ("count", rf"{_N} {_KIND}{{0,3}}{_ANTENNA},? (?:(?:all )?{_LIKE}|of (?:the same|this))\b"),
        ("count", rf"{_N} others (?:{_LIKE}|of (?:the same|this))\b"),
        ("other_antennas", rf"{_N} {_BESIDE} (?:{_SIZE} )?{_ANTENNA}\b"),
        ("amplifiers", rf"{_NUMBER_OF} {_RATED}{{0,3}}{_AMPLIFIER}{_WHERE}{_IS}{_N}"),
        ("amplifiers", rf"{_N} {_RATED}{{0,2}}(?:{_WATTS} {_RATED}{{0,2}})?{_AMPLIFIER}(?<=s)\b"),
        ("amplifiers", rf"(?<![\w.,])(?P<n>\d) ?[x×] ?{_WATTS}"),
    )
]
_MENTION = re.compile(
    rf"{_NUMBER_OF} |{_LIKE}|{_BESIDE}|{_AMPLIFIER}|antenna|dishes|\d ?[x×]", re.I
)
_NOT_THIS_ONE = re.compile(rf"{_BESIDE}|beside|next to|alongside|in addition|also has", re.I)
_INCLUDES_THIS_ONE = re.compile(r"\bone of\b|\btotal\b|including", re.I)
_STANDBY = re.compile(r"redundan|stand-?by|back-?up|\bspare|\b1 ?[:+] ?1\b", re.I)
_LONGEST = 2000


def counts(lines: Sequence[TextLine]) -> Iterator[LabeledValue]:
    """The counts that the lines state, under the names of `COUNTS`."""
    for index, line in enumerate(lines):
        if spare := _STANDBY.search(line.text):
            yield _labeled("standby", 1, spare, line)
        text = line.text[:_LONGEST]
        if not _MENTION.search(text):
            continue
        # A sentence may go on in the next line.
        below = lines[index + 1].text[:80] if index + 1 < len(lines) else ""
        whole = f"{text} {below}" if below[:1].islower() else text
        for name, pattern in _PATTERNS:
            if (found := pattern.search(whole)) and found.start() < len(text):
                number = _NUMBERS.get(found["n"].lower()) or int(found["n"])
                around = whole[max(found.start() - 25, 0) : found.end() + 30]
                if name == "count" and not _INCLUDES_THIS_ONE.search(around):
                    number += bool(_NOT_THIS_ONE.search(around.split("\t")[0] + found[0]))
                if number > 1 or (number and name != "count"):
                    yield _labeled(name, number, found, line)


def _labeled(name: str, number: int, found: re.Match[str], line: TextLine) -> LabeledValue:
    measure = Measure(*found.span(), str(number), OTHER, "")
    return LabeledValue(
        name, measure, line.where(found.end() - 1), " ".join(found[0].split()), True
    )
