"""A total in plain words."""

from collections.abc import Sequence

import numpy as np

from xles.core.phrases import names
from xles.study import sentences
from xles.study.plan import Plan
from xles.study.series import Study
from xles.study.totals import Total

_NAMED = 4


def about(total: Total, plan: Plan, studies: Sequence[Study]) -> list[str]:
    """A paragraph each on its trend, its test, and how it was made from the file's `studies`."""
    study, parts = total.study, set(total.parts)
    if plan.is_live:
        how = "It is their plain sum, and follows the yellow cells on their Working sheets."
    elif any(one.alone for one in studies if one.name in parts):
        how = "They have learnt from each other, and agree with what the totals' own histories suggest."
    else:
        how = "It is the plain sum of their forecasts."
    added = names(total.parts) if len(parts) <= _NAMED else f"{len(parts):,} series"
    made = f"The total adds {added}. {how} Its bounds are its own, since theirs do not add up."
    if not (trial := study.trial):
        return [sentences.trend(study), made]
    is_whole = np.allclose(trial.actual, study.values[-len(trial.actual) :], equal_nan=True)
    tested = sentences.trust(study) + " The test leaves out the youngest series." * (not is_whole)
    return [sentences.trend(study), tested, made]
