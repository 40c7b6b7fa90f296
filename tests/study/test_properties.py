"""What holds for every kind of antenna and mount, on seeded stations."""

import copy
import re

import pytest

from radhaz.documents.exhibits import make_exhibits
from radhaz.study.reasons import MissingControl, MissingInstallers
from radhaz.study.remedies import Action
from tests import spread
from tests.sites import box
from tests.support import sign_words, study, words

pytestmark = pytest.mark.slow
UNITS = {"eirp": "dBW", "erp": "dBW", "feed_power": "W", "amplifier_power": "W"}
PUBLIC_EXPOSURE = re.compile(r"(?<!allowance of )(?<!× )\b([\d,.]*\d) ?%")
SLIPS = re.compile(r"[a-z)]\.[A-Z][a-z]|\bNone\b(?! is planned)|\(\)|[:,] [,.]| [,.] |\.\.")


def applied(descriptor, remedy):
    """The descriptor with each of a remedy's edits, taken from its records."""
    edited = copy.deepcopy(descriptor)
    for change in remedy:
        block, _, key = change.key.rpartition(".")
        entries = change.result.entries if change.result else range(len(edited["antennas"]))
        antennas = [edited["antennas"][entry] for entry in entries]
        if change.action == Action.DECLARE:
            edited["controls"][key] = True
        elif change.action == Action.CLOSE_PLACE:
            for owner in (
                [edited["site"]] if block == "site" else (a.get("mount", {}) for a in antennas)
            ):
                kept = [each for each in owner.pop(key, []) if each["name"] != change.place]
                owner.update({key: kept} if kept else {})
        elif change.key == "site.fence":
            put_a_fence(edited, change.value or 5000)
        elif change.action == Action.REDUCE_POWER:
            bands = change.result.antenna.transmit
            index = next(n for n, band in enumerate(bands) if band is change.radiator.band)
            for antenna in antennas:
                antenna["transmit"][index][key] = f"{change.value:f} {UNITS[key]}"
        else:
            for antenna in antennas:
                unit = "deg" if key == "min_elevation" else "m"
                antenna["mount"][key] = f"{change.value} {unit}"
    return edited


def put_a_fence(descriptor, meters):
    """That far from every antenna's nearest part."""
    antennas = descriptor["antennas"]
    meters += max(float(each.get("reach", "0 m")[:-2]) for each in antennas)
    east, north = (
        [float(at[axis][:-2]) for each in antennas for at in each["position"]]
        for axis in ("east", "north")
    )
    fence = box(min(east) - meters, min(north) - meters, max(east) + meters, max(north) + meters)
    descriptor.setdefault("site", {})["fence"] = fence
    for antenna in antennas:
        antenna["mount"].pop("public_distance", None)


def subject(reason):
    """What a reason is about, in a form that holds from one study to the next."""
    if isinstance(reason, MissingControl):
        return reason.key
    about = getattr(reason, "allowance", reason)
    return type(reason), about.result.label if hasattr(about, "result") else None


def check_each_remedy(descriptor):
    offered = set()
    result = study(descriptor)
    assert result.compliant is (result.reasons == [])
    for reason in result.reasons:
        for remedy in reason.remedies:
            left = set(map(subject, study(applied(descriptor, remedy)).reasons))
            assert subject(reason) not in left, remedy
            if isinstance(reason, MissingInstallers):
                assert not left & {"restricted_access", "trained_personnel", "beam_kept_clear"}
            offered |= {change.action for change in remedy}
    return offered


@pytest.mark.parametrize("first", range(0, 30, 10))
def test_each_remedy_removes_the_reason_that_it_answers(first):
    stations = map(spread.newer_station, range(first, first + 10))
    offered = set().union(*map(check_each_remedy, stations))
    assert offered >= {Action.KEEP_AWAY, Action.RAISE_MOUNT, Action.REDUCE_POWER, Action.DECLARE}


@pytest.mark.parametrize("seed", range(100, 120))
def test_the_pages_give_the_total_as_their_highest_exposure_and_have_no_slip(seed):
    result = study(spread.newer_station(seed))
    files = make_exhibits(result, ["html"], None).files
    b, ba = (files[f"exhibit-{part}.html"].decode().partition("<body>")[2] for part in ("b", "ba"))
    # The parameters, the regions and the duty cycles are in percent too, but are not exposures.
    others = r'<div class="pair">.*?<h\d|<table class="grid results">.*?</table>|<svg.*?</svg>'
    text = re.sub(r"no more than \S+ ?%", "", words(re.sub(others, "", b, flags=re.S)))
    printed = max(float(each.replace(",", "")) for each in PUBLIC_EXPOSURE.findall(text))
    total = 100 * result.public_total.magnitude
    assert printed == pytest.approx(total, rel=0.005, abs=0.1 * (abs(total - 100) < 0.1))
    for page in (words(b), words(re.sub("</?su[bp]>", "", ba)), *sign_words(result), *result.unmet):
        assert [page[found.start() - 30 : found.end() + 9] for found in SLIPS.finditer(page)] == []
    assert not re.search(r"<t[hd][^>]*row[^>]*>\s*</t", b + ba)


@pytest.mark.parametrize("first", range(212, 236, 12))
def test_more_power_antennas_or_sources_never_turn_a_draft_into_a_filing(first):
    stations = map(spread.newer_station, range(first, first + 12))
    drafts = [each for each in stations if not study(each).compliant]
    assert len(drafts) >= 4
    for number, draft in enumerate(drafts):
        more = copy.deepcopy(draft)
        antenna, band = more["antennas"][0], more["antennas"][0]["transmit"][0]
        is_device = antenna.get("mount", {}).get("type") == "mobile_device"
        if number % 3 == 0 and not is_device:
            key = next(each for each in UNITS if each in band)
            value = float(band[key].split()[0])
            band[key] = f"{value + 4 if UNITS[key] == 'dBW' else 2.5 * value:f} {UNITS[key]}"
        elif number % 3 == 1 and "position" not in antenna and not is_device:
            antenna["count"] = antenna.get("count", 1) + 1
        else:
            more.setdefault("site", {})["other_sources"] = "65 %"
        assert not study(more).compliant
