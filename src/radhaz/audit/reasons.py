"""Every reason that the audit can give for a verdict, and the sentence that says it."""

from dataclasses import dataclass, field
from enum import Enum, unique

from radhaz.audit.part25 import AS_OF


@unique
class Why(Enum):
    """A kind of reason. Its value is its sentence, with a field for each fact that it cites."""

    # A filed figure that was fairly calculated
    WITHIN_BOUND = "The right figure is within this bound."
    FROM_FILED = "Worked from the {sources} as filed."
    SURFACE_FACTOR_2 = "Worked with a surface factor of 2; OET Bulletin 65 has 4."
    SURFACE_FACTOR_4 = "Worked with a surface factor of 4."
    ROUNDED_ACROSS_LIMIT = "The figure agrees to within rounding, but lies across a limit."
    CLOSE_ACROSS_LIMIT = "The figure is close, but lies across a limit."
    NO_SUCH_PART = "Not checked: the descriptor has no such part, or no mount."

    # Other formulas that filed studies use
    TRANSITION_AT_FAR_END = (
        "Taken at the region's far end, as Snf·Rnf/Rff. The highest is at its near end, Snf."
    )
    LARGEST_SIDE_AS_D = (
        "It was calculated with the panel's largest side as D. For a nearly square panel, radhaz "
        "uses the diameter of a circle of the same area, which is larger."
    )
    TRANSITION_UNCAPPED = (
        "It was calculated by the transition formula for a circular aperture, Snf·Rnf/R. For an "
        "oblong or steered aperture, radhaz caps that at PG/(4πR²), so the filed figure is higher."
    )
    GROUND_AS_HUNDREDTH = "Taken as the surface density over 100, where P/A is usual."
    SURFACE_AS_AVERAGE = "Taken as P/A, where the peak is 4P/A."
    NEAR_FIELD_AS_AVERAGE = "Taken as P/A, where OET Bulletin 65 has 4ηP/A."
    NEAR_FIELD_WITHOUT_EFFICIENCY = "Taken as 4P/A, where OET Bulletin 65 has 4ηP/A."
    OTHER_REFLECTION = "Worked with a reflection factor of {used}, where the study has {own:g}."
    LIMIT_AT_CENTER = "The limit at the range's center. The lowest limit in the range applies."

    # Slips
    FOLLOWS = "The figure follows from the filed {causes}."
    TOO_COARSE = "The figure is rounded until it is {percent:.1f} % off, and then used."
    NEGATIVE = "The figure is negative, which it cannot be here."
    ZERO = "The figure is zero, which it cannot be here."
    SCALED = "The figure is {slip}."
    LOSS_LEFT_OUT = "The amplifier power was taken for the feed power, without the line loss."
    SHARED_SLIP = (
        "The {figures} come out as filed if the {source}, which is not among the filed, is {slip}."
    )
    UNEXPLAINED = (
        "The figure is unexplained: no other filed one leads to it, and no usual slip fits."
    )
    WRONG_LIMIT = "That is not the limit that § 1.1310 sets at this frequency."
    ERROR_CELL = "In {where}, the exhibit shows an error in place of the figure."

    # The old exhibit's own assessments
    SAID_TO_COMPLY = (
        "The exhibit says that this region complies ({where}), but its power density of {density} "
        "exceeds the {tier} limit of {limit}."
    )
    SAID_TO_COMPLY_WITH_EITHER = (
        "The exhibit says that this region complies ({where}), but its power density of {density} "
        "exceeds even the higher limit, the {tier} limit of {limit}."
    )
    SAID_TO_EXCEED = (
        "The exhibit says that this region exceeds a limit ({where}), but its power density of "
        "{density} is within the {tier} limit of {limit}."
    )

    # Form 312
    NOT_POSITIVE = "A power must be above zero."
    ABOVE_STUDY = "The form is {db:.2f} dB above the study, so the study does not cover it."
    BELOW_STUDY = "The form is {db:.2f} dB below the study, which covers it with room to spare."
    WELL_FORMED = "Well formed."
    MALFORMED = (
        "Not well formed: a designator has three digits of bandwidth with H, K, M or G for "
        "the decimal point, then three symbols of class, as in 36M0G7W."
    )
    WITHIN_TOTAL = "Within the total EIRP."
    ABOVE_TOTAL = "One carrier's EIRP cannot be above the total of them all."
    NO_AVERAGE = "Without the carrier's EIRP and bandwidth, its average is not checked."
    BELOW_AVERAGE = "The density is below the carrier's EIRP averaged over its bandwidth."
    NOT_BELOW_AVERAGE = "The density is not below the carrier's EIRP averaged over its bandwidth."

    # Part 25
    WITHIN_ROUTINE = (
        "Into the antenna the carrier has {at_input:+.2f} {unit}, within the routine "
        "{level:g} for {carriers} of {rule}, as of {as_of}."
    )
    ABOVE_ROUTINE = (
        "Into the antenna the carrier has {at_input:+.2f} {unit}, {excess} dB above the routine "
        "{level:g} for {carriers} of {rule}, as of {as_of}: a further showing is needed."
    )
    NO_LEVEL = "Not checked: no routine level is known for {carriers} in this band."
    NO_LEVEL_IN_MOTION = (
        "Not checked: no routine level is known for {carriers} in motion in this band."
    )
    NO_CARRIER_ENTRY = "Not checked against the routine level: the carrier has no {key}."
    ROUTINE_CONDITIONS = (
        "The routine levels of § 25.212 apply only to transmissions to geostationary satellites "
        "from an antenna that meets § 25.209."
    )
    BEYOND_LEVELS_BAND = "The band outside {low:g} to {high:g} GHz is not checked."
    NO_SIZE = "Not checked."
    LEAST_SIZE = (
        "At {low:g} to {high:g} GHz, § 25.204(f) asks for {least:g} m across, as of {as_of}."
    )
    HIGH_ENOUGH = "Not under the {least:g} deg of § 25.205, as of {as_of}."
    TOO_LOW = "Under the {least:g} deg of § 25.205, as of {as_of}."
    TOO_LOW_FOR_SHARED_BAND = (
        "Under the {least:g} deg in a band shared with terrestrial services of § 25.205, "
        "as of {as_of}."
    )
    LOW_IF_SHARED = (
        "Under the {least:g} deg of § 25.205, as of {as_of}, which holds if the band is shared "
        "with terrestrial services. Whether this one is shared is not checked."
    )
    ELEVATION_IN_MOTION = (
        "Not checked: in motion this is no angle above the horizon, as is that of § 25.205, "
        "as of {as_of}."
    )

    def __call__(self, **facts: object) -> "Reason":
        return Reason(self, facts)


