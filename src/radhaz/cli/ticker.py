"""This module shows one line of progress on a terminal while a station takes long."""

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from radhaz import progress
from radhaz.cli import terminal

QUIET_SECONDS = 3.0
_EVERY = 0.25


@contextmanager
def ticking(name: str) -> Iterator[None]:
    """Show progress meanwhile. Print nothing inside it, and start any worker before it."""
    if not sys.stderr.isatty():
        yield
        return
    done, began = threading.Event(), time.monotonic()

    def show() -> None:
        if done.wait(QUIET_SECONDS):
            return
        while not done.is_set():
            terminal.progress(f"{name}: {progress.doing}, {time.monotonic() - began:.0f} s")
            done.wait(_EVERY)
        terminal.progress("")

    progress.tick("reading")
    thread = threading.Thread(target=show, daemon=True)
    thread.start()
    try:
        yield
    finally:
        done.set()
        thread.join()
