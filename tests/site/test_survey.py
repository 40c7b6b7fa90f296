"""The highest sum on a site with positions, against a plain grid."""

import copy
import math
import random
import re
from dataclasses import replace
from functools import cache
from itertools import islice

import pytest

from tests.kinds import WHIP, YAGI, with_keys
from tests.reference import Dish
from tests.sites import (
    EIGHT,
    FIXED_DISH,
    GATEWAY,
    KA_DISH,
    Placed,
    Site,
    box,
    fenced_site,
    point,
    worst_total,
)
from tests.support import numbers, station_of, study, truck, values


def total(descriptor):
    return worst_total(descriptor).value


def is_just_over(found, right):
    return right * 0.9995 <= found <= right * 1.02


@pytest.mark.slow
def test_a_gateway_is_a_draft_though_each_dish_is_within_the_limit():
    result = study(GATEWAY)
    assert is_just_over(result.public_total.magnitude, 1.378) and not result.compliant
    assert numbers(result.analyses[0])["highest_public_density"] == pytest.approx(0.407, abs=5e-4)
    assert re.search(r"at [\d.]+ m (east|west), 6 m (north|south)", result.unmet[0])
    wider = study(GATEWAY | {"site": {"fence": box(-12, -8, 12, 8)}})
    assert is_just_over(wider.public_total.magnitude, 0.962) and wider.compliant


def test_a_fence_may_stand_close_behind_a_fixed_dish():
    result = study(FIXED_DISH)
    assert is_just_over(result.public_total.magnitude, 0.08919) and result.compliant
    angles = {
        "min_elevation": 24.8,
        "max_elevation": 42.4,
        "azimuth_from": 132.1,
        "azimuth_to": 235.8,
    }
    assert {key: numbers(result.analyses[0])[key] for key in angles} == angles
    free = with_keys(FIXED_DISH["antennas"][0], "mount", satellites=None, min_elevation=24.8)
    assert is_just_over(total(FIXED_DISH | {"antennas": [free]}), 8.919)


def test_a_min_elevation_that_cuts_the_arc_stands_with_a_warning():
    cut = with_keys(FIXED_DISH["antennas"][0], "mount", min_elevation=30)
    result = study(FIXED_DISH | {"antennas": [cut]})
    assert numbers(result.analyses[0])["min_elevation"] == 30
    assert "cuts off part of the arc, which comes down to 24.87 deg" in result.warnings[0]


def test_a_fence_that_nothing_enforces_counts_for_nothing():
    result = study(FIXED_DISH | {"controls": FIXED_DISH["controls"] | {"restricted_access": False}})
    assert result.public_total.magnitude == pytest.approx(4 * 600 / 15.904 / 10, rel=1e-3)
    assert "commit to restricted access (controls.restricted_access)" in result.unmet[0]


def test_like_antennas_are_one_case_however_they_are_typed():
    typed_out = [KA_DISH | {"name": f"Dish {n}", "position": each} for n, each in enumerate(EIGHT)]
    typed_out[3]["diameter"] = "150 cm"
    result = study(GATEWAY | {"antennas": typed_out})
    assert [case.number for case in result.declared.results] == [8]
    assert result.public_total.magnitude == pytest.approx(total(GATEWAY))
    assert [each.antenna for each in result.analyses] == [f"Dish {n}" for n in range(8)]


def test_each_entry_keeps_its_own_highest_density():
    dish = Dish(1.5, 28.3, 0.6, 300)
    site = Site(
        tuple(Placed(dish, at, 1.5, 25, None) for at in [(0, 0), (16, 0)]),
        ((-20, -30), (20, -30), (20, 30), (-20, 30)),
    )
    found = [numbers(each)["highest_public_density"] for each in study(site.descriptor()).analyses]
    expected = [site.antennas[0].share((20, 0)), site.antennas[1].share((20, 0))]
    assert found == pytest.approx(expected, rel=1e-3)


def test_a_count_adds_without_positions():
    antenna = truck()["antenna"] | {"count": 26}
    result = study(station_of(antenna))
    assert result.public_total.magnitude == pytest.approx(26 * 0.19775, rel=1e-4)
    power = re.search(r"amplifier_power ([\d.]+ W)", result.unmet[1])[1]
    assert 0.999 < total(station_of(with_keys(antenna, "transmit", amplifier_power=power))) <= 1
    assert total(station_of(antenna, separate_sites=True)) == pytest.approx(0.19775, rel=1e-4)


def test_without_a_fence_the_public_keeps_each_distance_beyond_the_reach():
    """Between two Yagis, where their circles of 5 + 2 m meet."""
    pair = YAGI | {"reach": "2 m", "position": [point(-3, 0), point(3, 0)]}
    each = 805.27 * 0.2**2 / (5**2 + 7**2) / (401.5 / 1500)
    assert is_just_over(total(station_of(pair)), 2 * each)
    assert values(station_of(pair))["highest_public_density"] == pytest.approx(0.43528, rel=1e-4)


