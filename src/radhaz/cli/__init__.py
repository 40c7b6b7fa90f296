"""This package is the `radhaz` command. Nothing heavy is imported until a command needs it."""

import errno
import gc
import io
import os
import sys
from collections.abc import Sequence
from contextlib import redirect_stdout, suppress
from importlib import import_module

from radhaz.cli import interrupts, terminal
from radhaz.cli.codes import Exit
from radhaz.errors import RadhazError

# What a write gives once the reader has left, as `head` does. Windows gives the second.
_CLOSED_PIPE = (errno.EPIPE, errno.EINVAL)


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command, and return its exit code."""
    from radhaz.cli.arguments import parser

    try:
        # argparse would drop its help without a word if the output took no more.
        with redirect_stdout(io.StringIO()) as help_text:
            options = parser().parse_args(arguments)
    finally:
        terminal.write(sys.stdout, help_text.getvalue())
    try:
        code: int = import_module(f"radhaz.cli.{options.command}").run(options)
    except RadhazError as error:
        terminal.error(str(error))
        return Exit.BAD_INPUT
    return code


def run() -> None:
    """Run `main` as a process of its own."""
    # Imports and layout make millions of objects and little garbage; looking for it is slow.
    gc.disable()
    _set_up_streams()
    try:
        try:
            interrupts.listen()
            code = main()
        finally:
            interrupts.ignore()
    except KeyboardInterrupt:
        _last_words("Stopped. No file is half written.")
        code = Exit.INTERRUPTED
    except terminal.OutputLost as error:
        if getattr(error.__cause__, "errno", None) not in _CLOSED_PIPE:
            _last_words(
                f"error: the output could not be written ({error}), so it is incomplete. "
                "Make room on the disk, or send it elsewhere."
            )
        code = Exit.BAD_INPUT
    gc.freeze()
    sys.exit(code)


def _set_up_streams() -> None:
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # the caller closed it, and so wants nothing there
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115
        elif isinstance(stream, io.TextIOWrapper):
            # Windows gives a file or a pipe its legacy code page, which lacks most letters.
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="replace", line_buffering=True)


def _last_words(text: str) -> None:
    with suppress(terminal.OutputLost):
        terminal.note(text)
