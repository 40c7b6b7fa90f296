"""Made-up studies in the shapes that filed ones have. A shape is a list of rows of cells."""

import csv
import html
import math
import zipfile
from dataclasses import dataclass

from tests.importer import workbooks
from tests.reference import Dish


@dataclass(frozen=True)
class Study:
    """The figures of a dish with a feed horn and a lossy line, worked by tests/reference.py."""

    dish: Dish
    loss: float = 0.7
    feed: float = 0.12

    def __getattr__(self, name):
        dish = self.dish
        own = {
            "dbi": 10 * math.log10(dish.gain),
            "amplifier": dish.watts * 10 ** (self.loss / 10),
            "far": dish.on_axis(dish.far_start),
            "surface": 4 * dish.watts / dish.area,
            "ground": dish.watts / dish.area,
            "horn": 16 * dish.watts / (math.pi * self.feed**2),
        }
        return own[name] if name in own else getattr(dish, name)


STUDY = Study(Dish(3.7, 6.175, 0.62, 180))
TITLE = [["Study of RF exposure"]]


def n(value, digits=5):
    return f"{value:.{max(digits - 1 - math.floor(math.log10(abs(value))), 0)}f}"


def mw(watts_per_square_meter):
    return n(watts_per_square_meter / 10)


def decibels(value):
    return f"{10 * math.log10(value):.3f}"


def with_feet(s):
    def both(meters):
        return [f"{n(meters)} meters /", f"{n(meters / 0.3048)} Feet"]

    return [
        ["Reflector diameter (D) =", *both(s.diameter)],
        ["Reflector area (A) =", f"{n(s.area)} sq meters"],
        ["Feed mouth (d) =", f"{n(100 * s.feed)} centimeters"],
        [f"Wavelength at {s.gigahertz} GHz =", f"{n(s.wavelength)} meters"],
        ["Powr at the HPA flange =", f"{decibels(s.amplifier)} dB"],
        ["Wavegiude loss =", f"{s.loss} dB"],
        ["Power at the OMT =", f"{n(s.watts)} Watts"],
        [f"Gain at {s.gigahertz}GHz =", f"{s.dbi:.2f} dBi (mid band)"],
        ["Gain as a ratio =", f"{s.gain:.2E}".replace("E", "£")],
        ["Aperture effeciency =", f"{s.efficiency}"],
        ["Far field (Rf) =", *both(s.far_start), mw(s.far), "mW/em sq", "Hazard"],
        ["Near field (Rn) =", *both(s.near_end), mw(s.near), "mW/cm sq", "Hazard"],
        ["Feed region", "", "", mw(s.horn), "mW/cm sq", "Hazard"],
        ["Reflector to ground", "", "", mw(s.ground), "mW/cm sq", "Hazard"],
    ]


def with_formulas(s):
    return [
        ["Dmaj", "Major axis", "given", n(s.diameter), "m"],
        ["Dmin", "Minor axis", "given", n(s.diameter), "m"],
        ["A", "Aperture area", "π × Dmaj × Dmin / 4", n(s.area), "m²"],
        ["Df", "Feed flange diameter", "given", n(1000 * s.feed), "mm"],
        ["F", "Frequency", "given", f"{1000 * s.gigahertz:.0f}", "MHz"],
        ["λ", "Wavelength", "300 / F", n(s.wavelength), "m"],
        ["P", "Input power", "given", n(s.watts), "W"],
        ["g", "Gain", "given", f"{s.dbi:.2f}", "dBi"],
        ["G", "Gain factor", "10^(g/10)", n(s.gain), ""],
        ["η", "Efficiency", "Gλ²/(π²D²)", f"{s.efficiency:.2f}", ""],
        ["Rn", "Extent of the near field", "D² / (4 λ)", n(s.near_end), "m"],
        ["Rf", "Beginning of the far field", "0.6 D² / λ", n(s.far_start), "m"],
        ["", "Region", "Formula", "Density (mW/cm²)", "Limit"],
        ["Sn", "Near field", "16 η P / (π D²)", mw(s.near), "5"],
        ["Sf", "Far field", "G P / (4 π Rf²)", mw(s.far), "5"],
        ["Sh", "Feed flange", "4 P / Af", mw(s.horn), "5"],
        ["Ss", "Reflector surface", "4 P / A", mw(s.surface), "5"],
    ]


