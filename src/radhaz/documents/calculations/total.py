"""The calculation of the public's exposure from all sources, in the worst case."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from radhaz.antenna.radiator import Peak, Radiator
from radhaz.antenna.regions import OPEN_AIR, work_share
from radhaz.documents.calculations.lines import Line, PointLines, VariedLines, Writer
from radhaz.documents.calculations.places import PlaceEntries, WrittenSpot
from radhaz.documents.numbers import Numbers, figure
from radhaz.documents.page import Page, tags
from radhaz.physics import terms
from radhaz.physics.sheet import Sheet
from radhaz.physics.terms import Step, Term
from radhaz.rounding import LIMIT
from radhaz.site.spot import Spot
from radhaz.study.site_sum import Contribution
from radhaz.units import DENSITY, from_si


class ContributionLines(NamedTuple):
    """One antenna's contribution: at its worst point if it has a mount, else in a region."""

    contribution: Contribution
    point: PointLines | None
    varied: list[VariedLines]
    share: Step


class TotalCalculations:
    """The lines of Exhibit Ba's last section."""

    def __init__(self, page: Page) -> None:
        self._page, self._total = page, page.total

    def writer(self, contribution: Contribution) -> Writer:
        return Writer(self._page.section_of(contribution.result))

    @cached_property
    def contributions(self) -> list[ContributionLines]:
        """Those of antennas without positions."""
        apart = () if self._total.worst else self._total.contributions
        return [self._contribution(each, number) for number, each in enumerate(apart, 1)]

    def line(self) -> Line:
        total = self._total
        shares: list[Term] = [
            each.number * share if each.number > 1 and total.adds else share
            for each, *_, share in self.contributions
        ]
        if total.worst:
            shares.append(Sheet().find("sum_of_parts", 100 * total.sum))
            shares.append(Sheet().find("margin", 100 * total.worst.margin))
        elif not total.adds and len(shares) > 1:
            shares = [terms.larger(*shares)]
        if total.other_sources is not None:
            shares.append(Sheet().find("other_sources", 100 * total.other_sources))
        whole = Sheet().work("public_total", terms.total(shares))
        return self.writer(total.contributions[0]).line(whole)

    def density_and_limit(self, peak: Peak) -> tuple[str, str]:
        """The numbers of one row in the table of a site's worst spot."""
        limit = figure(peak.radiator.sheet["public_limit"].value, LIMIT)
        density = Sheet().find("point_density", from_si(peak.density, DENSITY).magnitude)
        numbers = Numbers([peak.radiator.sheet])  # a variant can have a limit of its own
        return numbers.figure(density).number, limit.number

    def at_areas(self) -> PlaceEntries:
        """The entries for the ground and for each place of a site with positions."""
        assert self._total.site is not None
        return PlaceEntries(
            [
                [
                    WrittenSpot(f"A{number}", self.writer(each), each.spot)
                    for number, each in enumerate(area.contributions, 1)
                    if each.spot
                ]
                for area in self._total.site.areas
            ]
        )

    def at_spots(self, writer: Writer, spots: Sequence[Spot]) -> PlaceEntries:
        """The entries for the places that one mount lists."""
        return PlaceEntries([[WrittenSpot("", writer, spot)] for spot in spots])

    def varied_at_the_spot(self) -> Iterator[tuple[str, VariedLines]]:
        """Each variant that is the worst there, once, with the tags of its antennas."""
        users: dict[Radiator, list[tuple[int, int, Peak]]] = {}
        for number, each in enumerate(self._total.contributions, 1):
            for band, peak in enumerate(each.spot.peaks if each.spot else ()):
                users.setdefault(peak.radiator, []).append((number, band, peak))
        for radiator, uses in users.items():
            number, band, _ = uses[0]
            by_rule = {peak.row: peak for *_, peak in uses}.values()
            results = [radiator.working(peak)["point_density"] for peak in by_rule]
            writer = self.writer(self._total.contributions[number - 1])
            for varied in writer.varied(band, radiator, results):
                yield tags([number for number, *_ in uses]), varied

    def _contribution(self, contribution: Contribution, number: int) -> ContributionLines:
        writer, point, varied = self.writer(contribution), None, []
        if contribution.spot:
            point = writer.point(contribution.spot)
            share = point.share
        else:
            worst = [(r, step) for r, step in contribution.result.highest_in(OPEN_AIR) if step]
            sheets = [radiator.sheet for radiator, _ in worst]
            share = work_share(Sheet(), "public", [step for _, step in worst], sheets)
            for band, (radiator, step) in enumerate(worst):
                varied += writer.varied(band, radiator, [step])
        share = replace(share, name="part", band=number)
        return ContributionLines(contribution, point, varied, share)
