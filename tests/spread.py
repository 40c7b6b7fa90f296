"""Seeded stations of every kind of antenna, mount and site. About half are drafts."""

import math
from random import Random

from tests.sites import box, point
from tests.support import CONTROLS

NON_APERTURES = ("yagi", "helix", "patch", "omni")
MOUNTS = ("vehicle", "rooftop", "ground", "tower", "vessel", "aircraft", None)


class Dice(Random):
    def between(self, low, high):
        """Evenly spread on a log scale, to three digits."""
        return float(f"{low * (high / low) ** self.random():.3g}")

    def chance(self, fraction):
        return self.random() < fraction


def station(seed):
    dice = Dice(seed)
    is_mapped = dice.chance(0.25)
    antennas = [_antenna(dice, is_mapped) for _ in range(dice.choice([1, 1, 1, 2, 2, 3]))]
    controls = {key: True for key in CONTROLS if dice.chance(0.93)}
    site = {"other_sources": f"{dice.between(2, 60)} %"} if dice.chance(0.15) else {}
    top = {"name": f"Station {seed}", "antennas": antennas, "controls": controls}
    if dice.chance(0.15):
        top["method"] = dice.choice([{"surface_factor": 2}, {"reflection_factor": 1}])
    if is_mapped:
        _lay_out(dice, antennas, site)
    else:
        top["separate_sites"] = len(antennas) > 1 and dice.chance(0.2)
        _list_places(dice, antennas)
    for mount in (each["mount"] for each in antennas if "mount" in each):
        if mount.get("type") in ("rooftop", "ground") and dice.chance(0.3):
            site |= {"latitude": "39.7 N", "longitude": "105 W"}
            for key in ("min_elevation", "max_elevation", "azimuth"):
                mount.pop(key, None)
            mount["satellites"] = dice.choice(["101 W", "70 W to 130 W"])
    return top | ({"site": site} if site else {})


def newer_station(seed):
    """One that also has a small terminal's mount and controls, or a key that filings use."""
    dice, top = Dice(-seed), station(seed)
    top["controls"]["qualified_installers"] = dice.chance(0.5)
    if dice.chance(0.3):
        top["controls"] |= {"restricted_access": False, "trained_personnel": "None is planned."}
    for antenna in top["antennas"]:
        kind, mount, band = antenna["type"], antenna.get("mount", {}), antenna["transmit"][0]
        if mount.get("type") in ("tower", "ground") and dice.chance(0.5):
            mount["type"] = dice.choice(["wall", "pole"])
        if mount and kind in ("yagi", "helix") and dice.chance(0.6):
            band["beamwidth"], mount["min_elevation"] = dice.between(25, 70), 10
        if mount and kind == "reflector" and dice.chance(0.3):
            size = float(antenna.get("diameter", antenna.get("height"))[:-2])
            mount["centerline_height"] = f"{float(mount.pop('height')[:-2]) + size / 2:.3f} m"
        if "gain" in band and "feed_power" in band and dice.chance(0.3):
            watts = float(band.pop("feed_power")[:-2]) * 10 ** (float(band["gain"][:-4]) / 10)
            band[dice.choice(["eirp", "erp"])] = f"{10 * math.log10(watts):.1f} dBW"
    if seed % 6 == 0:
        device = dice.choice([{"type": "patch"}, {"type": "flat_panel", "diameter": "30 cm"}])
        band = _band(dice, 1.64, dice.between(0.3, 9)) | {"gain": "11 dBi"}
        mount = {"type": "mobile_device", "public_distance": f"{dice.between(0.2, 2)} m"}
        top = {key: top[key] for key in ("name", "controls")}
        top["antennas"] = [device | {"transmit": [band], "mount": mount}]
    return top


def _antenna(dice, is_mapped):
    kind = dice.choice(["reflector"] * 5 + ["flat_panel"] * 2 + list(NON_APERTURES))
    antenna = {"type": kind} | ({"name": f"Unit {dice.randrange(999)}"} if dice.chance(0.5) else {})
    if kind in NON_APERTURES:
        size, bands = 1, [_plain_band(dice, kind) for _ in range(dice.choice([1, 1, 1, 2]))]
        if kind in ("yagi", "helix") and (is_mapped or dice.chance(0.3)):
            antenna["reach"] = f"{dice.between(0.3, 2)} m"
    else:
        size = dice.between(0.6, 6) if kind == "reflector" else dice.between(0.3, 0.9)
        area = _shape(dice, antenna, size)
        scan = dice.choice([None, 30, 60]) if kind == "flat_panel" else None
        bands = [_aperture_band(dice, area, scan) for _ in range(dice.choice([1, 1, 1, 2]))]
    antenna["transmit"] = bands
    antenna["simultaneous_bands"] = len(bands) > 1 and dice.chance(0.5)
    if is_mapped or dice.chance(0.92):
        antenna["mount"] = _mount(dice, kind, size)
    if not is_mapped and dice.chance(0.1):
        antenna["count"] = dice.choice([2, 4])
    return antenna


