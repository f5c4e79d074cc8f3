"""A note is a value, and each front end words its remedy."""

import ast
import codecs
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.needs import ROOT
from tests.support.reading import read
from xles.core.notes import Note, Weight
from xles.hosts.addin.ribbon import selection
from xles.hosts.app.form import DECLARED, Form, as_sent
from xles.hosts.app.wording import worded
from xles.options import Options, ReadOptions
from xles.reading.settings import Settings
from xles.study.plan import check

GAP = Note("No value in March.", "If that means none, use {gaps:zero} and {day_first}.")


def test_the_command_line_spells_a_remedy_with_flags():
    assert GAP.worded() == "No value in March. If that means none, use --gaps zero and --day-first."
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
    known = {*Options.declared(), *ReadOptions.declared(), "month_first", "jobs", "previous", "forget"}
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


def test_the_app_makes_buttons_of_a_remedy():
    shown = worded(GAP)
    assert shown["question"] == "What does a period with no value mean?"
    assert shown["remedy"] == [
        "If that means none, use ",
        {"option": "gaps", "value": "zero", "label": "Count as 0"},
        " and ",
        {"option": "day_first", "value": "yes", "label": "Day first"},
        ".",
    ]


def test_the_app_leaves_out_a_remedy_that_it_has_no_control_for():
    shown = worded(Note('There is no column "a --by".', "Try {jobs:1}."))
    assert (shown["text"], shown["remedy"]) == ('There is no column "a --by".', [])


@pytest.mark.parametrize(
    ("option", "choice"),
    [(name, choice) for name, declared in DECLARED.items() for choice in declared.choices],
)
def test_every_declared_choice_is_one_that_its_option_takes(option, choice):
    form = Form.of({option: [choice] if ReadOptions.kinds().get(option) is list else choice})
    check(form.options)
    Settings.of(form.how)
    assert codecs.lookup(form.how.encoding or "ascii")
    assert as_sent(form.options, form.how)[option] in (choice, [choice])
