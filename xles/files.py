"""Writes a file whole or not at all, never over an input, and never over a person's work."""

import errno
import hashlib
import os
import secrets
import shutil
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from xles.core.errors import XlesError
from xles.core.notes import Notes

STALE_SECONDS = 600
"""A temporary file lives for a moment. One that is this old was left by a run that was killed."""
_DRAFTS = f".xles-{'[0-9a-f]' * 12}.tmp"


class Output:
    """The place of a result. Make it before the long work, so that a bad place is refused at once.

    A file there is replaced only if, at the moment of replacing, it holds nothing that cannot be made again.
    Otherwise the result takes the next free name: `plan-2.xlsx`, `plan-3.xlsx`.
    """

    def __init__(self, path: Path, *, inputs: Iterable[Path] = (), always_new: bool = False) -> None:
        """With `always_new` the name is a suggestion: no file is replaced, and there is nothing to say."""
        self.path = path
        """After `write`, where the result is."""
        self.notes = Notes()
        """After `write`, a warning if that is not where it was asked for."""
        self._inputs = list(inputs)
        self._always_new = always_new
        self._check()
        self._version_at_start = _version(path)

    def spare(self, inputs: Iterable[Path]) -> None:
        """Refuse the place if it is one of these further inputs."""
        self._inputs += inputs
        self._check()

    def write(self, data: bytes, can_be_remade: Callable[[Path], bool]) -> None:
        """Store `data`, or raise XlesError and leave whatever was there."""

        def is_expendable(file: Path) -> bool:
            # What has arrived since the start is a person's work, or the result of a run beside this one.
            if self._always_new or not self._version_at_start or _version(file) != self._version_at_start:
                return False
            return file.stat().st_size == 0 or can_be_remade(file)

        self._check()
        asked = self.path
        target = Path(os.path.realpath(self.path))
        with _draft(data, target, asked) as draft:
            if _claim(draft, target) or _replace(draft, target, is_expendable):
                return
        # The folder is not that of the first draft if the name is a link.
        with _draft(data, asked, asked) as draft:
            self.path = _claim_next(draft, asked)
        if not self._always_new:
            self.notes.warning(
                f"{asked} may hold work that cannot be made again, so it is kept. "
                f"The new file is {self.path}."
            )

    def _check(self) -> None:
        if not self._always_new:
            check_output(self.path, inputs=self._inputs)


def check_output(path: Path, *, inputs: Iterable[Path] = ()) -> None:
    """Refuse a place that cannot take the file."""
    try:
        if path.is_dir():
            raise XlesError(f"{path} is a folder. Give the name of a file to write.")
        if not path.parent.is_dir():
            raise XlesError(f"The folder {path.parent} does not exist. Create it, or choose another place.")
        if not path.exists():
            return
        if any(source.exists() and path.samefile(source) for source in inputs):
            raise XlesError(f"{path} is the input file, which is never overwritten. Choose another name.")
        if not path.is_file():
            raise XlesError(f"{path} is not an ordinary file. Choose another name.")
        if not os.access(path, os.W_OK):
            raise XlesError(f"{path} is read-only. Allow changes to it, or choose another name.")
    except OSError as error:
        raise XlesError(_sentence(path, error)) from error


def write_file(path: Path, data: bytes) -> None:
    """Replace whatever is at `path`, in one step. It is for xles's own files, such as the add-in."""
    check_output(path)
    target = Path(os.path.realpath(path))
    with _draft(data, target, path) as draft:
        draft.replace(target)


@contextmanager
def _draft(data: bytes, target: Path, shown: Path) -> Iterator[Path]:
    """A complete temporary file beside `target`, with its permissions."""
    _clear_stale_drafts(target.parent)
    draft = target.with_name(f".xles-{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):  # There may be no earlier file, and some drives have no permissions.
            if target.is_file() and os.access(target, os.W_OK):
                shutil.copymode(target, draft)
        yield draft
    except OSError as error:
        raise XlesError(_sentence(shown, error)) from error
    except KeyboardInterrupt:
        raise XlesError(f"Stopped while writing {shown}. No half-written file was left.") from None
    finally:
        with suppress(OSError):
            draft.unlink()


def _clear_stale_drafts(folder: Path) -> None:
    for draft in folder.glob(_DRAFTS):
        with suppress(OSError):
            if is_stale(draft):
                draft.unlink()


def is_stale(temporary: Path) -> bool:
    return time.time() - temporary.lstat().st_mtime > STALE_SECONDS


def _version(path: Path) -> tuple[int, int] | None:
    """What a save changes and a renaming does not, or None if there is no file."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_size, status.st_mtime_ns


def _claim(source: Path, name: Path) -> bool:
    """Move a file to `name` if that is free. Of two processes that try at once, one succeeds."""
    try:
        os.link(source, name)
    except FileExistsError:
        return False
    except OSError:
        return _claim_without_links(source, name)
    with suppress(OSError):
        source.unlink()
    return True


def _claim_without_links(source: Path, name: Path) -> bool:
    """For USB sticks and network drives: an empty file holds the name."""
    try:
        name.touch(exist_ok=False)
    except OSError:
        if os.path.lexists(name):
            return False
        raise
    try:
        source.replace(name)
    except OSError:
        name.unlink()
        raise
    return True


def _claim_next(source: Path, taken: Path) -> Path:
    names = (taken.with_stem(f"{taken.stem}-{number}") for number in count(2))
    return next(name for name in names if _claim(source, name))


def _replace(draft: Path, target: Path, is_expendable: Callable[[Path], bool]) -> bool:
    """One run at a time, or a late one would move away the result that an early one has just put there."""
    digest = hashlib.sha256(os.fsencode(target.name.casefold())).hexdigest()
    lock = target.with_name(f".xles-{digest[:12]}.tmp")
    try:
        lock.touch(exist_ok=False)
    except FileExistsError:
        return False
    try:
        return _swap(draft, target, is_expendable)
    finally:
        lock.unlink(missing_ok=True)


def _swap(draft: Path, target: Path, is_expendable: Callable[[Path], bool]) -> bool:
    """No system can check and replace in one step. So the file is moved out of reach, and checked there."""
    # The name is a visible one that nothing clears, in case this process is killed while a file has it.
    aside = target.with_stem(f"{target.stem[:40]}-{secrets.token_hex(4)}")
    is_replaced = False
    try:
        if is_expendable(target):
            target.rename(aside)
            is_replaced = is_expendable(aside) and _claim(draft, target)
    except FileNotFoundError:  # Another run has just moved it.
        pass
    finally:
        if is_replaced:
            aside.unlink()
        elif aside.exists() and not _claim(aside, target):
            _claim_next(aside, target)
    return is_replaced


def _sentence(path: Path, error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return f"There is no room on the disk for {path}. Free some space, or choose another place."
    if isinstance(error, PermissionError) or error.errno == errno.EBUSY:
        return (
            f"{path} is open in another program, or you may not write there. "
            "Close it, or choose another place."
        )
    return f"{path} could not be written ({error.strerror or error}). Choose another name or place."
