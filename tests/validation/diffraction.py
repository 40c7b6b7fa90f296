"""The field of an aperture, by the scalar Rayleigh-Sommerfeld integral.

Lengths are in wavelengths, and one watt leaves the aperture. It lies in the plane z = 0, with its
width along x. Nothing here comes from radhaz.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.polynomial.legendre import leggauss

K = 2 * math.pi
_TERMS_AT_ONCE = 20_000


@dataclass(frozen=True)
class Aperture:
    """An in-phase ellipse or rectangle, whose beam may be steered `scan` degrees toward +x.

    Its field falls as a parabola to `taper` dB at the edge.
    """

    is_round: bool
    width: float
    height: float
    taper: float = 0.0
    scan: float = 0.0

    @property
    def area(self):
        return self.width * self.height * (math.pi / 4 if self.is_round else 1)

    @property
    def efficiency(self):
        _, _, weight, amplitude = self._nodes
        return (weight @ amplitude) ** 2 / (self.area * (weight @ amplitude**2))

    def density(self, distance, angle, plane=0.0):
        """Watts per square wavelength at points `angle` degrees off the beam's axis.

        `plane` turns them about that axis: 0° is toward +x, and 90° toward +y. The integral says
        nothing of a point behind the aperture, which gets 0.
        """
        off, turn, scan = np.radians(angle), math.radians(plane), math.radians(self.scan)
        along, aside = distance * np.cos(off), distance * np.sin(off)
        across = aside * math.cos(turn)
        x = along * math.sin(scan) + across * math.cos(scan)
        z = along * math.cos(scan) - across * math.sin(scan)
        points = np.column_stack([x, aside * math.sin(turn), z])
        parts = min(len(points), 1 + len(points) * len(self._nodes[0]) // _TERMS_AT_ONCE)
        field = np.concatenate([self._field(each) for each in np.array_split(points, parts)])
        return np.where(z > 0, np.abs(field) ** 2, 0.0)

    def _field(self, points):
        """U = ∬ u (z/r) (1/r + jk) exp(-jkr) / (2πr) dA."""
        x, y, weight, amplitude = self._nodes
        scan = math.radians(self.scan)
        power = math.cos(scan) * (weight @ amplitude**2)
        px, py, pz = points.T[:, :, None]
        r = np.sqrt((px - x) ** 2 + (py - y) ** 2 + pz**2)
        cycles = r + x * math.sin(scan)
        # Single precision is several times quicker, and is enough once whole cycles are gone.
        phase = (K * (cycles - np.rint(cycles))).astype(np.float32)
        cos, sin, inverse = np.cos(phase), np.sin(phase), 1 / r.astype(np.float32)
        source, spread = (weight * amplitude).astype(np.float32), inverse * inverse
        real = ((inverse * cos + K * sin) * spread) @ source
        imaginary = ((K * cos - inverse * sin) * spread) @ source
        return pz[:, 0] * (real + 1j * imaginary) / (2 * math.pi * math.sqrt(power))

    @cached_property
    def _nodes(self):
        """The quadrature's x, y and weights, and the field's amplitude at each node."""
        edge = 10 ** (-self.taper / 20)
        steering = 1 + math.sin(math.radians(self.scan))

        def parabola(u):
            return edge + (1 - edge) * (1 - u**2)

        if self.is_round:
            across = max(self.width * steering, self.height)
            u, weight = _gauss(across / 2)
            turns = np.linspace(0, 2 * math.pi, int(math.pi * across) + 24, endpoint=False)
            radius, turn = (each.ravel() for each in np.meshgrid((u + 1) / 2, turns))
            weight = np.tile(weight, len(turns)) * radius * self.area / len(turns)
            x, y = radius * np.cos(turn), radius * np.sin(turn)
            return x * self.width / 2, y * self.height / 2, weight, parabola(radius)
        (u, along), (v, up) = _gauss(self.width * steering), _gauss(self.height)
        x, y = (each.ravel() for each in np.meshgrid(u, v))
        weight = np.outer(up, along).ravel() * self.area / 4
        return x * self.width / 2, y * self.height / 2, weight, parabola(x) * parabola(y)


def _gauss(cycles):
    """Gauss-Legendre nodes on -1 to 1, enough for a phase that turns this many times."""
    return leggauss(int(math.pi / 2 * cycles) + 14)
