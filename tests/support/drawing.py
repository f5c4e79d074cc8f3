"""Makes the property tests draw the same examples everywhere, or more and other ones on request.

Hypothesis has no public setting for two of the things done here. pyproject.toml pins its version.
"""

import pytest
from hypothesis import HealthCheck, is_hypothesis_test, seed, settings
from hypothesis.internal.conjecture import providers


def pin():
    settings.register_profile(
        "seeded",
        derandomize=True,
        database=None,
        deadline=None,
        max_examples=40,
        suppress_health_check=list(HealthCheck),
    )
    settings.load_profile("seeded")
    # Hypothesis mixes in the literals of the project's modules that have been imported so far. The examples
    # would depend on which tests ran before, on the number of workers, and on every edit to the source.
    assert callable(providers._get_local_constants)
    providers._get_local_constants = providers.Constants


def widen(items, factor, other_seed):
    """Marks the tests that draw examples, and applies the command line's switches to them."""
    drawing = [item for item in items if is_hypothesis_test(item.function)]
    for item in drawing:
        item.add_marker(pytest.mark.property)
    for test in {item.function for item in drawing}:
        own = test._hypothesis_internal_use_settings
        test._hypothesis_internal_use_settings = settings(own, max_examples=own.max_examples * factor)
        if other_seed is not None:
            seed(other_seed)(test)
