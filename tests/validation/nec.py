"""Runs nec2c, and reads what it prints. Lengths are in wavelengths, and the power is one watt."""

import re
import subprocess
import tempfile
from pathlib import Path

import numpy as np

FREE_SPACE, SOIL, METAL = "free space", "soil", "metal"

_OHMS = 376.73
# NEC's own figure for the speed of light makes a wavelength one meter here.
_ONE_METER = 299.8
_SOIL_PERMITTIVITY, _SOIL_SIEMENS = 13, 0.005
_ROW = re.compile(r"(?m)^ *(-?\d+\.\d+(?: +\S+){8}) *$")


def pattern(antenna):
    """The gain in dBi, and the full half-power width of a beam along +x in its wider plane."""
    # The horizontal plane, then the vertical one, each in whole degrees from 90° to one side.
    cards = ["RP 0 1 181 1000 90 -90 0 1", "RP 0 181 1 1000 0 0 1 0"]
    text = _run(antenna, FREE_SPACE, cards)
    rows = re.findall(r"(?m)^ *-?\d+\.\d\d +-?\d+\.\d\d +\S+ +\S+ +(-?\d+\.\d\d) ", text)
    cuts = np.array(rows, float).reshape(2, 181)
    return float(cuts.max()), max(_width(cut) for cut in cuts)


def densities(antenna, points, ground=FREE_SPACE, megahertz=_ONE_METER):
    """Watts per square wavelength: the plane-wave equivalent of E or of H, whichever is more.

    The frequency matters only to soil.
    """
    cards = [
        f"{card} 0 1 1 1 {x:.5f} {y:.5f} {z:.5f}" for card in ("NE", "NH") for x, y, z in points
    ]
    text = _run(antenna, ground, cards, megahertz)
    watts = float(re.search(r"INPUT POWER *= *(\S+)", text)[1])
    rows = _ROW.findall(text[text.index("NEAR ELECTRIC FIELDS") :])
    peaks = np.array([row.split() for row in rows], float).reshape(2, len(points), 9)[:, :, 3::2]
    electric, magnetic = (peaks**2).sum(axis=2) / 2
    return np.maximum(electric / _OHMS, magnetic * _OHMS) / watts


def _width(cut):
    def edge(side):
        below = np.append(side < side[0] - 3, True).argmax()
        if below == len(side):
            return 90.0
        return float(np.interp(side[0] - 3, side[[below, below - 1]], [below, below - 1]))

    return edge(cut[90:]) + edge(cut[90::-1])


def _run(antenna, ground, requests, megahertz=_ONE_METER):
    cards = ["CM", "CE"]
    for tag, wire in enumerate(antenna.wires, 1):
        ends = " ".join(f"{each:.5f}" for each in (*wire.start, *wire.end))
        cards.append(f"GW {tag} {wire.segments} {ends} {wire.radius}")
    # Scaling the conductivity with the frequency keeps the soil's complex permittivity.
    soil = f"GN 0 0 0 0 {_SOIL_PERMITTIVITY} {_SOIL_SIEMENS * _ONE_METER / megahertz:.6f}"
    cards += {FREE_SPACE: ["GE 0"], SOIL: ["GE -1", soil], METAL: ["GE -1", "GN 1"]}[ground]
    cards.append(f"FR 0 1 0 0 {_ONE_METER}")
    cards += [f"EX 0 {tag} {w.fed} 0 1 0" for tag, w in enumerate(antenna.wires, 1) if w.fed]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "in").write_text("\n".join([*cards, *requests, "EN", ""]))
        subprocess.run(["nec2c", "-i", "in", "-o", "out"], cwd=folder, check=True)
        return Path(folder, "out").read_text()
