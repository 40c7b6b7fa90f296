"""The keys of the imported descriptor, each with its value or the reason why it has none."""

from collections.abc import Iterator
from dataclasses import dataclass

from radhaz.importer.choosing import Choice, conflict, is_taken
from radhaz.importer.values import MOST_CANDIDATES, FoundValue
from radhaz.physics.glossary import REPORTED
from radhaz.words import series

_NEEDED = ("diameter", "frequency", "gain", "feed_power")


@dataclass(frozen=True)
class ImportedKey:
    """One key of the imported descriptor. Without a `value` it is empty, and `note` says why."""

    key: str
    value: FoundValue | None = None
    is_doubtful: bool = False
    note: str = ""


def input_keys(choice: Choice) -> Iterator[ImportedKey]:
    evidence = choice.evidence
    for group in choice.options:
        for key, value in choice.chosen.get(group, {}).items():
            is_sure = evidence.confirms(key) and not choice.is_several
            yield ImportedKey(key, value, not is_sure, _also(choice, group, key))
        is_needed = group in _NEEDED and not (group == "gain" and "efficiency" in choice.chosen)
        if group not in choice.chosen:
            refusal = next(
                (
                    choice.found.refused[name]
                    for name in _names(group)
                    if name in choice.found.refused
                ),
                "",
            )
            if note := choice.notes.get(group) or refusal or "not found" * is_needed:
                yield ImportedKey(group, note=note + _hint(choice, group))
    yield from _count(choice)


def _count(choice: Choice) -> Iterator[ImportedKey]:
    """No result depends on the number of antennas, so it is always left to check."""
    if len(counts := choice.found["count"]) == 1:
        yield ImportedKey("count", counts[0], True, "the count includes this antenna")
    elif counts or "count" in choice.found.refused:
        cited = series(each.cited for each in counts[:MOST_CANDIDATES]) if counts else ""
        note = f"the file names other antennas, and may mean {cited} in all"
        yield ImportedKey("count", note=choice.found.refused.get("count", note))
    elif others := choice.found["other_antennas"]:
        note = (
            f"the file names {others[0].cited} more; count them if they are identical to this one"
        )
        yield ImportedKey("count", note=note)


def result_keys(choice: Choice) -> Iterator[ImportedKey]:
    inputs = choice.values
    evidence = choice.evidence
    for name in REPORTED:
        values = [each for each in choice.found[name] if not is_taken(each, inputs)]
        if not values or name in inputs or (name in choice.options and choice.notes.get(name)):
            continue
        fitting = [each for each in values[:MOST_CANDIDATES] if evidence.reproduces(name, each)]
        firm = [each for each in values if each.is_firm]
        best = (fitting if not choice.is_several else []) or firm or values
        if len(best) > 1 and best is not fitting:
            yield ImportedKey(name, note=conflict(best))
        else:
            others = [each.cited for each in firm[:MOST_CANDIDATES] if each not in fitting + best]
            note = f"also printed as {series(others)}" if others else ""
            yield ImportedKey(name, best[0], bool(others) or not (best[0].is_firm or fitting), note)


def _also(choice: Choice, group: str, key: str) -> str:
    value = choice.chosen[group][key]
    others = {
        each[key].cited for each in choice.options[group] if key in each and each[key].is_firm
    } - {value.cited}
    notes = [f"also printed as {series(sorted(others))}"] if others else []
    if key.endswith("power") and choice.notes.get(group):
        notes = [choice.notes[group]]
    if key == "feed_power" and choice.found["line_loss"]:
        notes.append(f"the loss of {choice.found['line_loss'][0].cited} is not subtracted from it")
    if value.labeled.measure.unit == "dB" and key.endswith("power"):
        notes.append("dB is read as dBW")
    return "; ".join(notes)


def _hint(choice: Choice, group: str) -> str:
    wavelengths = choice.found["wavelength"]
    if group == "diameter" and not choice.options[group] and group not in choice.found.refused:
        return "; for a yagi, helix, patch or omni, give its type instead"
    if group != "frequency" or len(wavelengths) != 1 or wavelengths[0].figure.value <= 0:
        return ""
    gigahertz = 0.299792458 / wavelengths[0].figure.value
    return f"; the wavelength, {wavelengths[0].cited}, corresponds to {gigahertz:.4g} GHz"


def _names(group: str) -> tuple[str, ...]:
    return ("feed_power", "amplifier_power", "power") if group == "feed_power" else (group,)
