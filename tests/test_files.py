import errno
import os
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from xles.core.errors import XlesError
from xles.files import Output, write_file

posix = pytest.mark.skipif(os.name != "posix", reason="needs links and permission bits")


def write(path, data, inputs=()):
    output = Output(path, inputs=inputs)
    output.write(data, is_earlier)
    return output


def is_earlier(path):
    return path.read_bytes() == b"earlier"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.fixture(params=["hard links", "none"])
def any_drive(request, monkeypatch):
    def refuse(*_):
        raise PermissionError(errno.EPERM, "Operation not permitted")

    if request.param == "none":
        monkeypatch.setattr("os.link", refuse)


@pytest.fixture
def earlier(tmp_path):
    path = tmp_path / "report.xlsx"
    path.write_bytes(b"earlier")
    return path


def test_it_replaces_a_file_and_leaves_no_other(earlier, any_drive):
    write(earlier, b"new", inputs=[earlier.with_name("gone.csv")])
    assert [(path, path.read_bytes()) for path in earlier.parent.iterdir()] == [(earlier, b"new")]


@posix
def test_a_link_and_the_permissions_stay(earlier):
    link = earlier.with_name("link.xlsx")
    link.symlink_to(earlier)
    earlier.chmod(0o640)
    write(link, b"new")
    assert (link.is_symlink(), earlier.read_bytes(), earlier.stat().st_mode & 0o777) == (True, b"new", 0o640)


@posix
@pytest.mark.parametrize("link", [Path.symlink_to, Path.hardlink_to])
def test_an_input_is_not_overwritten_through_a_link(earlier, link):
    other = earlier.with_name("other.xlsx")
    link(other, earlier)
    for output, source in (other, earlier), (earlier, other):
        with pytest.raises(XlesError, match="is the input file"):
            write(output, b"new", inputs=[source])
    assert earlier.read_bytes() == b"earlier"


@pytest.mark.parametrize(
    ("step", "fault", "words"),
    [
        ("os.fsync", OSError(errno.ENOSPC, "No space left"), "no room on the disk"),
        ("os.fsync", KeyboardInterrupt(), "Stopped while writing"),
        ("os.fsync", OSError(errno.EIO, "Input/output error"), "Input/output error"),
        ("pathlib.Path.rename", PermissionError(errno.EACCES, "Denied"), "open in another program"),
    ],
)
def test_a_failure_leaves_the_earlier_file_whole(earlier, monkeypatch, step, fault, words):
    def fail(*_):
        raise fault

    monkeypatch.setattr(step, fail)
    with pytest.raises(XlesError, match=words):
        write(earlier, b"new")
    assert [(path, path.read_bytes()) for path in earlier.parent.iterdir()] == [(earlier, b"earlier")]


@pytest.mark.parametrize(
    ("name", "words"),
    [(".", "is a folder"), ("no/a.xlsx", "does not exist"), ("a" * 300, "could not be written")],
)
def test_a_place_that_cannot_take_a_file(tmp_path, name, words):
    with pytest.raises(XlesError, match=words):
        write(tmp_path / name, b"new")
    assert list(tmp_path.iterdir()) == []


def test_a_file_of_our_own_is_replaced_whatever_it_holds(earlier):
    write_file(earlier, b"new")
    assert contents(earlier.parent) == {"report.xlsx": b"new"}


def test_work_is_kept_and_the_next_free_name_is_taken_and_told(earlier, any_drive):
    earlier.write_bytes(b"mine")
    earlier.with_stem("report-2").write_bytes(b"earlier")
    output = write(earlier, b"new")
    assert contents(earlier.parent) == {
        "report.xlsx": b"mine",
        "report-2.xlsx": b"earlier",
        "report-3.xlsx": b"new",
    }
    assert output.path == earlier.with_stem("report-3")
    assert str(output.path) in output.notes[0].text


def test_an_empty_file_is_replaced(earlier):
    earlier.write_bytes(b"")
    assert not write(earlier, b"new").notes
    assert contents(earlier.parent) == {"report.xlsx": b"new"}


@pytest.mark.parametrize("check", [1, 2])
def test_a_save_just_after_a_check_is_kept(earlier, any_drive, check):
    checks = []

    def save_after(path):
        checks.append(is_earlier(path))
        if len(checks) == check:
            earlier.write_bytes(b"mine")
        return checks[-1]

    Output(earlier).write(b"new", save_after)
    assert contents(earlier.parent).items() >= {"report.xlsx": b"mine"}.items()
    assert b"new" in contents(earlier.parent).values()


def test_a_file_that_was_moved_aside_returns_when_the_run_is_stopped(earlier):
    def stop(path):
        if path != earlier:
            raise KeyboardInterrupt
        return True

    with pytest.raises(XlesError, match="Stopped"):
        Output(earlier).write(b"new", stop)
    assert contents(earlier.parent) == {"report.xlsx": b"earlier"}


@pytest.mark.parametrize("exists", [True, False])
def test_runs_at_once_each_keep_their_result(earlier, any_drive, exists):
    if not exists:
        earlier.unlink()
    results = [b"result %d" % number for number in range(8)]
    together = threading.Barrier(len(results))

    def run(data):
        output = Output(earlier)
        together.wait()
        output.write(data, lambda _: True)
        return output.path

    with ThreadPoolExecutor(len(results)) as pool:
        paths = list(pool.map(run, results))
    assert [path.read_bytes() for path in paths] == results


def test_only_a_stale_temporary_file_is_cleared(earlier):
    stale, in_use, other = ".xles-0123456789ab.tmp", ".xles-ba9876543210.tmp", ".xles-notes.tmp"
    for name, age in (stale, 3600), (in_use, 5), (other, 3600):
        earlier.with_name(name).touch()
        os.utime(earlier.with_name(name), (time.time() - age,) * 2)
    write(earlier, b"new")
    assert contents(earlier.parent).keys() == {"report.xlsx", in_use, other}
