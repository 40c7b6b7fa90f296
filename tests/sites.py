"""Sites with positions, and their sum worked a second time, plainly."""

import math
import random
from dataclasses import dataclass, replace

from radhaz.study.assessment import Assessment
from radhaz.study.declared import declared_results
from radhaz.study.variants import WORST_CASE
from tests.reference import Dish, steps
from tests.support import load, station_of


def worst_total(descriptor):
    """The record behind public_total, without the time that a draft's remedies take."""
    station = load(descriptor)
    return Assessment(station, declared_results(station)).assuming(WORST_CASE).total


def point(east, north):
    return {"east": f"{east:.6f} m", "north": f"{north:.6f} m"}


def box(west, south, east, north):
    return [point(west, south), point(east, south), point(east, north), point(west, north)]


KA_DISH = {
    "diameter": "1.5 m",
    "subreflector_diameter": "15 cm",
    "transmit": {"frequency": "28.3 GHz", "efficiency": 0.6, "feed_power": "300 W"},
    "mount": {"type": "ground", "height": "1.5 m", "min_elevation": 25},
}
EIGHT = [point(east, north) for east in (-6, -2, 2, 6) for north in (-2, 2)]
GATEWAY = station_of(KA_DISH | {"position": EIGHT}, site={"fence": box(-10, -6, 10, 6)})
FIXED_DISH = station_of(
    {
        "diameter": "4.5 m",
        "subreflector_diameter": "60 cm",
        "transmit": {"frequency": "6.175 GHz", "gain": "47 dBi", "feed_power": "600 W"},
        "mount": {"type": "ground", "height": "1 m", "satellites": "60 W to 140 W"},
    },
    site={"latitude": "41.25 N", "longitude": "96 W", "fence": box(-12, -12, 12, 5)},
)


