"""Bisection, to find where a condition stops holding."""

from collections.abc import Callable


def narrow(
    holds: Callable[[float], bool], inside: float, outside: float, halvings: int
) -> tuple[float, float]:
    """Close in on the edge between `inside`, where it holds, and `outside`, where it does not."""
    for _ in range(halvings):
        middle = (inside + outside) / 2
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return inside, outside
