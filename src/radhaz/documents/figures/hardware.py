"""Outlines of what an antenna stands on, in meters. They are sketches: only the height is true."""

import math

from radhaz.documents.figures.canvas import Point

Shape = list[Point]


def mount_shapes(
    kind: str | None, rim: float, center: float, height: float, nearest: float
) -> list[Shape]:
    """`nearest` is where the public stands, which the sketch stays short of."""
    deck = rim if kind in ("vehicle", "rooftop", "vessel", "tower", "aircraft") else 0.0
    back = -0.1 * height
    foot = [(back - 0.12 * height, deck), (back + 0.12 * height, deck)]
    pedestal = [*foot, (back + 0.04 * height, center), (back - 0.04 * height, center)]
    side = max(min(nearest - 0.12, 0.4 * rim), 0.1 * height)
    match kind:
        case "vehicle":
            left, wheel = -max(side, 0.45 * rim), 0.16 * rim
            wheels = [
                box(x, 0, x + 0.1 * rim, wheel) for x in (left + 0.04 * rim, side - 0.14 * rim)
            ]
            return [pedestal, *wheels, box(left, wheel, side, rim)]
        case "rooftop":
            return [pedestal, box(-max(side, 0.8 * rim, height), 0, side, rim)]
        case "vessel":
            left = -max(side, 0.5 * rim, 0.5 * height)
            return [pedestal, [(left, 0), (side, 0), (0.3 * side, rim), (0.5 * left, rim)]]
        case "aircraft":
            radius = 0.36 * rim
            turns = (n * math.pi / 16 for n in range(32))
            hull = [(radius * math.sin(a), rim - radius * (1 - math.cos(a))) for a in turns]
            legs = [box(x * rim, 0, (x + 0.05) * rim, 0.5 * rim) for x in (-0.25, 0.2)]
            return [pedestal, *legs, hull]
        case "wall":
            face = back - 0.3 * height
            house = box(face - max(0.6 * rim, height), 0, face, center + height)
            return [house, box(face, center - 0.06 * height, back, center + 0.06 * height)]
        case "pole":
            return [box(back - 0.05 * height, 0, back + 0.05 * height, center)]
        case "tower":
            base, top = max(0.06 * rim, 0.3 * height), 0.3 * height
            return [pedestal, [(-base, 0), (base, 0), (top, rim), (-top, rim)]]
    return [pedestal]


def box(left: float, bottom: float, right: float, top: float) -> Shape:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]
