"""A total in plain words."""

import numpy as np

from xles.core.phrases import names
from xles.study import sentences
from xles.study.plan import Plan
from xles.study.totals import Total

_NAMED = 4


def made_of(total: Total, plan: Plan) -> str:
    """In place of a series' method."""
    added = names(total.parts) if len(total.parts) <= _NAMED else f"{len(total.parts):,} series"
    made = f"The sum of the forecasts of {added}."
    return f"{made} It follows the yellow cells on their Working sheets." if plan.is_live else made


def trust(total: Total) -> str:
    """Empty where its parts were not tested on the same periods."""
    study = total.study
    if not (trial := study.trial):
        return ""
    if np.allclose(trial.actual, study.values[-len(trial.actual) :], equal_nan=True):
        return sentences.trust(study)
    if total.is_restated:
        basis = "the items that go on, at today's prices and with any corrections"
        return f"{sentences.trust(study)} The test is of {basis}."
    return f"{sentences.trust(study)} The test leaves out the youngest series."
