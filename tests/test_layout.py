"""Imports point one way, and the command line starts light."""

import ast
import subprocess
import sys

import pytest

from tests.support.needs import ROOT

LAYERS = [
    "core",
    "options",
    "files",
    "xlsx",
    "periods",
    "cells",
    "api",
    "udfs",
    "reading",
    "study",
    "books",
    "reporting",
    "hosts",
    "cli",
]


def imports(layer):
    for path in [*(ROOT / "xles" / layer).rglob("*.py"), *(ROOT / "xles").glob(f"{layer}.py")]:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from (alias.name.split(".") for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield from ([*node.module.split("."), alias.name] for alias in node.names)


def xles_command(*arguments):
    command = [sys.executable, "-X", "importtime", "-m", "xles", *arguments]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", cwd=ROOT)
    lines = done.stderr.splitlines()
    modules = {line.split("|")[-1].strip() for line in lines if line.startswith("import time:")}
    return done, modules, [line for line in lines if not line.startswith("import time:")]


def test_the_core_imports_only_numpy_and_the_standard_library():
    outside = {name[0] for name in imports("core") if name[:2] != ["xles", "core"]}
    assert outside - sys.stdlib_module_names == {"numpy"}


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_none_above_it(layer):
    used = {name[1] for name in imports(layer) if name[0] == "xles" and len(name) > 1}
    assert used
    assert not used & set(LAYERS[LAYERS.index(layer) + 1 :])


def test_the_study_draws_nothing():
    assert "openpyxl" not in {name[0] for name in imports("study")}


def test_help_imports_nothing_heavy():
    done, modules, _ = xles_command("--help")
    assert done.returncode == 0
    assert "report" in done.stdout
    assert "typer" in modules
    assert not modules & {"xlwings", "openpyxl", "numpy"}


@pytest.mark.parametrize(
    "arguments", [["forecast"], ["report"], ["report", "x.csv", "--horizon", "soon"], ["calc", "none.xlsx"]]
)
def test_bad_input_exits_2_with_one_line(arguments):
    done, _, errors = xles_command(*arguments)
    assert (done.returncode, done.stdout, len(errors)) == (2, "", 1)
