"""Names, sentences and yes-or-no answers, as people type them.

Errors are raised as ValueError, in words for the user.
"""

import re

from radhaz.errors import quoted
from radhaz.station.decoding import plain_key, plain_text

LONGEST_NAME = 500
LONGEST_SENTENCE = 5000
LONGEST_LABEL = 10

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_NONE = frozenset(("none", "n/a", "na", "not_applicable", "no", "nil", "_", "—"))
_YES = frozenset(("true", "yes", "y", "on", "1"))
_NO = _NONE | {"false", "n", "off", "0", "not_yet", "not_required", "not_needed"}


def means_none(typed: str) -> bool:
    return plain_word(typed) in _NONE


def plain_word(typed: str) -> str:
    return plain_key(typed[:100]).rstrip(".!")


def read_text(typed: str, longest: int = LONGEST_NAME) -> str:
    if len(typed) > longest:
        raise ValueError(f"found {len(typed):,} characters; expected at most {longest:,}")
    text = plain_text(typed)
    if found := _UNPRINTABLE.search(text):
        raise ValueError(f"found the control character U+{ord(found[0]):04X}; delete it")
    return text


def read_label(typed: str) -> str:
    # The pages supply the word, and would print it twice.
    label = re.sub(r"(?i)^exhibit\b *", "", read_text(typed))
    if len(label) > LONGEST_LABEL or not re.fullmatch(r"[^\W_][\w .()–-]*", label):
        raise ValueError(
            f"found {quoted(typed)}; expected the exhibit's letter or number, "
            f"such as C or B-2, in at most {LONGEST_LABEL} characters"
        )
    return label


def read_switch(typed: str) -> bool:
    if plain_word(typed) not in _YES | _NO:
        raise ValueError(f"found {quoted(typed)}; expected true or false")
    return plain_word(typed) in _YES


def read_control(typed: str) -> bool | str:
    if plain_word(typed) in _YES | _NO:
        return read_switch(typed)
    if re.fullmatch(r"t\.?b\.?[dca]|to_?do|to_be_[a-z]+", plain_word(typed)):
        return read_text(typed)  # it postpones the control, so it will count as false
    return read_sentence(typed, "true, false or a whole sentence")


def read_sentence(typed: str, expected: str = "a whole sentence") -> str:
    # A sentence counts as a promise, so "flase" or "TBD" must not pass for one.
    is_stub = re.fullmatch(r"[!-~]{1,20}|to (do|be [a-z]+)\.?", typed.strip().lower())
    if is_stub or plain_word(typed) in _NO:
        raise ValueError(f"found {quoted(typed)}; expected {expected}")
    return read_text(typed, LONGEST_SENTENCE)
