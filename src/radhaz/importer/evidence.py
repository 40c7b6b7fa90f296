"""What the filed results say of a set of inputs: which they reproduce, and which they confirm."""

import math
from collections.abc import Iterator, Mapping
from functools import cached_property

from radhaz.audit.habits import SURFACES
from radhaz.audit.matching import matches
from radhaz.audit.reruns import Reruns, Values
from radhaz.importer.values import MOST_CANDIDATES, FoundValue, FoundValues
from radhaz.physics.glossary import REPORTED
from radhaz.station.model import Station
from radhaz.study.declared import declared_results

ANTENNA_KEYS = ("type", "diameter", "width", "height", "subreflector_diameter", "feed_diameter")

# They let the engine run where an input is missing. Being odd, they reproduce no result.
_STAND_INS = {
    ("diameter", "width"): "73.31 m",
    ("frequency",): "91.37 GHz",
    ("efficiency", "gain"): "0.01371",
    ("feed_power", "amplifier_power", "eirp", "erp"): "0.0001371 W",
}
_ON_SHEET = {
    "width": "aperture_width",
    "height": "aperture_height",
    "type": "aperture_width",
    "erp": "eirp",
}
_NUDGE = 1.05
_ALIKE = 0.02
_LIKELY_EFFICIENCY = (0.3, 1.0)


class Evidence:
    """A trial calculation from one set of inputs, compared with the printed results."""

    def __init__(self, inputs: Mapping[str, str], found: FoundValues) -> None:
        self.inputs, self.found = inputs, found
        known = dict(inputs)
        for keys, stand_in in _STAND_INS.items():
            if not any(key in known for key in keys):
                known[keys[0]] = stand_in
        antenna = {key: known.pop(key) for key in ANTENNA_KEYS if key in known}
        station = Station.model_validate({"name": "-", "antenna": {**antenna, "transmit": known}})
        (case,) = declared_results(station.completed(()))
        self.reruns = Reruns(case, case.analyses[0])
        # An input is no witness for itself.
        self.results = [
            (name, value)
            for name in REPORTED
            if name not in inputs and name in self.reruns.right
            for value in found[name][:MOST_CANDIDATES]
        ]

    @cached_property
    def habits(self) -> list[Values]:
        """The ways in which a study may have gone on from the same inputs."""
        sheet = self.reruns.sheet
        habits: list[Values] = [{}, side] if (side := self.reruns.largest_side) else [{}]
        for name in ("wavelength", "gain_ratio"):
            habits += [{**habits[-1], name: each.figure.value} for each in self.found[name][:1]]
        if "amplifier_power" in sheet and sheet.si("line_loss") != 1:
            habits.append({**habits[-1], "feed_power": sheet.si("amplifier_power")})
        if "amplifier_power" in sheet and (feed := self.found["feed_power"]):
            habits.append({**habits[-1], "feed_power": feed[0].figure.value})
        if not any(self.found[name] for name in SURFACES):
            return habits
        return [*habits, *({**habit, "surface_factor": 2} for habit in habits)]

    def reproduces(self, name: str, value: FoundValue) -> bool:
        return any(self._gives(name, value, habit) for habit in self.habits)

    @cached_property
    def score(self) -> int:
        """How many results come out with no slip of a loss."""
        fair = [habit for habit in self.habits if "feed_power" not in habit]
        return len(
            {name for name, value in self.results if any(self._gives(name, value, h) for h in fair)}
        )

    @cached_property
    def densities_reproduced(self) -> int:
        names = {name for name, value in self.results if self.reproduces(name, value)}
        return sum(name.endswith("_density") for name in names)

    @cached_property
    def implied_efficiency(self) -> float | None:
        if not {"gain", "frequency"} <= set(self.inputs) or not {"diameter", "width"} & set(
            self.inputs
        ):
            return None
        right = self.reruns.right
        return (
            right["gain_ratio"] * right["wavelength"] ** 2 / (4 * math.pi * right["aperture_area"])
        )

    def confirms(self, key: str) -> bool:
        """Whether results that depend on it come out, and no other value of it gives more.

        A slip that the input itself could as well have made proves nothing: every density ten
        times too high is also what a power misread by ten would give.
        """
        source = _ON_SHEET.get(key, key)
        if source not in self.reruns.sheet:
            return False
        nudged = {source: _NUDGE * self.reruns.sheet.si(source)}
        witnesses, rivals = set(), []
        for name, value in self.results:
            for habit in self.habits:
                own = self.reruns.given(habit).get(name, 0)
                moved = own * self._response(name, nudged, habit)
                if min(own, moved, value.figure.value) <= 0 or math.isclose(own, moved):
                    continue
                if not matches(name, value.figure, [own]):
                    # The logarithm of what the input would have to be multiplied by.
                    power = math.log(moved / own, _NUDGE)
                    rivals.append((name, math.log(value.figure.value / own) / power))
                elif not matches(name, value.figure, [moved]):
                    witnesses.add(name)
        if witnesses and len(witnesses) >= max(_agreeing(rivals), default=0):
            return True
        return key == "frequency" and self._has_slipped_wavelength()

    def _response(self, name: str, nudged: Values, habit: Values) -> float:
        """The factor by which a nudge moves a result. The surface factor cannot change that."""
        habit = {key: value for key, value in habit.items() if key != "surface_factor"}
        before = self.reruns.given(habit).get(name)
        return self.reruns.given({**nudged, **habit}).get(name, 0) / before if before else 0

    def _has_slipped_wavelength(self) -> bool:
        """The gain shows that the slip is the wavelength's, and not the frequency's."""
        low, high = _LIKELY_EFFICIENCY
        return low < (self.implied_efficiency or 0) < high and self.has_wavelength_by_tens

    @property
    def has_wavelength_by_tens(self) -> bool:
        right = self.reruns.right["wavelength"]
        return any(
            matches("wavelength", value.figure, [right * 10**power])
            for value in self.found["wavelength"]
            for power in (-3, -2, -1, 1, 2, 3)
        )

    def _gives(self, name: str, value: FoundValue, habit: Values) -> bool:
        worked = self.reruns.given(habit)
        return name in worked and name not in habit and matches(name, value.figure, [worked[name]])


def _agreeing(rivals: list[tuple[str, float]]) -> Iterator[int]:
    for _, factor in rivals:
        yield len({name for name, other in rivals if abs(other - factor) < _ALIKE})
