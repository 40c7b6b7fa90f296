"""A sign for each category that the station reaches, and its RF safety plan."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from markupsafe import Markup

from radhaz import progress
from radhaz.antenna.regions import OPEN_AIR
from radhaz.documents.figures.label import label_figure
from radhaz.documents.figures.plan import plan_figure
from radhaz.documents.page import Page, mount_type
from radhaz.documents.prose.conditions import conditions
from radhaz.documents.section import AntennaSection
from radhaz.physics.glossary import TIERS
from radhaz.press.editions import Documents, press
from radhaz.study.finding import Study
from radhaz.study.keep_out import KeepOut, farthest, keep_out
from radhaz.study.outcome import Category

# Each category's signal word, and the tier whose distances its sign gives.
_SIGNS = {
    Category.TWO: ("notice", "public"),
    Category.THREE: ("caution", "occupational"),
    Category.FOUR: ("warning", "occupational"),
}
_NO_CONTACT = (
    "The signs have no contact, and the FCC's rules call for a current one. "
    "Add contact to the descriptor, or write it on each sign."
)


@dataclass(frozen=True)
class Sign:
    """A sign to post, with the distances for each kind of antenna that needs it.

    `antennas` names those that need it, where some do not.
    """

    level: str
    category: Category
    is_feed_only: bool
    distances: dict[str, KeepOut]
    where: Markup
    antennas: list[str]


def make_signs(
    study: Study,
    engine: str | None = None,
    formats: Collection[str] = ("pdf",),
    folder: Path | None = None,
) -> Documents:
    page = Page(study, folder)
    keep_outs = {
        each: {tier: keep_out(each.worst, page.total, tier) for tier in TIERS}
        for each in page.sections
    }
    signs = [sign for category in _SIGNS if (sign := _sign(page, category, keep_outs))]
    body = page.templates.render_embedding(
        "signs.html",
        signs=signs,
        keep_outs=keep_outs,
        plan=plan_figure(study),
        labels={each: label_figure(each) for each in page.sections if each.worst.needs_label},
        conditions=conditions(page),
        **page.context,
    )
    progress.tick("printing the pages")
    editions = {"signs": ["signs"]}
    documents = press(page.templates, page.context, {"signs": body}, editions, formats, engine)
    lacks_contact = bool(signs or page.devices) and not study.station.contact
    return replace(documents, warnings=[_NO_CONTACT] * lacks_contact + documents.warnings)


def _category_of_the_sum(page: Page) -> Category:
    """Without positions the sum is only a bound, so it calls for no more than the first sign."""
    worst = page.study.worst_case
    if not worst.exceeds_inside:
        return Category.ONE
    return worst.inside.exposure.category if page.station.has_positions else Category.TWO


def _sign(
    page: Page, category: Category, keep_outs: Mapping[AntennaSection, Mapping[str, KeepOut]]
) -> Sign | None:
    installed = [each for each in page.sections if each not in page.devices]
    above = [each for each in installed if each.worst.exposure().category >= category]
    is_feed_only = all(each.worst.exposure(OPEN_AIR).category < category for each in above)
    if is_feed_only and _category_of_the_sum(page) >= category:
        above, is_feed_only = installed, False
    if not above:
        return None
    level, tier = _SIGNS[category]
    on_the_way = "on_antenna" if category > Category.TWO else mount_type(above) or "ground"
    distances = {
        kind: farthest([keep_outs[each][tier] for each in above if each.kind == kind])
        for kind in {each.kind for each in above}
    }
    antennas = list(dict.fromkeys(each.result.name for each in above))
    is_for_all = len(antennas) == len({each.result.name for each in page.sections})
    where = page.say("post_at_feed" if is_feed_only else f"post_{on_the_way}")
    return Sign(level, category, is_feed_only, distances, where, [] if is_for_all else antennas)
