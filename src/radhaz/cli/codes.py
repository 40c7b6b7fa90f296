"""These are the exit codes of every command."""

from enum import IntEnum


class Exit(IntEnum):
    """An exit code says how a command ended. With several stations, the highest is returned."""

    DONE = 0
    NOT_FIT_TO_FILE = 1
    BAD_INPUT = 2
    INTERRUPTED = 130
