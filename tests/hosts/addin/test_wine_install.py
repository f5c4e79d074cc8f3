"""Installing, checking and removing the add-in under Wine, with the real uv and Windows Python."""

import contextlib
import hashlib
import re
import shutil
import struct
import zipfile

import pytest

from tests.support import wine
from tests.support.needs import ROOT
from xles.hosts.addin.build import build_addin
from xles.hosts.addin.launch import Launch
from xles.hosts.addin.stamp import read_stamp

EXCEL_WINDOW = """
import sys, win32gui
window = win32gui.WNDCLASS()
window.lpszClassName, window.lpfnWndProc = "XLMAIN", {}
win32gui.CreateWindow(win32gui.RegisterClass(window), "Book1 - Excel", 0, 0, 0, 9, 9, 0, 0, 0, None)
print("open", flush=True)
sys.stdin.read()
"""
READ_ENTRY = r"""
import os, pythoncom
from win32com.shell import shell
link = pythoncom.CoCreateInstance(shell.CLSID_ShellLink, None, 1, shell.IID_IShellLink)
path = os.environ["APPDATA"] + r"\Microsoft\Windows\Start Menu\Programs\xles.lnk"
link.QueryInterface(pythoncom.IID_IPersistFile).Load(path)
print(link.GetPath(0)[0], link.GetArguments())
"""
CRASH = "import ctypes; ctypes.windll.kernel32.ExitProcess(0xC0000005)"
# Stand-ins for the tools that Wine lacks. None of them reaches a network.
TOOLS = {
    "WindowsPowerShell/v1.0/powershell.exe": """
if "GetSystemWebProxy" in sys.argv[-1]:
    print("http://127.0.0.1:9/", file=open(os.environ["PROXY_FILE"], "w"), flush=True)
else:
    open("uv.zip", "wb").write(open(os.environ["SERVED"], "rb").read())""",
    "certutil.exe": """
import hashlib
print("SHA256 hash of uv.zip:", hashlib.sha256(open(sys.argv[2], "rb").read()).hexdigest(), sep="\\n")""",
    "tar.exe": "import zipfile; zipfile.ZipFile(sys.argv[2]).extractall()",
}


@pytest.fixture
def user(installed, tmp_path):
    """A copy of the installed user. Its add-in still starts the original's Python."""
    with wine.alone():
        yield installed.copy(tmp_path)


@contextlib.contextmanager
def open_excel(user):
    (user.folder / "excel.py").write_text(EXCEL_WINDOW)
    with user.start(f"{wine.PYTHON} excel.py") as process:
        assert process.stdout.readline() == "open\n"
        yield


def findings(output):
    return {subject: state for state, subject in re.findall(r"(?m)^([A-Z]+) +(COM call|\w+)", output)}


def replace(path, data):
    path.unlink()
    path.write_bytes(data)


def test_install_cmd_ends_with_a_working_chain(installed):
    states = findings((installed.parent / "done").read_text(encoding="utf-8"))
    assert [states[link] for link in ("xlwings", "XLSTART", "Python", "DLL", "COM call")] == ["OK"] * 5
    assert list(installed.addin.parent.iterdir()) == [installed.addin]
    python = installed.home / "env" / "Scripts" / "python.exe"
    assert read_stamp(installed.addin.read_bytes()).launch.python == wine.windows_path(python)


def test_the_start_menu_entry_starts_the_app(user, installed):
    (user.folder / "entry.py").write_text(READ_ENTRY)
    python = wine.windows_path(installed.home / "env" / "Scripts" / "python.exe")
    assert user.python("entry.py") == (0, f"{python} -E -P -m xles app\n")


def test_the_wheel_that_uv_built_carries_what_the_addin_needs(installed):
    data = installed.home / "env" / "Lib" / "site-packages" / "xles" / "_data"
    for folder, pattern in ("addin", "*"), ("workbooks", "*.xlsx"):
        wanted = {path.name for path in (ROOT / folder).glob(pattern)}
        assert wanted and {path.name for path in (data / folder).glob(pattern)} == wanted


@pytest.mark.parametrize(("bits", "machine"), [(32, 0x14C), (64, 0x8664)])
def test_each_dll_is_of_its_width_and_has_the_declared_entry(installed, bits, machine):
    dll = (installed.home / "env" / f"xlwings{bits}-0.37.8.dll").read_bytes()
    (header,) = struct.unpack_from("<I", dll, 0x3C)
    assert struct.unpack_from("<4sH", dll, header) == (b"PE\0\0", machine)
    assert b"\0XLPyDLLActivateAuto\0" in dll


