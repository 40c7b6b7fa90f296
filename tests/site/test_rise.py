"""The remedy that raises all of a site's mounts alike."""

from dataclasses import replace

import pytest

from radhaz.study.remedies import Action
from tests.reference import Dish
from tests.sites import EIGHT, Placed, Site, site_with_a_building, worst_total
from tests.support import study

KA = Dish(1.5, 28.3, 0.6, 300)
GATEWAY = Site(
    tuple(Placed(KA, (x, y), 1.5, 25, None) for x in (-6, -2, 2, 6) for y in (-2, 2)),
    ((-10, -6), (10, -6), (10, 6), (-10, 6)),
)


def heights_offered(descriptor):
    remedies = (remedy for reason in study(descriptor).reasons for remedy in reason.remedies)
    return [
        {entry: change.value for change in remedy for entry in change.result.entries}
        for remedy in remedies
        if remedy[0].action == Action.RAISE_MOUNT
    ]


def raised(site, rise):
    antennas = (replace(each, height=round(each.height + rise, 6)) for each in site.antennas)
    return replace(site, antennas=tuple(antennas))


def rise_offered(site):
    (heights,) = heights_offered(site.descriptor())
    (rise,) = {round(heights[n] - each.height, 6) for n, each in enumerate(site.antennas)}
    return rise


@pytest.mark.slow
def test_the_rise_is_the_least_tenth_of_a_meter_that_a_grid_finds_safe():
    rise = rise_offered(GATEWAY)
    assert raised(GATEWAY, rise).on_a_grid() <= 1 < raised(GATEWAY, rise - 0.1).on_a_grid()
    assert study(raised(GATEWAY, rise).descriptor()).compliant


@pytest.mark.slow
def test_the_rise_clears_a_ledge_that_a_smaller_one_would_expose():
    """Level beams of 1 m in radius are centered 1.5 m up, and pass under the ledge at first."""
    dishes = [Placed(Dish(1, 30, 0.6, 30), at, 1, 0, None) for at in [(0, 0), (0, 3)]]
    descriptor = Site(tuple(dishes), GATEWAY.fence, ((20, 0, 3.55),)).descriptor()
    for antenna in descriptor["antennas"]:
        antenna["mount"]["max_elevation"] = 0
    # The beam's underside must clear the head on the ledge: 5.55 + 1 − 0.5, rounded up.
    assert heights_offered(descriptor) == [{0: 6.1, 1: 6.1}]


def test_no_rise_is_offered_where_none_would_do():
    descriptor = GATEWAY.descriptor()
    tower = (
        {"name": "Tower", "lowest_floor": "0 m", "height": "1000 m"} | EIGHT[0] | {"east": "9 m"}
    )
    descriptor["site"]["places"] = [tower]
    assert heights_offered(descriptor) == []


@pytest.mark.slow
@pytest.mark.parametrize("seed", [1, 4, 8])
def test_the_rise_applied_brings_a_site_with_a_building_within_the_limit(seed):
    site = site_with_a_building(seed)
    site = replace(site, fence=((-9, -9), (9, -9), (9, 9), (-9, 9)))
    rise = rise_offered(site)
    assert worst_total(raised(site, rise).descriptor()).value <= 1
    assert worst_total(raised(site, rise - 0.1).descriptor()).value > 0.995
