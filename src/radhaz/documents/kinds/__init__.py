"""How each kind of antenna is presented: its rows, its words and its sketch."""

from radhaz.antenna.aperture import Aperture
from radhaz.antenna.gain_only import GainOnly
from radhaz.antenna.radiator import Radiator
from radhaz.documents.kinds.aperture import ApertureSection
from radhaz.documents.kinds.non_aperture import NonApertureSection
from radhaz.documents.section import AntennaSection

SECTIONS: dict[type[Radiator], type[AntennaSection]] = {
    Aperture: ApertureSection,
    GainOnly: NonApertureSection,
}