def test_install_cmd_again_upgrades_and_repairs(user):
    for path in user.home / "env" / "pyvenv.cfg", *user.home.glob("env/Scripts/*.*"):
        replace(path, path.read_bytes())  # uv writes into these, and the copy shares them with the original.
    (user.home / "env" / "xlwings32-0.37.8.dll").unlink()
    replace(user.download / "xles" / "version.py", b'__version__ = "99.0.0"\n')
    code, output = user.double_click("install.cmd")
    assert code == 0, output
    assert read_stamp(user.addin.read_bytes()).version == "99.0.0"
    assert list(user.addin.parent.iterdir()) == [user.addin]


@pytest.mark.parametrize("command", ["venv", "pip sync", "pip install"])
def test_a_crash_of_uv_is_no_success(user, tmp_path, command):
    script = f"if ' '.join(sys.argv[1:]).startswith('{command}'): {CRASH}"
    code, output = user.double_click("install.cmd", XLES_UV=wine.write_program(tmp_path / "uv.exe", script))
    assert code == 1 and "not ready" in output and "Step 4" not in output


@pytest.mark.parametrize("command", ["install", "doctor"])
def test_a_crash_of_python_is_no_success(user, tmp_path, command):
    main = user.home / "env/Lib/site-packages/xles/__main__.py"
    replace(main, f"import sys\nif '{command}' in sys.argv: {CRASH}".encode())
    code, output = user.double_click("install.cmd", XLES_UV=wine.write_program(tmp_path / "uv.exe", ""))
    assert code == 1 and "-1073741819" in output and "xles is installed" not in output


def test_a_package_that_is_not_the_listed_one_is_refused(user, tmp_path):
    listed = user.download / "addin" / "requirements.txt"
    replace(listed, f"mdurl==0.1.2 --hash=sha256:{'0' * 64}".encode())
    code, output = user.double_click("install.cmd", XLES_HOME=wine.windows_path(tmp_path / "new"))
    assert code == 1 and "Hash mismatch" in output


@pytest.mark.parametrize("is_listed", [True, False])
def test_uv_runs_only_if_it_has_the_hash_and_then_gets_the_proxy_and_a_full_version(
    user, tmp_path, is_listed
):
    for name, script in TOOLS.items():
        wine.write_program(tmp_path / "tools" / name, script)
    wine.write_program(
        tmp_path / "uv.exe", "print('uv got', os.environ['HTTPS_PROXY'], *sys.argv); sys.exit(1)"
    )
    with zipfile.ZipFile(served := tmp_path / "served.zip", "w") as archive:
        archive.write(tmp_path / "uv.exe", "uv.exe")
    script = user.download / "addin" / "install.cmd"
    text = script.read_bytes().replace(rb"TOOLS=%SystemRoot%\System32", b"TOOLS=%TEST_TOOLS%")
    if is_listed:
        text = re.sub(rb"[0-9a-f]{64}", hashlib.sha256(served.read_bytes()).hexdigest().encode(), text)
    replace(script, text)
    places = {"TEST_TOOLS": wine.windows_path(tmp_path / "tools"), "SERVED": wine.windows_path(served)}
    code, output = user.double_click("install.cmd", XLES_UV="", XLES_PYTHON="", **places)
    assert code == 1
    assert [path.name for path in user.home.glob("uv/*/*")] == ["uv.exe"] * is_listed, output
    if is_listed:
        assert re.search(r"uv got http://127\.0\.0\.1:9/ .* cpython-3\.\d+\.\d+-windows", output), output
    else:
        assert "SHA-256" in output and "uv got" not in output


def test_a_half_finished_uninstall_says_so_and_blocks_neither_script(user, tmp_path):
    (user.folder / "hold.py").write_text(
        "f = open(r'Local\\xles\\env\\held', 'w'); print(flush=True); input()"
    )
    with user.start('"%XLES_PYTHON%" hold.py') as holder:
        holder.stdout.readline()
        for script in "uninstall.cmd", "install.cmd":
            code, output = user.double_click(script)
            assert code == 1 and "still in use" in output, output
    again = user.copy(tmp_path / "again")
    assert again.double_click("uninstall.cmd")[0] == 0 and not again.home.exists()
    _, output = user.double_click(
        "install.cmd", XLES_UV=wine.write_program(tmp_path / "uv.exe", "sys.exit(1)")
    )
    assert "Step 2" in output
    assert [path.name for path in user.home.iterdir()] == ["made-by-xles.txt"]


