"""Which conclusion a station gets, and the phrases that its template is given."""

from typing import Any

from markupsafe import Markup

from radhaz.antenna.regions import FEED_SPACE
from radhaz.documents.numbers import common_limit
from radhaz.documents.page import Page
from radhaz.documents.prose.finding import every_region, highest_level
from radhaz.press.templating import series
from radhaz.site.places import where
from radhaz.study.terms import CONTROLS
from radhaz.study.wording import Wording

_MOST_NAMED = 6  # places


def conclusion_names(page: Page) -> dict[str, Any]:
    """docs/templates.md lists these names, and they are a promise."""
    say, study, total, sections = page.say, page.study, page.total, page.sections
    first, is_lone, of_each = sections[0], len(sections) == 1, sections[0].result.number > 1
    both, public = page.regions_above("occupational"), page.regions_above("public")
    sheets = [sheet for each in sections for sheet in each.result.sheets]
    limits = {tier: common_limit(sheets, tier) for tier in ("public", "occupational")}
    listed = (place for each in sections if each.mounted for place in each.mounted.area.places)
    places = list(dict.fromkeys(filter(None, map(where, listed))))
    is_presumed = any(each.worst.exposure(FEED_SPACE).is_presumed for each in sections)

    def if_so(applies: object, name: str, **values: object) -> Markup:
        return say(name, **values) if applies else Markup()

    return {
        "conclusion_name": page.outcome.value if study.compliant else "draft",
        "limits": if_so(limits["public"], "limits", **limits),
        "the_density": say(
            "the_density" if is_lone else "the_worst_density",
            together=first.result.is_simultaneous,
            of_each=of_each and not page.is_sum_worse,
        ),
        "every_region": every_region(page),
        "above_both": series(both),
        "above_public": series(each for each in public if each not in both),
        "feed_space": page.feed_space,
        # Jinja drops the line break after an endif, so stored copies have no space before this.
        "presumed_feed": " " + say("presumed_feed") if is_presumed else Markup(),
        "safe_distances": if_so(
            is_lone and first.worst_safe_distances[0],
            "safe_distances",
            section=first,
            of_each=of_each,
        ),
        "where_people_stand": say(
            "where_people_stand",
            page=page,
            has_fence=bool(study.station.site.fence),
            places=say("listed_places") if len(places) > _MOST_NAMED else series(places, "or"),
        ),
        "highest_exposure": highest_level(page),
        "all_sources": if_so(total.has_several_sources, "all_sources", total=total),
        "commitments": page.commitments,
        "grounds": _grounds(page),
        "reasons": list(Wording(study.worst_case, with_keys=False).sentences(study.reasons)),
    }


def _grounds(page: Page) -> Markup:
    say, study = page.say, page.study
    if not study.grounds:
        return say("ground_densities")
    if not study.is_by_mitigation:
        return series(
            say(f"ground_{key}") if f"ground_{key}" in say else CONTROLS[key]
            for key in study.grounds
        )
    mitigation = say("ground_mitigation")
    if study.rests_on_duty:
        return say("and_also", first=mitigation, second=say("ground_duty_cycle"))
    return mitigation
