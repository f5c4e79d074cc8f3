"""Tests sort themselves into slow and quick."""

import functools

import pytest

from tests.support import libreoffice, needs, pace
from tests.support.needs import package


@functools.cache
def cached():
    return [libreoffice.printed_text([book]) for book in ()]


class Viewer:
    def open(self):
        return needs.program("viewer")


@pytest.mark.parametrize(
    ("test", "slow"),
    [
        (lambda: libreoffice.recalculate([]), True),
        (lambda: cached(), True),
        (lambda: Viewer().open(), True),
        (lambda: package("antlr4"), True),
        (lambda: libreoffice.stored(needs.ROOT), False),
    ],
)
def test_a_need_is_found_through_helpers(test, slow):
    assert bool(pace.reached(test) & pace.COSTLY) == slow
