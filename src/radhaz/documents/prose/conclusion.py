"""Which conclusion a station gets, and the phrases that its template is given."""

from typing import Any

from markupsafe import Markup

from radhaz.documents.numbers import common_limit, percent
from radhaz.documents.page import Page
from radhaz.documents.prose.finding import every_region, highest_level
from radhaz.press.templating import series
from radhaz.study.reasons import MissingControl
from radhaz.study.wording import sentence


def conclusion_names(page: Page) -> dict[str, Any]:
    """docs/templates.md lists these names, and they are a promise."""
    say, study, total, sections = page.say, page.study, page.total, page.sections
    first, is_lone, of_each = sections[0], len(sections) == 1, sections[0].result.number > 1
    both, public = page.regions_above("occupational"), page.regions_above("public")
    sheets = [sheet for each in sections for sheet in each.result.sheets]
    limits = {tier: common_limit(sheets, tier) for tier in ("public", "occupational")}
    places = (place.name for each in sections if each.mounted for place in each.mounted.area.places)

    def if_so(applies: object, name: str, **values: object) -> Markup:
        return say(name, **values) if applies else Markup()

    return {
        "conclusion_name": study.outcome.value if study.compliant else "draft",
        "limits": if_so(limits["public"], "limits", **limits),
        "the_density": say(
            "the_density" if is_lone else "the_worst_density",
            together=first.result.is_simultaneous,
            of_each=of_each,
        ),
        "every_region": every_region(page),
        "above_both": series(both),
        "above_public": series(each for each in public if each not in both),
        "feed_space": page.feed_space,
        "presumed_feed": if_so(any(each.is_feed_presumed for each in sections), "presumed_feed"),
        "safe_distances": if_so(
            is_lone and first.safe_distances[0], "safe_distances", section=first, of_each=of_each
        ),
        "where_people_stand": say(
            "where_people_stand",
            has_fence=bool(study.station.site.fence),
            floor=page.floor,
            places=series(dict.fromkeys(places), "or"),
        ),
        "highest_exposure": say("level_of_all", share=percent(total.value))
        if total.has_several_sources
        else highest_level(page),
        "all_sources": if_so(total.has_several_sources, "all_sources", total=total),
        "commitments": page.commitments,
        "grounds": _grounds(page),
        "reasons": _reasons(page),
    }


def _grounds(page: Page) -> Markup:
    say, study = page.say, page.study
    if not study.grounds:
        return say("ground_densities")
    if not study.is_by_mitigation:
        return series(
            say(f"ground_{key}" if f"ground_{key}" in say else f"control_{key}")
            for key in study.grounds
        )
    mitigation = say("ground_mitigation")
    if study.rests_on_duty:
        return say("and_also", first=mitigation, second=say("ground_duty_cycle"))
    return mitigation


def _reasons(page: Page) -> list[str]:
    """The missing controls share one sentence."""
    worst = page.study.worst_case
    others = (each for each in page.study.reasons if not isinstance(each, MissingControl))
    missing = [page.say(f"control_{key}") for key in worst.missing_controls]
    controls = page.say("missing_controls", controls=series(missing), several=len(missing) > 1)
    return [*(sentence(each, worst) for each in others), *([controls] if missing else [])]
