"""addin/install.command, run in a scratch home folder, with a stand-in for curl."""

import hashlib
import os
import re
import shlex
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest

from tests.hosts.addin.test_preview import fetch
from tests.support.needs import ROOT, program
from tests.support.wine import copy_checkout

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the places are those of Linux")


class Computer:
    def __init__(self, folder):
        self.home, self.tools = folder / "Zoë's R&D", folder / "tools"
        self.download, self.own = self.home / "xles (1)", self.home / ".local" / "share" / "xles"
        self.entry = self.own.parent / "applications" / "xles.desktop"
        copy_checkout(self.download)
        self.tools.mkdir()
        self.environment = {
            name: value for name, value in os.environ.items() if not name.startswith(("X", "PY"))
        }
        path = os.pathsep.join([str(self.tools), str(Path(sys.executable).resolve().parent), os.defpath])
        self.environment |= {"HOME": str(self.home), "PATH": path, "UV_PYTHON_DOWNLOADS": "never"}
        self.tool("curl", "exit 6")

    def tool(self, name, script):
        (self.tools / name).write_text(f"#!/bin/bash\n{script}\n")
        (self.tools / name).chmod(0o755)
        return self.tools / name

    def serve_uv(self, script, is_listed=True):
        archive = self.tools / "served.tar.gz"
        with tarfile.open(archive, "w:gz") as packed:
            packed.add(self.tool("served", script), "uv-release/uv")
        self.tool("curl", f'while [ "$1" != --output ]; do shift; done; cp "{archive}" "$2"')
        if is_listed:
            installer = self.download / "addin" / "install.command"
            digest = hashlib.sha256(archive.read_bytes()).hexdigest()
            installer.write_text(re.sub("[0-9a-f]{64}", digest, installer.read_text()))

    def run(self, name="install.command"):
        done = subprocess.run(
            [self.download / "addin" / name],
            cwd=self.home,
            env=self.environment,
            capture_output=True,
            text=True,
        )
        return done.returncode, done.stdout + done.stderr

    def files(self):
        return {path for path in self.home.glob(".local/**/*") if path.is_symlink() or not path.is_dir()}


@pytest.fixture
def computer(tmp_path):
    return Computer(tmp_path)


def test_it_installs_a_wheel_that_serves_the_page_and_then_removes_it(computer):
    uv = shutil.which("uv", path=Path(sys.executable).parent) or program("uv")
    computer.serve_uv(f'exec "{uv}" "$@"')
    code, output = computer.run()
    assert code == 0 and "xles is installed" in output, output
    shutil.rmtree(computer.download / "xles")

    command = shlex.split(re.findall("(?m)^Exec=(.*)", computer.entry.read_text())[0])
    assert Path(command[0]).samefile(computer.home / ".local" / "bin" / "xles")
    with subprocess.Popen(
        [*command, "--no-browser"],
        cwd=computer.home,
        env=computer.environment,
        stdout=subprocess.PIPE,
        text=True,
    ) as app:
        try:
            (address,) = re.findall(r"http://127\.0\.0\.1:\S+", app.stdout.readline())
            page, chart_library = fetch(address), fetch(address + "plotly.min.js")
        finally:
            app.terminate()
    assert b"<title>xles" in page and len(chart_library) > 500_000

    (mine := computer.own / "notes.txt").touch()
    assert computer.run("uninstall.command") == (0, "xles is removed.\n")
    assert computer.files() == {mine}


def test_a_uv_with_another_hash_is_never_run(computer):
    computer.serve_uv("echo it ran", is_listed=False)
    code, output = computer.run()
    assert code == 1 and "SHA-256" in output and "it ran" not in output
    assert computer.files() == {computer.own / "made-by-xles.txt"}


@pytest.mark.parametrize("command", ["venv", "pip sync", "pip install"])
def test_a_crash_of_uv_is_no_success(computer, command):
    computer.tool(
        "uv", f'case "$*" in "{command}"*) kill -SEGV $$ ;; esac'
    )  # The download fails, so it serves.
    code, output = computer.run()
    assert (
        code == 1 and "installation failed" in output and "Step 2" in output and not computer.entry.exists()
    )


def test_what_is_not_its_own_is_left_alone(computer):
    theirs = {computer.own / "env" / "mine", computer.entry, computer.home / ".local" / "bin" / "xles"}
    for path in theirs:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("mine")
    code, output = computer.run()
    assert code == 1 and "holds other things" in output
    assert computer.run("uninstall.command")[0] == 0
    assert computer.files() == theirs


def test_a_mac_gets_a_file_to_double_click(computer):
    computer.tool("uname", 'if [ "$1" = -s ]; then echo Darwin; else echo arm64; fi')
    xles = computer.tool("installed", 'echo "xles $*"')
    computer.serve_uv(
        f'[ "$1" != venv ] || {{ mkdir -p "${{@: -1}}/bin"; cp {xles} "${{@: -1}}/bin/xles"; }}'
    )
    assert computer.run()[0] == 0
    entry = computer.home / "Applications" / "xles.command"
    assert subprocess.check_output([entry], text=True) == "xles app\n"
    assert computer.run("uninstall.command")[0] == 0
    assert not entry.exists() and not list(computer.home.glob("Library/*/*"))


def test_both_scripts_can_be_double_clicked():
    assert [os.access(path, os.X_OK) for path in (ROOT / "addin").glob("*.command")] == [True, True]
