"""What radhaz itself gives. This is the only module of the validation that imports it.

Like the rest, it counts lengths in wavelengths and feeds each antenna with one watt.
"""

import json
import tempfile
from pathlib import Path

import numpy as np

import radhaz
from radhaz.antenna.kinds import KINDS
from radhaz.antenna.radiator import PolarBounds
from radhaz.site.geometry import Aim, SearchBox
from radhaz.units import quantity


def meters_per_wavelength(megahertz):
    return 299.792458 / megahertz


class Model:
    """One antenna's descriptor, as radhaz reads and calculates it."""

    def __init__(self, antenna, band, megahertz, replaced=None):
        band = band | {"frequency": f"{megahertz} MHz", "feed_power": "1 W"}
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "station.yaml")
            path.write_text(json.dumps({"name": "V", "antenna": antenna | {"transmit": band}}))
            station = radhaz.load(path)
        (read,) = station.antennas
        self._radiator = KINDS[read.type](read, read.transmit[0], station.method, replaced)
        self._meters = meters_per_wavelength(megahertz)

    def length(self, name):
        return self._radiator.sheet.si(name) / self._meters

    def density(self, name):
        return self._radiator.sheet.si(name) * self._meters**2

    def at(self, distances, angles):
        """The power density at these distances, and degrees off the axis."""
        points = zip((distances * self._meters).tolist(), angles.tolist(), strict=True)
        return self._peaks(PolarBounds(r, r, angle, angle, r) for r, angle in points)

    def on_the_ground(self, distances, drops, elevation):
        """The same at points this far from the nearest part, and this far below the lowest."""
        aim = Aim(elevation, 90, is_ground=True)
        points = (np.column_stack([distances, drops]) * self._meters).tolist()
        return self._peaks(aim.bounds_of(SearchBox(x, x, -y, -y)) for x, y in points)

    def spillover(self, distance):
        return self._radiator.spillover_density(distance * self._meters) * self._meters**2

    def _peaks(self, points):
        return np.array([self._radiator.peak(each).density for each in points]) * self._meters**2


def aperture_model(is_round, width, height, efficiency, scan=0.0, diameter=None):
    """A reflector or a panel. If `diameter` is given, it replaces the D that radhaz would take."""
    megahertz = 14250  # the ratios are the same at every frequency
    meters = meters_per_wavelength(megahertz)
    antenna = {"type": "reflector" if is_round and not scan else "flat_panel"}
    if is_round and width == height:
        antenna["diameter"] = f"{width * meters} m"
    else:
        antenna |= {"width": f"{width * meters} m", "height": f"{height * meters} m"}
    band = {"efficiency": round(float(efficiency), 9)} | ({"scan_angle": scan} if scan else {})
    replaced = {"diameter": quantity(diameter * meters, "m")} if diameter else None
    return Model(antenna, band, megahertz, replaced)


def wire_model(type, megahertz, gain, beamwidth=None):
    band = {"gain": f"{gain} dBi"} | ({"beamwidth": f"{beamwidth} deg"} if beamwidth else {})
    return Model({"type": type}, band, megahertz)
