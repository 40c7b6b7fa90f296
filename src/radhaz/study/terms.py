"""What the controls and the worst case's assumptions are called, on a page and on the terminal."""

from radhaz.rounding import PERCENT, against, written
from radhaz.study.variants import Assumption

PUBLIC_LIMIT = "the general population limit"
CONTROLS = {
    "restricted_access": "restricted access",
    "warning_signs": "warning signs",
    "off_for_maintenance": "shutdown for maintenance",
    "trained_personnel": "trained personnel",
    "beam_kept_clear": "a clear beam path",
    "visitors_supervised": "supervised visitors",
    "lockout_tagout": "lockout/tagout",
    "qualified_installers": "qualified installers",
}
# Each follows "The worst case assumes".
ASSUMPTIONS = {
    Assumption.DUTY_CYCLE_BASIS: "continuous transmission, for want of a basis for the duty cycle",
    Assumption.EFFICIENCY: "the less favorable of the stated gain and the stated efficiency",
    Assumption.SURFACE_FACTOR: "a surface factor of 4",
    Assumption.FREQUENCY: "the less favorable end of the frequency range",
    Assumption.SUBREFLECTOR_DIAMETER: "a feed of unknown size that exceeds both limits",
    Assumption.SCAN_ANGLE: "the less favorable of the steered and the unsteered beam",
    Assumption.DIAMETER: "full gain in every direction from a reflector under five wavelengths",
    Assumption.REFLECTION_FACTOR: "a reflection factor of 2.56",
    Assumption.IN_MOTION: "that people can come within 1.3 m of an antenna on a moving vehicle",
    Assumption.PUBLIC_DISTANCE: "that the public can stand anywhere, as access is not restricted",
}


def percent_text(share: float) -> str:
    return f"{written(against(100 * share, (100,), PERCENT))}%"