# These admit that something was left unchecked.
UNCHECKED = (
    Why.NO_SUCH_PART,
    Why.NO_AVERAGE,
    Why.NO_LEVEL,
    Why.NO_LEVEL_IN_MOTION,
    Why.NO_CARRIER_ENTRY,
    Why.BEYOND_LEVELS_BAND,
    Why.NO_SIZE,
    Why.LOW_IF_SHARED,
    Why.ELEVATION_IN_MOTION,
)


class Slip(Enum):
    """A factor by which figures are often wrong, as the sentence of a reason names it."""

    TOO_LARGE = "{times} times too large"
    TOO_SMALL = "{times} times too small"
    WATTS_FOR_MILLIWATTS = "ten times too large, as W/m² taken for mW/cm² is"
    MILLIWATTS_FOR_WATTS = "ten times too small, as mW/cm² taken for W/m² is"
    FEET_FOR_METERS = "in feet where it should be in meters"
    METERS_FOR_FEET = "in meters where it should be in feet"


class CarrierKind(Enum):
    """A class of carrier that Part 25 treats alike, as the sentence of a reason names it."""

    DIGITAL = "digital carriers"
    ANALOG = "analog carriers"
    WIDE_ANALOG = "analog carriers this wide"
    ANALOG_VIDEO = "analog video"
    OTHER = "this class of emission"


@dataclass(frozen=True)
class Reason:
    """One reason for a verdict: its kind, and the facts that its sentence cites."""

    why: Why
    facts: dict[str, object] = field(hash=False)

    @property
    def is_shared(self) -> bool:
        """Whether it names one mistake, which may lie behind several wrong figures."""
        mixed_units = (Slip.WATTS_FOR_MILLIWATTS, Slip.MILLIWATTS_FOR_WATTS)
        is_one_slip = self.why in (Why.SHARED_SLIP, Why.LOSS_LEFT_OUT)
        return is_one_slip or self.facts.get("slip") in mixed_units

    def __str__(self) -> str:
        words = {
            key: fact.value.format_map(self.facts) if isinstance(fact, Enum) else fact
            for key, fact in self.facts.items()
        }
        return self.why.value.format(as_of=AS_OF, **words)
