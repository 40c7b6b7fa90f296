"""Exhibit B, Exhibit Ba, and both in one."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from markupsafe import Markup

from radhaz import progress
from radhaz.documents.calculations.antenna import AntennaCalculations
from radhaz.documents.calculations.total import TotalCalculations
from radhaz.documents.figures.beam import beam_figure
from radhaz.documents.figures.plan import plan_figure
from radhaz.documents.figures.side import side_figure
from radhaz.documents.page import Page
from radhaz.documents.prose.conclusion import conclusion_names
from radhaz.documents.prose.conditions import conditions
from radhaz.documents.prose.finding import finding
from radhaz.documents.stored import KNOWN_CONTROLS, beyond_a_stored_conclusion, stored_names
from radhaz.press.editions import Documents, press
from radhaz.study.finding import Study

EDITIONS = {"exhibit-b": ["b"], "exhibit-ba": ["ba"], "exhibit": ["b", "ba"]}


def make_exhibits(
    study: Study,
    formats: Collection[str],
    folder: Path | None,
    engine: str | None = None,
    editions: Mapping[str, Sequence[str]] = EDITIONS,
) -> Documents:
    progress.tick("writing the pages")
    page = Page(study, folder)
    shared = page.context | (stored_names(page) if folder else {})
    conclusion, further, warnings = _conclusion(page, shared)
    context = shared | {
        "finding": finding(page),
        "conditions": conditions(page) + further,
        "conclusion": conclusion,
        "plan": plan_figure(study),
        "beam_figure": beam_figure,
        "side_figure": side_figure,
        "calculations": [AntennaCalculations(each) for each in page.sections],
        "sums": TotalCalculations(page),
    }
    wanted = dict.fromkeys(part for parts in editions.values() for part in parts)
    render = page.templates.render_embedding
    parts = {part: render(f"exhibit-{part}.html", **context) for part in wanted}
    progress.tick("printing the pages")
    documents = press(page.templates, shared, parts, editions, formats, engine)
    return replace(documents, warnings=warnings + documents.warnings)


def _conclusion(page: Page, shared: dict[str, Any]) -> tuple[Markup, list[Markup], list[str]]:
    """The conclusion, the controls that it may not know of, and a warning if it is not theirs."""
    templates, context = page.templates, shared | conclusion_names(page)
    own = templates.own_file("conclusion.html")
    obstacle = own and beyond_a_stored_conclusion(page)
    if own and not obstacle:
        conclusion = templates.render("conclusion.html", **context)
        newer = [each.sentence for each in page.commitments if each.key not in KNOWN_CONTROLS]
        return conclusion, [each for each in newer if each not in conclusion], []
    warning = (
        f"{own} is not used, since it cannot describe {obstacle}. The stock conclusion is printed; "
        "docs/templates.md tells how to put your own words in it."
    )
    return templates.render("builtin/conclusion.html", **context), [], [warning] if own else []
