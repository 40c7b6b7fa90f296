"""A terminal label's diagram: the zone above the general population limit, in any pointing."""

import math
from dataclasses import dataclass

from radhaz.antenna import zone
from radhaz.antenna.regions import FEED_SPACE
from radhaz.documents.figures.canvas import WIDTH, Point, path, turned
from radhaz.documents.numbers import Figure, degrees, round_up
from radhaz.documents.section import AntennaSection

_WIDTH, _HEIGHT, _TOP = 330, 200, 14


@dataclass(frozen=True)
class LabelFigure:
    """The zone from the side, the antenna at `origin`. The rest is its extent, in points."""

    zone: list[str]
    origin: Point
    left: float
    right: float
    top: float
    bottom: float
    axis: str | None
    lowest: Figure
    highest: Figure
    level: Figure
    above: Figure
    below: Figure


def label_figure(section: AntennaSection) -> LabelFigure:
    mounted = section.worst.mounted
    assert mounted is not None
    lowest, highest = mounted.pointing.lowest, mounted.pointing.highest
    profile = zone.half_angles(mounted.bands, math.inf)
    outlines = zone.outlines(profile, lowest, highest)
    # The point model leaves out the feed's space, and knows nothing inside a nearest distance.
    is_feed_hot = section.worst.exposure(FEED_SPACE).exceeds()
    if core := mounted.radiator.size if is_feed_hot else mounted.keep_off:
        outlines.append([(core, angle) for angle in range(0, 360, 5)])
    one_way = [[turned(*point) for point in outline] for outline in outlines]
    shapes = [[(side * x, y) for x, y in shape] for shape in one_way for side in (1, -1)]
    level = max(x for shape in shapes for x, _ in shape)
    above, below = (max(side * y for shape in shapes for _, y in shape) for side in (1, -1))
    scale = min(_WIDTH / (2 * level), _HEIGHT / (above + below))

    def drawn(x: float, y: float) -> Point:
        return round(WIDTH / 2 - 30 + x * scale, 2), round(_TOP + (above - y) * scale, 2)

    ends = (0, zone.reach(mounted.bands, 0))
    return LabelFigure(
        [path(drawn(*point) for point in shape) + "Z" for shape in shapes],
        drawn(0, 0),
        drawn(-level, 0)[0],
        drawn(level, 0)[0],
        drawn(0, above)[1],
        drawn(0, -below)[1],
        path(drawn(*turned(end, lowest)) for end in ends) if section.has_axis else None,
        degrees(lowest),
        degrees(highest),
        *(round_up(meters) for meters in (level, above, below)),
    )