def in_three_units(s):
    def density(label, value):
        level = decibels(value / 1e4).replace("-", "–")
        return [[label, n(value), "W/m"], ["", mw(value), "mW/cm²"], ["", level, "dBW/cm²"]]

    return [
        ["Antenna size", n(s.diameter), "m"],
        ["", n(s.diameter / 0.0254), "inches"],
        ["Feed horn", n(100 * s.feed), "cm"],
        ["Frequency", f"{s.gigahertz}", "GHz"],
        ["Transmitter power", decibels(s.amplifier), "dBW"],
        ["", n(s.amplifier), "W"],
        ["Line loss", f"–{s.loss}", "dB"],
        ["Antenna gain", f"{s.dbi:.2f}", "dBi"],
        ["", n(s.gain), ""],
        ["Efficiency", f"{100 * s.efficiency:.1f}", "%"],
        ["Length of the Fresnel region", n(s.near_end), "m"],
        *density("Near field density", s.near),
        *density("Far field density", s.far),
        *density("Density at the feed", s.horn),
    ]


def in_pairs(s):
    return [
        [f"Diameter(m)= {n(s.diameter)} Frequency(GHz)= {s.gigahertz} Gain(dBi)= {s.dbi:.2f}"],
        [f"Power into the antenna(W)= {n(s.watts)}", f"Efficiency(%)= {100 * s.efficiency:.1f}"],
        [f"Feed diameter(cm)= {n(100 * s.feed)}, Wavelength(cm)= {n(100 * s.wavelength)}"],
        [f"Near field extent(m)= {n(s.near_end)} Near field density(mW/cm2)= {mw(s.near)}"],
        [f"Distance to far field(m)= {n(s.far_start)}", f"Far field(mW/cm^2)= {mw(s.far)}"],
        [f"Density at feed(mW/cm2)= {mw(s.horn)}"],
    ]


def beside_a_table(s):
    """The loss is printed, but not applied."""
    return [
        ["Antenna diameter", f"{n(s.diameter)} m", "Elevation", "Clearance", "Side lobes"],
        ["Feed horn diameter", f"{n(100 * s.feed)} cm", "10°", "14.2 m", "7.0 dBi"],
        ["Frequency", f"{1000 * s.gigahertz:.0f} MHz", "15°", "9.6 m", "2.6 dBi"],
        ["Transmit power", f"{n(s.watts)} W", "20°", "7.3 m", "-0.5 dBi"],
        ["Feed loss", f"{s.loss} dB", "25°", "6.0 m", "-2.9 dBi"],
        ["Antenna gain", f"{s.dbi:.2f} dBi", "30°", "5.1 m", "-4.9 dBi"],
        ["Efficiency", f"{s.efficiency}", "Fence height", "2.4 m"],
        ["Near field distance", f"{n(s.near_end)} m", "Public limit", "1.0 mW/cm²"],
        ["Near field density", f"{mw(s.near)} mW/cm²", "Workers' limit", "5.0 mW/cm²"],
        ["Far field density", f"{mw(s.far)} mW/cm²", "Receive gain", "38.1 dBi"],
        ["Feed horn density", f"{mw(s.horn)} mW/cm²", "Receive frequency", "3950 MHz"],
    ]


def under_its_label(s):
    d, wavelength = n(s.diameter), n(s.wavelength)
    return [
        [f"Aperture diameter: {d} meters"],
        [f"Feed flange: {n(s.feed)} meters"],
        [f"Operating frequency: {s.gigahertz} Ghz"],
        [f"Power at the antenna flange: {n(s.watts)} watts"],
        [f"Gain: {s.dbi:.2f}dBi"],
        [f"Efficiency: {s.efficiency}"],
        ["1. Distance to the far field"],
        [f"R = 0.6 * ({d} m)^2 / {wavelength} m"],
        [f"R = {n(s.far_start)} meters"],
        ["2. Power density in the far field"],
        ["S = G * P / (4 * pi * R^2)"],
        [f"= {mw(s.far)} mW/cm^2"],
        ["3. Power density in the near field"],
        [f"S = 16 * {s.efficiency} * {n(s.watts)} W / (pi * D^2) = {mw(s.near)} mW/cm^2"],
        ["4. Power density at the feed"],
        [f"S = 4 * P / Af = {mw(s.horn)} mW/cm^2"],
    ]


def results_first(s):
    rows = with_formulas(s)
    return [*rows[12:], ["Parameters"], *rows[:12]]


