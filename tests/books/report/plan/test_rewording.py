"""A Plan whose names and headings were changed keeps its numbers."""

import pytest

from tests.support.planning import cell, opened, report, said, saved, yellow

SOLD = {"Sail": [50, 52, 51, 53], "Rope": [20, 22, 21, 23]}


@pytest.fixture
def book():
    book = opened(report(SOLD, window=1, horizon=2).data)
    cell(book["Plan"], "Sail", "Jun 2020").value = 99
    return book


def test_words_added_to_a_name(book):
    cell(book["Plan"], "Sail", None, "Series").value = "sail (big)"
    assert yellow(report(SOLD, saved(book)).data) == {("Sail", "Jun 2020"): 99}


def test_a_row_with_another_name_waits_and_is_not_called_a_total(book):
    cell(book["Plan"], "Sail", None, "Series").value = "Canvas"
    assert 'no place for what you entered for "Canvas"' in said(report(SOLD, saved(book)))


@pytest.mark.parametrize("heading", ["Sales", None])
def test_a_changed_heading(book, heading):
    book["Plan"].cell(6, cell(book["Plan"], "Sail", "Jun 2020").column).value = heading
    assert yellow(report(SOLD, saved(book)).data) == {("Sail", "Jun 2020"): 99}
