"""A study as text for the terminal."""

from collections.abc import Iterator

from radhaz.antenna.regions import REGIONS
from radhaz.cli.terminal import item, table
from radhaz.documents.numbers import SPACE, Figure, Numbers, figure, meters, percent
from radhaz.physics.glossary import POINTING, REPORTED, TIERS
from radhaz.rounding import ALLOWED, KEEP_AWAY
from radhaz.study.allowances import Allowance
from radhaz.study.finding import Study
from radhaz.study.outcome import Outcome
from radhaz.study.results import AntennaResult

_DENSITIES = [f"{region}_density" for region in REGIONS]
_DISTANCES = list(REPORTED)[list(REPORTED).index("public_safe_distance") :]
# Any other name is its own label.
_LABELS = {
    "main_reflector": "Main reflector surface",
    "feed": "Between feed and reflector",
    "ground": "Between antenna and ground",
    "near_off_axis": "Near field, off axis",
    "far_off_axis": "Far field, off axis",
    "transition": "Transition region",
    "nearest": "At the nearest distance",
    "feed_power": "Power at the antenna flange",
    "gain_ratio": "Gain, as a ratio",
    "efficiency": "Aperture efficiency",
    "eirp": "EIRP",
    "near_field_extent": "Extent of the near field",
    "far_field_start": "Start of the far field",
    "public_limit": "General population MPE limit",
    "occupational_limit": "Occupational MPE limit",
    "public_safe_distance": "Safe distance, general population",
    "occupational_safe_distance": "Safe distance, occupational",
    "public_clearance": "Safe occupancy distance",
    "highest_public_density": "Highest power density in a public area",
    "max_feed_power": "Maximum power at the antenna flange",
    "min_elevation": "Minimum elevation",
    "max_elevation": "Maximum elevation",
}
_EXCEEDED = {
    Outcome.WITHIN_LIMITS: "No region exceeds a limit.",
    Outcome.FEED_ONLY: "A limit can be exceeded only at the feed.",
    Outcome.EXCEEDS_PUBLIC: "The general population limit is exceeded {where}.",
    Outcome.EXCEEDS_OCCUPATIONAL: "The occupational limit is exceeded {where}.",
}


def study_text(study: Study, every_value: bool) -> str:
    names = [name for name in REPORTED if name not in _DENSITIES] if every_value else _DISTANCES
    blocks = [study.station.name]
    for allowance in study.allowances:
        result = allowance.result.declared
        if result.number > 1:
            blocks.append(f"{result.label}: each of {result.number} identical antennas")
        elif len(study.allowances) > 1:
            blocks.append(result.label)
        values = _values(allowance, [*names, *POINTING])
        blocks += [table(list(_regions(result)), right=[1]), table(list(values))]
    blocks.append(
        "Highest calculated exposure in a publicly accessible area: "
        f"{percent(study.worst_case.total.value)} of the general population limit"
    )
    blocks.append("\n".join([_finding(study), *map(item, study.unmet)]))
    return "\n\n".join(blocks).replace(SPACE, " ")


def _finding(study: Study) -> str:
    if not study.compliant:
        return f"{study.verdict}. Compliance is not shown:"
    where = "in restricted areas" if "restricted_access" in study.grounds else "near the antenna"
    return f"{study.verdict}. {_EXCEEDED[study.worst_case.overall_outcome].format(where=where)}"


def _label(name: str) -> str:
    return _LABELS.get(name, name.replace("_", " ").capitalize())


def _regions(result: AntennaResult) -> Iterator[list[str]]:
    yield ["Region", "mW/cm²", "General population", "Occupational", "Category"]
    for region, exposure in result.regions.items():
        densities = " + ".join(each.number for each in _declared(result, f"{region}_density"))
        verdicts = ["Potential hazard" if exposure.exceeds(t) else "Meets limit" for t in TIERS]
        is_panel = region == "main_reflector" and result.antenna.type == "flat_panel"
        label = "Panel surface" if is_panel else _label(region)
        yield [label, densities or "not calculated", *verdicts, str(exposure.category)]


def _values(allowance: Allowance, names: list[str]) -> Iterator[list[str]]:
    for name in names:
        declared = _declared(allowance.result, name)
        if declared and not (name == "public_clearance" and allowance.is_surveyed):
            figures = _worst_case(allowance, name) or declared
            label = _label(name) + ", worst case" * (figures != declared)
            yield [label, "; ".join(dict.fromkeys(map(str, figures)))]


def _declared(result: AntennaResult, name: str) -> list[Figure]:
    return [Numbers([sheet]).figure(sheet[name]) for sheet in result.sheets if name in sheet]


def _worst_case(allowance: Allowance, name: str) -> list[Figure]:
    """What takes the place of a figure that is for this antenna alone, and as declared."""
    result = allowance.result
    if name.endswith("_safe_distance"):
        distance = result.safe_distance(name.partition("_")[0])
        return [meters(distance, KEEP_AWAY) for _ in result.sheets]
    if name == "public_clearance" and not allowance.has_declared_clearance:
        return [meters(allowance.meters_clear, KEEP_AWAY)]
    if name == "highest_public_density" and result.mounted:
        sheets = map(result.mounted.figures, result.radiators)
        return [Numbers([sheet]).figure(sheet[name]) for sheet in sheets]
    if name == "max_feed_power" and not allowance.has_declared_power:
        powers = (sheet["feed_power"].value for sheet in result.sheets)
        return [figure(power * allowance.power_scale, ALLOWED) for power in powers]
    return []
