"""The density along the beam, on log scales."""

from dataclasses import dataclass

from radhaz.antenna.axis import share_on_axis
from radhaz.documents.figures.canvas import Frame, LogScale, Tick, path, spread
from radhaz.documents.numbers import Figure, common_limit, keep_away
from radhaz.documents.section import AntennaSection
from radhaz.physics.glossary import TIERS

_HEIGHT = 80
_FOOT_ROOM = 27  # under the curve and the limits, for the safe distances' labels
_HEAD_ROOM = 10


@dataclass(frozen=True)
class LimitLine:
    """A limit across the plot, and the distance at which the curve crosses it."""

    tier: str
    y: float
    label_y: float
    value: Figure | None
    safe_distance: Figure | None
    safe_x: float | None


@dataclass(frozen=True)
class BeamFigure:
    """The plot. Where bands have different limits, each is in percent of its own."""

    frame: Frame
    height: float
    in_percent: bool
    x_ticks: list[Tick]
    y_ticks: list[Tick]
    grid: list[float]
    curve: str
    shaded: tuple[float, float]
    region_labels: dict[str, float]
    limits: list[LimitLine]


def beam_figure(section: AntennaSection) -> BeamFigure:
    frame = Frame(left=52, top=14, right=428, bottom=14 + _HEIGHT)
    result, sheets = section.result, section.result.sheets
    in_percent = common_limit(sheets, "public") is None
    public = 100.0 if in_percent else sheets[0]["public_limit"].value.magnitude
    levels = [
        public * sheets[0].si(f"{tier}_limit") / sheets[0].si("public_limit") for tier in TIERS
    ]
    safe = [result.safe_distance(tier) for tier in TIERS]
    regions, low, start, shaded, corners = section.axis_layout()
    x = LogScale(low, max(5 * max(corners), 2.5 * safe[0]), frame.left, frame.right)

    share = share_on_axis(result.bands, "public")
    evenly = (start * (x.high / start) ** (n / 60) for n in range(61))
    steps = [step * (1 - 1e-9) for each in result.radiators for step in each.axis_steps]
    distances = sorted([*corners, *steps, *evenly])
    values = [public * share(distance) for distance in distances]
    y = _y_scale(frame, min(*values, *levels), max(*values, *levels))

    near_x, far_x = map(x, shaded)
    middles = [(frame.left + near_x) / 2, (near_x + far_x) / 2, (far_x + frame.right) / 2]
    named = {name: middle for name, middle in zip(regions, middles, strict=True) if name}
    label_xs = spread(list(named.values()), 44, frame.left + 18, frame.right - 18)
    label_ys = spread([y(level) for level in reversed(levels)], 21, frame.top, frame.bottom - 10)
    y_ticks = y.ticks(least_gap=10)
    return BeamFigure(
        frame,
        frame.bottom + 26,
        in_percent,
        x.ticks(least_gap=34),
        y_ticks,
        [tick.at for tick in y_ticks if tick.at < frame.bottom - _FOOT_ROOM],
        path((x(distance), y(value)) for distance, value in zip(distances, values, strict=True)),
        (near_x, far_x),
        dict(zip(named, label_xs, strict=True)),
        [
            LimitLine(
                tier,
                y(level),
                label_y,
                common_limit(sheets, tier),
                keep_away(distance),
                x(distance) if distance else None,
            )
            for tier, level, label_y, distance in zip(
                TIERS, levels, label_ys[::-1], safe, strict=True
            )
        ],
    )


def _y_scale(frame: Frame, least: float, most: float) -> LogScale:
    drawn = frame.height - _FOOT_ROOM - _HEAD_ROOM
    per_point = (most / least) ** (1 / drawn)
    low, high = least / per_point**_FOOT_ROOM, most * per_point**_HEAD_ROOM
    return LogScale(low, high, frame.bottom, frame.top)
