"""An audit as text to forward: the result, then each cause once, then every figure."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from radhaz.audit import part25
from radhaz.audit.checks import AGREES, REMARK, Check
from radhaz.audit.copying import ROUTINE_DENSITY
from radhaz.audit.reasons import UNCHECKED, Why
from radhaz.audit.wording import (
    compared,
    effect,
    explanation,
    joint_effect,
    remedy,
    shown,
    squared,
)
from radhaz.cli.terminal import item, table
from radhaz.physics.glossary import REPORTED
from radhaz.study.results import Analysis
from radhaz.words import series, spoken

_DENSITIES = [name for name in REPORTED if name.endswith("_density")]
_INDENT = "  "
_ENTRIES = {
    "input_power": "E38",
    "total_eirp": "E40",
    "emission": "E47",
    "eirp": "E48",
    "eirp_density": "E49",
}


class BandAudit(NamedTuple):
    """The checks of one antenna on one band, and the values to copy into its form."""

    analysis: Analysis
    figures: list[Check]
    form: list[Check]
    to_copy: list[tuple[str, str]]

    @property
    def checks(self) -> list[Check]:
        return self.figures + self.form

    @property
    def applies_routine_level(self) -> bool:
        is_to_copy = ROUTINE_DENSITY in dict(self.to_copy)
        return is_to_copy or any(each.says(Why.ROUTINE_CONDITIONS) for each in self.form)


class ImportSummary(NamedTuple):
    """What was read from an old exhibit's file.

    It has paragraphs for the report, the inputs that no result confirms, and the inputs as JSON.
    The last two tell of power densities that are printed but could not be read.
    """

    blocks: list[str]
    unconfirmed: list[str]
    inputs: list[dict[str, object]]
    unread_densities: list[str]
    has_unread_unit: bool


def audit_text(
    name: str, audited: Sequence[BandAudit], imported: ImportSummary | None = None
) -> str:
    checks = [check for each in audited for check in each.checks]
    unchecked = _unchecked_densities(checks, imported)
    lack = "no printed result could be read" if imported else "no band has as_filed or form_312"
    causes = sum(len(_causes(each.checks)) for each in audited)
    result = (
        _result(checks, causes, not unchecked) if checks else f"There is nothing to check: {lack}."
    )
    if imported and imported.unconfirmed:
        inputs = series(map(spoken, imported.unconfirmed))
        result += (
            f"\nThe audit relies on the {inputs} as read below, which no printed result confirms."
        )
    blocks = [f"Audit of {name}{f': {unchecked}' if unchecked else ''}\n{result}"]
    for each in audited:
        if len(audited) > 1:
            title = f"{each.analysis.antenna} at {shown(each.analysis.sheet['frequency'])}"
            blocks.append(f"{title}\n{'=' * len(title)}")
        blocks += [*_objections(each), *(imported.blocks if imported else ()), *_tables(each)]
    rules = f"The Part 25 figures are from the rules as of {part25.AS_OF}."
    if any(each.applies_routine_level for each in audited):
        rules += f" {Why.ROUTINE_CONDITIONS()}"
    return "\n\n".join([*blocks, rules])


def _unchecked_densities(checks: Sequence[Check], imported: ImportSummary | None) -> str:
    """A clause on the power densities that were not checked, or nothing if they were."""
    densities = [each for each in checks if each.name in _DENSITIES]
    if all(each.says(Why.NO_SUCH_PART) for each in densities):
        return "the power densities were not checked"
    if imported and imported.has_unread_unit:
        return "the power densities with a garbled unit were not checked"
    if imported and (unread := imported.unread_densities):
        verb = "were" if unread[1:] else "was"
        return f"the {series(map(spoken, unread))} could not be read, and {verb} not checked"
    return ""


def _result(checks: Sequence[Check], causes: int, is_complete: bool) -> str:
    consequences = _counted(sum(bool(each.cause) for each in checks), "consequence")
    remarks = _counted(sum(each.verdict == REMARK for each in checks), "remark")
    agreeing = _counted(sum(each.verdict == AGREES for each in checks), "check")
    sentences = ["No fault was found."] * (is_complete and not causes)
    if causes:
        sentences.append(f"Faults were found: {_counted(causes, 'cause')}, with {consequences}.")
    sentences.append(f"{agreeing} passed, and the audit has {remarks}.".capitalize())
    if any(each.hidden for each in checks):
        sentences.append("The old exhibit hides a hazard.")
    elif any(each.invented for each in checks):
        sentences.append("The old exhibit wrongly shows a limit as exceeded.")
    if above := sum(each.says(Why.ABOVE_ROUTINE) for each in checks):
        sentences.append(f"The routine level is exceeded by {_counted(above, 'carrier')}.")
    if unchecked := sum(each.says(*UNCHECKED) for each in checks):
        sentences.append(f"{_counted(unchecked, 'item')} below could not be checked in full.")
    return " ".join(sentences)


def _counted(number: int, noun: str) -> str:
    return f"{number or 'no'} {noun}{'s' * (number != 1)}"


def _causes(checks: Sequence[Check]) -> list[list[Check]]:
    """The faults that follow from no other, with those that one mistake explains put together."""
    causes: dict[object, list[Check]] = {}
    for index, each in enumerate(checks):
        if each.is_fault and not each.cause:
            causes.setdefault(each.reasons if each.reasons[0].is_shared else index, []).append(each)
    return list(causes.values())


def _objections(audited: BandAudit) -> Iterator[str]:
    figures = audited.figures
    for number, faults in enumerate(_causes(audited.checks), 1):
        names = {each.name for each in faults}
        yield "\n".join(_cause(number, faults, [each for each in figures if each.cause in names]))
    if remarks := [each for each in audited.checks if each.verdict == REMARK]:
        yield "\n".join(["Remarks", *(item(_remark(each)) for each in remarks)])


def _tables(audited: BandAudit) -> Iterator[str]:
    if rows := [_row(_title(each.name), each) for each in audited.figures]:
        head = ["Figure", "Filed", "Correct", "Verdict"]
        yield f"Every figure of the old exhibit\n{table([head, *rows])}"
    if rows := [_row(_entry(each.name), each) for each in audited.form]:
        head = ["Entry", "Filed", "Expected", "Verdict"]
        yield f"Form 312, Schedule B\n{table([head, *rows])}"
    if audited.to_copy:
        yield f"Values to copy into Form 312, Schedule B\n{table(audited.to_copy)}"


def _cause(number: int, faults: list[Check], consequences: list[Check]) -> Iterator[str]:
    yield f"Fault {number}: {series(dict.fromkeys(spoken(each.name) for each in faults))}"
    filed = "; ".join(map(compared, faults))
    yield item(f"Filed as {filed}. {explanation(faults[0])}")
    if consequences:
        yield item("These figures are wrong as a result:")
        rows = [
            [_INDENT + _title(each.name), f"{squared(each.filed)},", f"should be {each.right}"]
            for each in consequences
        ]
        yield table(rows)
    if faults[0].is_unsafe is not None:
        yield item(joint_effect(faults, consequences))
    yield item(f"To do: {remedy(faults[0])}")


def _remark(check: Check) -> str:
    # A remark is within its bound, so the bound is not what it is about.
    filed = squared(check.filed) if check.right.startswith("at ") else compared(check)
    words = f"{_title(check.name)}, filed as {filed}. {explanation(check)} {effect(check)}"
    return words.rstrip()


def _row(title: str, check: Check) -> list[str]:
    verdict = f"follows from the {spoken(check.cause)}" if check.cause else check.verdict
    return [title, squared(check.filed), check.right, verdict]


def _entry(name: str) -> str:
    return f"{_ENTRIES[name]}, {spoken(name)}" if name in _ENTRIES else _title(name)


def _title(name: str) -> str:
    words = spoken(name)
    return words[0].upper() + words[1:]