def _shape(dice, antenna, size):
    """Gives the antenna its sizes, and returns its area."""
    if antenna["type"] == "reflector":
        for key, fraction in (("feed_diameter", 0.06), ("subreflector_diameter", 0.13)):
            if dice.chance(0.3):
                antenna[key] = f"{size * fraction:.3g} m"
        if dice.chance(0.85):
            antenna["diameter"] = f"{size} m"
            return math.pi * size**2 / 4
    height = round(size * dice.between(0.4, 1), 2)
    antenna |= {"width": f"{size} m", "height": f"{height} m"}
    return size * height * (math.pi / 4 if antenna["type"] == "reflector" else 1)


def _aperture_band(dice, area, scan):
    gigahertz = dice.choice([1.6, 6.175, 14.25, 14.25, 29.5])
    band = _band(dice, gigahertz, area * dice.between(0.5, 300))
    seen = area * math.cos(math.radians(scan or 0))
    gain = dice.between(0.45, 0.7) * 4 * math.pi * seen * (gigahertz / 0.29979) ** 2
    given = dice.choice([["gain"], ["efficiency"], ["gain", "efficiency"]])
    both = {"gain": f"{10 * math.log10(gain):.1f} dBi", "efficiency": dice.between(0.45, 0.7)}
    return band | {key: both[key] for key in given} | ({"scan_angle": scan} if scan else {})


def _plain_band(dice, kind):
    gain = dice.between(8, 17) if kind in ("yagi", "helix") else dice.between(1, 8)
    band = _band(dice, dice.choice([0.148, 0.402, 1.62]), dice.between(0.05, 40))
    return band | {"gain": f"{gain} dBi"}


def _band(dice, gigahertz, watts):
    ends = f"{0.97 * gigahertz:.5g}-{1.03 * gigahertz:.5g}" if dice.chance(0.25) else gigahertz
    band = {"frequency": f"{ends} GHz"}
    power = f"{float(f'{watts:.3g}')} W"
    band |= dice.choice([{"feed_power": power}, {"amplifier_power": power, "line_loss": "0.8 dB"}])
    if dice.chance(0.15):
        band["radome_loss"] = "0.5 dB"
    if dice.chance(0.15):
        band |= {"duty_cycle": "25 %", "duty_cycle_basis": "It sends in one slot of four."}
    return band


def _mount(dice, kind, size):
    mount = {"height": f"{dice.between(0.4, 9)} m"}
    if support := dice.choice(MOUNTS):
        mount["type"] = support
    if support == "vehicle" and dice.chance(0.4):
        mount["in_motion"] = True
    if kind not in NON_APERTURES:
        is_rolling = support in ("vessel", "aircraft") and dice.chance(0.3)
        mount["min_elevation"] = -10 if is_rolling else dice.between(4, 40)
        if dice.chance(0.15):
            mount["azimuth"] = "140-230 deg"
        if dice.chance(0.1):
            mount["max_elevation"] = 55
    if dice.chance(0.7):
        mount["public_distance"] = f"{size * dice.between(0.5, 10):.3g} m"
    return mount


def _list_places(dice, antennas):
    for name in ("Balcony", "Walkway")[: dice.choice([0, 0, 1, 2])]:
        for mount in (each["mount"] for each in antennas if "mount" in each):
            place = {"distance": f"{dice.between(3, 80)} m", "height": f"{dice.between(1, 12)} m"}
            place |= {"bearing": dice.randrange(360)} if dice.chance(0.4) else {}
            if dice.chance(0.95):
                mount.setdefault("places", []).append({"name": name} | place)


def _lay_out(dice, antennas, site):
    for number, antenna in enumerate(antennas):
        rows = range(dice.choice([1, 1, 2]))
        antenna["position"] = [point(5 * number - 4, 4 * row - 1) for row in rows]
    if dice.chance(0.7):
        half = dice.between(9, 30)
        site["fence"] = box(-half, -half, half, 0.8 * half)
        for antenna in antennas:
            antenna["mount"].pop("public_distance", None)
    if dice.chance(0.4):
        at = point(dice.between(10, 60), -dice.between(5, 60))
        site["places"] = [at | {"name": "Warehouse roof", "height": f"{dice.between(1, 12)} m"}]
