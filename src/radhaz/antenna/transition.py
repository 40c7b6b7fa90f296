"""The power density on an aperture's axis, between its near field and its far field."""

import math

from radhaz.physics import formulas as f
from radhaz.physics.sheet import Sheet
from radhaz.physics.terms import Step, Term, evaluate
from radhaz.units import DENSITY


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


def transition_laws(sheet: Sheet, R: Term) -> list[Term]:
    """The one or two laws of the transition region. The smaller applies."""
    laws = [f.transition_density(sheet["near_field_density"], sheet["near_field_extent"], R)]
    if gain := capping_gain(sheet):
        laws.append(f.far_field_density(sheet.outside_power, gain, R))
    return laws


def transition_formula(sheet: Sheet, R: Step) -> Term:
    """The law that applies at R, which is the one to print."""
    return _least(transition_laws(sheet, R), DENSITY)


def transition_crossing(sheet: Sheet, limit: Step) -> Term:
    """Where the axis falls to a limit that its near field exceeds and its far field does not."""
    near_end, far_start = sheet["near_field_extent"], sheet["far_field_start"]
    crossings = [far_start, f.transition_crossing(sheet["near_field_density"], near_end, limit)]
    if gain := capping_gain(sheet):
        capped = f.far_field_crossing(sheet.outside_power, gain, limit)
        crossings.append(capped if evaluate(capped, "m") > near_end.value else near_end)
    return _least(crossings, "m")


def _least(terms: list[Term], unit: str) -> Term:
    if len(terms) == 1:
        return terms[0]
    return min(terms, key=lambda term: float(evaluate(term, unit).magnitude))
