"""Make Ctrl-C, and a request to terminate, always end as one KeyboardInterrupt.

Python raises it in whatever code is running. A finalizer prints and drops it, and an import may
turn it into an error of another kind. There it is put off, and tried again in a moment.
"""

import _thread
import signal
import sys
import time
from traceback import walk_stack
from types import FrameType


def listen() -> None:
    signal.signal(signal.SIGTERM, _stop)
    if signal.getsignal(signal.SIGINT) != signal.SIG_IGN:  # as it is for a job in the background
        signal.signal(signal.SIGINT, _stop)
    sys.unraisablehook = _dropped


def ignore() -> None:
    """Ignore both signals, once the work is over and there is nothing left to stop."""
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: None)


def _stop(number: int, frame: FrameType | None) -> None:
    running = {each.f_code.co_name for each, _ in walk_stack(frame)}
    if running.isdisjoint({"_find_and_load", _dropped.__name__}):
        raise KeyboardInterrupt
    _thread.start_new_thread(_again, ())


def _dropped(unraisable: "sys.UnraisableHookArgs") -> None:
    if isinstance(unraisable.exc_value, KeyboardInterrupt):
        _thread.start_new_thread(_again, ())
    else:
        sys.__unraisablehook__(unraisable)


def _again() -> None:
    time.sleep(0.005)
    _thread.interrupt_main(signal.SIGTERM)
