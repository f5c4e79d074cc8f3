"""Outside things that some tests need. A test that asks for one is marked slow: see pace.py."""

import importlib
import os
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


def missing(reason):
    """Skip the test, or fail it under CI=true, where .ci/run installs everything."""
    if os.environ.get("CI", "").lower() == "true":
        pytest.fail(reason, pytrace=False)
    pytest.skip(reason)


def program(name):
    """The path of an installed program."""
    return shutil.which(name) or missing(f"{name} is not installed")


def package(name):
    """A module that is slow to import or to use."""
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError as error:
        missing(f"{error.name} is not installed")


def public_files():
    """The folder of publishers' data files, which are not part of the project."""
    folder = Path(os.environ.get("XLES_PUBLIC_FILES", ROOT.parent / "shared" / "files"))
    if not folder.is_dir():
        pytest.skip("the public data files are not here; set XLES_PUBLIC_FILES to their folder")
    return folder
