"""The parts of a worksheet that every kind of antenna has."""

from collections.abc import Iterator
from dataclasses import replace

from radhaz.physics import formulas as f
from radhaz.physics.sheet import Sheet
from radhaz.physics.terms import Step, Term, evaluate
from radhaz.station.model import Band
from radhaz.units import DENSITY, convert


def work_frequency(sheet: Sheet, band: Band) -> None:
    if band.frequency.is_range:
        lowest = sheet.give("lowest_frequency", band.frequency.low)
        highest = sheet.give("highest_frequency", band.frequency.high)
        frequency = sheet.work("frequency", f.center_frequency(lowest, highest))
    else:
        frequency = sheet.give("frequency", band.frequency.low)
    c = sheet.give("speed_of_light", f.SPEED_OF_LIGHT)
    sheet.work("wavelength", f.wavelength(c, frequency))


def work_power(sheet: Sheet, band: Band) -> None:
    radome = sheet.give("radome_loss", band.radome_loss) if band.radome_loss.magnitude else None
    if band.eirp is not None:
        if band.erp is None:
            eirp = sheet.give("eirp", band.eirp)
        else:
            eirp = sheet.work("eirp", f.eirp_from_erp(sheet.give("erp", band.erp)))
        power = sheet.work("feed_power", f.power_behind(eirp, sheet["gain"], radome))
    elif band.amplifier_power is not None:
        amplifier = sheet.give("amplifier_power", band.amplifier_power)
        loss = sheet.give("line_loss", band.line_loss)
        power = sheet.work("feed_power", f.after_loss(amplifier, loss))
    else:
        assert band.feed_power is not None
        power = sheet.give("feed_power", band.feed_power)
    if radome is not None:
        sheet.work("radiated_power", f.after_loss(power, radome))
    if band.duty_cycle.magnitude != 1:
        duty_cycle = sheet.give("duty_cycle", band.duty_cycle)
        sheet.work("average_power", f.averaged(power, duty_cycle))
        if "radiated_power" in sheet:
            sheet.work("average_radiated_power", f.averaged(sheet["radiated_power"], duty_cycle))
    if band.eirp is None:
        outside = sheet.first("radiated_power", "feed_power")
        sheet.work("eirp", f.eirp(outside, sheet["gain_ratio"]))


def work_limits(sheet: Sheet) -> None:
    # The limits never fall as the frequency rises, so a range has those of its lowest.
    frequency = sheet.first("lowest_frequency", "frequency")
    if frequency.value < evaluate(f.SLOPING_LIMITS_FROM, "GHz"):
        sheet.give("public_limit", evaluate(f.LOW_PUBLIC_LIMIT, DENSITY))
        sheet.give("occupational_limit", evaluate(f.LOW_OCCUPATIONAL_LIMIT, DENSITY))
    elif frequency.value < evaluate(f.FLAT_LIMITS_FROM, "GHz"):
        in_megahertz = replace(frequency, value=convert(frequency.value, "MHz"))
        sheet.work("public_limit", f.sloping_public_limit(in_megahertz))
        sheet.work("occupational_limit", f.sloping_occupational_limit(in_megahertz))
    else:
        sheet.give("public_limit", evaluate(f.FLAT_PUBLIC_LIMIT, DENSITY))
        sheet.give("occupational_limit", evaluate(f.FLAT_OCCUPATIONAL_LIMIT, DENSITY))


def sphere_edge(radius: Term, center: Step, head: Step) -> Iterator[Term]:
    """The horizontal distance to which a sphere around the antenna is below head height, if any."""
    if center.value <= head.value:
        yield radius
    elif center.value - head.value < evaluate(radius, "m"):
        yield f.sphere_clearance(radius, center, head)
