"""The exposure limits that a study prints: beside a label, in a sentence, or by frequency.

A misread limit would be reported as the study's fault, so only plain statements are taken.
"""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from radhaz.importer import labels
from radhaz.importer import measures as m
from radhaz.importer.files import TextLine
from radhaz.importer.labeled import LabeledValue, quoted_briefly
from radhaz.importer.tiers import LIMIT, TIER, is_heading, tiers_in

LIMITS_FREQUENCY = "limits_frequency"

_NUMBER = r"\d{1,3}(?:,\d{3})+|\d{1,6}(?:\.\d{1,4})?"
_RANGE = re.compile(
    rf"(?:(?:above|over|>|≥) ?(?P<above>{_NUMBER})"
    rf"|(?P<low>{_NUMBER}) ?(?P<low_unit>[GM]Hz)? ?(?:-|to) ?(?P<high>{_NUMBER}))"
    r" ?(?P<unit>[GM]Hz)?(?![\d,.])",
    re.I,
)
_HEAD_UNIT = re.compile(r"(?<![\d ]) ?\b([GM]Hz)\b|^([GM]Hz)\b", re.I)
_HERTZ = {"ghz": 1e9, "mhz": 1e6}
_FIGURE = re.compile(r"(?<![^ \t(])\d{0,4}\.?\d{1,4}(?![\d/^.,])")
_FORMULA = re.compile(r"\bf\b|freq|/ ?\d", re.I)
_AVERAGING = re.compile(r"averag|\bmin(?:ute)?s?\b", re.I)
_FIELD_STRENGTH = re.compile(r"[VA] ?/ ?m\b")
_SENTENCE_END = re.compile(r"[.;] (?=[A-Z])|; ")
_NO_LIMIT = re.compile(r"margin|headroom|excess|remain|percent|%|distance|\bat the\b", re.I)
# All that may stand between a tier, the word "limit" and the figure.
_LINKING = (
    r"(?:\([^()]{0,20}\bmin[^()]{0,20}\)|\bat [\d.,]+ ?[GM]Hz|(?:47 )?(?:CFR|§|Section)[ §]*1\.1310"
    r"|[\W_]|\b(?:it|per|under|the|a|an|of|for|in|is|are|to|fcc|oet|ansi|rf|maximum|max"
    r"|exposures?|general|s|population|environments?|tier|power|density|levels?|applicable"
    rf"|personnel|mw|w|c?m[2²]?|sq)\b|{TIER.pattern}"
    rf"|{LIMIT.pattern}"
)
_LINKS = re.compile(rf"{_LINKING}|\b(?:areas?|access)\b)", re.I)
_TIER_ALONE = re.compile(rf"{_LINKING})", re.I)
_TIER_FOLLOWS = re.compile(r"\)?(?: \(| (?:for|in) (?:the |an? )?| )(?:general )?")
_CITATION = re.compile(r"47 CFR|1\.1310")
_FLAT_FROM = 1.5e9
_REACH = 8
_LONGEST = 1000


def printed_limits(lines: Sequence[TextLine]) -> Iterator[LabeledValue]:
    """Each limit with the frequencies that it is printed for, and those frequencies themselves."""
    head: list[str] = []
    tiers: list[str] = []
    since_tiers, is_in_table, has_captions_below, above = 0, False, False, ""
    for line in lines:
        text, since_tiers = line.text[:_LONGEST], since_tiers + 1
        if since_tiers > _REACH:
            tiers = []
        if row := _frequency_row(line, " ".join(head)):
            is_in_table, since_tiers = True, 0
            has_captions_below |= not tiers and bool(
                LIMIT.search(" ".join(head)) or "W/" in " ".join(head)
            )
            yield row
            if not has_captions_below:
                yield from _row_limits(line, row.measure.end, tiers, " ".join(head), row.band)
            continue
        if LIMIT.match(text.removeprefix("FCC ").removeprefix("Exposure ")) and len(tiers) == 2:
            yield from _row_limits(line, 0, tiers, " ".join([*head, text]), None)
        if TIER.search(f"{above} {text}"):
            title = next((each for each in reversed(head[-3:]) if LIMIT.search(each)), "")
            goes_on = text[0].islower() or text[0].isdigit()
            yield from _stated_limits(line, above if goes_on else "", title)
        if named := tiers_in(text):
            tiers, since_tiers = (named if is_heading(text) else []), 0
        elif is_in_table and re.match(r"table\b", text, re.I):
            tiers = []
        head, is_in_table = [*head[1 - _REACH :], text], False
        above = "" if "\t" in text or text.endswith(".") else text[-200:]


def _frequency_row(line: TextLine, head: str) -> LabeledValue | None:
    """The range of frequencies that a row of a table of limits begins with."""
    found = _RANGE.match(line.text, len(line.text) - len(line.text.lstrip()))
    if not found or not re.search("freq", head, re.I) or line.text[found.end() :].count(" ") > 12:
        return None
    in_head = _HEAD_UNIT.findall(head)
    unit = found["unit"] or "".join(in_head[-1] if in_head else "")
    if not unit or re.match(r" ?[A-Za-z]{2}", line.text[found.end() :]):
        return None
    low, high = (
        each.replace(",", "") for each in (found["above"] or found["low"], found["high"] or "1e9")
    )
    low_unit = found["low_unit"] or unit
    band = (float(low) * _HERTZ[low_unit.lower()], float(high) * _HERTZ[unit.lower()])
    measure = m.Measure(*found.span(), f"{low} {low_unit} to {high}", m.FREQUENCY, unit)
    return replace(_labeled(LIMITS_FREQUENCY, measure, line), band=band)


