"""What was read from an old exhibit, as `new` and `audit` tell it."""

from collections.abc import Iterable, Iterator

from radhaz.audit.assessments import audit_assessments
from radhaz.audit.checks import FAULT, Check
from radhaz.audit.reasons import Why
from radhaz.audit.wording import shown
from radhaz.cli import terminal
from radhaz.cli.audit_report import BandAudit, ImportSummary
from radhaz.cli.suggest import suggested
from radhaz.errors import RadhazError
from radhaz.importer.descriptor import inert, obstacles, provenance, station_of
from radhaz.importer.exhibit import OldExhibit
from radhaz.importer.files import UNSAVED
from radhaz.importer.keys import ImportedKey
from radhaz.station.model import Station
from radhaz.words import series, spoken

_USUAL_RESULTS = (
    "near_field_extent",
    "near_field_density",
    "far_field_start",
    "far_field_density",
    "main_reflector_density",
    "ground_density",
)


def station_to_audit(exhibit: OldExhibit) -> Station:
    path = exhibit.path
    # An input that is printed but unread would be audited as if it were absent.
    empty = [
        each for each in exhibit.inputs if not each.value and not _is_dispensable(each, exhibit)
    ]
    unsaved = [each for each in exhibit.broken if each.measure.number == UNSAVED]
    if unsaved:
        raise RadhazError(f"{path}: {inert(unsaved[0].where)}: {unsaved[0].problem}")
    problems = [f"{path}: {each.key}: {provenance(each)}" for each in empty] or [
        f"{path}: {fault.key}: {fault.message}" for fault in obstacles(exhibit)
    ]
    if problems:
        command = suggested("new", "NAME", str(path))
        remedy = f"  To get a descriptor that you can complete and then audit, run: {command}"
        raise RadhazError(
            "\n".join([*problems, *(f"  {inert(note)}" for note in exhibit.notes), remedy])
        )
    return station_of(exhibit)


def file_checks(exhibit: OldExhibit, band: BandAudit) -> list[Check]:
    """The faults that only the file itself can show, since a descriptor has no key for them."""
    sheet = band.analysis.sheet
    assessments = [
        each._replace(where=inert(each.where), words=inert(each.words))
        for each in exhibit.assessments
    ]
    return audit_assessments(assessments, sheet, band.figures) + [
        Check(
            each.name,
            FAULT,
            each.measure.number,
            shown(sheet[each.name]) if each.name in sheet else "",
            (Why.ERROR_CELL(where=inert(each.where)),),
        )
        for each in exhibit.broken
    ]


def summary_of(exhibit: OldExhibit) -> ImportSummary:
    unconfirmed = [each.key for each in exhibit.inputs if each.is_doubtful and each.key != "count"]
    unread = [
        each.key for each in exhibit.results if each.key.endswith("_density") and not each.value
    ]
    return ImportSummary(
        list(inputs_text(exhibit)),
        unconfirmed,
        _inputs_json(exhibit),
        unread,
        exhibit.has_unread_unit,
    )


def inputs_text(exhibit: OldExhibit) -> Iterator[str]:
    yield f"Inputs read\n{_table(exhibit.inputs)}"
    if unsure := [each for each in exhibit.results if each.is_doubtful or not each.value]:
        yield f"Results that could not be read for certain\n{_table(unsure)}"
    if exhibit.broken:
        rows = [
            [spoken(each.name), inert(f"{each.where}: ") + each.problem] for each in exhibit.broken
        ]
        yield f"Cells that have no value\n{terminal.table(rows)}"
    yield from map(inert, exhibit.notes)
    read = {each.key for each in exhibit.results} | {each.name for each in exhibit.broken}
    if missing := [spoken(name) for name in _USUAL_RESULTS if name not in read]:
        yield f"These were not found in the file, so were not checked: the {series(missing)}."
    if any(each.is_doubtful for each in exhibit.inputs):
        yield 'Compare each input marked "check" with the file, since no result confirms it.'


def _inputs_json(exhibit: OldExhibit) -> list[dict[str, object]]:
    return [
        {
            "name": each.key,
            "value": each.value and each.value.typed,
            "confirmed": _status(each) == "confirmed",
            "source": provenance(each),
        }
        for each in exhibit.inputs
    ]


def _is_dispensable(entry: ImportedKey, exhibit: OldExhibit) -> bool:
    has_gain = any(each.key == "gain" and each.value for each in exhibit.inputs)
    return entry.key.endswith(("_diameter", "count")) or (entry.key == "efficiency" and has_gain)


def _status(entry: ImportedKey) -> str:
    return "empty" if not entry.value else "check" if entry.is_doubtful else "confirmed"


def _table(entries: Iterable[ImportedKey]) -> str:
    return terminal.table(
        [
            [each.key, each.value.typed if each.value else "", _status(each), provenance(each)]
            for each in entries
        ]
    )