def farm(number):
    """Like dishes in rows 5 m apart, with the fence 8 m beyond them."""
    across = math.ceil(math.sqrt(1.5 * number))
    positions = [point(5 * (n % across), 5 * (n // across)) for n in range(number)]
    fence = box(-8, -8, 5 * across + 3, 5 * ((number - 1) // across) + 8)
    return station_of(KA_DISH | {"position": positions}, site={"fence": fence})


@dataclass(frozen=True)
class Placed:
    dish: Dish
    at: tuple
    height: float
    lowest: float
    azimuth: tuple | None

    def share(self, spot, floor=0.0, heights=(0, 1, 2)):
        """The highest fraction of the limit at these heights on a person."""
        east, north = spot[0] - self.at[0], spot[1] - self.at[1]
        distance, bearing = math.hypot(east, north), math.degrees(math.atan2(east, north))
        turn = 0
        if self.azimuth and (bearing - self.azimuth[0]) % 360 > self.azimuth[1]:
            ends = self.azimuth[0], sum(self.azimuth)
            turn = min(abs((bearing - end + 180) % 360 - 180) for end in ends)
        found = 0
        for rise in (floor + each - self.height - self.dish.diameter / 2 for each in heights):
            best = math.degrees(math.atan2(rise, distance * math.cos(math.radians(turn))))
            for elevation in {self.lowest, min(max(best, self.lowest), 90), 90}:
                found = max(found, self.dish.toward(distance, rise, elevation, turn))
        return found / self.dish.limit

    def antenna(self):
        mount = {"height": f"{self.height} m", "min_elevation": self.lowest}
        if self.azimuth:
            mount["azimuth"] = f"{self.azimuth[0]}-{sum(self.azimuth) % 360} deg"
        return self.dish.antenna(mount=mount, position=point(*self.at))


def edges(corners):
    return zip(corners, corners[1:] + corners[:1], strict=True)


def along(corners, count):
    return [
        (a[0] + part * (b[0] - a[0]), a[1] + part * (b[1] - a[1]))
        for a, b in edges(corners)
        for part in steps(0, 1, count)
    ]


def side_of(corners, spot):
    """1 inside a polygon, 0 on it and -1 outside, by the angle that it winds around the spot."""
    here, turned = complex(*spot), 0
    for a, b in ((complex(*a) - here, complex(*b) - here) for a, b in edges(corners)):
        if abs(a) + abs(b) - abs(a - b) < 1e-9:
            return 0
        turned += math.atan2((b / a).imag, (b / a).real)
    return 1 if abs(turned) > 1 else -1


@dataclass(frozen=True)
class Building:
    corners: tuple
    lowest: float
    highest: float

    def holds(self, spot):
        return side_of(self.corners, spot) >= 0

    def spots(self):
        xs, ys = zip(*self.corners, strict=True)
        grid = ((x, y) for x in steps(min(xs), max(xs), 7) for y in steps(min(ys), max(ys), 7))
        return along(self.corners, 4) + list(filter(self.holds, grid))

    def on_a_grid(self, antennas):
        """Floors are 1 m apart, and a person is the three points 0, 1 and 2 m above one."""
        heights, most = range(self.lowest, self.highest + 3), 0
        for spot in self.spots():
            columns = [[each.share(spot, h, [0]) for h in heights] for each in antennas]
            floors = range(len(heights) - 2)
            most = max(most, *(sum(max(each[n : n + 3]) for each in columns) for n in floors))
        return most

    def place(self, name):
        floors = {"lowest_floor": f"{self.lowest} m", "height": f"{self.highest} m"}
        return {"name": name, "outline": [point(*each) for each in self.corners]} | floors


@dataclass(frozen=True)
class Site:
    """A place is its east, its north and its floor. An azimuth is its start and its sweep."""

    antennas: tuple
    fence: tuple
    places: tuple = ()
    buildings: tuple = ()

    def descriptor(self):
        site = {"fence": [point(*corner) for corner in self.fence]}
        if self.places or self.buildings:
            site["places"] = [
                point(east, north) | {"name": f"Roof {n}", "height": f"{floor} m"}
                for n, (east, north, floor) in enumerate(self.places)
            ] + [each.place(f"Block {n}") for n, each in enumerate(self.buildings)]
        return station_of(*(each.antenna() for each in self.antennas), site=site)

    def is_inside(self, spot):
        """The fence itself is outside."""
        return side_of(self.fence, spot) > 0

    def on_a_grid(self):
        around = [
            (x, y)
            for span in (40, 300)
            for x in steps(-span, span, 24)
            for y in steps(-span, span, 24)
            if not self.is_inside((x, y))
        ]
        spots = [(each, 0) for each in along(self.fence, 40) + around]
        spots += [(place[:2], place[2]) for place in self.places]
        return max(sum(each.share(*spot) for each in self.antennas) for spot in spots)

    def on_a_person(self, found):
        """The sum at a spot that the product found, over the whole height of a person there."""
        real = 0
        for antenna, part in zip(self.antennas, found.contributions, strict=True):
            near = [min(max(part.spot.height - found.floor + d, 0), 2) for d in (-1e-4, 0, 1e-4)]
            real += antenna.share(found.xy, found.floor, [*steps(0, 2, 40), *near])
        return real

    def moved(self, east, north, is_mirrored):
        def move(at):
            return ((-at[0] if is_mirrored else at[0]) + east, at[1] + north, *at[2:])

        def turn(azimuth):
            return (-sum(azimuth) % 360, azimuth[1]) if azimuth and is_mirrored else azimuth

        antennas = (replace(a, at=move(a.at), azimuth=turn(a.azimuth)) for a in self.antennas)
        return Site(tuple(antennas), tuple(map(move, self.fence)), tuple(map(move, self.places)))


def fenced_site(seed):
    """The fence is a star around the antennas, so it is seldom convex."""
    rng = random.Random(seed)

    def between(low, high):
        """Evenly spread on a log scale, to three digits."""
        return float(f"{low * (high / low) ** rng.random():.3g}")

    radii = [between(8, 30) for _ in range(rng.randint(5, 9))]
    turns = (2 * math.pi * n / len(radii) for n in range(len(radii)))
    fence = [
        (round(r * math.cos(a), 2), round(r * math.sin(a), 2))
        for r, a in zip(radii, turns, strict=True)
    ]

    def antenna(at):
        dish = Dish(between(0.6, 5), between(4, 30), between(0.5, 0.7), between(20, 900))
        azimuth = rng.choice([None, (rng.randint(0, 359), rng.randint(5, 200))])
        return Placed(dish, at, between(0.3, 5), between(3, 40), azimuth)

    positions = rng.sample([(x, y) for x in range(-4, 5) for y in range(-4, 5)], 1 + seed % 4)
    place = rng.randint(-60, 60), rng.randint(-60, 60), rng.randint(0, 6)
    return Site(tuple(map(antenna, positions)), tuple(fence), (place,) * rng.randint(0, 1))


def site_with_a_building(seed):
    """The outline is a star with deep notches, near enough for the beams to graze or cross it."""
    rng = random.Random(seed)
    bearing, distance = rng.uniform(0, 360), rng.uniform(12, 60)
    middle = distance * math.sin(math.radians(bearing)), distance * math.cos(math.radians(bearing))
    count, start = rng.choice([6, 8]), rng.uniform(0, 1)
    radii = [rng.uniform(9, 20) if n % 2 else rng.uniform(2, 5) for n in range(count)]
    corners = tuple(
        (round(middle[0] + r * math.cos(a), 2), round(middle[1] + r * math.sin(a), 2))
        for n, r in enumerate(radii)
        for a in [start + 2 * math.pi * n / count]
    )
    lowest = rng.choice([0, 0, rng.randint(1, 12)])

    def antenna(at):
        size, gigahertz, watts = rng.uniform(0.6, 4), rng.uniform(4, 30), rng.uniform(20, 600)
        dish = Dish(round(size, 2), round(gigahertz, 1), 0.6, round(watts))
        azimuth = round(bearing + rng.uniform(-70, 40)) % 360, rng.randint(2, 40)
        height, elevation = round(rng.uniform(0.5, 6), 1), rng.randint(3, 45)
        return Placed(dish, at, height, elevation, azimuth if rng.random() < 0.7 else None)

    positions = rng.sample([(x, y) for x in range(-8, 9, 2) for y in range(-8, 9, 2)], 1 + seed % 3)
    fence = ((-90, -90), (90, -90), (90, 90), (-90, 90))
    building = Building(corners, lowest, lowest + rng.choice([0, 4, 9, 16]))
    return Site(tuple(map(antenna, positions)), fence, buildings=(building,))
