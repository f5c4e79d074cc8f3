"""A block pauses Python's garbage collector, and must leave it as it was."""

import gc

import pytest

from xles.core.engine.batches import each


@pytest.mark.parametrize("running", [True, False])
def test_the_collector_is_left_as_it_was_even_after_a_failure(running):
    if not running:
        gc.disable()
    try:
        assert each([1, 2], lambda _: gc.isenabled()) == [False, False]
        assert gc.isenabled() == running
        with pytest.raises(ZeroDivisionError):
            each([0], lambda number: 1 / number)
        assert gc.isenabled() == running
    finally:
        gc.enable()
