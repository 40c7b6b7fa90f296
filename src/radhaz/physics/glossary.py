"""The symbol, unit and rounding of every named value."""

from typing import NamedTuple

from radhaz.physics.terms import Step
from radhaz.rounding import (
    ALLOWED,
    FINE,
    GIVEN,
    KEEP_AWAY,
    LIMIT,
    LOOK_ANGLE,
    PERCENT,
    RESULT,
    Rounding,
)
from radhaz.units import DENSITY

TIERS = ("public", "occupational")


class Entry(NamedTuple):
    """How one named value is printed."""

    letter: str
    subscript: str
    unit: str
    rounding: Rounding = RESULT


# What the JSON reports and `as_filed` takes, causes before their consequences.
REPORTED = {
    "frequency": Entry("f", "", "GHz", GIVEN),
    "wavelength": Entry("λ", "", "m", FINE),
    "aperture_area": Entry("A", "", "m^2", FINE),
    "projected_area": Entry("A", "proj", "m^2", FINE),
    "feed_power": Entry("P", "", "W"),
    "gain_ratio": Entry("G", "", ""),
    "efficiency": Entry("η", "", ""),
    "eirp": Entry("EIRP", "", "dBW"),
    "near_field_extent": Entry("R", "nf", "m"),
    "near_field_density": Entry("S", "nf", DENSITY),
    "transition_density": Entry("S", "t", DENSITY),
    "far_field_start": Entry("R", "ff", "m"),
    "far_field_density": Entry("S", "ff", DENSITY),
    "subreflector_density": Entry("S", "sub", DENSITY),
    "feed_density": Entry("S", "feed", DENSITY),
    "main_reflector_density": Entry("S", "surf", DENSITY),
    "ground_density": Entry("S", "g", DENSITY),
    "near_off_axis_density": Entry("S", "nf,off", DENSITY),
    "far_off_axis_density": Entry("S", "ff,off", DENSITY),
    "nearest_distance": Entry("r", "0", "m", KEEP_AWAY),
    "nearest_density": Entry("S", "0", DENSITY),
    "public_limit": Entry("S", "pub", DENSITY, LIMIT),
    "occupational_limit": Entry("S", "occ", DENSITY, LIMIT),
    "public_safe_distance": Entry("R", "pub", "m", KEEP_AWAY),
    "occupational_safe_distance": Entry("R", "occ", "m", KEEP_AWAY),
    "public_clearance": Entry("x", "clear", "m", KEEP_AWAY),
    "highest_public_density": Entry("S", "max", DENSITY),
    "max_feed_power": Entry("P", "max", "W", ALLOWED),
}

# What the JSON also reports where a mount's satellites give its pointing.
POINTING = {
    "min_elevation": Entry("α", "", "deg"),
    "max_elevation": Entry("α", "max", "deg"),
    "azimuth_from": Entry("Az", "from", "deg"),
    "azimuth_to": Entry("Az", "to", "deg"),
}

GLOSSARY = {
    **REPORTED,
    **POINTING,
    "speed_of_light": Entry("c", "", "m/s"),
    "lowest_frequency": Entry("f", "low", "GHz"),
    "highest_frequency": Entry("f", "high", "GHz"),
    "diameter": Entry("D", "", "m"),
    "smaller_dimension": Entry("D", "min", "m"),
    "projected_dimension": Entry("D", "proj", "m"),
    "scan_angle": Entry("ψ", "", "deg"),
    "unsteered_gain": Entry("G", "0", ""),
    "reflection_factor": Entry("F", "refl", ""),
    "beamwidth": Entry("β", "", "deg"),
    "aperture_width": Entry("w", "", "m"),
    "aperture_height": Entry("h", "", "m"),
    "subreflector_diameter": Entry("D", "sub", "m"),
    "subreflector_area": Entry("A", "sub", "m^2", FINE),
    "feed_diameter": Entry("D", "feed", "m"),
    "feed_area": Entry("A", "feed", "m^2", FINE),
    "amplifier_power": Entry("P", "amp", "W"),
    "erp": Entry("ERP", "", "dBW"),
    "line_loss": Entry("L", "", "dB"),
    "radome_loss": Entry("L", "rad", "dB"),
    "duty_cycle": Entry("δ", "", ""),
    "average_power": Entry("P", "avg", "W"),
    "radiated_power": Entry("P", "out", "W"),
    "average_radiated_power": Entry("P", "out,avg", "W"),
    "gain": Entry("g", "", "dBi"),
    "surface_factor": Entry("k", "", ""),
    "rim_height": Entry("H", "rim", "m"),
    "center_height": Entry("H", "", "m"),
    "head_height": Entry("H", "head", "m"),
    "elevation": Entry("α", "", "deg"),
    "latitude": Entry("φ", "", "deg"),
    "longitude": Entry("Λ", "", "deg"),
    "satellite_longitude": Entry("Λ", "sat", "deg"),
    "longitude_difference": Entry("Δ", "", "deg", GIVEN),
    "equatorial_radius": Entry("a", "", "km"),
    "eccentricity": Entry("e", "", ""),
    "orbit_radius": Entry("r", "geo", "km"),
    "normal_radius": Entry("N", "", "km"),
    "satellite_east": Entry("d", "east", "km"),
    "satellite_north": Entry("d", "north", "km"),
    "satellite_up": Entry("d", "up", "km"),
    "look_elevation": Entry("El", "", "deg", LOOK_ANGLE),
    "look_azimuth": Entry("Az", "", "deg", LOOK_ANGLE),
    "distance": Entry("r", "", "m"),
    "angle": Entry("θ", "", "deg"),
    "along_axis": Entry("R", "", "m"),
    "off_axis": Entry("ρ", "", "m"),
    "main_lobe_gain": Entry("g", "main", "dBi"),
    "side_lobe_gain": Entry("g", "side", "dBi"),
    "envelope_gain": Entry("g", "env", "dBi"),
    "envelope_density": Entry("S", "env", DENSITY),
    "effective_beamwidth": Entry("β", "eff", "deg"),
    "horizontal_distance": Entry("x", "", "m"),
    "drop": Entry("y", "", "m"),
    "angle_below_beam": Entry("θ", "", "deg"),
    "pointing_credit": Entry("L", "θ", "dB"),
    "credited_gain": Entry("g", "θ", "dBi"),
    "point_density": Entry("S", "", DENSITY),
    "density_while_on": Entry("S", "on", DENSITY),
    "part": Entry("F", "", "percent", PERCENT),
    "sum_of_parts": Entry("F", "sum", "percent", PERCENT),
    "margin": Entry("F", "margin", "percent", PERCENT),
    "other_sources": Entry("F", "other", "percent", PERCENT),
    "public_total": Entry("F", "total", "percent", PERCENT),
    "public_share": Entry("F", "pub", "percent", PERCENT),
    "occupational_share": Entry("F", "occ", "percent", PERCENT),
}


def rounding_of(step: Step) -> Rounding:
    return GIVEN if step.given else GLOSSARY[step.name].rounding
