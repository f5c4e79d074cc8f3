"""The table of state-space (ETS) models, and the codes that filter it."""

import re
from dataclasses import dataclass
from itertools import product

from xles.core.engine.recurrence import Family
from xles.core.errors import KindError
from xles.core.model import Seasonal

_SEASONS = {"N": None, "A": Seasonal.ADDITIVE_ETS, "M": Seasonal.MULTIPLICATIVE_ETS}


@dataclass(frozen=True)
class Candidate:
    """Error A or M, trend N, A or Ad (damped), and season N, A or M."""

    error: str
    trend: str
    season: str

    @property
    def code(self) -> str:
        return f"{self.error}{self.trend}{self.season}"

    @property
    def name(self) -> str:
        return f"ETS({self.error},{self.trend},{self.season})"

    @property
    def needs_positive(self) -> bool:
        return "M" in (self.error, self.season)

    def parameters(self, season_length: int) -> int:
        """How many weights and starts are estimated. The indices have one fewer, as their mean is fixed."""
        return 2 + {"N": 0, "A": 2, "Ad": 3}[self.trend] + (season_length if self.season != "N" else 0)

    def family(self, season_length: int) -> Family:
        seasonal = _SEASONS[self.season]
        length = season_length if seasonal else 1
        return Family(self.trend != "N", seasonal, length, self.error == "M", capped_gamma=bool(seasonal))


def candidates(code: object) -> tuple[Candidate, ...]:
    """The models that `code` leaves to choose from, simplest first."""
    parts = (
        re.fullmatch(r"([AMZ])([NZ]|AD?|ZD)([NAMZ])", code.strip().upper()) if isinstance(code, str) else None
    )
    if not parts:
        raise KindError(
            f'model cannot be "{str(code)[:40]}". Type error (A, M), trend (N, A, Ad) and season (N, A, M), '
            'such as "MAdM", with Z for a part to be chosen.'
        )
    error, trend, season = parts.groups()
    trends = {"Z": ("N", "A", "Ad"), "N": ("N",), "A": ("A",)}.get(trend, ("Ad",))
    table = product("NAM" if season == "Z" else season, trends, "AM" if error == "Z" else error)
    # Additive errors with a multiplicative season can have infinite variance, so they run only by name.
    return tuple(Candidate(e, t, s) for s, t, e in table if e + s != "AM" or error + season == "AM")
