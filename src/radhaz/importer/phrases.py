"""The words that could be a value's label: a cell of a table, or the end of a sentence."""

import re
from dataclasses import dataclass, replace

from radhaz.importer import labels
from radhaz.importer.labels import GENERIC, LINKS, NOT_OURS, SYMBOLS
from radhaz.importer.measures import BARE, DENSITY, LENGTH, POWER, Measure, is_only_a_unit

_MOST_WORDS = 20
REACH = 300
_CLAUSE = re.compile(r"(?:(?<=[a-z)]{3})|(?<=[A-Z]{2}s))[.;] (?=[A-Z])|^[.;,] ")
_NO_VALUE = re.compile(r"\b(?:none|n/a|not applicable)\b", re.I)
_VERBS = frozenset(["is", "are", "was", "be", "has", "have", "will", "uses", "with", "shows"])
_SMALL = frozenset(["a", "an", "the", "of", "at", "to", "by", "from", "than", "and", "or"])
_NEGATING = frozenset(["not", "no", "by", "below", "under", "above", "over", "if"])
_SHORT_LABELS = frozenset(["erp", "hpa", "buc", "vpc", "omt", "twt", "pwr", "dia", "eff", "λ", "η"])
_STANDARD_SYMBOLS = frozenset(["snf", "sff", "rnf", "rff"])
_SYMBOL = re.compile(r"[ \t,;(]{0,8}([A-Za-z]) ?=[ \t]{0,4}$")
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
    r" (?:antenna|dish|reflector|earth[ -]station|terminal|VSAT|flyaway)(?:e?s)?\b"
    rf"(?! (?:antenna )?{_ANTENNA_PART}))"
)
# The label of another value does not count: it has a figure after it.
_RADIATED = (
    r"[ \t,(\[]{{1,4}}(?:(?:max\w*|total|peak)\.? )?{}\b\.?[)\]]?"
    r"(?!(?: ?\(\w+\)| is| of)?[ \t:=]*-?\d)"
)
_TRAILING = [
    (dimension, re.compile(pattern, re.I), name)
    for dimension, pattern, name in (
        (LENGTH, _SIZE_FOLLOWS, "diameter"),
        (POWER, _RADIATED.format(r"e\.?i\.?r\.?p"), "eirp"),
        (POWER, _RADIATED.format(r"e\.?r\.?p"), "erp"),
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


@dataclass(frozen=True)
class Phrase:
    """Words that may label a value.

    `wider` takes in the cells to the left, for a label that is separated from its value.
    """

    text: str = ""
    words: tuple[str, ...] = ()
    is_prose: bool = False
    is_symbol: bool = False
    wider: tuple[str, ...] = ()

    @property
    def is_firm(self) -> bool:
        return not self.is_prose and not self.is_symbol

    @property
    def is_generic(self) -> bool:
        return bool(self.words) and all(word in GENERIC for word in _telling(self.words))

    def after(self, earlier: "Phrase", before: str, measure: Measure) -> "Phrase":
        """This phrase, as it reads further along the line that `earlier` began."""
        if self.is_generic and measure.dimension in (DENSITY, BARE) and earlier.name(DENSITY):
            return replace(earlier, words=(earlier.words + self.words)[-_MOST_WORDS:])
        is_same_run = not re.search("[\t=:]", before)
        return replace(self, is_prose=self.is_prose or (earlier.is_prose and is_same_run))

    def name(self, dimension: str) -> str | None:
        label = labels.named(self.words, dimension)
        if label is None and (self.is_generic or dimension == DENSITY or "to" in self.words[:1]):
            label = labels.named(self.wider, dimension)
        if label is None or label.name == NOT_OURS or not self.is_prose:
            return label and label.name
        # In a sentence, the value must be what is said of the label.
        is_close = all(map(labels.is_known, _telling(label.after))) and len(label.after) < 12
        return label.name if is_close and not _NEGATING & set(label.after) else None


def phrase_before(text: str) -> Phrase:
    """The label that ends the text. A bare formula gives none, so an earlier label holds."""
    text = _NO_VALUE.split(_CLAUSE.split(text[-REACH:])[-1])[-1]
    cells = _cells(text)
    if not cells:
        symbol = _SYMBOL.fullmatch(text)
        if symbol and symbol[1] in "DFfGP":
            return Phrase(text.strip(), (SYMBOLS[symbol[1].lower()],), is_symbol=True)
        return Phrase()
    taken = cells[-2:] if len(_telling(cells[-1][1])) == 1 else cells[-1:]
    phrase = _phrase(taken)
    is_prose = phrase.is_prose or (
        phrase.words[-1] in _SMALL - {"at", "to", "from"}
        and text[-1] == " "
        and "=" not in text
        and "\t" not in text
    )
    wider = tuple(word for _, words in cells[-3:] for word in words)
    return replace(phrase, is_prose=is_prose, wider=wider[-_MOST_WORDS:])


def phrase_of(text: str) -> Phrase:
    """A line with no value, which may label the next. A row of column heads labels nothing."""
    cells = _cells(_CLAUSE.split(text[-REACH:])[-1])
    if len(cells) > 1 or _NO_VALUE.search(text):
        return Phrase(text[:REACH], ("none",))
    return _phrase(cells) if cells else Phrase()


def trailing_label(after: str, measure: Measure) -> tuple[str, str] | None:
    """The name that the words after a value give it, and those words: "a 2.4 m antenna"."""
    for dimension, pattern, name in _TRAILING:
        if dimension == measure.dimension and (found := pattern.match(after)):
            return name, found[0]
    return None


def is_for_each(label: Phrase, before: str, after: str) -> bool:
    """Whether a power is that of one amplifier among several: "200 W each", "2 x 200 W"."""
    said_before = _EACH_IN_LABEL.search(label.text) or _TIMES.search(before)
    return bool(said_before or _EACH_AFTER.match(after))


def _phrase(cells: list[tuple[str, tuple[str, ...]]]) -> Phrase:
    words = tuple(word for _, each in cells for word in each)
    is_prose = bool(_VERBS & set(words)) or len([word for word in words if len(word) > 3]) > 9
    return Phrase("\t".join(cell for cell, _ in cells).strip(), words[-_MOST_WORDS:], is_prose)


def _cells(text: str) -> list[tuple[str, tuple[str, ...]]]:
    """The cells that have a word that could name something."""
    cells = [(cell, labels.words_of(cell)) for cell in text.split("\t")]
    return [(cell, words) for cell, words in cells if _telling(words) and not _is_aside(cell)]


def _is_aside(cell: str) -> bool:
    """A unit, or a long symbol such as Asurface."""
    cell = cell.strip(" ()[]")
    is_symbol = re.fullmatch(r"[ADPSW]_?(?:surface|main|feed|sub|ground|flange)\b ?(?:=.*)?", cell)
    return bool(is_symbol) or is_only_a_unit(cell)


def _telling(words: tuple[str, ...]) -> list[str]:
    return [
        word
        for word in words
        if word in _SHORT_LABELS | _STANDARD_SYMBOLS
        or (len(word) > 3 and word not in LINKS and not is_only_a_unit(word))
    ]
