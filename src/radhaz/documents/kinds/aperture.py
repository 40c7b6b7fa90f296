"""A reflector or a panel on the page. Its words are in templates/words/aperture.html."""

import math

from radhaz.antenna.point_model import is_small_aperture
from radhaz.antenna.transition import capping_gain
from radhaz.documents.figures.hardware import Shape, box
from radhaz.documents.section import AntennaSection, AxisLayout
from radhaz.site.mounted import MountedAntenna


class ApertureSection(AntennaSection):
    """The section of an antenna that forms a beam."""

    kind = "aperture"
    main_density = "near_field_density"
    has_axis = True

    @property
    def is_small(self) -> bool:
        return any(is_small_aperture(sheet) for sheet in self.result.sheets)

    @property
    def is_capped(self) -> bool:
        """Whether the far-field law bounds its transition region."""
        return any(map(capping_gain, self.result.sheets))

    @property
    def has_effective_diameter(self) -> bool:
        return self.antenna.type == "flat_panel" and self.antenna.diameter is None

    def axis_layout(self) -> AxisLayout:
        near_ends = [sheet.si("near_field_extent") for sheet in self.result.sheets]
        far_starts = [sheet.si("far_field_start") for sheet in self.result.sheets]
        start, shaded = min(near_ends) / 8, (min(near_ends), max(far_starts))
        regions = ("near_field", "transition", "far_field")
        return AxisLayout(regions, start, start, shaded, [*near_ends, *far_starts])

    def sketch(self, mounted: MountedAntenna) -> tuple[float, list[Shape]]:
        """The aperture's size and height are true. A steered panel lies flat."""
        size = mounted.radiator.size if self.antenna.is_steered else 2 * mounted.drop
        tilt = math.radians(90 if self.antenna.is_steered else mounted.aim.lowest)
        shapes = [box(-0.12, -0.5, 0, 0.5)]
        if self.antenna.type == "reflector":
            dish = [(-0.17 * (1 - (n / 6) ** 2), n / 12) for n in range(-6, 7)]
            struts = [(0.0, 0.5), (0.3, 0.0), (0.0, -0.5), (0.29, 0.0)]
            shapes = [dish, struts, box(0.25, -0.04, 0.35, 0.04)]
        cos, sin, center = math.cos(tilt), math.sin(tilt), mounted.center
        return size, [
            [(size * (x * cos - y * sin), center + size * (x * sin + y * cos)) for x, y in shape]
            for shape in shapes
        ]
