import gc

import pytest

from tests.support import drawing, pace
from xles.cells import recent

drawing.pin()

# Parsers and workbooks make millions of small objects, which the collector would walk again and again.
gc.set_threshold(100_000)


def pytest_addoption(parser):
    parser.addoption("--more-examples", type=int, default=1, metavar="N", help="draw N times the examples")
    parser.addoption("--examples-seed", type=int, metavar="N", help="draw other examples, from this seed")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    drawing.widen(items, config.getoption("more_examples"), config.getoption("examples_seed"))
    pace.arrange(items)
    gc.freeze()


@pytest.fixture(autouse=True)
def cold_cache():
    recent.clear()
