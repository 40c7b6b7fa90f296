"""Whether a control's sentence commits the applicant to it, or denies or postpones it.

Each clause is read for the control's own words, in `control_terms.py`. A denial that another
clause offsets, and a negative that is not understood, are unclear: the user is asked to look.
"""

import re
from enum import Enum, auto
from functools import lru_cache

from radhaz.station.control_terms import TERMS, ControlTerms
from radhaz.station.numerals import tidy


class Stance(Enum):
    """What a sentence, or one clause of it, says about a control."""

    COMMITS = auto()
    DENIES = auto()
    UNCLEAR = auto()


_OPENER = (
    r"\W*(?:(?:none|not(?! only)|false|n ?/ ?a|n\.a|nil|tb[dca]|t\.b\.[dca]|to-? ?do|unknown"
    r"|to[ -]be(?! (?:safe|sure|certain)\b)|pending|undecided)\b|(?:no|na) ?(?:[,.;:!(]|- |$))"
)
# These open like a denial, but may be about who is kept out.
_EXCLUSION = (
    r"\W*(?:none of (?:the|our) (?!above)"
    r"|none (?:may|can) (?:enter|reach|work)\b|not (?:\w+ly )?(?:accessible|reachable)\b"
    r"|not (?:open to|within (?:\w+ ){0,2}reach)\b)"
)
_NEGATIVE = r"no|not|never|none|nobody|nothing|neither|nor"
_FORBIDDING = (
    r"prevent\w*|prohibit\w*|forbid\w*|barred|banned|excluded|denied|refused|ruled out"
    r"|(?:kept|keeps?|stays?) (?:\w+ ){0,3}(?:out|away|off)|impossible"
    r"|(?:is|are|be) (?:always )?(?:escorted|supervised|accompanied)"
)
_CONDITION = r"while|when|whenever|if|unless|until|before|where|wherever|once"
_DECIDED = r"determined|decided|confirmed|defined|advised|announced|discussed|considered|addressed"
_POSTPONED = (
    rf"tb[dca]|(?:to|will) be (?:{_DECIDED})(?! (?:by|with|before|each|from|clear)\b)|undecided"
    rf"|not (?:yet |been |be )*(?:{_DECIDED}|known|sure)|yet to|undetermined|no decision"
    r"|(?:will|to) decide|under (?:consideration|review|discussion)|postponed|deferred|on hold"
    r"|(?:is|are|still) (?:pending|unknown)|(?:is|are|will|being) consider(?:ing|ed$)?"
    r"|maybe|perhaps|hopes? to|does not apply|not applicable|no plans?"
    r"|(?:may|might|could) (?:later )?(?:be )?(?:add|install|post|provid|buil|erect|offer|put)\w*"
    r"(?!.*\bonly\b)(?=.*\b(?:later|future|eventually|if|some ?day)\b|(?: (?:an? )?\w+)?$)"
)
_HEDGED = (
    r"(?:if|where|when|as) (?:\w+ )?(?:possible|practica\w+|feasible|convenient)|eventually"
    r"|if (?:needed|necessary|required)|(?<!no )(?<!not )later|in (?:the )?future|next year|might"
    r"|usually|sometimes|occasionally|rarely|seldom|probably|optional|tr(?:y|ies) to|some ?day"
)
_PROVIDED = (
    r"plan|post|install|provid|need|requir|necessary|us(?:e|ed)\b|buil[dt]|erect|present|exist"
    r"|in place|in use|offer|giv|fitt|put|available|conduct|appl|intend|propos|practi|perform"
    r"|implement|follow|display|schedul|possible|feasible|there\b|up\b|done|part of|warranted|taken"
)
_FILLER = (
    r"(?:(?:be|been|being|yet|ever|always|going|to|have|get|need|plan\w*|intend\w*|required"
    r"|expected|able|possible|necessary|(?!only)\w+ly) )*"
)
_VERB = r"(?:is|are|was|were|has|have|will|shall|can|do|does)"
# The words between "no" and a thing only describe it: "no RF warning signs", not "no gap in it".
_ADJECTIVES = (
    rf"(?:(?!(?:{_VERB}|{_CONDITION}|one|body|in|of|on|to|at|by|for|from|the|but|except|without"
    r"|than|may|with|past|beyond|inside|within|through|over|under|behind|longer|entry|access"
    r"|trespassing|admittance|enters?|pass(?:es)?|cross(?:es)?|climbs?)\b)[\w/-]+ ){0,5}"
)
_IN_ORDER = r"than|removed|missing|obscured|hidden|broken|damaged|left|gaps?|skipped|waived|opened"
_CLAUSE_END = (
    r"[;:!?()]|[.,](?!\d)| - | but "
    r"|\b(?:because|since|as(?! (?:\w+ )?(?:possible|practica|feasible))|so|although|though"
    rf"|however|instead)\b| and (?=(?:{_VERB}|the|its?|an?|no|not|only|there|we|they|all)\b)"
    r"| (?=(?:on|behind|inside|within|with) (?:an?|the|this) (?:locked|secured?|gated|walled)\b)"
)


