"""Names periods in notes: counted from 1, as "period 7", "periods 7 to 9" or "periods 3, 8 and 12".

A report finds those three forms, and puts dates in their place.
"""

import numpy as np

from xles.core.diagnosis.evidence import runs
from xles.core.engine.optimiser import Mask
from xles.core.phrases import listed

COME_BACK = "Swings as in {} come back, so the forecast allows for their average."

_MOST = 10  # runs


def periods(marked: Mask) -> str:
    """Name the latest of the marked periods, with each run of three or more as a range."""
    shown = runs(marked)[-_MOST:]
    parts = [f"periods {first + 1} to {stop}" for first, stop in shown if stop - first > 2]
    if lone := [str(at + 1) for first, stop in shown if stop - first <= 2 for at in range(first, stop)]:
        parts.append(f"period{'s' * (len(lone) > 1)} {listed(lone, most=len(lone))}")
    earlier = np.count_nonzero(marked[: shown[0][0]])
    return listed(parts, most=len(parts)) + (f" (and {earlier:,} earlier)" if earlier else "")


def about(marked: Mask, one: str, many: str = "") -> list[str]:
    """The sentence for `one` period or for `many`, with them in place of its braces; none for none."""
    count = np.count_nonzero(marked)
    return [(many if count > 1 and many else one).format(periods(marked))] if count else []
