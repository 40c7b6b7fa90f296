"""An old exhibit's figures against the correct ones, with causes told from consequences."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import combinations, product

from radhaz.audit import effects, habits, slips
from radhaz.audit.checks import AGREES, FAULT, REMARK, AuditVerdict, Check
from radhaz.audit.matching import matches
from radhaz.audit.reasons import AuditReason, Why
from radhaz.audit.reruns import ON_SITE, Reruns, Values
from radhaz.audit.wording import shown
from radhaz.physics.glossary import REPORTED, TIERS
from radhaz.station.filed import is_bound
from radhaz.station.quantities import Printed
from radhaz.study.results import Analysis, AntennaResult
from radhaz.words import series, spoken

COARSEST = 0.03

_ROUND_SPEED_OF_LIGHT = 3e8
_OTHER_SURFACE_FACTOR = {4: 2, 2: 4}
_MOST_AT_ONCE = 3


def audit_figures(case: AntennaResult, analysis: Analysis) -> list[Check]:
    filed = {name: figure for name, figure in analysis.band.as_filed or () if figure is not None}
    if not filed:
        return []
    reruns, coarse = Reruns(case, analysis), set[str]()
    while True:
        # A rounded figure turns out to be a cause only when a later one follows from it.
        audit = _Audit(reruns, filed, coarse)
        checks = audit.run()
        if audit.carried <= coarse:
            return checks
        coarse |= audit.carried


class _Audit:
    """One pass over the filed figures, in the order of calculation, so that causes come first."""

    def __init__(self, reruns: Reruns, filed: Mapping[str, Printed], coarse: set[str]) -> None:
        self.reruns, self.filed, self.coarse = reruns, filed, coarse
        sheet = reruns.sheet
        self.factor = round(sheet.si("surface_factor")) if "surface_factor" in sheet else 4
        self.limits = tuple(sheet[f"{tier}_limit"].value.magnitude for tier in TIERS)
        # What the old exhibit may rightly have computed from.
        self.sound: dict[str, float] = {"speed_of_light": _ROUND_SPEED_OF_LIGHT}
        if "surface_factor" in sheet:
            self.sound["surface_factor"] = _OTHER_SURFACE_FACTOR[self.factor]
        self.sound |= reruns.largest_side
        # Each faulty figure, and the first fault on the way to it.
        self.roots: dict[str, str] = {}
        # Figures that agree only by having few digits, and those of them that were carried on.
        self.rough: set[str] = set()
        self.carried: set[str] = set()

    def run(self) -> list[Check]:
        checks = [self._judge(name) for name in REPORTED if name in self.filed]
        causes = [each for each in checks if each.is_fault and not each.cause]
        faults = {each.name: self.filed[each.name] for each in causes if not each.reasons}
        reasons = slips.explain(faults, self.filed, self.roots, self.reruns)
        return [
            self._weighed(each, *each.reasons or [reasons[each.name]]) if each in causes else each
            for each in checks
        ]

    def _judge(self, name: str) -> Check:
        figure = self.filed[name]
        if name not in self.reruns.right:
            return Check(name, REMARK, figure.typed, "", (Why.NO_SUCH_PART(),))
        right = shown(self.reruns.sheet[name], self.limits)
        check = Check(name, AGREES, figure.typed, right)
        if name in self.coarse:
            off = abs(figure.value / self.reruns.right[name] - 1)
            return self._fault(check, Why.TOO_COARSE(percent=100 * off))
        if is_bound(figure) and self.reruns.right[name] <= figure.value:
            return replace(check, reasons=(Why.WITHIN_BOUND(),))
        return (
            self._as_sound(check)
            or self._as_consequence(check)
            or self._as_habit(check)
            or self._fault(check)
        )

    def _as_sound(self, check: Check) -> Check | None:
        name, figure = check.name, self.filed[check.name]
        for used in self._choices(name, self.sound):
            if self._follows(name, {key: [self.sound[key]] for key in used}):
                worked = self.reruns.given({key: self.sound[key] for key in used}, name)[name]
                if worked and abs(figure.value / worked - 1) >= COARSEST:
                    self.rough.add(name)
                self.carried |= self.rough.intersection(used)
                verdict, reasons = self._basis(name, used)
                return self._accepted(check, verdict, *reasons)
        return None

    def _as_consequence(self, check: Check) -> Check | None:
        name = check.name
        candidates = self.sound | {key: self.filed[key].value for key in self.roots}
        for used in self._choices(name, candidates):
            faulty = [key for key in used if key in self.roots]
            # A faulty figure was printed rounded, and may have been carried on unrounded.
            ends = {key: [candidates[key]] for key in used} | {
                key: _ends(self.filed[key], len(faulty)) for key in faulty if key not in self.coarse
            }
            if faulty and self._follows(name, ends):
                return self._consequence(check, faulty)
        return None

    def _as_habit(self, check: Check) -> Check | None:
        name, figure = check.name, self.filed[check.name]
        sound = {key: value for key, value in self.sound.items() if key in self.filed}
        bases = [
            {},
            sound,
            self.reruns.largest_side,
            *({key: self.filed[key].value} for key in self.roots),
        ]
        for base in bases:
            for habit in habits.of(name, self.reruns, base):
                if not slips.fits(figure, habit.value):
                    continue
                if faulty := [key for key in base if key in self.roots]:
                    return self._consequence(check, faulty, habit.reason)
                is_low = habit.value < self.reruns.right[name]
                if habit.verdict == FAULT or (habit.verdict is None and is_low):
                    return self._fault(check, habit.reason)
                return self._accepted(check, REMARK, habit.reason)
        return None

    def _choices(self, name: str, candidates: Values) -> Iterator[tuple[str, ...]]:
        """Sets of the candidates that bear on `name`, the smallest first."""
        yield ()
        right = self.reruns.right[name]
        bearing = [
            key
            for key, value in candidates.items()
            if not math.isclose(
                self.reruns.given({key: value}, name).get(name, right), right, rel_tol=1e-4
            )
        ]
        for size in range(1, len(bearing) + 1):
            if size <= (1 if name in ON_SITE else _MOST_AT_ONCE) or size == len(bearing):
                yield from combinations(bearing, size)

    def _follows(self, name: str, ends: Mapping[str, list[float]]) -> bool:
        reruns = (
            self.reruns.given(dict(zip(ends, values, strict=True)), name)
            for values in product(*ends.values())
        )
        return matches(name, self.filed[name], [run[name] for run in reruns if name in run])

    def _basis(self, name: str, used: tuple[str, ...]) -> tuple[AuditVerdict, list[AuditReason]]:
        if "diameter" in used:
            return REMARK, [Why.LARGEST_SIDE_AS_D()]
        factor = self.sound["surface_factor"] if "surface_factor" in used else self.factor
        if factor == 2 and (name in habits.SURFACES or "surface_factor" in used):
            return REMARK, [Why.SURFACE_FACTOR_2()]
        if "surface_factor" in used:
            return AGREES, [Why.SURFACE_FACTOR_4()]
        return AGREES, [Why.FROM_FILED(sources=series(map(spoken, used)))] if used else []

    def _accepted(self, check: Check, verdict: AuditVerdict, *reasons: AuditReason) -> Check:
        """A figure that was fairly calculated is still held to its side of the limits."""
        name, figure = check.name, self.filed[check.name]
        if effects.hides_hazard(name, figure, self.reruns):
            return self._fault(check, *reasons or [Why.CLOSE_ACROSS_LIMIT()])
        self.sound[name] = figure.value
        if name.endswith("_density") or verdict == REMARK:
            check = effects.reassessed(check, figure.value, self.reruns)
        if check.changes_assessment and verdict == AGREES:
            verdict, reasons = REMARK, reasons or (Why.ROUNDED_ACROSS_LIMIT(),)
        return replace(check, verdict=verdict, reasons=reasons)

    def _fault(self, check: Check, *reasons: AuditReason) -> Check:
        self.roots[check.name] = check.name
        return replace(check, verdict=FAULT, reasons=reasons)

    def _consequence(self, check: Check, faulty: list[str], *habit: AuditReason) -> Check:
        root = self.roots[check.name] = self.roots[faulty[0]]
        causes = series(dict.fromkeys(spoken(self.roots[key]) for key in faulty))
        fault = replace(check, verdict=FAULT, cause=root)
        return self._weighed(fault, Why.FOLLOWS(causes=causes), *habit)

    def _weighed(self, fault: Check, *reasons: AuditReason) -> Check:
        filed = self.filed[fault.name].value
        is_unsafe = effects.is_unsafe(fault.name, filed, self.reruns)
        fault = replace(fault, reasons=reasons, is_unsafe=is_unsafe)
        return effects.reassessed(fault, filed, self.reruns)


def _ends(figure: Printed, among: int) -> list[float]:
    """The ends of what a figure may have been rounded from. Many faults at once get one each."""
    return [figure.low, figure.high] if figure.value and among <= _MOST_AT_ONCE else [figure.value]
