"""What a study says of each region beside its power density: "Complies", "Potential hazard"."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from radhaz.audit.assessments import PrintedAssessment
from radhaz.importer import measures as m
from radhaz.importer.files import TextLine
from radhaz.importer.labeled import LabeledValue, quoted_briefly
from radhaz.importer.phrases import phrase_before
from radhaz.importer.tiers import is_heading, tiers_in
from radhaz.station.filed import read_figure

# "Below" is a verdict only in "below the limit", or as a cell of its own.
_A_LIMIT = r"(?=$| (?:\S+ ){0,5}?(?:limits?|MPEs?|guidelines?|standards?|both|requirements?)\b)"
_COMPLIES = (
    r"compl(?:y|ies|iant|iance)|satisf\w+|meets?|met|pass(?:es|ed)?|ok(?:ay)?|safe|acceptable"
    rf"|conforms?|(?:within|below|under|less than(?!$)){_A_LIMIT}"
)
_EXCEEDS = (
    r"exceed\w*|hazard(?:ous)?(?! (?:limit|level|assessment:))"
    r"|fail(?:s|ed)?|unsafe|unacceptable|noncompliant"
    rf"|(?:above|over){_A_LIMIT}"
)
_VERDICT = re.compile(
    r"\b(?P<denial>(?:not|no|non|nor|never|cannot|fails? to|out of|\w+n't)[ -](?:\w+ ){0,2}?)?"
    rf"(?:(?P<complies>{_COMPLIES})|(?P<exceeds>{_EXCEEDS}))\b",
    re.I,
)
_ANSWERS = {"yes": True, "y": True, "✓": True, "✔": True, "no": False, "n": False, "none": False}
# Such a verdict may rest on something other than the printed power density.
_CONDITION = re.compile(
    r"\b(?:when|while|if|because|since|provided|unless|after|once|by|due|as|but|only|off|see|note"
    r"|beyond|distance|ground|\w*access\w*|restrict\w*|fenc\w*|mitigat\w*|controls?|procedures?"
    r"|averag\w*|duty|shut\w*|training|sign\w*)\b|[*†]",
    re.I,
)
_CLAUSES = re.compile(r"\t|[;,] | (?:and|but) |(?<=\w) / (?=\w)")
_END = re.compile(r"\. [A-Z]")
_GOES_ON = re.compile(r"\t*(?:[(a-z]|(?:Hazard [Aa]ssessment|Assessment|Result|Status|Finding):)")
_NEW_TABLE = re.compile(r"(?:table|region|location|zone|summary)\b|.*\t(?:assessment|status)", re.I)
_ENDS_IN_A_FIGURE = re.compile(r"\t-?\.?\d|\d ?\S*$")
_USUAL_LIMITS = {"1": "public", "5": "occupational"}
_ROWS_LIMIT = re.compile(r"(?<![\w.^/§])([15])(?:\.0+)?(?= ?mW|\t|$)")
_HEAD_LINES = 5
_LONGEST = 300
_MOST = 60


def printed_assessments(
    read: Sequence[tuple[TextLine, Sequence[LabeledValue]]],
) -> tuple[PrintedAssessment, ...]:
    return tuple(each for each, _ in zip(_assessments(read), range(_MOST), strict=False))


def _assessments(
    read: Sequence[tuple[TextLine, Sequence[LabeledValue]]],
) -> Iterator[PrintedAssessment]:
    head: list[str] = []  # of the table that is under way
    between: list[str] = []  # the lines since its last row
    for index, (line, values) in enumerate(read):
        densities = [each for each in values if each.name.endswith("_density") and not each.problem]
        region = densities[0].name if densities else _region_alone(line.text)
        if not region:
            is_parameter = values or (
                _ENDS_IN_A_FIGURE.search(line.text) and ")" not in line.text[-1:]
            )
            between = (
                [""] * (_HEAD_LINES + 1) if is_parameter else [*between[-_HEAD_LINES:], line.text]
            )
            continue
        if not head or len(between) > _HEAD_LINES or any(map(_starts_a_table, between)):
            head = ["", *(each for each in between[-_HEAD_LINES:] if is_heading(each))]
        between = []
        if len({each.name for each in densities}) > 1:
            continue
        start = densities[0].measure.end if densities else len(_label_of(line.text))
        text = line.text[start : start + _LONGEST]
        for below, values_below in read[index + 1 : index + 2]:
            if _GOES_ON.match(below.text) and not values_below and not _region_alone(below.text):
                text += " " + below.text[:_LONGEST].strip()
        figure = _figure(densities)
        if densities and figure is None:
            continue
        for words, complies, tier in _verdicts(_END.split(text)[0], head):
            where = line.where(max(line.text.find(words[:12], start), start))
            yield PrintedAssessment(region, figure, complies, tier, where, quoted_briefly(words))


def _starts_a_table(text: str) -> bool:
    return text[:1].isupper() and bool(tiers_in(text) or _NEW_TABLE.match(text))


def _label_of(row: str) -> str:
    """The row up to the end of its first cell that is not blank."""
    return re.split(r"(?<=[^\t])\t", row, maxsplit=1)[0]


def _region_alone(text: str) -> str | None:
    """The region of a row that has an assessment, but no power density."""
    label, _, rest = text.strip().partition("\t")
    if not rest or len(text) > _LONGEST or not (_VERDICT.search(rest) or _answers(rest)):
        return None
    if re.search(r"\d|n/?a\b", _ROWS_LIMIT.sub("", rest), re.I) or len(label) > 60:
        return None
    return phrase_before(label).name(m.DENSITY) or None


def _figure(densities: list[LabeledValue]) -> float | None:
    """The row's power density in W/m², unless it has several that differ, or only a bound."""
    values = []
    for each in densities:
        with suppress(ValueError):
            values.append(
                read_figure(each.name, f"{each.measure.number} {each.measure.unit}").value
            )
    values = values[:1] + [each for each in values[1:] if round(each, 6) not in (10, 50)]
    return values[0] if values and max(values) <= 1.1 * min(values) else None


