"""The finding at the head of Exhibit B."""

from markupsafe import Markup

from radhaz.documents.page import Page, nearest_distance
from radhaz.study.outcome import Outcome


def finding(page: Page) -> list[Markup]:
    """The headline, and the sentences after it."""
    say, study, level = page.say, page.study, highest_level(page)
    if not study.compliant:
        exposed = [say("public_exposed", level=level)] * page.total.exceeds
        return [say("not_shown"), *exposed, say("see_conclusion")]
    if page.devices == page.sections:
        headline = "complies_by_label"
    elif study.worst_case.is_by_installers:
        headline = "complies_by_installers"
    else:
        headline = "complies_by_mitigation" if study.worst_case.needed_controls else "complies"
    return [say(headline), say("public_at_most", page=page, level=level), _what_exceeds(page)]


def highest_level(page: Page) -> Markup:
    """The public's highest exposure: the total, in the worst case."""
    total = page.total
    if total.has_several_sources:
        return page.say("level_of_all", share=total.value)
    density = page.section_of(total.contributions[0].result).density_at(total.value)
    return page.say("level", density=density, share=total.value)


def every_region(page: Page) -> Markup:
    if len({each.kind for each in page.sections}) > 1:
        return page.say("every_region_assessed")
    return page.sections[0].words("every_region", nearest=nearest_distance(page.sections))


def _what_exceeds(page: Page) -> Markup:
    say, both = page.say, page.outcome == Outcome.EXCEEDS_OCCUPATIONAL
    whose = say("whose", several=page.total.number > 1)
    if page.outcome == Outcome.WITHIN_LIMITS:
        return say("nothing_exceeds", whose=whose, every_region=every_region(page))
    if page.outcome == Outcome.FEED_ONLY:
        return say("feed_exceeds", feed_space=page.feed_space)
    if page.is_sum_worse or len(page.sections) > 1:
        return say("sum_exceeds" if page.is_sum_worse else "some_exceed", both=both)
    return page.sections[0].words("exceeds", whose=whose, both=both)
