"""A history too short to fit models to gets single smoothing, plus a slope that soon dies away."""

import numpy as np

from xles.core.automatic.outlook import Outlook
from xles.core.diagnosis.evidence import degree, lesser
from xles.core.diagnosis.findings import Diagnosis
from xles.core.engine.decomposition import detrended, line, season_indices
from xles.core.engine.extrapolation import project
from xles.core.model import Array, Model, Start
from xles.core.result import Member

_DAMPING = 0.65


def short(h: int, confidence: float, found: Diagnosis) -> Outlook:
    used, n = found.used, len(found.base)
    periods = np.flatnonzero(~np.isnan(used))
    count, pattern = len(periods), _pattern(found, h)
    adjusted = found.base / pattern[:n]
    present, pace = adjusted[found.skipped + periods], max(periods[-1], 1) / max(count - 1, 1)
    first, moves = float(present[0]), np.diff(present)
    alpha, drift, explained, exact = min(0.8, 2 / count), 0.0, 0.0, 0.0
    if count > 2 and np.ptp(present):
        slope = float(line(adjusted[None, found.skipped :] - first)[1][0])
        explained = float(slope * periods.std() / present.std()) ** 2
        lately = (present[-1] - present[-3]) / (periods[-1] - periods[-3])
        # The fewer the values, the likelier it is that they line up by chance.
        exact = float(degree(1 - explained, min(0.05, 0.03 ** (2 / (count - 2))), 0.0))
        credit = explained**2 * max(exact, min(count / 4, 1.0)) * (1 - found.settled)
        drift = float(lesser(slope * credit, lately))
        # Neighbours differ as much as any two values in noise, and far less in a series that moves.
        alpha = float(np.clip(1.1 - 0.35 * np.mean(moves**2) / present.var(ddof=1), 0.3, 0.9))
    level = first + (1 - alpha) * (1 - explained) * float(np.mean(present - first))
    model = Model(alpha, Start(level - drift, drift, period=found.skipped), beta=0.0 if drift else None)
    method = "Theta" if drift else "Single exponential smoothing"
    best = project(method, adjusted, model, 0, h, confidence)

    # The slope is trusted for as long as it has been seen, if the values keep to it exactly.
    last = found.skipped + periods[-1]
    ahead = np.arange(1, n + h - last) / pace
    rise = np.cumsum(_DAMPING ** np.maximum(ahead - (count - 1) * exact, 0.0))
    if (fall := -drift / best.level[last]) > 0 > drift:  # A fall slows down as it nears 0.
        rise += (1 - exact) * (-np.expm1(-fall * rise) / fall - rise)
    path = np.append(best.fitted[: last + 1], best.level[last] + drift * rise)
    path[found.skipped] = np.nan
    if count > 2 and present.min() > 0:  # Moves shrink with a level that has fallen.
        levels = present[1:] + present[:-1]
        moves = moves * np.minimum(levels[-1] / levels, 1.0)
    # A lone value shows no change to learn from, so its own size stands in.
    step = float(np.mean(moves**2)) if count > 1 else (first / 4) ** 2
    if step and count < 5:
        step += (0.2 * float(present[-1]) / count) ** 2
    steps = np.maximum(ahead[-h:], 1.0)
    noise = step * (1 + (steps - 1) * alpha**2) * pattern[n:] ** 2
    lasting = noise * steps / count * max(explained, 0.25)
    members = (Member(method, 1.0),)
    return Outlook(path * pattern, noise, lasting, (alpha, 0.0, 1.0), 1 / max(count - 1, 1), members, best)


def _pattern(found: Diagnosis, h: int) -> Array:
    """The index of each period. Only a season that is mostly closed leaves so few values."""
    used, periods = found.used[None], np.arange(len(found.base) + h) - found.skipped
    if found.closed is None or used.shape[1] <= found.season or (used < 0).any():
        return np.ones(len(periods))
    indices = season_indices(detrended(used, found.season, True), True)[0]
    return np.fmax(indices, 0.05)[periods % found.season]
