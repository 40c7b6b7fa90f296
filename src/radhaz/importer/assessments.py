"""What a study says of each region beside its power density: "Complies", "Potential hazard"."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice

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
# With these words, a verdict may rest on something other than the printed power density.
_CONDITION = re.compile(
    r"\b(?:when|while|if|because|since|provided|unless|after|once|by(?! an? \w* ?margin)|due|off"
    r"|see|note|as long|beyond|distance|height|ground|\w*access\w*|restrict\w*|fenc\w*|mitigat\w*"
    r"|controls?|procedures?|averag\w*|duty|shut\w*|training|sign(?:s|age)|must|shall|should|would"
    r"|required?|ensure|keep|kept|stay)\b|[*†]",
    re.I,
)
_CLAUSES = re.compile(r"\t|[;,] | (?:and|but) |(?<=\w) / (?=\w)")
_OF_THE_FIGURE = r"(?:This|That|It)(?: level| value| figure)? (?:is|does|\w+s) "
_END = re.compile(rf"\. (?!{_OF_THE_FIGURE})[A-Z]")
_GOES_ON = re.compile(
    rf"\t*(?:[(a-z]|(?:Hazard [Aa]ssessment|Assessment|Result|Status|Finding):|{_OF_THE_FIGURE})"
)
_NEW_TABLE = re.compile(r"(?:table|region|location|zone|summary)\b|.*\t(?:assessment|status)", re.I)
_ENDS_IN_A_FIGURE = re.compile(r"\t-?\.?\d|\d ?\S*$")
_USUAL_LIMITS = {"1": "public", "5": "occupational"}
_ROWS_LIMIT = re.compile(r"(?<![\w.^/§])([15])(?:\.0+)?(?= ?mW|\t|$)")
_HEAD_LINES = 5
_LONGEST = 300
_MOST = 60

_Read = Sequence[tuple[TextLine, Sequence[LabeledValue]]]


def printed_assessments(read: _Read) -> tuple[PrintedAssessment, ...]:
    return tuple(islice(_assessments(read), _MOST))


def _assessments(read: _Read) -> Iterator[PrintedAssessment]:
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
        text = _words_on(read, index, start)
        figure = _figure(densities)
        if densities and figure is None:
            continue
        for words, complies, tier in _verdicts(text, head):
            where = line.where(line.text.rfind(words[:12]) if words[:12] in line.text else start)
            yield PrintedAssessment(region, figure, complies, tier, where, quoted_briefly(words))


def _words_on(read: _Read, index: int, start: int) -> str:
    """What is said of a row's figure, which ends at `start`, with any lines that it wraps onto."""
    row = read[index][0].text
    above, below = (_loose_text(read, each) for each in (index - 1, index + 1))
    text = row[start : start + _LONGEST]
    if _GOES_ON.match(below):
        text += f" {below.strip()}"
    text = _END.split(text)[0].replace("< ", "below ").replace("> ", "above ")
    if _VERDICT.search(text) or _answers(text):
        return text
    # A cell of two lines may be centered on its row.
    if below and above.count(" ") < 4 and _VERDICT.match(above) and not _VERDICT.search(below):
        return f"{above} {below}"
    return row[len(_label_of(row)) : start].rpartition("\t")[0][-_LONGEST:]


def _loose_text(read: _Read, index: int) -> str:
    """The line, if it has no value and is no row of its own."""
    if not 0 <= index < len(read) or read[index][1] or _region_alone(read[index][0].text):
        return ""
    return read[index][0].text[:_LONGEST]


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
    """The row's power density in W/m², unless it has several that differ."""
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
    if len(limits) == len(found) != len(columns):
        columns = limits
    is_conditional = bool(_CONDITION.search(text))
    for index, (words, complies) in enumerate(found):
        by_column = [columns[index]] if len(columns) == len(found) else []
        if not (complies and is_conditional):
            tiers = tiers_in(words) or (tiers_in(text) if len(found) == 1 else []) or by_column
            yield words, complies, tiers[0] if len(tiers) == 1 else None


def _complies(words: str) -> bool:
    """Whether words that have a verdict in them say that the region complies."""
    first = _VERDICT.search(words)
    assert first
    is_denied = bool(
        first["denial"] or re.search(r": ?(?:no|none)$|exceeds (?:neither|no)\b", words, re.I)
    )
    return bool(first["complies"]) != is_denied
