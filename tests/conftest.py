import gc

import pytest
from hypothesis import HealthCheck, settings

from tests.support import pace
from xles.cells import recent

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

# Parsers and workbooks make millions of small objects, which the collector would walk again and again.
gc.set_threshold(100_000)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    pace.arrange(items)
    gc.freeze()


@pytest.fixture(autouse=True)
def cold_cache():
    recent.clear()
