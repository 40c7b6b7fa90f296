"""Whips, Yagis and a helix: radhaz against NEC-2. The model has its usual reflection factor."""

from functools import cache
from itertools import product

import numpy as np

from tests.validation import nec
from tests.validation.product import meters_per_wavelength, wire_model
from tests.validation.table import Row
from tests.validation.wires import DIPOLE, HELIX, SHORT_WHIP, STACKS, WHIPS, YAGIS

_MEGAHERTZ = (145, 450)
_GROUNDS = (nec.SOIL, nec.METAL)
_BEAMS = (*YAGIS, *(each.upright() for each in YAGIS), HELIX, *STACKS)
# A person, in meters above the ground.
_BODY = np.linspace(0.02, 2, 12)

_pattern = cache(nec.pattern)


def in_free_space():
    groups = {
        "At r₀ and beyond: a dipole, whips, Yagis and a helix": (
            DIPOLE,
            *WHIPS,
            *YAGIS,
            HELIX,
            *STACKS,
        ),
        "At r₀ and beyond: a whip 0.05 wavelength long": (SHORT_WHIP,),
    }
    for title, antennas in groups.items():
        cases = product(antennas, (*_MEGAHERTZ, 1620))
        yield Row(title, {f"{each.name} at {f} MHz": _near_ratio(each, f) for each, f in cases})


def at_full_gain():
    for ground in _GROUNDS:
        ratios = {}
        antennas = (DIPOLE, *WHIPS, YAGIS[1], YAGIS[1].upright(), HELIX)
        for antenna, megahertz, height in product(antennas, _MEGAHERTZ, (2, 7)):
            computed, distances, drops = _on_the_ground(antenna, megahertz, ground, height, 0)
            model = wire_model(antenna.type, megahertz, _pattern(antenna)[0])
            case = f"{antenna.name} at {megahertz} MHz, {height} m up"
            is_outside = np.hypot(distances, drops) >= model.length("nearest_distance")
            ratios[case] = (computed / model.on_the_ground(distances, drops, 0))[is_outside].max()
        yield Row(f"Over {ground}, at full gain: any one point", ratios)


def with_a_beamwidth():
    highest, beyond = {}, {ground: {} for ground in _GROUNDS}
    mounts = (3, 0), (3, 30), (4, 5), (7, 10), (7, 75), (12, 0), (12, 30)
    for antenna, megahertz in product(_BEAMS, _MEGAHERTZ):
        model = wire_model(antenna.type, megahertz, *_pattern(antenna))
        for (height, elevation), ground in product(mounts, _GROUNDS):
            computed, distances, drops = _on_the_ground(
                antenna, megahertz, ground, height, elevation
            )
            modeled = model.on_the_ground(distances, drops, elevation)
            # The highest of each from a barrier outward, as that barrier comes in from far away.
            inward = np.lexsort((drops, -distances))
            ratios = np.divide(*(np.maximum.accumulate(x[inward]) for x in (computed, modeled)))
            case = f"{antenna.name} at {megahertz} MHz, {height} m over {ground}, at {elevation}°"
            highest[case], beyond[ground][case] = ratios[-1], ratios.max()
    yield Row("With `beamwidth`: the highest anywhere on soil or metal", highest)
    for ground, ratios in beyond.items():
        yield Row(f"With `beamwidth`: the highest beyond a barrier, over {ground}", ratios)


def dipole_error():
    """How far a dipole's distant field, as read from NEC, is from the textbook's gain of 1.64."""
    (density,) = nec.densities(DIPOLE, [(300, 0, 0)])
    return abs(density * 4 * np.pi * 300**2 / 1.64 - 1)


def _near_ratio(antenna, megahertz):
    """The highest ratio on surfaces that wrap the wires at one, two and four times r₀."""
    model = wire_model(antenna.type, megahertz, _pattern(antenna)[0])
    wires, nearest = antenna.points, model.length("nearest_distance")
    random = np.random.default_rng(0)
    points, distances = [], []
    for distance in (nearest, 2 * nearest, 4 * nearest):
        directions = random.normal(size=(1000, 3))
        directions *= 1.5 * distance / np.linalg.norm(directions, axis=1, keepdims=True)
        around = random.choice(wires, len(directions)) + directions
        closest = wires[_distances(around, wires).argmin(axis=1)]
        gaps = np.linalg.norm(around - closest, axis=1, keepdims=True)
        # A point that moves straight toward its closest wire keeps that wire as its closest.
        wrapped = (closest + (around - closest) * distance / gaps)[gaps[:, 0] >= distance]
        points += list(wrapped)
        distances += [distance] * len(wrapped)
    distances = np.array(distances)
    return (nec.densities(antenna, points) / model.at(distances, 0 * distances)).max()


def _on_the_ground(antenna, megahertz, ground, height, elevation):
    """NEC's power density at points on people, with each point's horizontal distance from the
    antenna's nearest part and its drop below the lowest. That part is `height` meters up.
    """
    meters = meters_per_wavelength(megahertz)
    aimed = antenna.aimed(elevation)
    aimed = aimed.shifted(up=height / meters - aimed.points[:, 2].min())
    wires, drop = aimed.points, max(height - 2, 0.5) / meters
    back, front = wires[:, 0].min(), wires[:, 0].max()
    # Under the boom, ahead of it to where the ground's reflection grazes, behind, and to one side.
    spots = [(x, 0) for x in np.linspace(back, front, 4)]
    spots += [(front + x, 0) for x in np.geomspace(drop / 5, 150 / meters, 18)]
    spots += [(back - drop * k, 0) for k in (0.5, 1.5)]
    spots += [(front + drop * k, drop * k) for k in (0.5, 1.5)]
    points = np.array([(x, y, z / meters) for x, y in spots for z in _BODY])
    distances = np.repeat(_distances(np.array(spots), wires[:, :2]).min(axis=1), len(_BODY))
    computed = nec.densities(aimed, points, ground, megahertz)
    return computed, distances, height / meters - points[:, 2]


def _distances(points, others):
    return np.linalg.norm(points[:, None] - others, axis=2)
