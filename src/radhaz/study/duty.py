"""What a duty cycle takes off."""

from radhaz.antenna.regions import FEED_SPACE, OPEN_AIR
from radhaz.physics import formulas
from radhaz.physics.sheet import Sheet
from radhaz.physics.terms import Step
from radhaz.study.results import AntennaResult


def densities_while_on(result: AntennaResult, sheet: Sheet) -> dict[str | None, Step]:
    """The highest in the open and at the feed, by region, and under None the public's highest."""
    averages: dict[str | None, Step] = {}
    for group in (OPEN_AIR, FEED_SPACE):
        steps = {name: sheet[f"{name}_density"] for name in group if f"{name}_density" in sheet}
        if steps:
            highest = max(steps, key=lambda name: steps[name].value.magnitude)
            averages[highest] = steps[highest]
    # With several bands that figure is their sum, which no one duty cycle scales.
    if result.mounted and not result.is_simultaneous:
        averages[None] = result.mounted.figures(result.radiators[0])["highest_public_density"]
    return {
        name: Sheet().work("density_while_on", formulas.while_on(step, sheet["duty_cycle"]))
        for name, step in averages.items()
    }
