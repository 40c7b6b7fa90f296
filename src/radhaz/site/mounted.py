"""An antenna on its mount: the highest exposure that it gives the public, and where."""

import copy
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property

from radhaz.antenna.radiator import Bands, Radiator, joint_peak
from radhaz.physics import formulas, plane
from radhaz.physics.glossary import POINTING
from radhaz.physics.plane import XY
from radhaz.physics.sheet import Sheet
from radhaz.physics.terms import Step
from radhaz.rounding import exceeds
from radhaz.site import geometry, places
from radhaz.site.area import AnyPlace, Fence, PublicArea, PublicGround, is_driven, seen_from
from radhaz.site.clearance import search_clearance
from radhaz.site.geometry import PERSON_HEIGHT, Aim, SearchBox
from radhaz.site.places import Floors
from radhaz.site.pointing import Pointing
from radhaz.site.profile import Profile, Source
from radhaz.site.search import is_exposed, worst_point
from radhaz.site.spot import Spot
from radhaz.site.survey import SiteMaximum, survey
from radhaz.station.model import Mount, SitePlace
from radhaz.units import quantity


class MountedAntenna:
    """Identical antennas on their mounts. Each spot is the worst that any one of them gives."""

    def __init__(
        self,
        mount: Mount,
        pointing: Pointing,
        bands: Bands,
        area: PublicArea,
        positions: Sequence[XY],
    ) -> None:
        self.mount, self.pointing, self.bands, self.area = mount, pointing, bands, area
        self.radiator = bands[0][0]
        self.heights = Sheet()
        self.heights.give("head_height", quantity(PERSON_HEIGHT, "m"))
        rim = self.heights.give("rim_height", mount.height)
        if mount.centerline_height is not None:
            self.heights.give("center_height", mount.centerline_height)
        elif (center := self.radiator.center_height(rim)) is rim:
            self.heights.give("center_height", mount.height)
        else:
            self.heights.work("center_height", center)
        self.center = self.heights.si("center_height")
        self.drop = self.center - self.heights.si("rim_height")
        self.keep_off = max(b[0].size if mount.is_mobile_device else b[0].keep_off for b in bands)
        self.is_driven = is_driven(mount)
        self.aim = self._ground_aim(pointing.lowest)
        self.profile = Profile([self])
        self.worst_beyond = cache(self._worst_beyond)
        self._clearance = cache(self._search_clearance)
        self._spots: dict[tuple[XY, int], Spot] = {}
        self._stand_at(positions)

    def with_bands(self, bands: Bands, ground: PublicGround | None = None) -> "MountedAntenna":
        """The same mount under other variants of the antenna, and perhaps with other ground."""
        area = replace(self.area, ground=ground or self.area.ground)
        return MountedAntenna(self.mount, self.pointing, bands, area, self.positions)

    def only_at(self, positions: Sequence[XY]) -> "MountedAntenna":
        """Some of its antennas. What has been calculated for all of them is kept."""
        some = copy.copy(self)
        for name in ("on_ground", "spots", "worst"):
            vars(some).pop(name, None)
        some._stand_at(positions)
        return some

    @cached_property
    def spots(self) -> tuple[Spot, ...]:
        """The worst point on the ground, then that at each place."""
        return self.on_ground, *(self._worst_of([place]) for place in self.area.places)

    @cached_property
    def worst(self) -> Spot:
        return self._worst_of(self.area.places, self.on_ground)

    def spot_at(self, position: XY, place: AnyPlace) -> Spot:
        """The worst point on a person at a place, from the antenna at one position."""
        if (position, id(place)) not in self._spots:
            self._spots[position, id(place)] = self._search_place(position, place)
        return self._spots[position, id(place)]

    def spot_on(self, source: Source, found: SiteMaximum, place: AnyPlace | None = None) -> Spot:
        """The worst point on a person at the spot that a survey found."""
        distance, turn = source.seen(found.spot)
        floors = None if found.floor is None else (found.floor, found.floor)
        spot = self._spot(place, *self.people_between(distance, distance, turn, floors))
        bearing = plane.bearing(source.position, found.spot) if place and distance else None
        return replace(spot, xy=found.spot, bearing=bearing, floor=found.floor or 0.0)

    def at_most(self, position: XY, place: AnyPlace) -> float:
        """A quick bound on the share at a place."""
        box, aim = self._person_at(position, place, self.pointing.lowest)
        return joint_peak(self.bands, aim.bounds_of(box))[0]

    def is_exposed_at(self, position: XY, place: AnyPlace, level: float) -> bool:
        """Whether a place can be above a share. For a building it errs toward yes."""
        box, aim = self._person_at(position, place, self.pointing.lowest)
        return is_exposed(self.bands, box, aim, level)

    def people_between(
        self, near: float, far: float, turn: float, floors: Floors | None, rise: float = 0.0
    ) -> tuple[SearchBox, Aim]:
        """People on some floors, or else on the ground, and the antenna's aim toward them."""
        aim = Aim(self.pointing.lowest, self.pointing.highest, drop=self.drop)
        box = self._box(near, far, floors or (0.0, 0.0), rise)
        return box, (aim if floors else self.aim)._replace(least_turn=turn)

    def spot_beside(self, distance: float, bearing: float | None, height: float) -> Spot:
        """The worst point on a worker whose middle is at this height."""
        floor = height - PERSON_HEIGHT / 2
        box = self._box(distance, distance, (floor, floor))
        aim = Aim(self.pointing.lowest, self.pointing.highest, drop=self.drop)
        turned = aim if bearing is None else geometry.toward(aim, self.pointing.azimuth, bearing)
        return self._spot(None, box, turned)

    def figures(self, band: Radiator) -> Sheet:
        """A copy of a band's worksheet, with the figures that depend on the mount."""
        sheet, limit = band.sheet.fork(), band.sheet["public_limit"]
        sheet["public_clearance"] = self.clearance()
        # With several bands this is their sum, as a density to hold against this band's limit.
        highest = sheet.find("highest_public_density", self.worst.share * limit.value.magnitude)
        sheet.work("max_feed_power", formulas.power_at_limit(sheet["feed_power"], limit, highest))
        if self.pointing.looks:
            lowest, highest_elevation = self.pointing.lowest, self.pointing.highest
            angles = (lowest, highest_elevation, *(self.pointing.azimuth or (0.0, 360.0)))
            for name, degrees in zip(POINTING, angles, strict=True):
                sheet.give(name, quantity(degrees, "deg"))
        return sheet

    def clearance(self, level: float = 1.0, lowest: float | None = None) -> Step:
        """The distance beyond which the public on the ground is within this share of its limit."""
        return self._clearance(self.aim if lowest is None else self._ground_aim(lowest), level)

    def keeps_people_off(self) -> bool:
        """Whether everyone is one diameter or more from the aperture's center."""
        return not exceeds(self.radiator.size, self.nearest_person)

    @property
    def nearest_person(self) -> float:
        """The least distance from the antenna's center to any point on anyone."""
        return min(box.distances()[0] for _, box, _ in self.people(self.pointing.lowest))

    def too_near(self) -> list[AnyPlace | None]:
        """Where the public comes inside the antenna's nearest distance. None is the ground."""
        people = self.people(self.pointing.lowest) if self.keep_off else ()
        return [place for place, box, aim in people if self.is_too_near(box, aim)]

    def _stand_at(self, positions: Sequence[XY]) -> None:
        ground, reach = self.area.ground, self.profile.reach
        self.positions = positions
        self.distances = {each: max(ground.distance_from(each) - reach, 0.0) for each in positions}
        self.nearest = min(self.distances.values())

    def _ground_aim(self, lowest: float) -> Aim:
        if self.mount.is_mobile_device:
            return geometry.AimAtPerson(-90.0, 90.0, drop=self.drop)
        return Aim(lowest, max(lowest, self.pointing.highest), drop=self.drop, is_ground=True)

    def people(self, lowest: float) -> Iterator[tuple[AnyPlace | None, SearchBox, Aim]]:
        """Wherever the public can be, with the antenna's aim toward it from this elevation up."""
        yield None, geometry.ground_beyond(self.nearest, self.center), self._ground_aim(lowest)
        for place in self.area.places:
            for position in self.positions:
                yield place, *self._person_at(position, place, lowest)

    def _person_at(self, position: XY, place: AnyPlace, lowest: float) -> tuple[SearchBox, Aim]:
        """Only a place with a bearing gains by the bounds in azimuth."""
        aim = Aim(lowest, self.pointing.highest, drop=self.drop)
        reach, floors = self.profile.reach, places.floors_of(place)
        if isinstance(place, SitePlace) and place.outline:
            # The box holds the whole building, at the least turn to any part of it.
            outline = places.outline_of(place)
            turn = places.least_turn_to(outline, position, self.profile.azimuth)
            box = self._box(*places.distances_to(outline, position, reach), floors)
            return box, aim._replace(least_turn=turn)
        distance, bearing = seen_from(position, reach, place)
        box = self._box(distance, distance, floors)
        return box, aim if bearing is None else geometry.toward(aim, self.pointing.azimuth, bearing)

    def _box(self, near: float, far: float, floors: Floors, rise: float = 0.0) -> SearchBox:
        center = self.center + rise
        return SearchBox(near, far, floors[0] - center, floors[1] - center + PERSON_HEIGHT)

    def _worst_of(self, some: Sequence[AnyPlace], worst: Spot | None = None) -> Spot:
        """A place is searched only if it can be worse than the worst so far."""
        pairs = [(position, place) for place in some for position in self.positions]
        for position, place in sorted(pairs, key=lambda pair: -self.at_most(*pair)):
            if worst is None or self.is_exposed_at(position, place, worst.share):
                spot = self.spot_at(position, place)
                worst = spot if worst is None or spot.share > worst.share else worst
        assert worst is not None
        return worst

    def _search_place(self, position: XY, place: AnyPlace) -> Spot:
        box, aim = self._person_at(position, place, self.pointing.lowest)
        worst, floors = self._spot(place, box, aim), places.floors_of(place)
        if not (isinstance(place, SitePlace) and place.outline):
            floor = min(max(worst.height - PERSON_HEIGHT, floors[0]), floors[1])
            return replace(worst, bearing=seen_from(position, 0, place)[1], floor=floor)
        source = Source(self.profile, position, box.near)
        found = survey([source], places.outline_of(place), max, 1.0, floors)
        spot = self.spot_on(source, found, place)
        return replace(spot, share=max(spot.share, min(found.bound, worst.share)))

    def is_too_near(self, box: SearchBox, aim: Aim) -> bool:
        return exceeds(self.keep_off, aim.bounds_of(box).gap)

    def _spot(self, place: AnyPlace | None, box: SearchBox, aim: Aim) -> Spot:
        worst = worst_point(self.bands, box, aim)
        point = worst.box.nearest_point
        return Spot(place, point.near, point.low + self.center, worst.share, worst.peaks)

    def _worst_beyond(self, distance: float) -> Spot:
        """The worst point on the ground from this distance outward, in any direction."""
        return self._spot(None, geometry.ground_beyond(distance, self.center), self.aim)

    @cached_property
    def on_ground(self) -> Spot:
        # The worst distance is mostly open to the public in some direction, and needs no survey.
        worst = self.worst_beyond(self.nearest)
        if xy := next(self._public_spots(worst.distance + self.profile.reach), None):
            return replace(worst, xy=xy if self.area.is_mapped else None)
        sources = [Source(self.profile, each, near) for each, near in self.distances.items()]
        found = survey(sources, self.area.ground, max)
        source = max(sources, key=lambda each: each.at(found.spot))
        spot = self.spot_on(source, found)
        return replace(spot, share=max(spot.share, min(found.bound, worst.share)))

    def _public_spots(self, distance: float) -> Iterator[XY]:
        """Those this far from the nearest antenna, and in a direction that it can take."""
        ground, azimuth = self.area.ground, self.profile.azimuth
        position = min(self.distances, key=self.distances.__getitem__)
        bearings = [*(azimuth or ()), *range(0, 360, 5)]
        if isinstance(ground, Fence):
            bearings.insert(0, plane.bearing(position, ground.nearest_to(position)))
        ahead = (each for each in bearings if not geometry.least_turn(azimuth, each))
        return filter(ground.is_public, (plane.toward(position, each, distance) for each in ahead))

    def _search_clearance(self, aim: Aim, level: float) -> Step:
        def is_exposed_beyond(distance: float) -> bool:
            box = geometry.ground_beyond(distance, self.center)
            return self.is_too_near(box, aim) or is_exposed(self.bands, box, aim, level)

        center, head = self.heights["center_height"], self.heights["head_height"]
        elevation = Sheet().give("elevation", quantity(aim.lowest, "deg"))
        edges = self.radiator.clearances(center, head, elevation)
        return search_clearance(is_exposed_beyond, edges)