@lru_cache(maxsize=256)
def stance_of(key: str, sentence: str) -> Stance:
    """What `sentence` says about the control that is named `key`."""
    text = _plain(sentence)
    if not re.match(_OPENER, text):
        return _stance_by_clause(key, text)
    keeps_out = re.match(_EXCLUSION, text) and _stance_by_clause(key, text) is Stance.COMMITS
    return Stance.COMMITS if keeps_out else Stance.DENIES


def _stance_by_clause(key: str, text: str) -> Stance:
    clauses = [clause.strip() for clause in re.split(_CLAUSE_END, text) if clause.strip()]
    stances = {_clause_stance(clause, TERMS[key]) for clause in clauses}
    if Stance.DENIES in stances:
        return Stance.UNCLEAR if Stance.COMMITS in stances else Stance.DENIES
    if Stance.UNCLEAR in stances:
        return Stance.UNCLEAR
    if Stance.COMMITS in stances:
        return Stance.COMMITS
    # It does not speak of this control, so to deny another is all that it says.
    others = (TERMS[name] for name in ("restricted_access", "warning_signs", "trained_personnel"))
    if any(_lacks(clause, terms.thing) for terms in others for clause in clauses):
        return Stance.DENIES
    return Stance.UNCLEAR if _has(_NEGATIVE, text) else Stance.COMMITS


def _plain(sentence: str) -> str:
    """The sentence in lowercase, with each way to write a negative reduced to one."""
    text = tidy(sentence).lower()
    for pattern, plain in (
        (r"\bwon't", "will not"),
        (r"\bcan(?:'t|not)", "can not"),
        (r"n't\b", " not"),
        (r"\bno-one\b", "no one"),
        (r"\b(?:no one|nobody|none) (?:but|except|other than)\b", "only"),
        (r"\bno longer\b", "not"),
        (r"\bwith no\b", "without"),
        (r"(?<!\w)[\"']no [^\"']{1,40}[\"']|\bno[ -](?:entry|trespassing)(?= signs?\b)", "posted"),
        (r"\b(read|say|state)(s|ing)? no\b", r"\1"),
        (r"(?<=\w) ?(?::| -) (?=(?:none|not|n/a|tb[dca]|to be|pending)\b|no\W*$)", " is "),
    ):
        text = re.sub(pattern, plain, text)
    # One "no" covers a whole list: "no fence, wall or barrier".
    listed = r"\b(?:no|without|any)(?: [\w-]+){1,3}(?:,(?: [\w-]+){1,2}){1,6},? n?or\b"
    return re.sub(listed, lambda found: found[0].replace(",", ""), text)