def _answers(text: str) -> list[str]:
    return [cell for cell in map(str.strip, text.split("\t")) if cell.lower() in _ANSWERS]


def _verdicts(text: str, head: list[str]) -> Iterator[tuple[str, bool, str | None]]:
    """Each verdict's words, whether they say that the region complies, and the tier, if clear."""
    clauses = [each.strip() for each in _CLAUSES.split(text)]
    found = [(each, _complies(each)) for each in clauses if _VERDICT.search(each)]
    if not found:
        # Yes and No answer the heads of their columns.
        heads = [cell for line in head if "\t" in line for cell in line.split("\t")]
        asked = {_complies(cell) for cell in heads if _VERDICT.search(cell)}
        if len(asked) == 1:
            found = [(each, _ANSWERS[each.lower()] in asked) for each in _answers(text)]
    columns = next((tiers for line in reversed(head) if (tiers := tiers_in(line))), [])
    limits = [_USUAL_LIMITS[each] for each in _ROWS_LIMIT.findall(text)]
    if len(limits) == len(found):
        columns = limits
    is_conditional = bool(_CONDITION.search(re.sub(r"\bbut\b", "", text)))
    for index, (words, complies) in enumerate(found):
        by_column = [columns[index]] if len(columns) == len(found) else []
        if not (complies and is_conditional):
            tiers = tiers_in(words) or (tiers_in(text) if len(found) == 1 else []) or by_column
            yield words, complies, tiers[0] if len(tiers) == 1 else None


def _complies(words: str) -> bool:
    """Whether words that have a verdict in them say that the region complies."""
    first = _VERDICT.search(words)
    assert first
    is_denied = bool(first["denial"] or re.search(r": ?(?:no|none)$", words, re.I))
    return bool(first["complies"]) != is_denied
