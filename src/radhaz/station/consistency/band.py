"""A band's gain and power, against each other and against its antenna."""

import math
from collections.abc import Iterator

from radhaz.errors import quoted
from radhaz.physics import formulas
from radhaz.physics.terms import Step, Term, evaluate
from radhaz.rounding import GIVEN, exceeds
from radhaz.station import fields
from radhaz.station.antenna import GAIN_ONLY_TYPES, SWEEPING_TYPES
from radhaz.station.band import eirp_of
from radhaz.station.consistency.lookup import fault, has, read, sides_of, type_of
from radhaz.station.faults import Fault, cited
from radhaz.station.frequencies import read_frequency, read_gain, read_gain_at
from radhaz.station.tree import Block
from radhaz.units import quantity

POWER_KEYS = ("amplifier_power", "feed_power", "eirp", "erp")

# How far outside its band a gain may be stated, as a fraction of the band's end.
_NEAR_THE_BAND = 0.05
# No antenna without an aperture has more gain than this, in dBi.
_MOST_WITHOUT_APERTURE = 25


def band_faults(antenna: Block, band: Block) -> Iterator[Fault]:
    kind = type_of(antenna)
    if kind in GAIN_ONLY_TYPES:
        yield from _gain_alone(band, kind)
    elif kind is not None:
        yield from _aperture_gain(antenna, band)
    if has(band, "scan_angle") and kind not in ("flat_panel", None):
        yield fault(
            band,
            "scan_angle",
            f"only a flat_panel has one, and this is type {kind}. Give type: flat_panel for a "
            "phased array; the pointing of an antenna that turns belongs under mount",
        )
    if has(band, "beamwidth") and kind not in (*SWEEPING_TYPES, None):
        message = f"only a yagi or a helix takes this key, and this is type {kind}; remove the key"
        yield fault(band, "beamwidth", message)
    yield from _transmit_gain(band)
    yield from _one_power(band)
    yield from _power_behind_eirp(antenna, band)
    if has(band, "duty_cycle_basis") and not has(band, "duty_cycle"):
        yield fault(band, "duty_cycle_basis", "given without duty_cycle; give both, or neither")


def _gain_alone(band: Block, kind: str) -> Iterator[Fault]:
    if not has(band, "gain"):
        yield fault(band, "gain", f"missing; type {kind} needs its highest transmit gain")
    if has(band, "efficiency"):
        message = f"type {kind} is a non-aperture antenna, so it has no efficiency; remove the key"
        yield fault(band, "efficiency", message)


def _aperture_gain(antenna: Block, band: Block) -> Iterator[Fault]:
    if not has(band, "gain") and not has(band, "efficiency"):
        yield fault(band, "gain", "missing; give gain, efficiency, or both")
    gain, most = read(band, "gain", read_gain), _full_gain(antenna, band)
    if gain is None:
        return
    found = f"found {quoted(band['gain'])}"
    if gain.magnitude < 0:
        message = f"{found}; expected 0 dBi or more for an aperture antenna. {fields.NO_APERTURE}"
        yield fault(band, "gain", message)
    elif most is not None and exceeds(efficiency := 10 ** ((gain.magnitude - most) / 10)):
        steered = has(band, "scan_angle") and type_of(antenna) == "flat_panel"
        yield fault(
            band,
            "gain",
            f"{found}, which needs an efficiency of {efficiency:.3g}; this aperture has at most "
            f"{math.floor(most * 100) / 100} dBi at this frequency{' and scan_angle' * steered}. "
            "Check the size, the frequency and the gain against the data sheet, with their units"
            + ". The gain is that of the steered beam" * steered
            + f". {fields.NO_APERTURE}" * (gain.magnitude <= _MOST_WITHOUT_APERTURE),
        )


def _transmit_gain(band: Block) -> Iterator[Fault]:
    _, at = read(band, "gain", read_gain_at) or (None, None)
    span = read(band, "frequency", read_frequency)
    if at is None or span is None:
        return
    low, high = sorted((at.low.magnitude, at.high.magnitude))
    below = exceeds(span.low.magnitude * (1 - _NEAR_THE_BAND), high)
    if below or exceeds(low, span.high.magnitude * (1 + _NEAR_THE_BAND)):
        yield fault(
            band,
            "gain",
            f"found {quoted(band['gain'])}, more than {_NEAR_THE_BAND * 100:g}% outside the "
            f"band, {quoted(band['frequency'])}. That is usually the receive gain; "
            "look up the gain at the transmit frequency",
        )


