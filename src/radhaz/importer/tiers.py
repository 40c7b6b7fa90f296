"""The words by which a study names the two tiers of exposure limits."""

import re
from itertools import groupby

_PUBLIC = r"(?:un|non)-? ?controlled|(?:general )?public|general pop\w*|non-?occupational"
_OCCUPATIONAL = r"controlled|occupational|workers?|staff(?= limit| MPE)"
TIER = re.compile(rf"\b(?:(?P<public>{_PUBLIC})|(?P<occupational>{_OCCUPATIONAL}))\b", re.I)
LIMIT = re.compile(
    r"\b(?:limits?|MPEs?|permissible|permitted|allow(?:able|ed)|guidelines?|standards?|threshold)\b",
    re.I,
)
_MOST_WORDS_IN_A_TITLE = 16
_VERB = re.compile(r"\b(?:is|are|was|be|has|have|will|can|cannot|may|must)\b", re.I)


def tiers_in(text: str) -> list[str]:
    """The tiers in the order in which the text names them. "Public/uncontrolled" is one."""
    return [tier or "" for tier, _ in groupby(found.lastgroup for found in TIER.finditer(text))]


def is_heading(text: str) -> bool:
    """Whether a line is a title, a table's head or the lead-in to one, rather than plain prose."""
    is_short = text.count(" ") < _MOST_WORDS_IN_A_TITLE
    return "\t" in text or (is_short and (text.endswith(":") or not _VERB.search(text)))
