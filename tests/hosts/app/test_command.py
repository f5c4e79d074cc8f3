"""The command on the page reaches xles word for word, whatever the names in it."""

import subprocess

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.needs import program
from xles.hosts.app.command import commands
from xles.options.shell import for_command_prompt, for_powershell


@given(st.text(alphabet="a $`'\"\\;&|*?~#!\n(é", min_size=1, max_size=8))
def test_a_posix_shell_passes_a_name_on_unchanged(name):
    line = commands(f"{name}.csv", [("value", name), ("separate", "")])["Terminal"]
    echo = "printf '%s\\0' " + line.partition(" report ")[2]
    passed = subprocess.run([program("sh"), "-c", echo], capture_output=True, encoding="utf-8").stdout
    assert passed.split("\0")[:-1] == [f"{name}.csv", "--value", name, "--separate"]


def test_a_file_is_never_taken_for_a_flag():
    assert commands("-o.csv", [])["Terminal"].endswith("report ./-o.csv")


@pytest.mark.parametrize(
    ("word", "in_command_prompt", "in_powershell"),
    [
        (r"C:\data\sales.csv", r"C:\data\sales.csv", r"C:\data\sales.csv"),
        ("R&D cost", '"R&D cost"', "'R&D cost'"),
        ("%PATH%", '""^%"PATH"^%""', "'%PATH%'"),
        ("Ann’s $A's", '"Ann’s $A\'s"', "'Ann’’s $A''s'"),
        ('5" & up\\', '"5"" & up\\\\"', "'5\" & up\\'"),
        ("007", '"007"', "'007'"),
    ],
)
def test_windows_shells_get_their_own_quotes(word, in_command_prompt, in_powershell):
    assert for_command_prompt(["xles", "--by", word]) == f"xles --by {in_command_prompt}"
    assert for_powershell(["xles", "--by", word]) == f"xles --by {in_powershell}"


def test_powershell_is_told_to_run_a_quoted_program():
    assert for_powershell([r"C:\My Python\python.exe", "-m"]) == r"& 'C:\My Python\python.exe' -m"
