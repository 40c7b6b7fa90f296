"""This module declares the commands and their options. Each runs in the module of its name."""

from argparse import ArgumentParser, ArgumentTypeError
from pathlib import Path

from radhaz import __version__
from radhaz.documents import FORMATS
from radhaz.press import ENGINES

_STATION = "a descriptor's path, or its name in stations/"
_EXHIBIT = "an old exhibit, as a PDF, a Word file, a spreadsheet or a text file"


def parser() -> ArgumentParser:
    root = ArgumentParser(
        prog="radhaz",
        description="Writes the radiation hazard study for an FCC earth station application.",
        epilog="To see an example, run: radhaz exhibit sng-truck-4. The exit code is 0 on success, "
        "1 for a draft or an audit that finds a fault, and 2 for an error.",
        allow_abbrev=False,
    )
    root.add_argument("--version", action="version", version=f"radhaz {__version__}")
    commands = root.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str) -> ArgumentParser:
        description = f"{summary[0].upper()}{summary[1:]}."
        return commands.add_parser(name, help=summary, description=description, allow_abbrev=False)

    exhibit = command("exhibit", "write Exhibit B and Exhibit Ba as PDF and HTML")
    calc = command("calc", "print a station's power densities and safe distances")
    signs = command("signs", "write the signs and the RF safety plan")
    map_ = command("map", "write the site as a KML file, to check it in Google Earth")
    audit = command("audit", "check an old exhibit's figures, and list or check Form 312's values")
    new = command("new", "start a descriptor, or a table of stations, for you to edit")
    command("schema", "print the descriptor's JSON Schema")

    # How many documents each prints for a station, and in what form.
    exhibit.set_defaults(documents=2)
    signs.set_defaults(documents=1, format=["pdf"])
    calc.set_defaults(format=[])

    for each in (exhibit, calc, signs):
        each.add_argument(
            "stations",
            nargs="+",
            metavar="STATION",
            help=f"{_STATION}; a folder of descriptors; or a workbook or CSV file, "
            "with a station in each row",
        )
        each.add_argument(
            "--defaults",
            type=Path,
            metavar="FILE",
            help="a partial descriptor with the values that the rows of a table share",
        )
    new.add_argument(
        "name",
        metavar="NAME",
        help="a name, for stations/NAME.yaml; a path; or NAME.csv, for a table of stations",
    )
    new.add_argument("--from", dest="source", metavar="FILE", help=f"fill it from {_EXHIBIT}")
    audit.add_argument("station", metavar="STATION|FILE", help=f"{_STATION}; or {_EXHIBIT}")
    for each in (calc, audit):
        each.add_argument("--json", action="store_true", help="print JSON in place of the tables")
    map_.add_argument("station", metavar="STATION", help=_STATION)
    for each in (exhibit, signs, map_):
        each.add_argument(
            "--out",
            type=Path,
            default="out",
            metavar="DIR",
            help="put each station's folder in DIR (default: out)",
        )
    for each in (exhibit, signs):
        each.add_argument(
            "--engine",
            choices=ENGINES,
            help="what prints the PDFs (default: WeasyPrint if it loads, or else a browser)",
        )
        each.add_argument(
            "--templates",
            type=Path,
            metavar="DIR",
            help="a folder with your own logo, letterhead, sentences, conclusion or style",
        )
    exhibit.add_argument(
        "--format",
        type=_formats,
        default="pdf,html",
        metavar="pdf,html",
        help="write PDF, HTML or both (default: both)",
    )
    exhibit.add_argument(
        "--watch", action="store_true", help="write the files again whenever you save an input"
    )
    return root


def _formats(typed: str) -> list[str]:
    formats = typed.lower().replace(",", " ").split()
    if not formats or not set(formats) <= set(FORMATS):
        raise ArgumentTypeError(f"found {typed!r}; expected pdf, html or pdf,html")
    return formats
