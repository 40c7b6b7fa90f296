"""`radhaz schema` prints the descriptor's JSON Schema."""

from argparse import Namespace

from radhaz.cli import terminal
from radhaz.cli.codes import Exit
from radhaz.station.schema import schema_text


def run(options: Namespace) -> Exit:
    terminal.say(schema_text())
    return Exit.DONE
