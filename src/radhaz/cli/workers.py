"""Workers are processes that make bytes for the main process, and never outlive it.

The standard library's pools have no public way to stop a worker in the middle of a task,
which Ctrl-C needs.
"""

import gc
import multiprocessing
import os
import signal
import sys
import tempfile
import threading
import traceback
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from multiprocessing.connection import Connection, wait
from typing import Any, Generic, NamedTuple, TypeVar, cast

from radhaz.errors import RadhazError

_MOST = 61  # Windows cannot wait for more
# On macOS a fork is not safe once the system's libraries are loaded, and Windows has none.
FORKS = sys.platform == "linux"

_Item = TypeVar("_Item")
_Value = TypeVar("_Value")


class Answer(NamedTuple, Generic[_Value]):
    """An answer is what a task returned or raised: `ChildProcessError` if its worker died."""

    value: _Value | None
    error: Exception | None = None

    def get(self) -> _Value:
        if self.error:
            raise self.error
        return cast(_Value, self.value)


class Pool:
    """A pool hands each worker one task at a time. If none is alive, it does the work itself."""

    def __init__(self, workers: Iterable[Connection]) -> None:
        self._idle = deque(workers)

    def answers(
        self, function: Callable[[_Item], _Value], items: Iterable[_Item]
    ) -> Iterator[tuple[int, Answer[_Value]]]:
        """Start the tasks now, and give each item's index and answer as it is finished."""
        waiting = deque(enumerate(items))
        busy: dict[Any, int] = {}

        def hand_out() -> None:
            while waiting and self._idle:
                worker = self._idle.popleft()
                busy[worker], item = waiting.popleft()
                with suppress(OSError):  # a dead worker shows when its answer is read
                    worker.send((function, item))

        def finished() -> Iterator[tuple[int, Answer[_Value]]]:
            while busy:
                worker: Any = wait(list(busy))[0]
                index, answer = busy.pop(worker), self._receive(worker)
                hand_out()
                yield index, answer
            for index, item in waiting:
                yield index, _answer(function, item)
                tidy_up()

        hand_out()
        return finished()

    def map(self, function: Callable[[_Item], _Value], items: Iterable[_Item]) -> Iterator[_Value]:
        """Like the built-in `map`, except that the tasks start now and run side by side."""
        answers = self.answers(function, items)

        def in_order() -> Iterator[_Value]:
            for _, answer in sorted(answers, key=lambda pair: pair[0]):
                yield answer.get()

        return in_order()

    def _receive(self, worker: Connection) -> Answer[Any]:
        try:
            answer: Answer[Any] = worker.recv()
        except (EOFError, OSError):
            return Answer(None, ChildProcessError("its process was killed or crashed"))
        self._idle.appendleft(worker)  # it goes first again, and reuses the memory that it holds
        return answer


@contextmanager
def pool(size: int, prepare: Callable[[], object] = int) -> Iterator[Pool]:
    """Start up to `size` workers, one to a core. Leaving kills them, whatever they are doing.

    They call `prepare` first. On Linux one worker calls it, and then forks the others, so that
    they share the time and the memory of what it loads. It must therefore start no thread.
    """
    size = min(size, _cores(), _MOST)
    workers: list[Connection] = []
    with ExitStack() as stack:
        with suppress(OSError):  # without workers it is only slower
            scratch = tempfile.TemporaryDirectory(prefix="radhaz-", ignore_cleanup_errors=True)
            stack.enter_context(scratch)
            for count in [size] if FORKS and size else [1] * size:
                ours, theirs = zip(*(multiprocessing.Pipe() for _ in range(count)), strict=True)
                process = multiprocessing.Process(
                    target=_work, args=(theirs, scratch.name, prepare)
                )
                with _ctrl_c_held():
                    process.start()
                    stack.callback(_kill, process, ours)
                    for end in theirs:
                        end.close()
                workers += ours
        yield Pool(workers)


def tidy_up() -> None:
    """Free what the last task left. The command runs with automatic collection off."""
    if not gc.isenabled():
        gc.collect()
        _freeze_once(os.getpid())


@cache
def _freeze_once(process: int) -> None:
    gc.freeze()  # what outlives a process's first task is modules and caches


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _kill(process: multiprocessing.Process, pipes: Iterable[Connection]) -> None:
    process.kill()
    _kill_group(process.pid)
    process.join()
    for pipe in pipes:
        # A forked worker cannot be joined, but its pipe ends when it does.
        with pipe, suppress(EOFError, OSError):
            while pipe.poll(1):
                pipe.recv_bytes()


def _kill_group(leader: int | None) -> None:
    """Kill a worker's process group, which holds its forks and any browser that they started."""
    if leader and sys.platform != "win32":
        with suppress(OSError):
            os.killpg(leader, signal.SIGKILL)


@contextmanager
def _ctrl_c_held() -> Iterator[None]:
    """Hold Ctrl-C back, so that a new worker is not interrupted before it has set its signals."""
    hold = getattr(signal, "pthread_sigmask", None)  # Windows has none
    before = hold and hold(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        if hold:
            hold(signal.SIG_SETMASK, before)


def _work(pipes: tuple[Connection, ...], scratch: str, prepare: Callable[[], object]) -> None:
    """Run as a worker. Ctrl-C, and clearing up afterward, are left to the main process."""
    leader = os.getpid()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if sys.platform != "win32":
        os.setpgrp()
    tempfile.tempdir = scratch
    gc.disable()
    prepare()
    gc.freeze()  # a collection would touch, and so copy, the memory that the forks share
    own = _fork_for_each(pipes)
    threading.Thread(target=_end_with_parent, args=(leader,), daemon=True).start()
    with suppress(EOFError, OSError):
        while True:
            own.send(_answer(*own.recv()))
            tidy_up()
    _end_with_parent(leader)


def _fork_for_each(pipes: tuple[Connection, ...]) -> Connection:
    """Return in one process for each pipe, with that pipe alone still open."""
    own = next((pipe for pipe in pipes[1:] if os.fork() == 0), pipes[0])
    for pipe in pipes:
        if pipe is not own:
            pipe.close()
    return own


def _answer(function: Callable[[_Item], _Value], item: _Item) -> Answer[_Value]:
    try:
        return Answer(function(item))
    except RadhazError as error:
        return Answer(None, error)
    except Exception as error:  # a bug; neither its traceback nor every type passes through a pipe
        bug = RuntimeError(repr(error))
        bug.add_note(traceback.format_exc())
        return Answer(None, bug)


def _end_with_parent(leader: int) -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    _kill_group(leader)
    os._exit(1)