def in_prose(s):
    return [
        [f"Since 1998 a 1.8 m fence has stood 12 m from this site's {n(s.diameter)} m antenna."],
        [f"It transmits at {s.gigahertz} GHz, and receives at 3.95 GHz with a gain of 38.1 dBi."],
        [f"The transmit gain is {s.dbi:.2f} dBi. The power at the feed is {n(s.watts)} W, which"],
        ["is 3 dB below the rating. A person 2 m tall meets no more than 1 mW/cm² on the ground."],
        [f"The density in the near field is {mw(s.near)} mW/cm², against a limit of 5 mW/cm²."],
    ]


def at_both_edges(s):
    edges = [Study(Dish(s.diameter, s.gigahertz * k, s.efficiency, s.watts)) for k in (0.96, 1.04)]

    def row(label, unit, figure):
        return [label, *(f"{n(figure(each))} {unit}" for each in edges)]

    return [
        row("Antenna diameter", "m", lambda each: each.diameter),
        row("Frequency", "GHz", lambda each: each.gigahertz),
        row("Wavelength", "m", lambda each: each.wavelength),
        row("Gain", "dBi", lambda each: each.dbi),
        row("Input power", "W", lambda each: each.watts),
        row("Near field length", "m", lambda each: each.near_end),
        row("Reflector surface", "W/m²", lambda each: each.surface),
    ]


def across_the_top(s):
    labels = ["Diameter (m)", "Feed horn (cm)", "Frequency (GHz)", "Gain (dBi)", "Feed power (W)"]
    values = [n(s.diameter), n(100 * s.feed), f"{s.gigahertz}", f"{s.dbi:.2f}", n(s.watts)]
    return [labels, values, *with_formulas(s)[12:]]


WHOLE = (with_feet, with_formulas, in_three_units, in_pairs, beside_a_table, under_its_label)


def as_text(rows):
    return "\n".join("\t".join(row) for row in TITLE + rows)


def as_pdf(*pages):
    import weasyprint

    def cells(row):
        span = " colspan=9" * (len(row) == 1)
        return "".join(
            f"<td{span}>{html.escape(cell).replace('²', '<sup>2</sup>')}" for cell in row
        )

    tables = ("".join(f"<tr>{cells(row)}" for row in TITLE + rows) for rows in pages)
    style = "body { font-size: 8pt } td { padding: 2pt 8pt } table + table { break-before: page }"
    markup = f"<style>{style}</style>" + "".join(f"<table>{each}</table>" for each in tables)
    return weasyprint.HTML(string=markup).write_pdf()


def four_page_pdf(path):
    """A full study to time the audit on: its figures, and three pages of words and working."""
    words = in_prose(STUDY)
    path.write_bytes(as_pdf(with_formulas(STUDY), words * 7, under_its_label(STUDY), words * 7))
    return path


def save(rows, path):
    """As a real file of the suffix's kind. A cell that is a number is stored as one."""
    if path.suffix == ".pdf":
        path.write_bytes(as_pdf(rows))
    elif path.suffix == ".txt":
        path.write_text(as_text(rows), encoding="utf-8")
    elif path.suffix == ".csv":
        with path.open("w", encoding="utf-8-sig", newline="") as file:
            csv.writer(file).writerows(TITLE + rows)
    elif path.suffix == ".docx":
        write_docx(path, "".join(map(docx_paragraph, TITLE[0])) + docx_table(rows))
    else:
        workbooks.write(path, workbooks.Tab(stored(rows)))
    return path


def stored(rows):
    return [[_stored(cell) for cell in row] for row in TITLE + rows]


def _stored(cell):
    if cell.isdigit():
        return int(cell)
    return float(cell) if cell.replace(".", "", 1).isdigit() else cell


def docx_paragraph(text):
    """Word splits text into runs anywhere, and raises the 2 of a square."""
    raised = '<w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>2</w:t>'
    runs = (raised if c == "²" else f"<w:t>{html.escape(c)}</w:t>" for c in text)
    return "<w:p>" + "".join(f"<w:r>{run}</w:r>" for run in runs) + "</w:p>"


def docx_table(rows):
    def cell(text):
        return f"<w:tc>{''.join(map(docx_paragraph, text.splitlines()))}</w:tc>"

    return (
        "<w:tbl>" + "".join(f"<w:tr>{''.join(map(cell, row))}</w:tr>" for row in rows) + "</w:tbl>"
    )


def write_docx(path, body):
    space = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
    with zipfile.ZipFile(path, "w") as archive:
        document = f'<w:document xmlns:w="{space}"><w:body>{body}</w:body></w:document>'
        archive.writestr("word/document.xml", document)
    return path
