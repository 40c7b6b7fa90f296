"""Places for a drawing's labels, so that none hides another or a mark."""

from collections.abc import Iterator, Sequence
from itertools import product, tee
from typing import NamedTuple

from radhaz.documents.figures.canvas import Frame, Point
from radhaz.physics import plane

_LETTER, _HEIGHT = 4.3, 8.0  # points, at the drawings' size of type
_RINGS = (3.5, 5, 10, 16, 24, 32)
_WAYS = ((1, -1), (-1, -1), (1, 1), (-1, 1), (1, 0), (-1, 0), (0, -1), (0, 1))


class Label(NamedTuple):
    """A label's text and box. `leader` is a line to its mark, if that is not beside it."""

    text: str
    box: Frame
    leader: tuple[Point, Point] | None


class Labels:
    """The labels of one drawing. Each keeps off the closed `outlines` too, where it can."""

    def __init__(self, frame: Frame, outlines: Sequence[Sequence[Point]]) -> None:
        self.frame = frame
        self._edges = [edge for outline in outlines for edge in plane.edges(outline)]
        self._taken: list[Frame] = []

    def keep_clear(self, point: Point, radius: float) -> None:
        x, y = point
        self._taken.append(Frame(x - radius, y - radius, x + radius, y + radius))

    def place(self, text: str, mark: Point, rings: int = len(_RINGS)) -> Label | None:
        """The nearest free place within so many rings; None if there is none."""
        free, again = tee(each for each in _around(text, mark, rings) if self._is_free(each.box))
        label = next((each for each in free if not self._is_on_a_line(each.box)), None)
        if label := label or next(again, None):
            self._taken.append(label.box)
        return label

    def _is_on_a_line(self, box: Frame) -> bool:
        along = [(x, box.middle) for x in (box.left + 2, box.left + box.width / 2, box.right - 2)]
        reach = max(_HEIGHT / 2 + 1, box.width / 6)
        gaps = (plane.distance_to_segment(each, *edge) for edge in self._edges for each in along)
        return any(gap < reach for gap in gaps)

    def _is_free(self, box: Frame) -> bool:
        frame = self.frame
        is_inside = frame.left < box.left and box.right < frame.right
        return (
            is_inside
            and frame.top < box.top
            and box.bottom < frame.bottom
            and not any(_overlap(box, each) for each in self._taken)
        )


def _around(text: str, mark: Point, rings: int) -> Iterator[Label]:
    half_width, half_height = _LETTER * len(text) / 2 + 1, _HEIGHT / 2
    # The mark itself is free only where nothing is drawn there, as inside a building.
    for ring, (across, down) in [(0.0, (0, 0)), *product(_RINGS[:rings], _WAYS)]:
        corner = round(mark[0] + ring * across, 2), round(mark[1] + ring * down, 2)
        x, y = corner[0] + half_width * across, corner[1] + half_height * down
        sides = (x - half_width, y - half_height, x + half_width, y + half_height)
        leader = (mark, corner) if ring > _RINGS[1] else None
        yield Label(text, Frame(*(round(each, 2) for each in sides)), leader)


def _overlap(a: Frame, b: Frame) -> bool:
    return a.left < b.right and b.left < a.right and a.top < b.bottom and b.top < a.bottom
