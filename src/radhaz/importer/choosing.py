"""From the values found to one value for each key. The figures decide, or nobody does."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

from radhaz.audit.matching import matches
from radhaz.importer.amplifiers import total_power
from radhaz.importer.evidence import Evidence
from radhaz.importer.options import Option, options
from radhaz.importer.values import MOST_CANDIDATES, FoundValue, FoundValues
from radhaz.physics.glossary import REPORTED
from radhaz.words import series

_MOST_TRIALS = 48
_NEEDED = ("diameter", "frequency", "gain", "feed_power")
_TYPICAL_EFFICIENCY = 0.6
_WORKED = re.compile(r"calc|comput|deriv|λ|lambda|π|\bpi\b", re.I)


@dataclass(frozen=True)
class ImportedKey:
    """One key of the imported descriptor. Without a `value` it is empty, and `note` says why."""

    key: str
    value: FoundValue | None = None
    is_doubtful: bool = False
    note: str = ""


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

    def inputs(self) -> Iterator[ImportedKey]:
        evidence = self.evidence
        for group in self.options:
            for key, value in self.chosen.get(group, {}).items():
                is_sure = evidence.confirms(key) and not self.is_several
                yield ImportedKey(key, value, not is_sure, self._also(group, key))
            is_needed = group in _NEEDED and not (group == "gain" and "efficiency" in self.chosen)
            if group not in self.chosen:
                refusal = next(
                    (
                        self.found.refused[name]
                        for name in _names(group)
                        if name in self.found.refused
                    ),
                    "",
                )
                if note := self.notes.get(group) or refusal or "not found" * is_needed:
                    yield ImportedKey(group, note=note + self._hint(group))
        yield from self._count()

    def _count(self) -> Iterator[ImportedKey]:
        """No result depends on the number of antennas, so it is always left to check."""
        if len(counts := self.found["count"]) == 1:
            yield ImportedKey("count", counts[0], True, "the number of antennas, with this one")
        elif counts or "count" in self.found.refused:
            cited = series(each.cited for each in counts[:MOST_CANDIDATES]) if counts else ""
            note = f"the file names other antennas, and may mean {cited} in all"
            yield ImportedKey("count", note=self.found.refused.get("count", note))

    def results(self) -> Iterator[ImportedKey]:
        inputs = self.values
        evidence = self._weigh(inputs)
        for name in REPORTED:
            values = [each for each in self.found[name] if not _is_taken(each, inputs)]
            if not values or name in inputs or (name in self.options and self.notes.get(name)):
                continue
            fitting = [each for each in values[:MOST_CANDIDATES] if evidence.reproduces(name, each)]
            firm = [each for each in values if each.is_firm]
            best = (fitting if not self.is_several else []) or firm or values
            if len(best) > 1 and best is not fitting:
                yield ImportedKey(name, note=_conflict(best))
            else:
                others = [
                    each.cited for each in firm[:MOST_CANDIDATES] if each not in fitting + best
                ]
                note = f"also printed as {series(others)}" if others else ""
                yield ImportedKey(
                    name, best[0], bool(others) or not (best[0].is_firm or fitting), note
                )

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
        self.notes[group] = _conflict(list(values.values()))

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
        self.notes["frequency"] = f"found {stale.cited}, which the wavelength does not bear out"

    def _drop_worked_efficiency(self) -> None:
        """An efficiency that the study worked from its gain is a result."""
        stated, implied = self.values.get("efficiency"), self.evidence.implied_efficiency
        if stated and implied:
            is_round = math.isclose(stated.figure.value, round(stated.figure.value, 2))
            follows = stated.figure.low - 0.001 <= implied <= stated.figure.high + 0.001
            if _WORKED.search(stated.labeled.source) or (follows and not is_round):
                del self.chosen["efficiency"]

    def _also(self, group: str, key: str) -> str:
        value = self.chosen[group][key]
        others = {
            each[key].cited for each in self.options[group] if key in each and each[key].is_firm
        } - {value.cited}
        notes = [f"also printed as {series(sorted(others))}"] if others else []
        if key.endswith("power") and self.notes.get(group):
            notes = [self.notes[group]]
        if key == "feed_power" and self.found["line_loss"]:
            notes.append(f"the loss of {self.found['line_loss'][0].cited} is not taken off it")
        if value.labeled.measure.unit == "dB" and key.endswith("power"):
            notes.append("dB is taken for dBW")
        return "; ".join(notes)

    def _hint(self, group: str) -> str:
        wavelengths = self.found["wavelength"]
        if group == "diameter" and not self.options[group] and group not in self.found.refused:
            return "; a yagi, helix, patch or omni has a type in its place"
        if group != "frequency" or len(wavelengths) != 1 or wavelengths[0].figure.value <= 0:
            return ""
        gigahertz = 0.299792458 / wavelengths[0].figure.value
        return f"; the wavelength, {wavelengths[0].cited}, is that of {gigahertz:.4g} GHz"

    def _weigh(self, values: Option) -> Evidence:
        inputs = {key: value.typed for key, value in values.items()}
        key = frozenset(inputs.items())
        if key not in self._evidence:
            others = {
                name: [value for value in each if not _is_taken(value, values)]
                for name, each in self.found.values.items()
            }
            self._evidence[key] = Evidence(inputs, replace(self.found, values=others))
        return self._evidence[key]


def _is_taken(value: FoundValue, inputs: Option) -> bool:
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


def _names(group: str) -> tuple[str, ...]:
    return ("feed_power", "amplifier_power", "power") if group == "feed_power" else (group,)


def _conflict(values: list[FoundValue]) -> str:
    cited = [each.cited for each in values[:MOST_CANDIDATES]] + ["more"] * (
        len(values) > MOST_CANDIDATES
    )
    return f"found {series(cited)}, and the figures do not decide: several antennas or columns?"
