"""From where a page's words stand to its lines as the eye has them, with a tab for a wide gap."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple, TypeVar

# As shares of a word's height.
_SAME_LINE = 0.45
_NEXT_LINE = 1.3
_WIDE_GAP = 0.7
_NO_GAP = 0.08

_MOST_LINES_IN_A_CELL = 8


class Word(NamedTuple):
    """A word or a run of words, with its position on a page. `middle` grows up the page."""

    middle: float
    left: float
    right: float
    height: float
    text: str


_Run = list[Word]
_Cell = list[_Run]
_T = TypeVar("_T")


def lines_of(words: list[Word]) -> Iterator[str]:
    """`words` are in the order in which they were drawn."""
    lines: list[_Run] = []
    tallest = None
    for word in sorted(_unwrapped(words), key=lambda each: -each.middle):
        if tallest is None or _is_above(tallest, word):
            lines.append([])
            tallest = word
        elif word.height > 1.1 * tallest.height:  # the line began with a superscript
            tallest = word
        lines[-1].append(word)
    for line in lines:
        yield _joined(sorted(line, key=lambda each: each.left)).text


def _unwrapped(words: list[Word]) -> Iterator[Word]:
    """A table's row whose cells wrap becomes one word.

    A table is drawn cell by cell, so such a row shows itself by a step back up the page.
    """
    cells = _grouped(_grouped(words, _is_next_to), _is_under)
    for row in _grouped(cells, _is_beside):
        steps_up = any(_is_above(b[0][0], a[-1][0], 0.3) for a, b in pairwise(row))
        if steps_up and any(len(cell) > 1 for cell in row) and all(map(_is_one_entry, row)):
            yield _joined([_flat(cell) for cell in row], apart=True)
        else:
            yield from (word for cell in row for run in cell for word in run)


def _grouped(items: list[_T], joins: Callable[[_T, _T], bool]) -> list[list[_T]]:
    """An item goes with the one before it, if it `joins` that."""
    groups: list[list[_T]] = []
    for item in items:
        if groups and joins(item, groups[-1][-1]):
            groups[-1].append(item)
        else:
            groups.append([item])
    return groups


def _is_next_to(word: Word, last: Word) -> bool:
    is_level = not _is_above(last, word) and not _is_above(word, last)
    return is_level and abs(_gap(last, word)) <= _WIDE_GAP


def _is_under(run: _Run, upper: _Run) -> bool:
    first, above = run[0], upper[0]
    overlaps = first.left < upper[-1].right and above.left < run[-1].right
    return overlaps and _is_above(above, first) and not _is_above(above, first, _NEXT_LINE)


def _is_beside(cell: _Cell, before: _Cell) -> bool:
    is_right = min(run[0].left for run in cell) > max(run[-1].right for run in before)
    reach = _MOST_LINES_IN_A_CELL - 1
    is_apart = _is_above(before[-1][0], cell[0][0], reach) or _is_above(
        cell[-1][0], before[0][0], reach
    )
    return is_right and not is_apart


def _is_one_entry(cell: _Cell) -> bool:
    """Figures one under another are a column of several rows, drawn down the page."""
    figures = sum(run[0].text.lstrip("-−–<.=")[:1].isdigit() for run in cell)
    return len(cell) <= _MOST_LINES_IN_A_CELL and figures <= 1


def _flat(cell: _Cell) -> Word:
    lines = [_joined(run) for run in cell]
    return lines[0]._replace(
        left=min(line.left for line in lines),
        right=max(line.right for line in lines),
        text=" ".join(line.text for line in lines),
    )


def _joined(run: _Run, apart: bool = False) -> Word:
    parts = [run[0].text]
    for before, word in pairwise(run):
        gap = _gap(before, word)
        parts += ["\t" if apart or gap > _WIDE_GAP else " " * (abs(gap) > _NO_GAP), word.text]
    return run[0]._replace(right=run[-1].right, text="".join(parts))


def _gap(before: Word, word: Word) -> float:
    return (word.left - before.right) / (max(before.height, word.height) or 1)


def _is_above(upper: Word, lower: Word, by: float = _SAME_LINE) -> bool:
    return upper.middle - lower.middle > by * max(upper.height, lower.height)
