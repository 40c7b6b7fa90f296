"""Every reason that the audit can give for a verdict, and the sentence that says it."""

from dataclasses import dataclass, field
from enum import Enum, unique

from radhaz.audit.part25 import AS_OF


@unique
class Why(Enum):
    """A kind of reason. Its value is its sentence, with a field for each fact that it cites."""

    # A filed figure that was fairly calculated
    WITHIN_BOUND = "The correct figure is within this bound."
    FROM_FILED = "It was calculated from the {sources} as filed."
    SURFACE_FACTOR_2 = "It was calculated as 2P/A, whereas OET Bulletin 65 gives 4P/A."
    SURFACE_FACTOR_4 = "It was calculated as 4P/A, as in OET Bulletin 65."
    ROUNDED_ACROSS_LIMIT = (
        "It agrees to within rounding, but the two figures are on opposite sides of a limit."
    )
    CLOSE_ACROSS_LIMIT = "It is close, but the two figures are on opposite sides of a limit."
    NO_SUCH_PART = (
        "It was not checked, because the descriptor lacks the part or the mount that it depends on."
    )

    # Other formulas that filed studies use
    TRANSITION_AT_FAR_END = (
        "It was calculated at the far end of the transition region, as Snf·Rnf/Rff. The power "
        "density is highest at the near end."
    )
    LARGEST_SIDE_AS_D = (
        "It was calculated with the panel's largest side as D. For a nearly square panel, radhaz "
        "uses the diameter of a circle of the same area, which is larger."
    )
    TRANSITION_UNCAPPED = (
        "It was calculated by the transition formula for a circular aperture, Snf·Rnf/R. For an "
        "oblong or steered aperture, radhaz caps that at PG/(4πR²), so the filed figure is higher."
    )
    GROUND_AS_HUNDREDTH = (
        "It was calculated as 1/100 of the power density at the reflector surface, whereas common "
        "practice in earth station filings is P/A."
    )
    SURFACE_AS_AVERAGE = "It was calculated as the average, P/A, whereas the peak is 4P/A."
    NEAR_FIELD_AS_AVERAGE = "It was calculated as P/A, whereas OET Bulletin 65 gives 4ηP/A."
    NEAR_FIELD_WITHOUT_EFFICIENCY = (
        "It was calculated as 4P/A, whereas OET Bulletin 65 gives 4ηP/A."
    )
    OTHER_REFLECTION = (
        "It was calculated with a reflection factor of {used}, whereas the study uses {own:g}."
    )
    LIMIT_AT_CENTER = (
        "That is the limit at the center of the frequency range, but the lowest limit in the range "
        "applies."
    )

    # Mistakes
    FOLLOWS = "It follows from the error in the filed {causes}."
    TOO_COARSE = (
        "It was rounded until it was {percent:.1f}% off, and then used to calculate other figures."
    )
    NEGATIVE = "It cannot be negative."
    ZERO = "It cannot be zero."
    SCALED = "It is {slip}."
    LOSS_LEFT_OUT = (
        "The amplifier power was used as the power at the antenna flange, without subtracting the "
        "line loss."
    )
    SHARED_SLIP = (
        "The {figures} come out as filed if the {source}, which is not among the filed figures, is "
        "{slip}."
    )
    UNEXPLAINED = (
        "The difference is unexplained: no other filed figure leads to it, and no common mistake "
        "fits."
    )
    WRONG_LIMIT = "That is not the MPE limit that § 1.1310 sets at this frequency."
    ERROR_CELL = "The exhibit shows an error in place of the figure ({where})."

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
    ABOVE_STUDY = (
        "The form's value is {db:.2f} dB above the study's, so the study does not cover it."
    )
    BELOW_STUDY = (
        "The form's value is {db:.2f} dB below the study's, so the study covers it with room to "
        "spare."
    )
    WELL_FORMED = "The designator is well formed."
    MALFORMED = (
        "An emission designator has three digits of bandwidth, with H, K, M or G as the decimal "
        "point, and then three symbols for the class, as in 36M0G7W."
    )
    WITHIN_TOTAL = "It is within the total EIRP."
    ABOVE_TOTAL = "One carrier's EIRP cannot exceed the total EIRP of all carriers."
    NO_AVERAGE = (
        "It was not checked against the carrier's average, which needs its EIRP and its bandwidth."
    )
    BELOW_AVERAGE = (
        "A peak EIRP density cannot be below the carrier's EIRP averaged over its bandwidth."
    )
    NOT_BELOW_AVERAGE = "It is not below the carrier's EIRP averaged over its bandwidth."

    # Part 25
    WITHIN_ROUTINE = (
        "The carrier's level into the antenna is {at_input:+.2f} {unit}. That is within the "
        "{level:g} {unit} that {rule} licenses routinely for {carriers}, as of {as_of}."
    )
    ABOVE_ROUTINE = (
        "The carrier's level into the antenna is {at_input:+.2f} {unit}. That is {excess} dB above "
        "the {level:g} {unit} that {rule} licenses routinely for {carriers}, as of {as_of}, so a "
        "further showing is needed."
    )
    NO_LEVEL = (
        "It was not checked against a routine level, because radhaz has none "
        "for {carriers} in this "
        "band."
    )
    NO_LEVEL_IN_MOTION = (
        "It was not checked against a routine level, because radhaz has none for {carriers} from a "
        "station in motion in this band."
    )
    NO_CARRIER_ENTRY = (
        "It was not checked against the routine level, because the carrier has no {key}."
    )
    ROUTINE_CONDITIONS = (
        "The routine levels of § 25.212 apply only to transmissions to geostationary satellites "
        "from an antenna that meets § 25.209."
    )
    BEYOND_LEVELS_BAND = "Frequencies outside {low:g} to {high:g} GHz were not checked."
    NO_SIZE = "It was not checked, because this is a non-aperture antenna."
    LEAST_SIZE = (
        "At {low:g} to {high:g} GHz, § 25.204(f) requires an antenna at least {least:g} m in "
        "diameter, as of {as_of}."
    )
    HIGH_ENOUGH = "It meets the {least:g}° minimum of § 25.205, as of {as_of}."
    TOO_LOW = "It is below the {least:g}° minimum of § 25.205, as of {as_of}."
    TOO_LOW_FOR_SHARED_BAND = (
        "It is below the {least:g}° minimum that § 25.205 sets for a band shared with terrestrial "
        "services, as of {as_of}."
    )
    LOW_IF_SHARED = (
        "It is below the {least:g}° minimum that § 25.205 sets for a band shared with terrestrial "
        "services, as of {as_of}. Whether this band is shared was not checked."
    )
    ELEVATION_IN_MOTION = (
        "It was not checked. The minimum of § 25.205, as of {as_of}, is an "
        "angle above the horizon, "
        "and the elevation of an antenna in motion is not measured from the horizon."
    )

    def __call__(self, **facts: object) -> "AuditReason":
        return AuditReason(self, facts)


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
    WATTS_FOR_MILLIWATTS = "ten times too large, as happens when a figure in W/m² is labeled mW/cm²"
    MILLIWATTS_FOR_WATTS = "ten times too small, as happens when a figure in mW/cm² is labeled W/m²"
    FEET_FOR_METERS = "the figure in feet, labeled as meters"
    METERS_FOR_FEET = "the figure in meters, labeled as feet"


class CarrierKind(Enum):
    """A class of carrier that Part 25 treats alike, as the sentence of a reason names it."""

    DIGITAL = "digital carriers"
    ANALOG = "analog carriers"
    WIDE_ANALOG = "analog carriers wider than 200 kHz"
    ANALOG_VIDEO = "analog video"
    OTHER = "this class of emission"


@dataclass(frozen=True)
class AuditReason:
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
