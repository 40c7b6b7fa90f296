"""Arithmetic that remembers how it was written.

A formula applied to terms gives a tree. That one tree is evaluated by pint, printed in
symbols, printed with numbers put in, and turned into a plain function for searches.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from radhaz.units import Quantity, in_si, quantity, unit

_AS_WRITTEN = frozenset(map(unit, ("dB", "dBi", "dBW", "deg")))

_OPERATORS: dict[str, Callable[..., Any]] = {
    "+": lambda first, *rest: sum(rest, first),
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "negative": operator.neg,
    "sqrt": lambda x: x**0.5,
    "log": math.log10,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
    "min": min,
    "max": max,
}


class Term:
    """Any part of a formula. Arithmetic on terms builds a tree instead of a number."""

    def __add__(self, other: Term | float) -> Term:
        return apply("+", self, other)

    def __sub__(self, other: Term | float) -> Term:
        return apply("-", self, other)

    def __rsub__(self, other: float) -> Term:
        return apply("-", other, self)

    def __mul__(self, other: Term | float) -> Term:
        return apply("*", self, other)

    def __rmul__(self, other: float) -> Term:
        return apply("*", other, self)

    def __truediv__(self, other: Term | float) -> Term:
        return apply("/", self, other)

    def __rtruediv__(self, other: float) -> Term:
        return apply("/", other, self)

    def __pow__(self, other: float) -> Term:
        return apply("^", self, other)

    def __rpow__(self, other: float) -> Term:
        return apply("^", other, self)

    def __neg__(self) -> Term:
        return apply("negative", self)


@dataclass(frozen=True, eq=False)
class Constant(Term):
    """A fixed number in a formula, which is printed as its `sign` if it has one."""

    number: float
    unit: str = ""
    sign: str | None = None


@dataclass(frozen=True, eq=False)
class Step(Term):
    """A named value with the formula that gave it. In later formulas it is a symbol.

    One without a formula was `given` by the descriptor or the rules, or found by search.
    `band` numbers it where several bands meet in one formula.
    """

    name: str
    value: Quantity
    formula: Term | None = None
    given: bool = False
    band: int | None = None

    @cached_property
    def si(self) -> float:
        return in_si(self.value)


@dataclass(frozen=True, eq=False)
class Operation(Term):
    """An operator or a function applied to other terms."""

    operator: str
    operands: tuple[Term, ...]


PI = Constant(math.pi, sign="π")


def apply(name: str, *operands: Term | float) -> Term:
    return Operation(name, tuple(x if isinstance(x, Term) else Constant(x) for x in operands))


def sqrt(x: Term) -> Term:
    return apply("sqrt", x)


def log(x: Term) -> Term:
    return apply("log", x)


def sin(degrees: Term) -> Term:
    return apply("sin", degrees)


def cos(degrees: Term) -> Term:
    return apply("cos", degrees)


def atan(ratio: Term) -> Term:
    """The arctangent, in degrees."""
    return apply("atan", ratio)


def smaller(first: Term, *rest: Term | float) -> Term:
    return apply("min", first, *rest) if rest else first


def larger(*terms: Term | float) -> Term:
    return apply("max", *terms)


def total(terms: Sequence[Term]) -> Term:
    return terms[0] if len(terms) == 1 else apply("+", *terms)


def leaves(term: Term) -> Iterator[Constant | Step]:
    if isinstance(term, Operation):
        for operand in term.operands:
            yield from leaves(operand)
    else:
        assert isinstance(term, Constant | Step)
        yield term


def fold(term: Term, read: Callable[[Constant | Step], Any]) -> Any:
    """Do the arithmetic on whatever `read` gives for each leaf."""
    if isinstance(term, Operation):
        return _OPERATORS[term.operator](*(fold(x, read) for x in term.operands))
    assert isinstance(term, Constant | Step)
    return read(term)


def evaluate(term: Term, unit_name: str) -> Quantity:
    """The value, with pint checking that its dimension is that of `unit_name`."""
    result = fold(term, _operand)
    if unit(unit_name) in _AS_WRITTEN:
        return quantity(float(result), unit_name)
    with_unit: Quantity = quantity(1.0, "") * result
    return quantity(float(with_unit.m_as(unit(unit_name))), unit_name)


def as_function(term: Term, *free: str) -> Callable[[Sequence[float]], float]:
    """The term as a quick function of the steps named `free`, all in SI units and degrees."""
    if not any(isinstance(leaf, Step) and leaf.name in free for leaf in leaves(term)):
        fixed = in_si(quantity(1.0, "") * fold(term, _operand))
        return lambda _: fixed
    if isinstance(term, Step):
        return operator.itemgetter(free.index(term.name))
    assert isinstance(term, Operation)
    combine = _OPERATORS[term.operator]
    parts = [as_function(operand, *free) for operand in term.operands]
    if len(parts) == 2:
        left, right = parts
        return lambda values: combine(left(values), right(values))
    return lambda values: combine(*[part(values) for part in parts])


def _operand(leaf: Constant | Step) -> Quantity | float:
    """Decibels and degrees enter a formula as the number written: 10^(g/10), 25 log θ."""
    if isinstance(leaf, Constant):
        return leaf.number if leaf.unit in ("", "deg") else quantity(leaf.number, leaf.unit)
    return float(leaf.value.magnitude) if leaf.value.units in _AS_WRITTEN else leaf.value
