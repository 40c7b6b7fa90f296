"""The power of several amplifiers, where a study prints that of each."""

from collections.abc import Callable
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from radhaz.importer.evidence import Evidence
from radhaz.importer.options import Option
from radhaz.importer.values import FoundValue, FoundValues
from radhaz.station.fields import POWER

# Tried where a study gives a power for each amplifier, but not their number.
_USUAL_NUMBERS = (2, 3, 4)


class TotalPower(NamedTuple):
    """The keys that give the power, or none if it must stay empty; and a note on why."""

    option: Option
    note: str = ""


def total_power(
    chosen: Option, found: FoundValues, weigh: Callable[[Option], Evidence]
) -> TotalPower:
    """The chosen power, or the sum of the amplifiers' if the printed results confirm that."""
    key, power = next(iter(chosen.items()))
    stated = found["amplifiers"][:2]
    numbers = [round(each.figure.value) for each in stated] or _USUAL_NUMBERS
    if key in ("eirp", "erp") or numbers == [1] or not (stated or power.is_each):
        return TotalPower(chosen)
    losses: list[Option] = [{"line_loss": each} for each in found["line_loss"][:2]] or [{}]
    alone = weigh(chosen)
    for number, loss in product(numbers, losses):
        if total := _times(number, power):
            evidence = weigh(summed := {"amplifier_power": total, **loss})
            if evidence.score > alone.score and evidence.confirms("amplifier_power"):
                return TotalPower(summed, f"the sum of {number} amplifiers of {power.typed} each")
    if not power.is_each:
        note = f"the file names {stated[0].cited} amplifiers, and this may be the power of one"
        return TotalPower(chosen, "" if alone.confirms(key) else note)
    if found["standby"] and alone.confirms(key):
        return TotalPower(chosen, "the power of one amplifier, since the file names a spare")
    several = f"each of {stated[0].typed} amplifiers" if stated else "each amplifier"
    return TotalPower(
        {},
        f"found {power.cited} for {several}, and the printed results do not confirm their sum; "
        "give the total of those that transmit at once",
    )


def _times(number: int, power: FoundValue) -> FoundValue | None:
    typed = f"{number * power.figure.value:.6g} W"
    try:
        POWER.read(typed)
    except ValueError:
        return None
    return replace(power, typed=typed, figure=POWER.read_printed(typed))
