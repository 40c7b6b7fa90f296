"""The record of one thing that the audit checked."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from radhaz.audit.reasons import AuditReason, Why


class AuditVerdict(StrEnum):
    """How a filed figure or a form's entry came out of its check."""

    AGREES = "agrees"
    REMARK = "remark"
    FAULT = "fault"


AGREES, REMARK, FAULT = AuditVerdict.AGREES, AuditVerdict.REMARK, AuditVerdict.FAULT


class Exceedance(NamedTuple):
    """A region's power density that is above one tier's limit."""

    density: str
    tier: str


@dataclass(frozen=True)
class Check:
    """One filed figure or form entry, compared with what it should be.

    `cause` names the filed figure that a fault follows from. A wrong figure of an old exhibit also
    says whether it errs on the unsafe side, and which exceedances it hides or invents.
    """

    name: str
    verdict: AuditVerdict
    filed: str
    right: str
    reasons: tuple[AuditReason, ...] = ()
    cause: str | None = None
    is_unsafe: bool | None = None
    hidden: tuple[Exceedance, ...] = ()
    invented: tuple[Exceedance, ...] = ()

    @property
    def is_fault(self) -> bool:
        return self.verdict == FAULT

    @property
    def changes_assessment(self) -> bool:
        return bool(self.hidden or self.invented)

    def says(self, *kinds: Why) -> bool:
        return any(reason.why in kinds for reason in self.reasons)
