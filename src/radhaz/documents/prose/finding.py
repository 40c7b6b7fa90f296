"""The finding at the head of Exhibit B."""

from collections.abc import Iterator

from markupsafe import Markup

from radhaz.documents.page import Page, nearest_distance
from radhaz.study.outcome import Outcome


def finding(page: Page) -> list[Markup]:
    """The headline, and the sentences after it."""
    if not page.study.compliant:
        return [page.say("not_shown"), *_why_not(page)]
    headline = "complies_by_mitigation" if page.study.is_by_mitigation else "complies"
    return [page.say(headline), _what_exceeds(page), *_the_public(page)]


def highest_level(page: Page) -> Markup:
    """The highest exposure as declared, of a station that has a mount."""
    spots = [(each, each.mounted.worst) for each in page.sections if each.mounted]
    if not page.sections[0].mounted:
        return Markup()
    section, spot = max(spots, key=lambda pair: pair[1].share)
    return page.say("level", density=section.density_at(spot), share=spot.share)


def every_region(page: Page) -> Markup:
    if len({each.kind for each in page.sections}) > 1:
        return page.say("every_region_assessed")
    return page.sections[0].words("every_region", nearest=nearest_distance(page.sections))


def _what_exceeds(page: Page) -> Markup:
    say, outcome = page.say, page.study.outcome
    whose = say("whose", several=page.total.number > 1)
    if outcome == Outcome.WITHIN_LIMITS:
        return say("nothing_exceeds", whose=whose, every_region=every_region(page))
    if outcome == Outcome.FEED_ONLY:
        return say("feed_exceeds", feed_space=page.feed_space)
    both = outcome == Outcome.EXCEEDS_OCCUPATIONAL
    if len(page.sections) > 1:
        return say("some_exceed", both=both)
    return page.sections[0].words("exceeds", whose=whose, both=both)


def _the_public(page: Page) -> Iterator[Markup]:
    if page.total.has_several_sources:
        yield page.say("all_sources", total=page.total)
    elif page.study.outcome.is_in_the_open:
        yield page.say("public_at_most", level=highest_level(page))


def _why_not(page: Page) -> Iterator[Markup]:
    if page.total.exceeds:
        is_declared = page.study.worst_case.is_as_declared
        yield page.say("public_exposed", total=page.total, is_declared=is_declared)
        yield page.say("other_route")
    yield page.say("see_conclusion")
