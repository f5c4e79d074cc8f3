"""A note is a value, and each front end words its remedy."""

import ast
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.needs import ROOT
from tests.support.reading import read
from xles.core.notes import Note, Weight
from xles.hosts.addin.ribbon import selection
from xles.options import Options, ReadOptions

GAP = Note("No value in March.", "If that means none, give {gaps:zero} and {day_first}.")


def test_the_command_line_spells_a_remedy_with_flags():
    assert GAP.worded() == "No value in March. If that means none, give --gaps zero and --day-first."
    assert GAP.options == [("gaps", "zero"), ("day_first", "")]


@given(st.text(alphabet="{}:-gaps ").map(str.strip))
def test_the_text_is_never_read_as_a_template(text):
    assert Note(text).worded() == text
    assert Note(text).options == []


def test_lost_numbers_outweigh_a_skipped_title():
    months = [f"2024-{month:02},{month * 10}" for month in range(1, 13)]
    title, stray = sorted(
        read(["Sales report", "", "Month,Sales", *months, ",77"]).notes, key=lambda n: n.weight
    )
    assert ("a title" in title.text, title.weight) == (True, Weight.DETAIL)
    assert ("numbers with no date" in stray.text, stray.weight) == (True, Weight.WARNING)


@pytest.mark.parametrize("option", ReadOptions.declared())
def test_the_ribbon_never_speaks_of_flags(option):
    worded = selection.wording(Note("Not used: Cost.", f"{{{option}}} changes this."))
    assert worded.startswith("Not used: Cost.")
    assert "--" not in worded


def test_every_remedy_names_a_declared_option():
    known = {*Options.declared(), *ReadOptions.declared(), "month_first", "jobs", "previous"}
    named = {
        name
        for layer in ("reading", "study")
        for path in (ROOT / "xles" / layer).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value.endswith(".")
        for name in re.findall(r"\{([a-z_]+)[:}]", node.value)
    }
    assert "gaps" in named
    assert named <= known
