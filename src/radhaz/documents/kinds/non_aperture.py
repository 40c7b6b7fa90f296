"""A Yagi, helix, patch or whip on the page. Its words are in templates/words/non-aperture.html."""

from collections.abc import Iterator

from radhaz.documents.figures.hardware import Shape, box
from radhaz.documents.numbers import keep_away
from radhaz.documents.section import AntennaSection, AxisLayout, RegionRow
from radhaz.site.mounted import MountedAntenna
from radhaz.study.outcome import Exposure

# Meters. The descriptor gives no size, so the sketch is about this large.
_NOMINAL_SIZE = 0.8
_MAST = [(-0.5, 0.0), (-0.5, 0.3)]
# Above the lowest part, and behind the point from which distances are taken.
_SKETCHES: dict[str, list[Shape]] = {
    "yagi": [
        [(-1.0, 0.3), (0.0, 0.3)],
        *([(n / 5 - 1, n / 50), (n / 5 - 1, 0.6 - n / 50)] for n in range(6)),
        _MAST,
    ],
    "helix": [
        [(-1.0, 0.0), (-1.0, 0.6)],
        *(
            [(n / 8 - 1, 0.3 + 0.15 * (-1) ** n), (n / 8 - 7 / 8, 0.3 - 0.15 * (-1) ** n)]
            for n in range(8)
        ),
        _MAST,
    ],
    "patch": [box(-0.4, 0, 0, 0.12)],
    "omni": [[(0.0, 0.0), (0.0, 1.0)], box(-0.03, 0, 0.03, 0.12)],
}


class NonApertureSection(AntennaSection):
    """The section of an antenna that is described by its gain."""

    kind = "non_aperture"
    main_density = "nearest_density"
    has_axis = False

    def region_rows(self) -> Iterator[RegionRow]:
        """There is one region, so the table also says where each limit is met."""
        yield from super().region_rows()
        for tier, exposure in (("occupational", Exposure(5, 1)), ("public", Exposure(1, 0.2))):
            if distance := keep_away(self.result.safe_distance(tier)):
                yield RegionRow(
                    f"within_{tier}",
                    self.say("region_within", tier=tier),
                    [self.say("extent_within", distance=distance)],
                    [] if self.result.is_simultaneous else [self.bands[0][f"{tier}_limit"]],
                    exposure,
                    exposure,
                )

    def axis_layout(self) -> AxisLayout:
        corners = [each.keep_off for each in self.result.radiators]
        low, start = min(corners) / 2.2, min(corners)
        return AxisLayout(
            ("", "not_calculated", "any_direction"), low, start, (low, start), corners
        )

    def sketch(self, mounted: MountedAntenna) -> tuple[float, list[Shape]]:
        size = max(_NOMINAL_SIZE, 0.25 * mounted.center)
        shapes = _SKETCHES[self.antenna.type]
        return size, [[(size * x, mounted.center + size * y) for x, y in each] for each in shapes]
