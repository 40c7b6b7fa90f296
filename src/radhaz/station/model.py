"""The descriptor. Rules that span several keys are in consistency/."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Self

from pydantic import BeforeValidator, Field, PrivateAttr

from radhaz.station.antenna import GAIN_ONLY_TYPES, Antenna
from radhaz.station.band import Band
from radhaz.station.denials import Stance, stance_of
from radhaz.station.fields import Control, ExhibitLetter, Section, Switch, Text, choice, one_or_more
from radhaz.station.mount import Mount, Place
from radhaz.station.site import Point, Site, SitePlace

__all__ = [
    "GAIN_ONLY_TYPES",
    "Antenna",
    "Band",
    "Controls",
    "Method",
    "Mount",
    "Place",
    "Point",
    "Site",
    "SitePlace",
    "Station",
]


class Controls(Section):
    """The measures that the applicant commits to, each as true, false or a sentence."""

    restricted_access: Control = Field(False, description="The public cannot reach the antenna.")
    warning_signs: Control = Field(False, description="Warning signs are posted.")
    off_for_maintenance: Control = Field(
        False,
        description="The transmitter is turned off, and marked to stay off, during maintenance.",
    )
    trained_personnel: Control = Field(False, description="Personnel are trained in RF safety.")
    beam_kept_clear: Control = Field(False, description="The beam's path is kept clear of people.")
    visitors_supervised: Control = Field(False, description="Untrained visitors are supervised.")
    lockout_tagout: Control = Field(False, description="Lockout/tagout is used during work.")
    qualified_installers: Control = Field(
        False,
        description="Only qualified people install the antenna. For a small terminal that is out "
        "of reach, this stands in for restricted_access, trained_personnel and beam_kept_clear.",
    )

    _denied: dict[str, str] = PrivateAttr(default_factory=dict)

    @property
    def denied(self) -> Mapping[str, str]:
        """The sentences that deny or postpone their controls, which are therefore false."""
        return self._denied

    def completed(self) -> Self:
        """The controls, with false in place of each sentence that is no commitment."""
        denied = {
            key: sentence
            for key, sentence in self
            if isinstance(sentence, str) and stance_of(key, sentence) is Stance.DENIES
        }
        controls = self.model_copy(update=dict.fromkeys(denied, False))
        controls._denied = denied
        return controls


class Method(Section):
    """The choices of method that a descriptor may make."""

    surface_factor: Annotated[int, choice({"4": 4, "2": 2})] = Field(
        4,
        description="The factor k in the surface power density kP/A. It is 4, as in OET Bulletin "
        "65, unless you give 2, as many filings do.",
    )
    reflection_factor: Annotated[float, choice({"2.56": 2.56, "1": 1.0, "4": 4.0})] = Field(
        2.56,
        description="The factor by which ground reflection multiplies the power density of a "
        "non-aperture antenna. It is 2.56 unless you give 1 or 4.",
    )


class Station(Section):
    """An earth station, described for radhaz."""

    name: Text = Field(description="The station's name.")
    applicant: Text | None = Field(None, description="The applicant for the license.")
    call_sign: Text | None = Field(None, description="The station's call sign.")
    file_number: Text | None = Field(None, description="The application's FCC file number.")
    location: Text | None = Field(None, description="The station's location, printed as typed.")
    date: Text | None = Field(None, description="The exhibit's date, printed as typed.")
    exhibit: ExhibitLetter = Field(
        "B", description="The exhibit's letter in the application; B unless given."
    )
    prepared_by: Text | None = Field(
        None, description="The person who signs. This adds a signature block."
    )
    contact: Text | None = Field(None, description="The contact that is printed on the signs.")
    antenna: Antenna | None = Field(None, description="The station's one antenna.")
    antennas: Annotated[tuple[Antenna, ...], BeforeValidator(one_or_more)] = Field(
        (), description="The station's antennas, where it has several."
    )
    separate_sites: Switch = Field(
        False,
        description="True if no two of the antennas share a site, so that their exposures "
        "are not added.",
    )
    site: Site = Field(
        default_factory=Site.model_construct,
        description="The site's location, fence and buildings, and other transmitters on it.",
    )
    controls: Controls = Field(
        default_factory=Controls.model_construct,
        description="What the applicant commits to. Each control is true, false, or a sentence "
        "to print. A sentence that denies or postpones the control counts as false.",
    )
    method: Method = Field(default_factory=Method.model_construct, description="Choices of method.")

    _cautions: tuple[str, ...] = PrivateAttr(())

    @property
    def cautions(self) -> tuple[str, ...]:
        """The warnings about the descriptor's text, each with its file and line."""
        return self._cautions

    @property
    def has_positions(self) -> bool:
        """Whether the antennas have positions. A lone one with a fence or site places does."""
        is_laid_out = bool(self.site.fence or self.site.places)
        return is_laid_out or any(antenna.position for antenna in self.antennas)

    def completed(self, cautions: tuple[str, ...], map_path: Path | None = None) -> Self:
        """The station with `antennas` and every derived value filled in, however it was typed."""
        typed = [each for each in self.antennas or (self.antenna,) if each]
        site = self.site.completed(typed[0].positions[0], map_path)
        antennas = tuple(each.completed(site.origin) for each in typed)
        controls = self.controls.completed()
        antenna = self.antenna and antennas[0]
        station = self.model_copy(
            update={"antenna": antenna, "antennas": antennas, "site": site, "controls": controls}
        )
        station._cautions = cautions
        return station
