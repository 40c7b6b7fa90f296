"""The distance beyond which an antenna exposes nobody on the ground above a level."""

import math
from collections.abc import Callable, Iterable

from radhaz.physics.sheet import Sheet
from radhaz.physics.terms import Step, Term, evaluate

_PRECISION = 1e-6


def search_clearance(is_exposed_beyond: Callable[[float], bool], edges: Iterable[Term]) -> Step:
    """Where a zone's edge is a plain shape, its formula is quicker and a reader can check it."""
    if not is_exposed_beyond(0.0):
        return Sheet().find("public_clearance", 0.0)
    inside, outside = 0.0, math.inf
    for formula in edges:
        distance = evaluate(formula, "m").magnitude
        if not inside < distance < outside:
            continue
        if is_exposed_beyond(distance * (1 + _PRECISION / 100)):
            inside = distance
        elif is_exposed_beyond(distance * (1 - _PRECISION)):
            return Sheet().work("public_clearance", formula)
        else:
            outside = distance
    while math.isinf(outside) or outside - inside > _PRECISION * max(outside, 0.01):
        middle = 4 * inside + 1 if math.isinf(outside) else (inside + outside) / 2
        inside, outside = (middle, outside) if is_exposed_beyond(middle) else (inside, middle)
    return Sheet().find("public_clearance", outside)
