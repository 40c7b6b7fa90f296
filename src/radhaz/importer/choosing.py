"""From the values found to one value for each key. The figures decide, or nobody does."""

import math
import re
from dataclasses import replace
from itertools import product

from radhaz.audit.matching import matches
from radhaz.importer.amplifiers import total_power
from radhaz.importer.evidence import Evidence
from radhaz.importer.options import Option, options
from radhaz.importer.values import MOST_CANDIDATES, FoundValue, FoundValues
from radhaz.words import series

_MOST_TRIALS = 48
_TYPICAL_EFFICIENCY = 0.6
_WORKED = re.compile(r"calc|comput|deriv|λ|lambda|π|\bpi\b", re.I)


class Choice:
    """The choice among each input's candidates, made by which ones reproduce the results."""

    def __init__(self, found: FoundValues) -> None:
        self.found, self.options = found, options(found)
        self._evidence: dict[frozenset[tuple[str, str]], Evidence] = {}
        self.notes: dict[str, str] = {}
        self.is_several = (
            sum(len(_firm(self.options[key])) > 1 for key in ("diameter", "frequency", "gain")) > 1
        )
        self.chosen = self._decide()
        self._add_up_amplifiers()
        self._add_panel()
        self._add_scan_angle()
        self._drop_stale_frequency()
        self._drop_worked_efficiency()

    @property
    def values(self) -> Option:
        return {key: value for option in self.chosen.values() for key, value in option.items()}

    @property
    def evidence(self) -> Evidence:
        return self._weigh(self.values)

    def _decide(self) -> dict[str, Option]:
        open_ = {group: each for group, each in self.options.items() if each}
        for group in sorted(open_, key=lambda group: -len(open_[group])):
            is_many = math.prod(map(len, open_.values())) > _MOST_TRIALS
            if len(open_[group]) > 1 and (is_many or self.is_several):
                self._leave(group, open_.pop(group))
        trials = [dict(zip(open_, each, strict=True)) for each in product(*open_.values())]
        trials.sort(key=lambda trial: -self._weigh(_flat(trial)).score)
        chosen = {}
        for group, candidates in open_.items():
            best = {
                index: next(self._weigh(_flat(t)) for t in trials if t[group] is candidate)
                for index, candidate in enumerate(candidates)
            }
            borne = [
                candidates[index]
                for index, evidence in best.items()
                if len(candidates) > 1 and evidence.confirms(next(iter(candidates[index])))
            ]
            left = borne or _firm(candidates) or candidates
            if _is_one_thing(left):
                scores = [best[candidates.index(each)].score for each in left]
                # A loss that the study printed and then left out is for the audit to find.
                is_stated = (
                    _first(left[0]).labeled.name == "amplifier_power" and "line_loss" in left[0]
                )
                chosen[group] = left[0 if is_stated else scores.index(max(scores))]
            else:
                self._leave(group, left)
        return chosen

    def _leave(self, group: str, candidates: list[Option]) -> None:
        values = {each.cited: each for option in candidates for each in option.values()}
        self.notes[group] = conflict(list(values.values()))

    def _add_up_amplifiers(self) -> None:
        if chosen := self.chosen.pop("feed_power", None):
            others = self.values
            total = total_power(chosen, self.found, lambda power: self._weigh(others | power))
            self.chosen |= {"feed_power": total.option} if total.option else {}
            self.notes["feed_power"] = total.note

    def _add_panel(self) -> None:
        """A panel is a rectangle, where a reflector of the same sides is an ellipse."""
        values = self.values
        has_parts = any(key.endswith("_diameter") for key in values)
        if self.found["type"] and "diameter" in self.chosen and not has_parts:
            panel = {"type": self.found["type"][0]}
            if self._weigh(values | panel).score >= self._weigh(values).score:
                self.chosen["diameter"] = panel | self.chosen["diameter"]

    def _add_scan_angle(self) -> None:
        """Many studies name how far a panel steers, and work it unsteered."""
        if "type" not in self.values:
            return
        for angle in self.found["scan_angle"][:MOST_CANDIDATES]:
            steered = {"scan_angle": angle}
            if self._weigh(self.values | steered).score > self.evidence.score:
                self.chosen["diameter"] = self.chosen["diameter"] | steered

    def _drop_stale_frequency(self) -> None:
        """A label copied from another study keeps its frequency, while the wavelength moves on."""
        evidence, wavelengths = self.evidence, self.found["wavelength"]
        if "frequency" not in self.chosen or not wavelengths or evidence.confirms("frequency"):
            return
        right, filed = evidence.reruns.right["wavelength"], wavelengths[0].figure
        if matches("wavelength", filed, [right]) or filed.value <= 0:
            return
        if implied := evidence.implied_efficiency:
            stated = self.values.get("efficiency")
            expected = stated.figure.value if stated else _TYPICAL_EFFICIENCY
            off = math.log(implied / expected)
            if abs(off + 2 * math.log(filed.value / right)) > abs(off) + (0.01 if stated else 0.4):
                return  # the gain sides with the frequency
        elif evidence.has_wavelength_by_tens:
            return
        stale = self.chosen.pop("frequency")["frequency"]
        self.notes["frequency"] = f"found {stale.cited}, which does not match the wavelength"

    def _drop_worked_efficiency(self) -> None:
        """An efficiency that the study worked from its gain is a result."""
        stated, implied = self.values.get("efficiency"), self.evidence.implied_efficiency
        if stated and implied:
            is_round = math.isclose(stated.figure.value, round(stated.figure.value, 2))
            follows = stated.figure.low - 0.001 <= implied <= stated.figure.high + 0.001
            if _WORKED.search(stated.labeled.source) or (follows and not is_round):
                del self.chosen["efficiency"]

    def _weigh(self, values: Option) -> Evidence:
        inputs = {key: value.typed for key, value in values.items()}
        key = frozenset(inputs.items())
        if key not in self._evidence:
            others = {
                name: [value for value in each if not is_taken(value, values)]
                for name, each in self.found.values.items()
            }
            self._evidence[key] = Evidence(inputs, replace(self.found, values=others))
        return self._evidence[key]


def is_taken(value: FoundValue, inputs: Option) -> bool:
    return any(value.labeled is each.labeled for each in inputs.values())


def _flat(trial: dict[str, Option]) -> Option:
    return {key: value for option in trial.values() for key, value in option.items()}


def _first(option: Option) -> FoundValue:
    return next(iter(option.values()))


def _firm(candidates: list[Option]) -> list[Option]:
    return [each for each in candidates if _first(each).is_firm]


def _is_one_thing(candidates: list[Option]) -> bool:
    """Whether they are one power, read before and after its loss, and so no conflict."""
    amplifiers = [each for each in candidates if "amplifier_power" in each]
    feeds = [each for each in candidates if "feed_power" in each]
    return len(candidates) == 1 or (len(amplifiers) == 1 and len(feeds) == 1)


def conflict(values: list[FoundValue]) -> str:
    """The note for a key that is left empty because these values compete for it."""
    cited = [each.cited for each in values[:MOST_CANDIDATES]] + ["more"] * (
        len(values) > MOST_CANDIDATES
    )
    return (
        f"found {series(cited)}, and the printed results do not show which applies; "
        "the file may have several antennas or columns"
    )
