"""The power density on an aperture's axis, between its near field and its far field."""

import math

from radhaz.physics import formulas as f
from radhaz.physics.sheet import Sheet
from radhaz.physics.terms import Step, Term, smaller


def capping_gain(sheet: Sheet) -> Step | None:
    """The gain whose far-field law caps the transition region of an oblong or steered aperture.

    The bulletin's law is a circle's. These beams spread sooner across their narrow side, so that
    law alone would give more than their EIRP can. The unsteered gain covers every scan angle.
    """
    if "unsteered_gain" in sheet:
        return sheet["unsteered_gain"]
    is_oblong = "aperture_width" in sheet and not math.isclose(
        sheet.si("aperture_width"), sheet.si("aperture_height")
    )
    return sheet["gain_ratio"] if is_oblong else None


def transition_law(sheet: Sheet, R: Term) -> Term:
    law = f.transition_density(sheet["near_field_density"], sheet["near_field_extent"], R)
    gain = capping_gain(sheet)
    return smaller(law, f.far_field_density(sheet.outside_power, gain, R)) if gain else law
