"""Every formula of the study, each written once.

    D  the aperture's diameter              P  power               S  power density
    A  area                                 G  gain, as a ratio    g  gain, in dBi
    k  the surface factor                   R  distance along the axis
    r  distance from the aperture's center  theta  degrees off the axis

pint supplies all conversion of units, so the numbers here are the method's own.
"""

from collections.abc import Sequence

from radhaz.physics.terms import (
    PI,
    Constant,
    Term,
    atan,
    cos,
    larger,
    log,
    sin,
    smaller,
    sqrt,
    total,
)
from radhaz.units import DIPOLE_GAIN_DBI, convert, quantity

# The antenna and its power

SPEED_OF_LIGHT = convert(quantity(1, "speed_of_light"), "m/s")


def center_frequency(lowest: Term, highest: Term) -> Term:
    return (lowest + highest) / 2


def wavelength(c: Term, f: Term) -> Term:
    return c / f


def circle_area(D: Term) -> Term:
    return PI * D**2 / 4


def aperture_area(sides: Sequence[Term], is_panel: bool) -> Term:
    """The area of a circle from its diameter, or of a panel or an ellipse from its two sides."""
    if len(sides) == 1:
        return circle_area(*sides)
    width, height = sides
    return width * height if is_panel else PI * width * height / 4


def panel_diameter(width: Term, height: Term) -> Term:
    """A rectangle's D. A near-square one has the near field of a circle of the same area."""
    return larger(width, height, sqrt(4 * width * height / PI))


def projected_area(A: Term, scan: Term) -> Term:
    """The area that a panel presents to a beam steered `scan` degrees off its normal."""
    return A * cos(scan)


def projected_dimension(d: Term, scan: Term) -> Term:
    return d * cos(scan)


def after_loss(P: Term, decibels: Term) -> Term:
    return P * 10 ** (-decibels / 10)


def averaged(P: Term, duty_cycle: Term) -> Term:
    return duty_cycle * P


def while_on(S: Term, duty_cycle: Term) -> Term:
    return S / duty_cycle


def gain_ratio(g: Term) -> Term:
    return 10 ** (g / 10)


def gain_level(G: Term) -> Term:
    return 10 * log(G)


def unsteered_gain(G: Term, scan: Term) -> Term:
    return G / cos(scan)


def aperture_gain(efficiency: Term, A: Term, wavelength: Term) -> Term:
    return 4 * PI * efficiency * A / wavelength**2


def aperture_efficiency(G: Term, A: Term, wavelength: Term) -> Term:
    return G * wavelength**2 / (4 * PI * A)


def eirp(P: Term, G: Term) -> Term:
    return 10 * log(P * G / Constant(1, "W"))


def eirp_from_erp(erp: Term) -> Term:
    return erp + DIPOLE_GAIN_DBI


def power_behind(eirp: Term, g: Term, radome_loss: Term | None) -> Term:
    level = eirp - g if radome_loss is None else eirp - g + radome_loss
    return 10 ** (level / 10) * Constant(1, "W")


# The regions: the aperture-antenna method of OET Bulletin 65, edition 97-01. kP/A at a feed or
# subreflector, P/A, and a hundredth of the far field are common practice in earth station filings.


def near_field_extent(D: Term, wavelength: Term) -> Term:
    return D**2 / (4 * wavelength)


def near_field_density(efficiency: Term, P: Term, A: Term) -> Term:
    return 4 * efficiency * P / A


def transition_density(S_near: Term, R_near: Term, R: Term) -> Term:
    return S_near * R_near / R


def far_field_start(D: Term, wavelength: Term) -> Term:
    return 0.6 * D**2 / wavelength


def far_field_density(P: Term, G: Term, R: Term) -> Term:
    return P * G / (4 * PI * R**2)


def surface_density(k: Term, P: Term, A: Term) -> Term:
    return k * P / A


def ground_density(P: Term, A: Term) -> Term:
    return P / A


def off_axis_density(S: Term) -> Term:
    return S / 100


def spillover_density(P: Term, r: Term) -> Term:
    """An estimate of the peak that a feed sends past its reflector's rim (docs/validation.md)."""
    return 2 * P / (4 * PI * r**2)


# A non-aperture antenna has its full gain in every direction. F allows for reflection.