def _clause_stance(clause: str, terms: ControlTerms) -> Stance | None:
    """What one clause says, or None if it says nothing about the control."""
    if _has(_POSTPONED, clause) or _lacks(clause, terms.thing) or _is_undone(clause, terms.done):
        return Stance.DENIES
    is_negative = _has(_NEGATIVE, clause)
    if opposite := _find(terms.opposite, clause):
        if _has(_NEGATIVE, opposite[0].split()[0]):  # "Nothing keeps the public away"
            return Stance.DENIES
        if is_negative or _has(_FORBIDDING, clause):
            return Stance.COMMITS
        # "While the transmitter is on" sets a condition, and states nothing.
        if _has(f"{_CONDITION}|only", clause[: opposite.start()]):
            return None
        return Stance.UNCLEAR if _has("only|until|except", clause) else Stance.DENIES
    if _has(_HEDGED, clause):
        return Stance.UNCLEAR
    if is_negative and _has(terms.breach, clause):
        return Stance.COMMITS
    if _has(f"{terms.thing}|{terms.done}|{terms.assurance}", clause):
        harmless = f"{_IN_ORDER}|{_CONDITION}|{terms.assurance}|without|only|who|not to"
        return Stance.COMMITS if not is_negative or _has(harmless, clause) else Stance.UNCLEAR
    promise = r"will\b.*\b(?:before|prior to)|(?:one|they|some) will be"
    return Stance.COMMITS if not is_negative and _has(promise, clause) else None


def _lacks(clause: str, thing: str) -> bool:
    """Whether the clause says that there is no such thing."""
    named = rf"(?:(?:an?|any|the) )?{_ADJECTIVES}(?:{thing})"
    if found := _find(rf"(?:no|neither|nor|zero) {named}", clause):
        return not re.match(rf"(?: \w+){{0,4}} (?:{_IN_ORDER})\b", clause[found.end() :])
    if found := _find(rf"(?:without|lacks?|lacking|refused|declined) {named}", clause):
        # "Nobody works without training" is a commitment.
        return not _has(f"{_NEGATIVE}|{_FORBIDDING}", clause.replace(found[0], ""))
    if _has(f"{_CONDITION}", clause.partition(" not ")[0]):
        return False
    provides = rf"(?:ha(?:ve|d)|be|got|get|allow|receiv|undergo|carry|{_PROVIDED})\w*(?: up)?"
    is_gone = r"absent|missing|unnecessary|lacking|none|no$|n/a|removed|refused|waived"
    by_a_thing = rf"\w+ed (?:by|with) {named}"
    return not _has("without|unless|until", clause) and _has(
        rf"(?:not|never) {_FILLER}(?:{provides} {named}|(?:an?|any) {named}|{by_a_thing})"
        rf"|(?:{thing})(?: [\w/-]+){{0,4}} (?:not|never) {_FILLER}(?:{_PROVIDED})\w*"
        rf"|(?:{thing}) (?:(?:{_VERB}|been|be) )+(?:{is_gone})",
        clause,
    )


def _is_undone(clause: str, done: str) -> bool:
    """Whether the clause says that it is not done, or that it is done to nobody."""
    nobody = r"(?:no one|nobody|nothing|none(?: of(?: \w+){1,2})?|no(?: \w+){1,2}|not all \w+)"
    found = _find(rf"(?:(?:not|never|neither)|{nobody}(?: {_VERB})+) {_FILLER}(?:{done})", clause)
    # "Anyone who is not trained" and "if the gate is not locked" state nothing.
    return bool(found and not _has(f"{_CONDITION}|who|that", clause[: found.start()])) and (
        not _has(r"not (?:allowed|permitted|admitted)", clause)
    )


def _find(pattern: str, text: str) -> re.Match[str] | None:
    return re.search(rf"\b(?:{pattern})\b", text)


def _has(pattern: str, text: str) -> bool:
    return _find(pattern, text) is not None
