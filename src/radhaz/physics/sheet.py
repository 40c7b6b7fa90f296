"""A worksheet: named steps in the order in which they were calculated."""

import math
from collections.abc import Mapping

from radhaz.physics.glossary import GLOSSARY
from radhaz.physics.terms import Step, Term, evaluate
from radhaz.units import Quantity, convert, in_si, quantity


class Sheet(dict[str, Step]):
    """A worksheet holds the steps of one calculation, by name.

    `replaced` values stand in for its own, so that the audit can follow a filed figure.
    """

    def __init__(self, replaced: Mapping[str, Quantity] | None = None) -> None:
        self._replaced = replaced or {}

    def give(self, name: str, value: Quantity) -> Step:
        return self._enter(name, value, given=True)

    def find(self, name: str, magnitude: float) -> Step:
        """Enter what a search found, in the glossary's unit."""
        return self._enter(name, quantity(magnitude, GLOSSARY[name].unit))

    def work(self, name: str, formula: Term) -> Step:
        unit = GLOSSARY[name].unit
        try:
            value = evaluate(formula, unit)
        except (ArithmeticError, ValueError, TypeError):
            if not self._replaced:
                raise
            value = quantity(math.nan, unit)  # as the logarithm of negative watts
        return self._enter(name, value, formula)

    def fork(self) -> "Sheet":
        copy = Sheet(self._replaced)
        copy.update(self)
        return copy

    def first(self, *names: str) -> Step:
        return next(self[name] for name in names if name in self)

    def si(self, name: str) -> float:
        return self[name].si

    @property
    def outside_power(self) -> Step:
        """The time-averaged power outside any radome."""
        return self.first("average_radiated_power", "radiated_power", "average_power", "feed_power")

    @property
    def narrow_side(self) -> Step:
        """An aperture's smaller dimension, as its beam sees it."""
        return self.first("projected_dimension", "smaller_dimension", "diameter")

    @property
    def wavelengths_across(self) -> float:
        return in_si(self.narrow_side.value) / self.si("wavelength")

    def _enter(
        self, name: str, value: Quantity, formula: Term | None = None, given: bool = False
    ) -> Step:
        value = convert(self._replaced.get(name, value), GLOSSARY[name].unit)
        self[name] = Step(name, value, formula, given)
        return self[name]
