"""Every public series, cut at several places: what the benchmarks of misses and of stages both run on.

The folder is that of `public_series`.
"""

from typing import NamedTuple

import numpy as np

from tests.benchmarks.public_series import Case, known_of, read
from xles.core.automatic.pipeline import auto_forecast
from xles.core.calendar.exogenous import Exogenous

SETS = (
    Case("m4_hourly", 48, 24, (0, 100)),
    Case("bike_hourly", 168, 168, (0, 1000, 3000, 6000, 9000, 15000), holidays="US"),
    Case("taylor", 336, 336, (0, 700, 2000)),
    Case("nn5_daily", 28, 7, (0, 100, 500), holidays="GB-ENG"),
    Case("rossmann", 42, 7, (0, 210, 700), holidays="DE"),
    Case("madrid", 28, 7, (0, 60, 150, 300), holidays="ES-MD"),
    Case("city_bikes", 28, 7, (0, 100, 300, 500), holidays="ES-MD"),
    Case("m5", 28, 7, (0, 300, 900)),
    Case("orange_juice", 12, 52, (0, 40), drivers=("price", "deal", "feat")),
    Case("jewelry", 13, 52, (0, 20, 55)),
    Case("hospital", 12, 12, (0, 30, 55)),
    Case("prescriptions", 12, 12, (0, 7, 40, 70)),
    Case("livestock", 12, 12, (0, 30, 100)),
    Case("carparts", 6, 12, (0, 15)),
    Case("raf", 12, 12, (0, 30)),
    Case("tourism_tree", 8, 4, (0, 30, 60)),
)


class Cut(NamedTuple):
    name: str
    past: np.ndarray
    outcome: np.ndarray
    known: Exogenous
    lag: int

    def miss(self, forecast):
        """RMSSE. Absolute errors would favour a forecast of 0 for any demand that is mostly 0."""
        return np.sqrt(np.nanmean((self.outcome - forecast) ** 2) / np.nanmean(np.diff(self.past) ** 2))

    def simple_rules(self):
        """The last value, and the last season, repeated."""
        present = self.past[~np.isnan(self.past)]
        season = np.where(np.isnan(self.past), present[-1], self.past)[-self.lag :]
        return np.full(len(self.outcome), present[-1]), np.resize(season, len(self.outcome))


def cuts_of(folder, case, sample):
    """Of `sample` evenly spaced series, or of all for 0. Those with nothing to learn from are left out."""
    series = read(folder, case.file)
    for rows in series[:: max(len(series) // (sample or len(series)), 1)]:
        for cut in case.cuts:
            seen = rows[: max(len(rows) - cut, 0)]
            past, outcome = np.split(seen.value.to_numpy(float), [-case.h])
            if np.nansum(np.abs(np.diff(past))) > 0 and not np.isnan(outcome).all():
                name = f"{case.file}: {rows.series.iloc[0]}, less {cut}"
                yield Cut(name, past, outcome, known_of(case, seen), case.lag)


def forecasts(cuts):
    return auto_forecast([cut.past for cut in cuts], len(cuts[0].outcome), known=[cut.known for cut in cuts])
