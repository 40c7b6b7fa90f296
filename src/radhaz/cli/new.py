"""`radhaz new` writes a commented descriptor, or a sample table of stations, to edit."""

import json
import os
from argparse import Namespace
from pathlib import Path

from radhaz.cli import terminal
from radhaz.cli.codes import Exit
from radhaz.cli.lookup import (
    SAMPLE_TABLE,
    STATIONS,
    SUFFIXES,
    TABLE_SUFFIXES,
    descriptors_in,
    find_exhibit,
)
from radhaz.cli.suggest import suggested
from radhaz.errors import RadhazError, quoted
from radhaz.press.output import create_file

_SCHEMA = "../docs/descriptor.schema.json"


def run(options: Namespace) -> Exit:
    path = _path(options.name)
    if path.suffix.lower() in TABLE_SUFFIXES:
        return _table(path, options)
    twins = [each for each in descriptors_in(path.parent) if each.stem.lower() == path.stem.lower()]
    if twins:
        raise _exists(twins[0])
    station = path.stem if path.parent == STATIONS else str(path)
    if options.source is not None:
        return _from_exhibit(find_exhibit(options.source), path, station)
    text = Path(__file__).with_name("starter.yaml").read_text(encoding="utf-8")
    _write(path, text.replace("NAME", json.dumps(path.stem, ensure_ascii=False), 1))
    command = suggested("exhibit", station)
    terminal.say(f"Wrote {path}. Put your station's values in it, and then run: {command}")
    return Exit.DONE


def _table(path: Path, options: Namespace) -> Exit:
    if options.source is not None:
        raise RadhazError(f"{path}: an old exhibit fills a descriptor, not a table; name a station")
    if path.suffix.lower() != ".csv":
        raise RadhazError(
            f"{path}: a new table is written as CSV. Name it {path.stem}.csv, "
            f"and then save it as {path.suffix} from your spreadsheet program"
        )
    if os.path.lexists(path):
        raise _exists(path)
    create_file(path, SAMPLE_TABLE.read_text(encoding="utf-8"))
    terminal.say(
        f"Wrote {path}, with three sample rows. Replace them with your own stations, and answer "
        "yes only to the controls that the applicant commits to.\n"
        f"Then run: {suggested('exhibit', str(path))}"
    )
    return Exit.DONE


def _exists(path: Path) -> RadhazError:
    return RadhazError(f"{path} exists already, and was not changed; choose another name")


def _from_exhibit(source: Path, path: Path, station: str) -> Exit:
    from radhaz.cli.old_exhibit import inputs_text
    from radhaz.importer.descriptor import descriptor_text, obstacles
    from radhaz.importer.exhibit import read_exhibit

    exhibit = read_exhibit(source)
    _write(path, descriptor_text(exhibit, path.stem))
    terminal.say("\n\n".join(inputs_text(exhibit)))
    is_whole = all(each.value for each in exhibit.inputs)
    for fault in obstacles(exhibit) if is_whole else ():
        terminal.warn(f"{path}: {fault.key}: {fault.message}")
    count = sum(bool(each.value) for each in exhibit.results)
    terminal.say(
        f"\nWrote {path}, with {count} printed result{'s' * (count != 1)} under as_filed."
        f"{'' if is_whole else ' Fill in its empty keys.'}\n"
        f"  To check the old exhibit, run: {suggested('audit', station)}\n"
        "  For a new exhibit, describe the mount and the controls, and then run: "
        f"{suggested('exhibit', station)}"
    )
    return Exit.DONE


def _write(path: Path, text: str) -> None:
    if os.path.isfile(os.path.normpath(path.parent / _SCHEMA)):
        text = f"# yaml-language-server: $schema={_SCHEMA}\n{text}"
    create_file(path, text)


def _path(typed: str) -> Path:
    path = Path(typed)
    if not path.name.strip() or path.name[0] in ".~" or not typed.isprintable():
        raise RadhazError(f"found the name {quoted(typed)}; expected one such as my-truck")
    if path.suffix.lower() in SUFFIXES:
        return path
    name = path.name if path.suffix.lower() in TABLE_SUFFIXES else f"{path.name}.yaml"
    return (STATIONS if path.name == typed else path.parent) / name
