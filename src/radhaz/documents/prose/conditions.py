"""The conditions: whatever lowers a figure that the finding rests on, said in words.

They are printed apart from the conclusion, so that no user's template can lose them.
"""

from collections.abc import Iterator

from markupsafe import Markup

from radhaz.documents.numbers import Numbers, figure
from radhaz.documents.page import Page, mount_type, nearest_distance
from radhaz.documents.section import AntennaSection
from radhaz.press.templating import series
from radhaz.site.places import corners_of, is_one_spot
from radhaz.study.duty import densities_while_on
from radhaz.units import convert


def conditions(page: Page) -> list[Markup]:
    """A paragraph for each subject."""
    subjects = [
        _power(page),
        *(_duty_cycles(page, each) for each in page.sections),
        *(_steering(page, each) for each in page.sections),
        _nearest(page),
        _mounts(page),
        _routes(page),
        _motion(page),
        _site(page),
    ]
    return [text for sentences in subjects if (text := Markup(" ").join(sentences))]


def _power(page: Page) -> Iterator[Markup]:
    analyses = [each for section in page.sections for each in section.result.analyses]
    if analyses[1:]:
        yield page.say("powers")
    else:
        band, is_eirp = page.sections[0].bands[0], analyses[0].band.eirp is not None
        eirp = band["eirp"] if is_eirp else None
        yield page.say("power", several=page.total.number > 1, power=band["feed_power"], eirp=eirp)
    radomes: dict[str, dict[str, None]] = {}
    for each in analyses:
        if "radome_loss" in each.sheet:
            radomes.setdefault(each.antenna, {})[figure(each.band.radome_loss).text] = None
    for name, losses in radomes.items():
        subject = name if page.are_unlike else page.the_antenna
        yield page.say("radome", subject=subject, losses=series(losses))
    if any(each.result.has_other_bands for each in page.sections):
        yield page.say("bands_apart")
    if any(each.antenna.type == "flat_panel" for each in page.sections):
        yield page.say("whole_face", several=page.total.number > 1)


def _duty_cycles(page: Page, section: AntennaSection) -> Iterator[Markup]:
    is_device = section.result.is_mobile_device
    for each in section.result.analyses:
        if "duty_cycle" not in each.sheet or (is_device and not each.band.duty_cycle_basis):
            continue
        yield page.say(
            "duty_cycle",
            frequency=Numbers().figure(each.sheet["frequency"]),
            label=section.result.name if page.are_unlike else None,
            share=figure(convert(each.band.duty_cycle, "percent")),
            is_inherent=is_device,
            basis=each.band.duty_cycle_basis,
        )
        if page.study.rests_on_duty:
            densities = [
                page.say("density_in", density=density, section=section, region=region)
                for region, step in densities_while_on(section.worst, each.sheet).items()
                for density in [Numbers([each.sheet]).figure(step)]
            ]
            yield page.say("rests_on_duty", densities=series(densities))


def _steering(page: Page, section: AntennaSection) -> Iterator[Markup]:
    """Once for each antenna, with its first section."""
    bands = section.antenna.transmit
    if not section.antenna.is_steered or section.result.radiators[0].band is not bands[0]:
        return
    scans = [figure(band.scan_angle) if band.scan_angle is not None else None for band in bands]
    label = section.result.name if page.are_unlike else None
    yield page.say("scan" if len(set(scans)) == 1 else "scans", label=label, angle=scans[0])
    yield page.say("no_grating_lobe")


def _nearest(page: Page) -> Iterator[Markup]:
    antennas: dict[str, list[AntennaSection]] = {}
    for each in (each for each in page.sections if each not in page.devices):
        antennas.setdefault(each.result.name, []).append(each)
    for name, sections in antennas.items():
        if distance := nearest_distance(sections):
            subject = name if page.are_unlike else page.the_antenna
            yield page.say("nobody_nearer", distance=distance, subject=subject)


def _motion(page: Page) -> Iterator[Markup]:
    moving = [each for each in page.sections if each.result.is_moving]
    if moving:
        yield page.say("in_motion")
    if pointed := [each for each in moving if each.is_pointed]:
        yield page.say("after_roll", mount=mount_type(pointed))


def _mounts(page: Page) -> Iterator[Markup]:
    say, has_fence = page.say, bool(page.station.site.fence)
    mounts = [(each, each.mounted) for each in page.sections if _is_installed(each)]
    if not mounts:
        return
    section, mounted = mounts[0]
    if page.are_unlike or mounted is None:
        is_pointed = any(each.is_pointed for each, _ in mounts)
        yield say("mounts", is_pointed=is_pointed, has_fence=has_fence)
        return
    support = mounted.mount.type and say(f"support_{mounted.mount.type}")
    yield say("mount", antenna=page.the_antenna, support=support, section=section)
    if any(each.is_pointed for each, _ in mounts):
        yield say("pointing", pointing=mounted.pointing, ends=section.azimuths)
    if not has_fence:
        yield say("public_distance" if mounted.nearest else "public_beneath", section=section)


def _is_installed(section: AntennaSection) -> bool:
    return section.mounted is not None and not section.result.is_mobile_device


def _routes(page: Page) -> Iterator[Markup]:
    """What the installer or the user must do, where there is no staff to do it."""
    for each in page.sections:
        label = each.result.label if page.sections[1:] else None
        if each.result.is_mobile_device:
            yield page.say("separation", label=label, section=each)
        elif page.study.worst_case.is_by_installers:
            yield each.words("installed", label=label, distance=each.worst_safe_distances[0])
    if any(each.result.needs_sar_notice for each in page.sections):
        yield page.say("no_sar")


def _site(page: Page) -> Iterator[Markup]:
    say, station, total = page.say, page.station, page.total
    if total.worst:
        has_reach = any(each.meters_of_reach for each in station.antennas)
        yield say("positions", antenna=page.the_antenna, has_reach=has_reach)
    if station.site.fence:
        yield say("fence")
    if any(map(_is_installed, page.sections)):
        has_places = any(each.mounted and each.mounted.area.places for each in page.sections)
        has_beam = any(each.has_axis for each in page.sections)
        yield say("no_other_place", page=page, has_beam=has_beam, has_places=has_places)
    listed = [place for each in page.sections if each.mounted for place in each.mounted.area.places]
    if not all(map(is_one_spot, listed)):
        yield say("floors", has_buildings=any(map(corners_of, listed)))
    if total.number > 1:
        yield say("fed_separately" if total.adds else "separate_sites")
    yield say("no_other_source" if total.other_sources is None else "other_sources", total=total)
