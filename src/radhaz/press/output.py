"""Write a set of files whole, or leave the old ones as they were."""

import os
import shutil
import signal
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from radhaz.errors import RadhazError


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Hold Ctrl-C back for the moment that writing and clearing up take."""
    held: list[int] = []
    is_main = threading.current_thread() is threading.main_thread()
    handlers = {
        number: signal.signal(number, lambda number, _: held.append(number))
        for number in (signal.SIGINT, signal.SIGTERM)
        if is_main and signal.getsignal(number) is not None
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if held:
            signal.raise_signal(held[0])


@_uninterrupted()
def write_files(folder: Path, files: Mapping[str, bytes]) -> list[Path]:
    if not files:
        return []
    target, is_new = folder, False
    try:
        is_new = not folder.exists()
        folder.mkdir(parents=True, exist_ok=True)
        with _staging(folder) as staging:
            for file, data in files.items():
                target = folder / file
                (staging / file).write_bytes(data)
                if target.exists():
                    shutil.copy2(target, _backup(staging, file))
            try:
                for file in files:
                    target = folder / file
                    (staging / file).replace(target)
            except BaseException:
                _restore(folder, staging, files)
                raise
    except BaseException as error:
        if is_new:
            with suppress(OSError):
                folder.rmdir()
        if isinstance(error, OSError):
            raise _failure(target, error) from None
        raise
    return [folder / file for file in files]


@_uninterrupted()
def create_file(path: Path, text: str) -> None:
    """Write a new text file whole, or leave none. A file that exists is never touched."""
    is_ours = False
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8") as file:
            is_ours = True
            file.write(text)
    except OSError as error:
        if is_ours:
            with suppress(OSError):
                path.unlink()
        raise _failure(path, error) from None


@contextmanager
def _staging(folder: Path) -> Iterator[Path]:
    """Make a folder to write in. On Windows, tempfile's would leave its files owner-only."""
    staging = folder / f".radhaz-{os.urandom(6).hex()}"
    staging.mkdir()
    try:
        yield staging
    finally:
        for file in staging.iterdir():
            with suppress(OSError):
                file.chmod(0o600)  # Windows does not delete the copy of a read-only file
        shutil.rmtree(staging, ignore_errors=True)


def _backup(staging: Path, file: str) -> Path:
    return staging / f"{file}.old"


def _restore(folder: Path, staging: Path, files: Mapping[str, bytes]) -> None:
    for file in files:
        if (staging / file).exists():
            continue
        if _backup(staging, file).exists():
            _backup(staging, file).replace(folder / file)
        else:
            (folder / file).unlink()


def _failure(target: Path, error: OSError) -> RadhazError:
    remedy = "Check the path, and that the disk has room"
    if isinstance(error, PermissionError):
        remedy = "If a viewer has it open, close it; else check the folder's permissions"
    return RadhazError(
        f"{target}: cannot be written ({error.strerror or error}), so nothing was changed. {remedy}"
    )
