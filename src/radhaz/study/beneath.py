"""The warning for a raised spot that complies while the floors beneath it would not."""

from collections.abc import Iterator

from radhaz.rounding import GIVEN
from radhaz.site.area import AnyPlace
from radhaz.study.assessment import Assessment
from radhaz.units import quantity


def zones_beneath(worst: Assessment) -> Iterator[str]:
    """A building that was typed by its top floor is such a spot."""
    for name, height in {each.name: each.height.magnitude for each in _passed_under(worst)}.items():
        yield (
            f"The zone above the general population limit passes beneath {name}, which is "
            f"evaluated as one spot at a height of {GIVEN.text(height)} m. If people can be on "
            "lower floors, add lowest_floor to that place. If they cannot, give it a lowest_floor "
            "equal to its height."
        )


def _passed_under(worst: Assessment) -> Iterator[AnyPlace]:
    total, down = worst.total, {"lowest_floor": quantity(0.0, "m")}
    if not total.has_remedy:
        return
    if site := total.site:
        for place in filter(_is_raised_spot, site.places):
            beneath = site.spot_above(total.room, place.model_copy(update=down))
            if beneath and not site.spot_above(total.room, place):
                yield place
        return
    for mounted in filter(None, (each.mounted for each in worst.results)):
        for each in filter(_is_raised_spot, mounted.area.places):
            position, column = mounted.positions[0], each.model_copy(update=down)
            is_beneath = mounted.is_exposed_at(position, column, total.room)
            if is_beneath and not mounted.is_exposed_at(position, each, total.room):
                yield each


def _is_raised_spot(place: AnyPlace) -> bool:
    return place.lowest_floor is None and place.height.magnitude > 0
