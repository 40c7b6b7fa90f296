"""Steps with the words that go beside them, and the steps to the power density at one point."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from markupsafe import Markup

from radhaz.antenna.radiator import Radiator
from radhaz.antenna.regions import numbered, work_share
from radhaz.documents.equations import equation, symbol
from radhaz.documents.numbers import Figure
from radhaz.documents.section import AntennaSection
from radhaz.physics.glossary import TIERS
from radhaz.physics.sheet import Sheet
from radhaz.physics.terms import Operation, Step, leaves
from radhaz.site.spot import Spot
from radhaz.study.variants import Assumption


@dataclass(frozen=True)
class Line:
    """One step as it is printed."""

    title: Markup
    note: Markup
    symbol: Markup
    figure: Figure
    equation: Markup


@dataclass(frozen=True)
class VariedLines:
    """The values that a variant changes, and its assumptions.

    `band` is its band's number, where several are transmitted together.
    """

    assumptions: Sequence[Assumption]
    lines: list[Line]
    band: int | None


@dataclass(frozen=True)
class PointLines:
    """The steps to a spot's power density. `views` has its distance and angle for each band."""

    spot: Spot
    section: AntennaSection
    views: list[tuple[Line, ...]]
    varied: list[VariedLines]
    lines: list[Line]
    share: Step


class Writer:
    """A maker of one section's lines. words/steps.html says how their words are named."""

    def __init__(self, section: AntennaSection) -> None:
        self.section, self.say, self.result = section, section.say, section.result

    def line(self, step: Step) -> Line:
        tier, _, rest = step.name.partition("_")
        name = rest if tier in TIERS else step.name
        region = f"region_{name.removesuffix('_density')}"
        notes = (
            [f"step_{name}_found"]
            if step.formula is None
            else [*(f"step_{name}_from_{each.name}" for each in _operands(step)), f"step_{name}"]
        )
        values = {
            "tier": tier,
            "dish": self.section.noun,
            "section": self.section,
            "is_calculated": step.formula is not None,
            "is_zero": not step.value.magnitude,
        }
        return Line(
            self.say(f"name_{name}" if f"name_{name}" in self.say else region, **values),
            next((self.say(note, **values) for note in notes if note in self.say), Markup()),
            symbol(step),
            self.section.numbers.figure(step),
            equation(step, self.section.numbers),
        )

    def lines(self, steps: Iterable[Step]) -> list[Line]:
        return [self.line(step) for step in steps]

    def varied(self, band: int, radiator: Radiator, results: Iterable[Step]) -> list[VariedLines]:
        """What some results of a variant draw on that is not as declared; empty if nothing is."""
        declared = self.result.sheets[band]
        results = [*results, radiator.sheet["public_limit"]]
        used = {each.name for result in results for each in _changed(result, declared)}
        changed = [step for name, step in radiator.sheet.items() if name in used]
        assumptions = self.section.worst.assumptions_of(radiator)
        number = band + 1 if self.result.is_simultaneous else None
        return [VariedLines(assumptions, self.lines(changed), number)] if changed else []

    def point(self, spot: Spot, with_share: bool = False) -> PointLines:
        """`with_share` adds the sum of simultaneous bands."""
        points = [peak.radiator.working(peak) for peak in spot.peaks]
        densities = [point["point_density"] for point in points]
        share = work_share(
            Sheet(), "public", densities, [each.radiator.sheet for each in spot.peaks]
        )
        together = self.result.is_simultaneous
        lines, varied = [], []
        for band, (peak, point) in enumerate(zip(spot.peaks, points, strict=True)):
            density = (numbered(densities) if together else densities)[band]
            steps = [step for step in point.values() if isinstance(step.formula, Operation)]
            before = self.lines(step for step in steps if step.name != density.name)
            lines += [line for line in before if line not in lines]
            lines.append(replace(self.line(density), note=self.say(f"row_{peak.row}") + "."))
            varied += self.varied(band, peak.radiator, [density])
        lines += [self.line(share)] if with_share and together else []
        views = ((each[name] for name in ("distance", "angle") if name in each) for each in points)
        unique = dict.fromkeys(tuple(self.lines(view)) for view in views)
        return PointLines(spot, self.section, list(unique), varied, lines, share)


def _operands(step: Step) -> list[Step]:
    return [leaf for leaf in leaves(step.formula) if isinstance(leaf, Step)] if step.formula else []


def _changed(step: Step, declared: Sheet) -> Iterator[Step]:
    """A step and what it draws on, down to the values that are as declared."""
    same = declared.get(step.name)
    if same is None or not math.isclose(step.value.magnitude, same.value.magnitude, rel_tol=1e-9):
        yield step
        for operand in _operands(step):
            yield from _changed(operand, declared)
