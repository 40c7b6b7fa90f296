"""A band: what one antenna transmits on one amplifier."""

from typing import TYPE_CHECKING, Annotated, Self

from pydantic import Field

from radhaz.station import fields
from radhaz.station.fields import Power, Section, Sentence, Text, measured
from radhaz.station.filed import Form312
from radhaz.station.frequencies import FREQUENCY, read_frequency, read_gain
from radhaz.station.quantities import Span
from radhaz.units import DIPOLE_GAIN_DBI, Quantity, quantity

if TYPE_CHECKING:
    AsFiled = Section
else:
    from radhaz.station.filed import AsFiled


class Band(Section):
    """A band is what one antenna transmits on one amplifier."""

    name: Text | None = Field(None, description="What the exhibit calls this band or mode.")
    frequency: Annotated[Span, measured(FREQUENCY, read_frequency)] = Field(
        description="The transmit frequency, as 14.25 GHz, or one or more ranges."
    )
    gain: Annotated[Quantity, measured(fields.GAIN, read_gain)] | None = Field(
        None, description="The transmit gain. Give this, the efficiency, or both."
    )
    efficiency: Annotated[Quantity, measured(fields.EFFICIENCY)] | None = Field(
        None, description="The aperture efficiency. Give this, the gain, or both."
    )
    scan_angle: Annotated[Quantity, measured(fields.SCAN_ANGLE)] | None = Field(
        None,
        description="The largest angle by which a flat panel steers its beam from its normal. "
        "The gain is then the gain at that angle.",
    )
    beamwidth: Annotated[Quantity, measured(fields.BEAMWIDTH)] | None = Field(
        None,
        description="The full half-power beamwidth of a Yagi or helix, in its wider plane. "
        "With it, the gain toward the ground is reduced according to the mount's min_elevation.",
    )
    amplifier_power: Power | None = Field(
        None, description="The amplifier's highest total output, before the line loss."
    )
    line_loss: Annotated[Quantity, measured(fields.LINE_LOSS)] = Field(
        default_factory=lambda: quantity(0.0, "dB"),
        description="The loss from the amplifier to the antenna flange; 0 dB unless given.",
    )
    feed_power: Power | None = Field(
        None, description="The highest total power at the antenna flange, after the line loss."
    )
    eirp: Annotated[Quantity, measured(fields.EIRP)] | None = Field(
        None, description="The highest total EIRP of all carriers, outside any radome."
    )
    erp: Annotated[Quantity, measured(fields.ERP)] | None = Field(
        None,
        description="The highest total ERP of all carriers, in place of eirp. "
        "It is referred to a dipole, so it is 2.15 dB less than the EIRP.",
    )
    radome_loss: Annotated[Quantity, measured(fields.RADOME_LOSS)] = Field(
        default_factory=lambda: quantity(0.0, "dB"),
        description="The loss through a radome; 0 dB unless given.",
    )
    duty_cycle: Annotated[Quantity, measured(fields.DUTY_CYCLE)] = Field(
        default_factory=lambda: quantity(1.0, ""),
        description="The largest fraction of any six minutes for which the transmitter is on; "
        "100% unless given.",
    )
    duty_cycle_basis: Sentence | None = Field(
        None, description="A sentence that says what enforces the duty cycle."
    )
    as_filed: AsFiled | None = Field(None, description="An old exhibit's figures, for the audit.")
    form_312: Form312 | None = Field(None, description="Schedule B's entries, for the audit.")

    def completed(self) -> Self:
        """The band with `eirp` filled in, if its power was typed as `erp`."""
        return self if self.erp is None else self.model_copy(update={"eirp": eirp_of(self.erp)})


def eirp_of(erp: Quantity) -> Quantity:
    return quantity(round(erp.magnitude + DIPOLE_GAIN_DBI, 10), "dBW")
