"""Reflectors and panels: radhaz against the diffraction integral, and against a feed's pattern."""

import math
from itertools import product

import numpy as np

from tests.validation.diffraction import Aperture
from tests.validation.product import aperture_model
from tests.validation.spillover import Dish
from tests.validation.table import Row

UNIFORM_RECTANGLES = "On the axis: uniform rectangles"

# The largest dimension, in wavelengths. The model changes its rows at 15.
_SIZES = (12, 16, 40, 100)
_JUST = 1.001  # the model steps, so points are taken just to each side of a step


def _shapes(is_round, aspects, tapers, sizes=_SIZES):
    return [Aperture(is_round, n, n / k, taper) for n, k, taper in product(sizes, aspects, tapers)]


def _steered(sizes, scans):
    """Squares, circles, and oblongs that are steered along either side."""
    return [
        Aperture(is_round, n * width, n * height, scan=scan)
        for n, scan in product(sizes, scans)
        for is_round, width, height in (
            (False, 1, 1),
            (True, 1, 1),
            (False, 1, 0.5),
            (False, 0.5, 1),
        )
    ]


def on_the_axis():
    groups = {
        "On the axis: uniform circles": _shapes(True, [1], [0]),
        "On the axis: circles with 10 dB of edge taper": _shapes(True, [1], [10]),
        "On the axis: circles with 20 dB of edge taper": _shapes(True, [1], [20]),
        "On the axis: ellipses, uniform or with 10 dB": _shapes(True, [1.1, 1.5, 2], [0, 10]),
        UNIFORM_RECTANGLES: _shapes(False, [1, 1.15, 1.3, 2, 7], [0]),
        "On the axis: rectangles with 10 dB": _shapes(False, [1, 1.15, 1.3, 2, 7], [10]),
        "On the axis: uniform panels steered 30° or 60°": _steered(_SIZES, [30, 60]),
    }
    for title, apertures in groups.items():
        yield Row(title, {each: _axis_ratio(each, _model(each)) for each in apertures})
    halves = {
        Aperture(False, n / 2, n / 2): aperture_model(False, n, n / 2, efficiency=0.5)
        for n in _SIZES
    }
    yield Row(
        "On the axis: a panel given by its housing, of which half transmits",
        {each: _axis_ratio(each, housing) for each, housing in halves.items()},
    )


def squares_by_their_side():
    """The same comparison for a model that is known to be low: D as a square panel's side."""
    squares = _shapes(False, [1], [0])
    ratios = {each: _axis_ratio(each, _model(each, diameter=each.width)) for each in squares}
    return Row(UNIFORM_RECTANGLES, ratios)


def off_the_axis():
    round_ones = [*_shapes(True, [1], [0, 10, 20]), *_shapes(True, [1.5], [0, 10], _SIZES[:3])]
    yield Row(
        "Off the axis: circles and ellipses",
        {each: _off_axis(each)[0].max() for each in round_ones},
    )
    panels = [
        *_shapes(False, [1, 2, 7], [0]),
        *_shapes(False, [1, 2], [10], _SIZES[:3]),
        *_steered(_SIZES[:3], [30, 60]),
        Aperture(False, 50, 100, scan=60),
    ]
    found = {each: _off_axis(each) for each in panels}
    yield Row(
        "Off the axis: panels, where the level is 1% of Snf or more",
        {each: ratios[levels >= 0.01].max() for each, (ratios, levels) in found.items()},
    )
    yield Row(
        "Off the axis: panels, at any level",
        {each: ratios.max() for each, (ratios, _) in found.items()},
    )


def spillover():
    groups = {
        "Feed spillover: prime-focus dishes": product([0.3, 0.4, 0.5], [0], [10, 12]),
        "Feed spillover: offset dishes": product([0.6, 0.7, 0.8], [0.6], [10, 12]),
    }
    across, against_the_estimate = 60, {}
    model = aperture_model(True, across, across, efficiency=0.65)
    distances = [_JUST, 1.5, 2 / _JUST, 2 * _JUST, 2.5, 3]
    r, angle = (each.ravel() for each in np.meshgrid(distances, np.arange(-180, 180, 0.25)))
    modeled = model.at(r * across, abs(angle))
    estimates = {each: model.spillover(each * across) for each in distances}
    for title, shapes in groups.items():
        found = {dish: dish.density(r, angle) / across**2 for dish in (Dish(*x) for x in shapes)}
        yield Row(title, {dish: (each / modeled).max() for dish, each in found.items()})
        for dish, each in found.items():
            against_the_estimate[dish] = (each / [estimates[x] for x in r]).max()
    yield Row("Feed spillover: both, against the warning's 2P/(4πr²)", against_the_estimate)


def integral_error():
    """How far the quadrature is from the exact field on a uniform circle's axis, over its peak."""
    circle, z = Aperture(True, 40, 40), np.geomspace(40, 4000, 200)
    to_the_rim = np.hypot(z, 20)
    exact = abs(1 - z / to_the_rim * np.exp(-2j * math.pi * (to_the_rim - z))) ** 2 / circle.area
    return abs(circle.density(z, 0 * z) - exact).max() / exact.max()


def _model(aperture, diameter=None):
    shape = aperture.is_round, aperture.width, aperture.height
    return aperture_model(*shape, aperture.efficiency, aperture.scan, diameter)


def _axis_ratio(aperture, model):
    steps = np.array([model.length("near_field_extent"), model.length("far_field_start")])
    evenly = np.geomspace(model.length("diameter") * _JUST, 20 * steps[1], 150)
    R = np.concatenate([evenly, steps * _JUST, steps / _JUST])
    return (aperture.density(R, 0 * R) / model.at(R, 0 * R)).max()


def _off_axis(aperture):
    """The ratio at each point of the principal planes, and the level there as a part of Snf."""
    model = _model(aperture)
    D, far_start = model.length("diameter"), model.length("far_field_start")
    distances = [*np.geomspace(D * _JUST, far_start / _JUST, 9), far_start * 1.01, far_start * 4]
    ratios, levels = [], []
    is_symmetric = aperture.width == aperture.height
    for plane in (0, 90, 180) if aperture.scan else (0,) if is_symmetric else (0, 90):
        narrowed = aperture.width * math.cos(math.radians(aperture.scan))
        side = aperture.height if plane == 90 else narrowed
        # Finely across the main lobe and its neighbors, and then at the peak of each side lobe.
        lobes = np.concatenate([np.arange(0.2, 6, 0.2), np.arange(6.5, side)]) / side
        points = [
            (r, sine)
            for r in distances
            for sine in (*lobes, *(k * D / r for k in (0.25, 0.5, _JUST, 2 * _JUST)))
            if sine < 1
        ]
        r, sines = np.array(points).T
        angles = np.degrees(np.arcsin(sines))
        computed = aperture.density(r, angles, plane)
        ratios.append(computed / model.at(r, angles))
        levels.append(computed / model.density("near_field_density"))
    return np.concatenate(ratios), np.concatenate(levels)
