"""The words that could be a value's label: a cell of a table, or the end of a sentence."""

import re
from dataclasses import dataclass, replace

from radhaz.importer import labels
from radhaz.importer.labels import GENERIC, LINKS, NOT_OURS, SYMBOLS
from radhaz.importer.measures import BARE, DENSITY, Measure, is_only_a_unit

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
