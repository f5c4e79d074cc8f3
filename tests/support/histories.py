"""Seeded business histories of each kind, whose true demand is known.

Each has its own length, level, season, trend, noise and gaps, and its season is typed or left to be found.
"""

from collections import defaultdict
from dataclasses import dataclass, field

import numpy as np

try:
    from xles.core.automatic.pipeline import auto_forecast
except ImportError:  # run in release 97677e1, for comparison
    from xles.core.calendar.forecast import calendar_forecast as auto_forecast

H = 12


@dataclass
class Story:
    """`mean` and `values` run `H` periods past the history."""

    rng: np.random.Generator
    n: int
    season: int
    typed: bool
    mean: np.ndarray
    values: np.ndarray
    gaps: list = field(default_factory=list)

    @property
    def history(self):
        values = self.values[: self.n].copy()
        values[self.gaps] = np.nan
        return values

    def scale(self, factor, where=slice(None)):
        self.mean[where] *= factor
        self.values[where] *= factor

    def size(self, least, most):
        """A factor between the two, as likely to be its own inverse."""
        return np.exp(self.rng.uniform(np.log(least), np.log(most)) * self.rng.choice([-1, 1]))


def plain(rng, seasons=(1, 1, 4, 7, 12, 12, 12), n=None, swing=(0.1, 0.4), cycles=(2, 7)):
    season = int(rng.choice(seasons))
    span = 12 if season == 1 else max(season, 7)
    n = n or int(rng.integers(cycles[0] * span, cycles[1] * span))
    time = np.arange(n + H)
    shape = np.sin(2 * np.pi * (np.arange(season) / season + rng.random())) + rng.normal(0, 0.5, season)
    shape = np.exp(rng.uniform(*swing) * (shape - shape.mean()))
    growth = rng.choice([0, 0, rng.uniform(-0.3, 1)])
    drift = np.exp(rng.choice([0, 0, 0.015]) * (rng.normal(size=n + H) * (time < n)).cumsum())
    mean = 10 ** rng.uniform(1.5, 4) * (1 + growth * time / (n + H)) * drift * shape[time % season]
    values = mean * np.maximum(1 + rng.uniform(0.02, 0.15) * rng.normal(size=n + H), 0.1)
    gaps = rng.integers(1, n - 1, 1 + n // 30).tolist() if n > 20 and rng.random() < 0.2 else []
    return Story(rng, n, season, bool(rng.random() < 0.5), mean, values, gaps)


def growing(rng):
    story = plain(rng)
    time = np.arange(story.n + H) / story.n
    story.scale(np.exp(rng.uniform(1, 2) * time) if rng.random() < 0.5 else rng.uniform(0.05, 0.3) + time)
    return story


def step(rng, latest=(6, None)):
    story = plain(rng)
    ago = rng.integers(latest[0], latest[1] or story.n - 5)
    story.scale(story.size(1.5, 5), slice(story.n - ago, None))
    return story


def recent_step(rng):
    return step(rng, (3, 6))


def added_step(rng):
    """A customer with steady orders is won, so the swings stay as they were."""
    story = plain(rng)
    more = story.mean.mean() * rng.uniform(0.7, 3) * (np.arange(story.n + H) >= rng.integers(5, story.n - 5))
    story.mean += more
    story.values += more
    return story


def slump(rng):
    story = plain(rng, cycles=(3, 7))
    length = rng.integers(2, 9)
    first = rng.integers(2, story.n - length - 2)
    depth = np.sin(np.pi * np.arange(1, length + 1) / (length + 1)) if rng.random() < 0.5 else 1
    story.values[first : first + length] *= story.size(2, 8) ** depth
    return story


def stock_out(rng):
    story = plain(rng)
    length = rng.integers(1, 5)
    first = rng.integers(1, story.n - length)
    story.values[first : first + length] = 0
    return story


def typo(rng):
    story = plain(rng)
    story.values[rng.integers(story.n - 1)] *= rng.choice([0.1, 10, 10, 100])
    return story


def odd_end(rng):
    """A part period or a slip, at either end."""
    story = plain(rng)
    story.values[rng.choice([0, story.n - 1])] *= rng.choice([0, 0.05, 0.3, 10])
    return story


def ended(rng):
    story = plain(rng)
    story.scale(0, slice(story.n - rng.integers(5, story.n - 7), None))
    return story


def lumpy(rng):
    story = plain(rng, seasons=[1], cycles=(2, 9))
    chance, size = rng.uniform(0.1, 0.6), 10 ** rng.uniform(0, 1.7)
    story.mean[:] = chance * (1 + size)
    story.values = (rng.random(story.n + H) < chance) * (
        1.0 + rng.poisson(rng.gamma(3, size / 3, story.n + H))
    )
    return story


def returns(rng):
    story = [ended, lumpy, plain][rng.integers(3)](rng)
    quiet = np.flatnonzero(story.values[: story.n] == 0)
    places = rng.choice(quiet if quiet.size else story.n, rng.integers(1, 3))
    story.values[places] = -rng.uniform(0.01, 0.3) * story.values[story.values > 0].mean()
    return story


def seasonal_zeros(rng):
    story = plain(rng, seasons=(4, 7, 7, 12, 12, 12, 52), cycles=(2, 5))
    opened = rng.integers(1, story.season)
    story.scale((np.arange(story.n + H) + rng.integers(story.season)) % story.season < opened)
    if rng.random() < 0.25:  # a stray sale
        story.values[rng.choice(np.flatnonzero(story.mean[: story.n] == 0))] = 0.05 * story.mean.max()
    return story


def _peaks(story, chances, happened):
    size, usual = story.rng.uniform(1.5, 7), story.mean.copy()
    story.mean += usual * size * chances
    story.values += usual * size * happened * story.rng.lognormal(-0.045, 0.3, len(usual))
    return story


def yearly_peak(rng):
    story = plain(rng, seasons=[12], swing=(0, 0.15))
    due = np.arange(story.n + H) % 12 == rng.integers(12)
    return _peaks(story, due, due)


def new_peak(rng):
    """A promotion that has run in each of the last two or three years, and in none before."""
    story = plain(rng, seasons=[12], swing=(0, 0.15), cycles=(5, 8))
    time = np.arange(story.n + H)
    due = (time % 12 == rng.integers(12)) & (time >= story.n - 12 * rng.integers(2, 4))
    return _peaks(story, due, due)


def new_opening_days(rng):
    story = plain(rng, seasons=[7], cycles=(9, 20))
    time = np.arange(story.n + H)
    since = time >= story.n - rng.integers(21, 43)
    story.scale(0, ((time + rng.integers(7)) % 7 < rng.integers(1, 3)) & (since == (rng.random() < 0.5)))
    return story


def second_christmas(rng):
    """Under two years, which end in a peak of one to three months."""
    story = plain(rng, seasons=[12], swing=(0, 0.05), n=int(rng.integers(13, 24)))
    ahead, width = (story.n - 1 - np.arange(story.n + H)) % 12, rng.integers(1, 4)
    story.scale(rng.uniform(2.5, 5) ** np.maximum(1 - ahead / width, 0))
    return story


def moving_peak(rng):
    story = plain(rng, seasons=[52], swing=(0, 0.05), cycles=(3, 5))
    time = np.arange(story.n + H)
    away = (time - story.n - rng.integers(3, 9) + 26) % 52 - 26
    moves = rng.integers(-2, 3, 7)[np.cumsum(away == -26)]
    return _peaks(story, (np.abs(away) <= 2) / 5, away == moves)


def promotions(rng):
    story = plain(rng, n=int(rng.integers(70, 200)))
    chance = rng.uniform(0.05, 0.15)
    return _peaks(story, chance, rng.random(story.n + H) < chance)


def new(rng):
    """A few values, perhaps after zeros, and perhaps with a first order that fills the shelves."""
    waited = int(rng.choice([0, rng.integers(4, 30)]))
    story = plain(rng, seasons=[1], n=waited + int(rng.integers(3, 11)))
    story.scale(0, slice(waited))
    story.values[waited] *= rng.choice([1, rng.uniform(2, 5)])
    story.gaps = []
    return story


def ramp(rng):
    rise = rng.integers(4, 13)
    story = plain(rng, seasons=[1], n=int(rise + rng.integers(3, 18)))
    story.scale(1 / (1 + np.exp(3 - 6.5 * np.arange(story.n + H) / rise)))
    return story


def relaunched(rng):
    story = plain(rng, cycles=(3, 7))
    back = story.n - rng.integers(3, 12)
    story.scale(0, slice(rng.integers(4, back - 4), back))
    return story


def now_regular(rng):
    """Orders came now and then, and lately in every period."""
    story = plain(rng, seasons=[1], cycles=(3, 6))
    since = story.n - rng.integers(8, 16)
    story.values[:since] *= rng.random(since) < rng.uniform(0.2, 0.5)
    return story


def fading(rng):
    story = plain(rng, cycles=(3, 7))
    since = np.maximum(np.arange(story.n + H) - story.n + rng.integers(5, 14), 0)
    story.scale(np.exp(-rng.uniform(0.08, 0.3) * since))
    return story


def several(rng):
    """Two or three troubles in a short history: a slip, blanks, a stock-out, a step or a return."""
    story = plain(rng, cycles=(2, 4))
    for trouble in rng.choice(5, rng.integers(2, 4), replace=False):
        place = rng.integers(4, story.n - 5)
        if trouble == 0:
            story.values[rng.integers(story.n)] *= rng.choice([0.1, 10, 100])
        elif trouble == 1:
            story.gaps += rng.integers(1, story.n - 1, story.n // 6).tolist()
        elif trouble == 2:
            story.values[place : place + 2] = 0
        elif trouble == 3:
            story.scale(story.size(1.5, 4), slice(place, None))
        else:
            story.values[place] *= -rng.uniform(0.02, 0.3)
    return story


HARMLESS = plain, growing
TROUBLED = (
    *(returns, step, recent_step, added_step, slump, stock_out, typo, odd_end, seasonal_zeros),
    *(yearly_peak, moving_peak, promotions, lumpy, new, ramp, ended, new_peak, new_opening_days),
    *(second_christmas, relaunched, now_regular, fading, several),
)


def stories(kind, count, seed=0):
    return [kind(np.random.default_rng([seed, number, *kind.__name__.encode()])) for number in range(count)]


def forecasts(told, histories=None):
    """The result for each story, from a block for each season that is typed."""
    blocks, found = defaultdict(list), {}
    for number, story in enumerate(told):
        blocks[story.season if story.typed else None].append(number)
    histories = histories or [story.history for story in told]
    for season, numbers in blocks.items():
        found.update(zip(numbers, auto_forecast([histories[n] for n in numbers], H, season), strict=True))
    return [found[number] for number in range(len(told))]


def usual_size(story):
    """The demand ahead, or else what it used to be."""
    return max(story.mean[story.n :].mean(), story.mean.mean() / 2)


def errors(told, fits):
    """Each mean distance from the true demand ahead, as a share of its usual size."""
    pairs = zip(told, fits, strict=True)
    return np.array([np.abs(fit.forecast - s.mean[s.n :]).mean() / usual_size(s) for s, fit in pairs])


def share_inside(told, fits):
    pairs = zip(told, fits, strict=True)
    return np.mean([(f.lower <= s.values[s.n :]) & (s.values[s.n :] <= f.upper) for s, f in pairs])


def jumps(told, fits):
    """How far each forecast moves, as a share of its usual size: when one value changes by 3% of that size,
    and when one more period comes."""
    nudged, longer = [], []
    for story in told:
        history = story.history
        longer.append(np.append(history, story.mean[story.n] if story.values[story.n] else 0))
        place = np.random.default_rng(story.n).integers(story.n)
        history[place] += 0.03 * usual_size(story) * (-1) ** story.n
        nudged.append(history)
    moves = [
        [np.abs(a.forecast - fit.forecast).mean(), np.abs(b.forecast[:-1] - fit.forecast[1:]).mean()]
        for fit, a, b in zip(fits, *(forecasts(told, x) for x in (nudged, longer)), strict=True)
    ]
    return np.transpose(moves) / [usual_size(story) for story in told]


def figures(count, seed):
    """For each kind: the mean error, the share inside the bounds, the shares of forecasts that one value
    moves by over 5% and one period by over 25%, and the largest jump of each sort."""
    found = {}
    for kind in HARMLESS + TROUBLED:
        told = stories(kind, count, seed)
        fits = forecasts(told)
        moves = jumps(told, fits)
        found[kind.__name__] = [
            errors(told, fits).mean(),
            share_inside(told, fits),
            *(moves > [[0.05], [0.25]]).mean(axis=1),
            *moves.max(axis=1),
        ]
    return found