def test_an_antenna_inside_anothers_circle_is_judged_where_the_public_can_be():
    wide = with_keys(WHIP, "mount", public_distance="10 m") | {"position": point(0, 0)}
    inner = WHIP | {"position": point(4, 0)}
    found = values(station_of(wide, inner), 1)["highest_public_density"]
    assert is_just_over(found, 0.080718 * 2 / (6**2 + 1))


def test_a_thin_zone_far_away_is_not_stepped_over():
    """Two level beams 2.4 m wide cross 60 m from the fence."""
    dish = Dish(1.2, 30, 0.6, 3)
    mounts = [((-40, 0), 30), ((40, 0), 330)]
    antennas = [
        dish.antenna(
            position=point(*at),
            mount={"height": "1 m", "min_elevation": 0, "max_elevation": 0, "azimuth": azimuth},
        )
        for at, azimuth in mounts
    ]
    fence = box(-60, -10, 60, 55)
    result = study(station_of(*antennas, site={"fence": fence}))
    assert result.public_total.magnitude > 2 * dish.on_axis(80) / 10
    assert math.dist(result.worst_case.total.worst.xy, (0, 69.3)) < 3


@cache
def seeded(seed):
    """The properties share these sites, and each site's total."""
    site = fenced_site(seed)
    return site, worst_total(site.descriptor())


def each_of(number):
    return ((*seeded(seed), random.Random(seed)) for seed in range(number))


@pytest.mark.slow
def test_the_total_is_never_under_a_grid_and_within_2_percent_of_a_real_spot():
    for site, found, _ in each_of(25):
        assert found.value >= site.on_a_grid() * (1 - 1e-6), site
        assert found.worst.place or not site.is_inside(found.worst.xy), site
        assert found.value <= 1.02 * site.on_a_person(found.worst), site


@pytest.mark.slow
def test_moving_or_mirroring_a_site_changes_nothing():
    for site, found, rng in each_of(10):
        moved = site.moved(rng.randint(-9000, 9000), rng.randint(-9000, 9000), rng.random() < 0.5)
        assert total(moved.descriptor()) == pytest.approx(found.value, rel=0.02), site


@pytest.mark.slow
def test_a_fence_that_contains_another_never_gives_more():
    for site, found, rng in each_of(10):
        times = rng.choice([1.05, 1.5, 4])
        wider = replace(site, fence=tuple((times * x, times * y) for x, y in site.fence))
        assert total(wider.descriptor()) <= 1.02 * found.value, site


@pytest.mark.slow
def test_positions_never_give_more_on_the_ground_than_their_absence():
    for site, _, rng in each_of(10):
        placed = site.descriptor() | {"site": {}}
        for antenna in placed["antennas"]:
            antenna["mount"]["public_distance"] = f"{rng.randint(0, 20)} m"
        bare = copy.deepcopy(placed)
        for antenna in bare["antennas"]:
            del antenna["position"]
        assert total(placed) <= 1.02 * total(bare), site


@pytest.mark.slow
def test_another_antenna_or_a_wider_range_never_lowers_the_total():
    for site, found, rng in each_of(10):
        other = site.descriptor()
        if rng.random() < 0.5 or len(site.antennas) == 1:
            center = site.antennas[0].dish.gigahertz
            other["antennas"][0]["transmit"]["frequency"] = f"{0.95 * center}-{1.05 * center} GHz"
            assert found.value <= 1.02 * total(other), site
        else:
            del other["antennas"][0]
            assert total(other) <= 1.02 * found.value, site


@pytest.mark.slow
def test_a_drafts_remedy_in_power_gives_a_filing():
    shared = ((site, found, rng.choice([0, 0.6])) for site, found, rng in each_of(100))
    drafts = ((site, others) for site, found, others in shared if found.value + others > 1)
    for site, others in islice(drafts, 10):
        station = site.descriptor()
        station["site"]["other_sources"] = others
        powers = re.findall(r"([\d,.]+ W) \(feed_power\)", " ".join(study(station).unmet))
        for antenna, power in zip(station["antennas"], powers, strict=True):
            antenna["transmit"]["feed_power"] = power.replace(",", "")
        reduced = study(station)
        assert reduced.compliant and reduced.public_total > 0.97, site


def test_a_worst_spot_on_the_very_edge_of_a_zone_keeps_its_part():
    """The person's head just comes in front of the aperture, where the density is 4P/A."""
    mount = {"height": "0 m", "min_elevation": 10}
    antenna = Dish(8.25, 6.78, 0.52, 100).antenna(mount=mount, position=point(-6, 6))
    (part,) = study(station_of(antenna)).worst_case.total.contributions
    assert part.share == pytest.approx(4 * 100 / (math.pi * 8.25**2 / 4) / 10)
