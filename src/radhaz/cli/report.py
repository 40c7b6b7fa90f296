"""A study as text for the terminal."""

from collections.abc import Iterator

from radhaz.antenna.regions import REGIONS
from radhaz.cli.terminal import item, table
from radhaz.documents.numbers import SPACE, Figure, Numbers, figure, percent
from radhaz.physics.glossary import POINTING, REPORTED, TIERS
from radhaz.rounding import ALLOWED, KEEP_AWAY
from radhaz.study.allowances import Allowance
from radhaz.study.finding import Study
from radhaz.study.results import AntennaResult
from radhaz.units import quantity

_DENSITIES = [f"{region}_density" for region in REGIONS]
_DISTANCES = list(REPORTED)[list(REPORTED).index("public_safe_distance") :]


def study_text(study: Study, every_value: bool) -> str:
    names = [name for name in REPORTED if name not in _DENSITIES] if every_value else _DISTANCES
    names = [*names, *POINTING]
    blocks = [study.station.name]
    for allowance in study.allowances:
        result = allowance.result.declared
        if result.number > 1:
            blocks.append(f"{result.label}: each of {result.number} like antennas")
        elif len(study.allowances) > 1:
            blocks.append(result.label)
        values = _values(allowance, names)
        blocks += [table(list(_regions(result)), right=[1]), table(list(values))]
    total = percent(study.worst_case.total.value)
    blocks.append(f"Public total, from all sources on the cautious reading: {total} of the limit")
    verdict = "compliant" if study.compliant else "not shown compliant: a draft, not for filing"
    blocks.append("\n".join([f"Outcome: {study.outcome}, {verdict}", *map(item, study.unmet)]))
    return "\n\n".join(blocks).replace(SPACE, " ")


def _figures(result: AntennaResult, name: str) -> list[Figure]:
    return [Numbers([sheet]).figure(sheet[name]) for sheet in result.sheets if name in sheet]


def _regions(result: AntennaResult) -> Iterator[list[str]]:
    yield ["Region", "mW/cm²", "Public limit", "Occupational limit", "Category"]
    for region, exposure in result.regions.items():
        densities = " + ".join(each.number for each in _figures(result, f"{region}_density"))
        verdicts = ["Potential hazard" if exposure.exceeds(t) else "Meets limit" for t in TIERS]
        yield [
            _label(region, result),
            densities or "not calculated",
            *verdicts,
            str(exposure.category),
        ]


def _label(region: str, result: AntennaResult) -> str:
    surface = "Panel" if result.antenna.type == "flat_panel" else "Main reflector"
    words = {
        "main_reflector": surface,
        "ground": "Antenna to ground",
        "nearest": "At the nearest distance",
    }
    return words.get(region, region.replace("_", " ").capitalize())


def _values(allowance: Allowance, names: list[str]) -> Iterator[list[str]]:
    for name in names:
        if name == "public_clearance" and allowance.is_surveyed:
            continue
        if figures := _figures(allowance.result, name):
            label = "EIRP" if name == "eirp" else name.replace("_", " ").capitalize()
            if safe := _safe_instead(allowance, name):
                label, figures = f"{label}, for all sources and readings", safe
            yield [label, "; ".join(dict.fromkeys(map(str, figures)))]


def _safe_instead(allowance: Allowance, name: str) -> list[Figure]:
    """What to offer where the figure for this antenna alone, as declared, would not be safe."""
    if name == "public_clearance" and not allowance.has_declared_clearance:
        return [figure(quantity(allowance.meters_clear, "m"), KEEP_AWAY)]
    if name == "highest_public_density" and (mounted := allowance.result.mounted):
        sheets = [mounted.figures(each) for each in allowance.result.radiators]
        return [Numbers([sheet]).figure(sheet[name]) for sheet in sheets]
    if name == "max_feed_power" and not allowance.has_declared_power:
        powers = (sheet["feed_power"].value for sheet in allowance.result.sheets)
        return [figure(power * allowance.power_scale, ALLOWED) for power in powers]
    return []
