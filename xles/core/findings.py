"""What a method found, dropped or assumed, as data. `xles.core.wording` has the sentences."""

from dataclasses import dataclass
from enum import Enum, auto

from xles.core.engine.optimiser import Mask
from xles.core.notes import Weight


class Kind(Enum):
    # Signs
    CREDITS = auto()
    RETURNS = auto()
    # Zeros
    CLOSED_PLACES = auto()
    OPENING_CHANGED = auto()
    CLOSED_AHEAD = auto()
    CLOSED_BY_FLAG = auto()
    SALE_OUT_OF_SEASON = auto()
    LAUNCH = auto()
    STOCK_OUT = auto()
    PAUSED = auto()
    ENDED = auto()
    OUT_OF_SEASON = auto()
    INTERMITTENT = auto()
    # Outliers and level shifts
    OUTLIER = auto()
    LAST_OUTLIER = auto()
    RECURRING_PEAKS = auto()
    SHIFT_UP = auto()
    SHIFT_DOWN = auto()
    POSSIBLE_SHIFT_UP = auto()
    POSSIBLE_SHIFT_DOWN = auto()
    UNCONFIRMED_SHIFT = auto()
    FIRST_ORDER = auto()
    RAMP_UP = auto()
    POSSIBLE_RAMP_UP = auto()
    # Seasons
    PATTERNS = auto()
    SEASON_TOO_LONG = auto()
    SEASON_IS_NOISE = auto()
    DAY_UNSEEN = auto()
    YEAR_UNSEEN = auto()
    YEAR_SEEN_ONCE = auto()
    ADDITIVE_SEASON = auto()
    BORROWED_SEASON = auto()
    # Holidays and drivers
    TRADING_DAYS = auto()
    NO_DRIVER_EFFECT = auto()
    NO_HOLIDAY_EFFECT = auto()
    HOLIDAYS_UNSEEN = auto()
    HOLIDAYS_JOINED = auto()
    HOLIDAY_NOT_AHEAD = auto()
    MOVING_EVENT = auto()
    DATES_BEGIN_PERIODS = auto()
    DATES_END_PERIODS = auto()
    REGION_ADVICE = auto()
    TOO_FEW_FOR_EFFECTS = auto()
    DRIVER_BLANKS_AS_0 = auto()
    DRIVER_NOT_AHEAD = auto()
    DRIVER_TOO_SHORT = auto()
    DRIVER_CONSTANT = auto()
    DRIVER_DUPLICATE = auto()
    DRIVER_BLANK = auto()
    DRIVER_BLANK_AHEAD = auto()
    DRIVER_OUTLIER = auto()
    DRIVER_OUT_OF_RANGE = auto()
    # The history as a whole
    RUNNING_TOTAL = auto()
    FEW_VALUES = auto()
    CONSTANT = auto()
    TRUNCATED = auto()
    # The forecast
    FOLLOWS_LAST_VALUES = auto()
    GAVE_WAY = auto()
    HELD_IN_RANGE = auto()
    HELD_AT_LEAST = auto()
    HELD_AT_MOST = auto()
    HISTORY_BELOW_LEAST = auto()
    HISTORY_ABOVE_MOST = auto()
    RECONCILED = auto()
    RECONCILED_UP = auto()
    RECONCILED_DOWN = auto()
    SUM_OF_OTHERS = auto()
    WORKED_OUT = auto()
    FIXED_PERIODS = auto()
    # Items
    VALUED = auto()
    REPLACES = auto()
    REPLACED = auto()
    LIKE = auto()
    LAST_DAY = auto()
    CORRECTED = auto()


OF_ITEMS = {Kind.VALUED, Kind.REPLACES, Kind.REPLACED, Kind.LIKE, Kind.LAST_DAY, Kind.CORRECTED}
_WARNINGS = {
    Kind.PAUSED,
    Kind.ENDED,
    Kind.OUT_OF_SEASON,
    Kind.LAST_OUTLIER,
    Kind.UNCONFIRMED_SHIFT,
    Kind.FOLLOWS_LAST_VALUES,
    Kind.GAVE_WAY,
    Kind.HELD_IN_RANGE,
    Kind.HISTORY_BELOW_LEAST,
    Kind.HISTORY_ABOVE_MOST,
    Kind.HOLIDAY_NOT_AHEAD,
    Kind.DRIVER_NOT_AHEAD,
    Kind.DRIVER_OUT_OF_RANGE,
}
_DETAILS = {
    Kind.PATTERNS,
    Kind.TRADING_DAYS,
    Kind.HOLIDAYS_JOINED,
    Kind.SEASON_IS_NOISE,
    Kind.SEASON_TOO_LONG,
    Kind.TRUNCATED,
    Kind.INTERMITTENT,
    Kind.WORKED_OUT,
    Kind.FIXED_PERIODS,
    Kind.VALUED,
    Kind.RECONCILED,
    Kind.RECONCILED_UP,
    Kind.RECONCILED_DOWN,
}


@dataclass(frozen=True)
class Finding:
    kind: Kind
    periods: tuple[int, ...] = ()
    """In order, counted from 0 at the first cell of the history, and on into the horizon."""
    subjects: tuple[str, ...] = ()
    """What it is about, such as the names of drivers."""
    figures: tuple[float, ...] = ()

    @property
    def severity(self) -> Weight:
        if self.kind in _WARNINGS:
            return Weight.WARNING
        return Weight.DETAIL if self.kind in _DETAILS else Weight.GUESS


def about(kind: Kind, marked: Mask, first: int = 0, subjects: tuple[str, ...] = ()) -> list[Finding]:
    """A finding about the marked periods, where `first` others come before them; none if none is marked."""
    periods = (marked.nonzero()[0] + first).tolist()
    return [Finding(kind, tuple(periods), subjects)] if periods else []