def _one_power(band: Block) -> Iterator[Fault]:
    given = [key for key in POWER_KEYS if has(band, key)]
    if not given:
        yield fault(
            band, POWER_KEYS[0], "missing; give amplifier_power or feed_power, or eirp or erp"
        )
    for key in given[1:]:
        message = f"given with {given[0]} ({cited(band.lines[given[0]])})"
        yield fault(band, key, f"{message}; keep the one that is the highest total of all carriers")
    loss = read(band, "line_loss", fields.LINE_LOSS.read)
    if given == ["feed_power"] and loss is not None and loss.magnitude:
        yield fault(
            band,
            "line_loss",
            "feed_power is already after the loss; remove this. Only if that power is "
            "the amplifier's output, name it amplifier_power instead",
        )
    if given in (["eirp"], ["erp"]) and has(band, "line_loss"):
        yield fault(band, "line_loss", f"{given[0]} is already after the loss; remove this")


def _power_behind_eirp(antenna: Block, band: Block) -> Iterator[Fault]:
    key = "eirp" if has(band, "eirp") else "erp"
    watts = _watts_behind_eirp(antenna, band)
    if watts is None:
        return
    if exceeds(fields.POWER.low, watts) or exceeds(watts, fields.POWER.high):
        yield fault(
            band,
            key,
            f"found {quoted(band[key])}, which at {_gain(antenna, band):.1f} dBi is "
            f"{watts:.3g} W at the antenna flange; "
            f"expected {GIVEN.text(fields.POWER.low)} to {GIVEN.text(fields.POWER.high)} W there. "
            f"Check the gain, the unit, and that this is the total {key.upper()} of all carriers",
        )


def feed_watts(antenna: Block, band: Block) -> float | None:
    """The power at the antenna flange, or None if an error leaves it open."""
    if (amplifier := read(band, "amplifier_power", fields.POWER.read)) is not None:
        loss = read(band, "line_loss", fields.LINE_LOSS.read)
        return float(amplifier.magnitude / 10 ** ((0 if loss is None else loss.magnitude) / 10))
    power = read(band, "feed_power", fields.POWER.read)
    return _watts_behind_eirp(antenna, band) if power is None else float(power.magnitude)


def _watts_behind_eirp(antenna: Block, band: Block) -> float | None:
    eirp = read(band, "eirp", fields.EIRP.read)
    if not has(band, "eirp") and (erp := read(band, "erp", fields.ERP.read)) is not None:
        eirp = eirp_of(erp)
    gain = None if eirp is None else _gain(antenna, band)
    if eirp is None or gain is None:
        return None
    radome = read(band, "radome_loss", fields.RADOME_LOSS.read)
    return float(10 ** ((eirp.magnitude - gain + (0 if radome is None else radome.magnitude)) / 10))


def _gain(antenna: Block, band: Block) -> float | None:
    """The gain in dBi, as typed or else from the efficiency."""
    if has(band, "gain"):
        gain = read(band, "gain", read_gain)
        return None if gain is None else float(gain.magnitude)
    efficiency, most = read(band, "efficiency", fields.EFFICIENCY.read), _full_gain(antenna, band)
    if efficiency is None or most is None:
        return None
    return most + 10 * math.log10(efficiency.magnitude)


def _full_gain(antenna: Block, band: Block) -> float | None:
    """The gain in dBi at the band's center, with an efficiency of 1."""
    sides, span = sides_of(antenna), read(band, "frequency", read_frequency)
    if not sides or span is None:
        return None
    is_panel = type_of(antenna) == "flat_panel"
    area: Term = formulas.aperture_area([Step("side", side) for side in sides], is_panel)
    scan = read(band, "scan_angle", fields.SCAN_ANGLE.read)
    if is_panel and scan is not None:
        area = formulas.projected_area(area, Step("scan_angle", scan))
    frequency = formulas.center_frequency(Step("low", span.low), Step("high", span.high))
    wavelength = formulas.wavelength(Step("speed_of_light", formulas.SPEED_OF_LIGHT), frequency)
    ratio = formulas.aperture_gain(Step("efficiency", quantity(1.0, "")), area, wavelength)
    return 10 * math.log10(evaluate(ratio, "").magnitude)