def test_an_open_excel_stops_every_change(user):
    before = user.addin.read_bytes()
    with open_excel(user):
        for code, output in user.xles("addin install"), user.xles("addin uninstall"):
            assert (code, output.count("\n")) == (2, 1) and "close every Excel window" in output
        for script in "install.cmd", "uninstall.cmd":
            code, output = user.double_click(script)
            assert code == 1 and "Excel is open" in output and "Step" not in output
    assert user.addin.read_bytes() == before


def test_uninstalling_removes_only_xles(user):
    neighbour = user.addin.with_name("PERSONAL.XLSB")
    neighbour.touch()
    (user.home / "notes.txt").touch()
    assert user.xles("addin uninstall") == (0, f"Removed {wine.windows_path(user.addin)}.\n")
    assert not user.start_menu_entry.exists()
    assert user.xles("addin uninstall") == (0, "The add-in is not installed.\n")
    code, output = user.double_click("doctor.cmd")
    assert (code, findings(output)["XLSTART"]) == (1, "PROBLEM")

    user.addin.touch()
    user.start_menu_entry.touch()
    shutil.rmtree(user.home / "env" / "Lib")  # Removal must work where Python is broken.
    assert user.double_click("uninstall.cmd")[0] == 0
    assert list(user.addin.parent.iterdir()) == [neighbour]
    assert not user.start_menu_entry.exists()
    assert [path.name for path in user.home.iterdir()] == ["notes.txt"]
    assert "not installed" in user.double_click("doctor.cmd")[1]


def test_doctor_finds_a_moved_python_a_lost_dll_and_another_xlwings(user):
    replace(user.addin, build_addin(Launch(r"C:\gone\python.exe", r"C:\gone")))
    about = next(user.home.glob("env/Lib/site-packages/xlwings-*/METADATA"))
    replace(about, about.read_bytes().replace(b"Version: 0.37.8", b"Version: 0.38.0"))
    code, output = user.xles("addin doctor")
    states = findings(output)
    assert (code, states["xlwings"], states["Python"], states["DLL"]) == (1, *["PROBLEM"] * 3)
    assert output.count("install.cmd") == 3
    assert "needs xlwings 0.37.8" in user.xles("addin install")[1]


def test_doctor_names_what_python_cannot_load(user):
    environment = wine.windows_path(user.home / "env")
    replace(user.addin, build_addin(Launch(environment + r"\Scripts\python.exe", environment)))
    replace(user.home / "env/Lib/site-packages/xles/udfs/__init__.py", b"import a_lost_package")
    code, output = user.xles("addin doctor")
    assert (code, findings(output)["Python"]) == (1, "PROBLEM") and "a_lost_package" in output


def test_doctor_reads_the_registry_and_survives_a_damaged_addin(user):
    key = r"HKLM\SOFTWARE\Policies\Microsoft\Windows Defender"
    rules = rf"{key}\Windows Defender Exploit Guard\ASR\Rules"
    replace(user.addin, b"not a zip file")
    try:
        user.run(f'reg add "{rules}" /v D4F940AB-401B-4EFC-AADC-AD5F3C50688A /d 1 /f')
        code, output = user.xles("addin doctor")
    finally:
        user.run(f'reg delete "{key}" /f')
    assert (code, findings(output)["Defender"]) == (1, "WARNING")
    assert "child processes" in output and "damaged" in output


def test_a_folder_outside_the_code_page_gets_its_short_name(user, tmp_path):
    (tmp_path / "李").mkdir()
    moved = user.copy(tmp_path / "李")
    assert moved.xles("addin install")[0] == 0
    assert "李" not in read_stamp(moved.addin.read_bytes()).launch.command
    assert findings(moved.xles("addin doctor")[1])["COM call"] == "OK"


def test_install_cmd_inside_the_zip_says_to_extract_it(user):
    (user.download / "pyproject.toml").unlink()
    code, output = user.double_click("install.cmd")
    assert code == 1 and "Extract All" in output


def test_install_cmd_leaves_a_folder_that_is_not_its_own(user):
    (user.home / "made-by-xles.txt").unlink()
    code, output = user.double_click("install.cmd")
    assert code == 1 and "holds other things" in output
    assert user.double_click("uninstall.cmd")[0] == 0
    assert (user.home / "env").is_dir()