def _row_limits(
    line: TextLine, start: int, tiers: list[str], head: str, band: tuple[float, float] | None
) -> Iterator[LabeledValue]:
    """The limits in a row, if it has as many as the table has tiers."""
    text = line.text[:_LONGEST]
    if band and _FORMULA.search(text, start):
        return
    figures = [each for each in m.measures(text) if each.dimension == m.DENSITY]
    units = {unit for dimension, unit in m.free_units(head) if dimension == m.DENSITY}
    if not figures and len(units) == 1:
        (unit,) = units
        bare = _FIGURE.finditer(text, start)
        figures = [m.Measure(*each.span(), each[0], m.DENSITY, unit) for each in bare]
        if _AVERAGING.search(head) and len(figures) > len(tiers):
            figures = [each for each in figures if float(each.number) not in (6, 30)]
        if _FIELD_STRENGTH.search(head) and len(tiers) == 1:
            figures = figures[-1:]
    if len(figures) == len(tiers):
        for tier, figure in zip(tiers, figures, strict=True):
            yield replace(_labeled(f"{tier}_limit", figure, line), band=band)


def _stated_limits(line: TextLine, above: str, title: str) -> Iterator[LabeledValue]:
    """The limits that a label or a sentence ties to one tier.

    `above` is the sentence's start on the line before, and `title` a line above that says "limit".
    """
    text, position, follows_a_limit = line.text[:_LONGEST], 0, False
    for measure in m.measures(text):
        if measure.dimension == m.FREQUENCY or _CITATION.match(text, measure.start):
            continue
        lead = text[position : measure.start] if position else f"{above} {text[: measure.start]}"
        *earlier, before = _SENTENCE_END.split(lead)
        after, position = text[measure.end :], measure.end
        if measure.dimension == m.BARE:
            units = [unit for kind, unit in m.free_units(f"{title} {before}") if kind == m.DENSITY]
            measure = replace(measure, dimension=m.DENSITY, unit=units[-1]) if units else measure
        is_listed = follows_a_limit and not earlier and bool(re.search(r"(?:and|,) ", before))
        tier = None
        if measure.dimension == m.DENSITY and not _NO_LIMIT.search(before):
            item = re.split(r"\band |, ", before)[-1] if is_listed else before
            tier = _tier_after(before, after, is_listed and not item)
            tier = tier or _tier_before(item, is_listed or bool(title))
        follows_a_limit = bool(tier)
        if tier:
            start = _SENTENCE_END.split(f"{above} {text[:position]}")[-1]
            band = _band_of(start + _SENTENCE_END.split(after)[0])
            yield replace(_labeled(f"{tier}_limit", measure, line), band=band)


def _band_of(sentence: str) -> tuple[float, float] | None:
    """The frequencies that a sentence is about. One about the varying limits is not checked."""
    named = re.findall(rf"({_NUMBER}) ?([GM]Hz)", sentence, re.I)
    if not named:
        return None
    lowest = min(float(number.replace(",", "")) * _HERTZ[unit.lower()] for number, unit in named)
    is_flat = lowest >= _FLAT_FROM and not re.search(
        r"(?:below|under|to|-) ?1[.,]?50* ?[GM]", sentence, re.I
    )
    return (_FLAT_FROM, math.inf) if is_flat else (0, 0)


def _tier_before(before: str, is_among_limits: bool) -> str | None:
    """As in "the general population limit is", or a tier alone in a list of limits."""
    if len(tiers := tiers_in(before)) != 1:
        return None
    words = [*TIER.finditer(before), *LIMIT.finditer(before)]
    if _LINKS.sub("", before[min(each.start() for each in words) :]):
        return None
    # "Near field: within the public limit: 0.8 mW/cm²" gives the near field's power density.
    region = labels.named(labels.words_of(LIMIT.sub("", TIER.sub("", before))), m.DENSITY)
    if region and not re.search(r"\bof $", before):
        return None
    is_limit = LIMIT.search(before) or (is_among_limits and not _TIER_ALONE.sub("", before))
    return tiers[0] if is_limit else None


def _tier_after(before: str, after: str, is_listed: bool) -> str | None:
    """As in "a limit of 1 mW/cm² for the public", or "the 1 mW/cm² public limit"."""
    link = _TIER_FOLLOWS.match(after)
    tier = link and TIER.match(after, link.end())
    if not link or not tier:
        return None
    limits = list(LIMIT.finditer(before))
    is_said_before = bool(limits) and not _LINKS.sub("", before[limits[-1].start() :])
    said_after = LIMIT.search(after, tier.end(), tier.end() + 40)
    is_said_after = (
        before.endswith("the ") and said_after and not _LINKS.sub("", after[: said_after.end()])
    )
    return tier.lastgroup if is_listed or is_said_before or is_said_after else None


def _labeled(name: str, measure: m.Measure, line: TextLine) -> LabeledValue:
    quote = quoted_briefly(line.text[max(measure.start - 60, 0) : measure.end + 30])
    return LabeledValue(name, measure, line.where(measure.start), quote, is_firm=True)