def nearest_distance(wavelength: Term) -> Term:
    """The least distance at which the far-field formula is used."""
    return larger(Constant(0.2, "m"), wavelength / (2 * PI))


def gain_only_density(F: Term, P: Term, G: Term, r: Term) -> Term:
    return far_field_density(F * P, G, r)


def gain_only_crossing(F: Term, P: Term, G: Term, limit: Term) -> Term:
    return far_field_crossing(F * P, G, limit)


# The gain of a Yagi or a helix toward the ground: radhaz's own rule (docs/validation.md)


def effective_beamwidth(beamwidth: Term, G: Term) -> Term:
    """The stated beamwidth, or if wider, that of a beam that fills 1/G of the sphere."""
    return larger(beamwidth, sqrt(41253 / G))


def angle_below_beam(elevation: Term, horizontal: Term, drop: Term) -> Term:
    return larger(0, elevation + Constant(90, "deg") - atan(horizontal / drop))


def pointing_credit(theta: Term, beamwidth: Term) -> Term:
    """The decibels by which a parabolic main lobe falls, down to side lobes 10 dB under it."""
    return smaller(12 * (theta / beamwidth) ** 2, 10)


def credited_gain(g: Term, credit: Term) -> Term:
    return smaller(g, larger(g - credit, 3))


# The limits: 47 CFR § 1.1310, Table 1

LOWEST_FREQUENCY = Constant(30, "MHz")
LOW_PUBLIC_LIMIT = Constant(0.2, "mW/cm^2")
LOW_OCCUPATIONAL_LIMIT = Constant(1, "mW/cm^2")
SLOPING_LIMITS_FROM = Constant(300, "MHz")
FLAT_LIMITS_FROM = Constant(1500, "MHz")
HIGHEST_FREQUENCY = Constant(100, "GHz")
FLAT_PUBLIC_LIMIT = Constant(1, "mW/cm^2")
FLAT_OCCUPATIONAL_LIMIT = Constant(5, "mW/cm^2")


def sloping_public_limit(f: Term) -> Term:
    return f / Constant(1500, "MHz") * Constant(1, "mW/cm^2")


def sloping_occupational_limit(f: Term) -> Term:
    return f / Constant(300, "MHz") * Constant(1, "mW/cm^2")


def share_of_limits(densities: Sequence[Term], limits: Sequence[Term]) -> Term:
    return total([S / limit for S, limit in zip(densities, limits, strict=True)])


# Where the axis crosses a limit: the two laws above, solved for R


def transition_crossing(S_near: Term, R_near: Term, limit: Term) -> Term:
    return S_near * R_near / limit


def far_field_crossing(P: Term, G: Term, limit: Term) -> Term:
    return sqrt(P * G / (4 * PI * limit))


# The point model: radhaz's own, not the bulletin's. d is the aperture's smaller dimension.


def along_axis(r: Term, theta: Term) -> Term:
    return r * cos(theta)


def off_axis(r: Term, theta: Term) -> Term:
    return r * sin(theta)


def main_lobe_gain(g: Term, theta: Term, d: Term, wavelength: Term) -> Term:
    return g - 0.0025 * (theta * d / wavelength) ** 2


def side_lobe_gain(theta: Term, d: Term, wavelength: Term) -> Term:
    return 32 - 25 * log(theta) + larger(0, 20 - 10 * log(d / wavelength))


def envelope_gain(g: Term, main_lobe: Term, side_lobe: Term) -> Term:
    return smaller(g, larger(main_lobe, side_lobe, 0))


def envelope_density(P: Term, g_envelope: Term, r: Term) -> Term:
    return far_field_density(P, gain_ratio(g_envelope), r)


# The site. `center` and `head` are heights above the ground.


def center_height(rim: Term, aperture_height: Term) -> Term:
    return rim + aperture_height / 2


def beam_edge_clearance(radius: Term, center: Term, head: Term, elevation: Term) -> Term:
    """Where the lower edge of a cylinder around the axis rises past head height."""
    return (radius - (center - head) * cos(elevation)) / sin(elevation)


def sphere_clearance(radius: Term, center: Term, head: Term) -> Term:
    """Where a sphere around the antenna rises past head height."""
    return sqrt(radius**2 - (center - head) ** 2)


def power_at_limit(P: Term, limit: Term, S: Term) -> Term:
    return P * limit / S
