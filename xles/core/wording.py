"""The sentence for each kind of finding."""

from collections.abc import Callable, Sequence

from xles.core.findings import Finding, Kind
from xles.core.phrases import listed, names, quoted

Label = Callable[[int], str]
"""From a period, counted from 0, to its name."""

_MOST_RUNS = 10
OF_PLACES = {Kind.CLOSED_PLACES, Kind.FIXED_PERIODS}
"""The findings whose figures are a number of places in a cycle, and its length."""

_SENTENCES = {
    Kind.CREDITS: "The values are mostly negative or 0, like credits in a ledger, and were read as demand. "
    "Any other note speaks of them with their signs turned.",
    Kind.RETURNS: "The negative value in {periods} was taken as a return, not as a fall in demand.",
    Kind.CLOSED_PLACES: "The value is 0, or nearly, {when}, and the forecast keeps to that.",
    Kind.OPENING_CHANGED: "The times at which there is demand changed in {periods}, "
    "and the forecast keeps to the new ones.",
    Kind.CLOSED_AHEAD: "The forecast is 0 in {periods}, as the history shows such days to be closed.",
    Kind.CLOSED_BY_FLAG: "The value is 0 whenever {names} is {0:.0f}, and so is the forecast.",
    Kind.SALE_OUT_OF_SEASON: "The demand in {periods} came out of season, and was treated as a one-off.",
    Kind.LAUNCH: "The zeros before {periods} were left out, as the time before a launch.",
    Kind.STOCK_OUT: "The lack of demand in {periods} was taken as a stock-out or a closure, and left out.",
    Kind.PAUSED: "The lack of demand in {periods} may be a stock-out or the end, "
    "and the forecast lies between the two.",
    Kind.ENDED: "Demand stopped after {periods}, and has probably ended.",
    Kind.OUT_OF_SEASON: "Demand came only in {periods}. It may have ended, or may be seasonal, so the bounds "
    "allow for the same again a year on, and the forecast for a small part of it.",
    Kind.INTERMITTENT: "Demand is intermittent, so the forecast is the average demand per period.",
    Kind.OUTLIER: "The value in {periods} is far out of line, and was treated as a one-off.",
    Kind.LAST_OUTLIER: "The last value, in {periods}, is far out of line. "
    "It may be an error or a one-off, so the forecast does not follow it in full. Check it.",
    Kind.RECURRING_PEAKS: "Spikes or dips such as in {periods} recur, so the forecast has their average.",
    Kind.SHIFT_UP: "The level stepped up in {periods}, so the values before were restated at the new level.",
    Kind.SHIFT_DOWN: "The level stepped down in {periods}, "
    "so the values before were restated at the new level.",
    Kind.POSSIBLE_SHIFT_UP: "The level may have stepped up in {periods}, "
    "so the values before were moved towards the new level.",
    Kind.POSSIBLE_SHIFT_DOWN: "The level may have stepped down in {periods}, "
    "so the values before were moved towards the new level.",
    Kind.UNCONFIRMED_SHIFT: "The values since {periods} may be a new level, or may pass. "
    "The forecast follows the more likely of the two, and the bounds allow for both.",
    Kind.FIRST_ORDER: "The first value, in {periods}, is far from the rest, and counts less.",
    Kind.RAMP_UP: "The level has settled since {periods}, "
    "so the values before were brought towards it, and their trend counts less.",
    Kind.POSSIBLE_RAMP_UP: "The level may have settled since {periods}, "
    "so the values before were brought towards it, and their trend counts less.",
    Kind.PATTERNS: "The forecast follows a pattern over {cycles}.",
    Kind.SEASON_TOO_LONG: "The season of {0:.0f} was dropped: it needs {1:.0f} values, "
    "and there are {2:.0f}.",
    Kind.SEASON_IS_NOISE: "The season of {0:.0f} was dropped: "
    "the values show no more of a pattern than noise would.",
    Kind.DAY_UNSEEN: "The history is under two days long, too short to show a pattern over the day.",
    Kind.YEAR_UNSEEN: "The history is under {0:.0f} months long, "
    "too short to show a pattern over the whole year.",
    Kind.YEAR_SEEN_ONCE: "With under two years of history, part of the year's pattern was seen only once.",
    Kind.ADDITIVE_SEASON: "The season is additive, because a multiplicative one needs every value above 0.",
    Kind.BORROWED_SEASON: "Its history is short, so it takes its season from the file's other series, "
    "as far as they agree.",
    Kind.TRADING_DAYS: "The forecast allows for each period's number of {plain}, "
    "which made a difference of up to {0:.1%} in the last year.",
    Kind.NO_DRIVER_EFFECT: "No clear effect was found for {names}, so the forecast takes none.",
    Kind.NO_HOLIDAY_EFFECT: "The holidays show no clear effect of their own in the history.",
    Kind.HOLIDAYS_UNSEEN: "None of the holidays falls in the history, so their effect cannot be learnt. "
    "List their past dates too.",
    Kind.HOLIDAYS_JOINED: "Holidays whose names differ only by a year were taken as one.",
    Kind.HOLIDAY_NOT_AHEAD: "The holiday {first} came year after year but has no date ahead, "
    "so the forecast leaves it out. If it will come again, add its date.",
    Kind.MOVING_EVENT: "A peak or dip around {periods} has kept to no one date from year to year, "
    "so the forecast may miss it. If it is a feast or an event that moves, list its dates as holidays.",
    Kind.DATES_BEGIN_PERIODS: "To place the holidays, each date was read as the first day of its period. "
    "If it is the last, take {0:.0f} days off the dates.",
    Kind.DATES_END_PERIODS: "Each date was read as the last day of its period, "
    "as the holidays fit the history better that way.",
    Kind.REGION_ADVICE: "{plain}",
    Kind.TOO_FEW_FOR_EFFECTS: "The history has too few values other than 0 to measure any driver or holiday.",
    Kind.DRIVER_BLANKS_AS_0: "The driver {first} holds only 1s and blanks, so its blanks were read as 0.",
    Kind.DRIVER_NOT_AHEAD: "The driver {first} has no values for the periods ahead, so it was left out.",
    Kind.DRIVER_TOO_SHORT: "The driver {first} has under {0:.0f} values beside the history, "
    "so it was left out.",
    Kind.DRIVER_CONSTANT: "The driver {first} never changes in the history, "
    "so its effect cannot be learnt and it was left out.",
    Kind.DRIVER_DUPLICATE: "The driver {first} moves exactly with {last}, so it was left out.",
    Kind.DRIVER_BLANK: "The driver {first} is blank in {periods}, where it was taken at its average.",
    Kind.DRIVER_BLANK_AHEAD: "The driver {first} has no value ahead in {periods}, "
    "where the forecast takes it at its recent average.",
    Kind.DRIVER_OUTLIER: "The driver {first} is far out of line in {periods}, "
    "where it was taken at its average.",
    Kind.DRIVER_OUT_OF_RANGE: "The driver {first} lies far outside its history, {0:.6g} to {1:.6g}, "
    "in {periods}. Any effect is carried on in a straight line, which is a guess. Check those values.",
    Kind.RUNNING_TOTAL: "The values are a running total, which last started again in {periods}. "
    "So what each period adds was forecast, and then added up.",
    Kind.FEW_VALUES: "With fewer than {0:.0f} values to go on, forecast and interval are rough.",
    Kind.CONSTANT: "The values never change, so the interval has no width.",
    Kind.TRUNCATED: "The models were fitted to the latest {0:,.0f} values.",
    Kind.FOLLOWS_LAST_VALUES: "The forecast follows the last two values, which end far from the rest. "
    "Check them.",
    Kind.GAVE_WAY: "In {periods} the models strayed far from the recent history, "
    "so the forecast gives way to a simple repeat of it. Check the latest values.",
    Kind.HELD_IN_RANGE: "In {periods} the forecast ran far beyond anything in the history, "
    "and was held back.",
    Kind.HELD_AT_LEAST: "The forecast is held at the least that is possible.",
    Kind.HELD_AT_MOST: "The forecast is held at the most that is possible.",
    Kind.HISTORY_BELOW_LEAST: "The history itself goes beyond the least possible, {plain}. Check that limit.",
    Kind.HISTORY_ABOVE_MOST: "The history itself goes beyond the most possible, {plain}. Check that limit.",
    Kind.RECONCILED: "It was adjusted slightly, to agree with the forecasts of its totals.",
    Kind.RECONCILED_UP: "It was raised by {plain} to agree with the forecasts of its totals.",
    Kind.RECONCILED_DOWN: "It was lowered by {plain} to agree with the forecasts of its totals.",
    Kind.SUM_OF_OTHERS: "It is a total of other series, so its forecast is the sum of theirs.",
    Kind.WORKED_OUT: "The forecast is worked out from those of other lines, as the file works out the past.",
    Kind.FIXED_PERIODS: "It falls due {when}, and the forecast keeps to that.",
    Kind.VALUED: "It is the forecast of {last}, valued at {plain} each.",
    Kind.REPLACES: "It replaces {names}, and is forecast from their sales and its own together.",
    Kind.REPLACED: "It is replaced by {first}, which takes on its demand.",
    Kind.LIKE: "It is new, so it takes its season from {first}. Its level is only a rough guide.",
    Kind.LAST_DAY: "It is on sale until {plain}, and its forecast is 0 after that.",
    Kind.CORRECTED: "It is forecast with your correction of {periods}. The history shown is the file's.",
}
_OF_SEVERAL_PERIODS = {
    Kind.RETURNS: "The negative values in {periods} were taken as returns, not as a fall in demand.",
    Kind.OUTLIER: "The values in {periods} are far out of line, and were treated as one-offs.",
}
_OF_A_TRICKLE = {
    Kind.LAUNCH: "The zeros and the trickle of sales before {periods} were left out, "
    "as the time before a launch.",
    Kind.ENDED: "Demand all but stopped after {periods}, and the forecast keeps to the little since then.",
}
_HEADLINES = {
    Kind.PAUSED: "Demand has paused or ended",
    Kind.ENDED: "Demand has probably ended",
    Kind.OUT_OF_SEASON: "Demand is out of season or has ended",
    Kind.LAST_OUTLIER: "Latest value is unusual",
    Kind.UNCONFIRMED_SHIFT: "Possibly a new level",
    Kind.FOLLOWS_LAST_VALUES: "Follows two unusual values",
    Kind.GAVE_WAY: "Gave way to a simple rule",
    Kind.HELD_IN_RANGE: "Forecast held back",
    Kind.HISTORY_BELOW_LEAST: "History is below the least possible",
    Kind.HISTORY_ABOVE_MOST: "History is above the most possible",
    Kind.HOLIDAY_NOT_AHEAD: "No future date of {plain}",
    Kind.DRIVER_NOT_AHEAD: "No future values of {plain}",
    Kind.DRIVER_OUT_OF_RANGE: "{plain} is far outside its history",
}


def headline(finding: Finding) -> str:
    """A warning in a few words, for a list of series."""
    return _HEADLINES[finding.kind].format(plain="".join(finding.subjects[:1]))


def sentence(
    finding: Finding,
    label: Label | None = None,
    numbered: bool = True,
    most_runs: int = _MOST_RUNS,
    when: str = "",
) -> str:
    """Periods go by their `label`, or else are counted from 1. `numbered` ones follow the word "period".
    `when` names the places in a cycle, which are otherwise counted."""
    if finding.kind in OF_PLACES and not when:
        when = counted_places(finding, "period")
    template = _SENTENCES[finding.kind]
    if len(finding.periods) > 1:
        template = _OF_SEVERAL_PERIODS.get(finding.kind, template)
    if finding.figures:
        template = _OF_A_TRICKLE.get(finding.kind, template)
    subjects = finding.subjects or ("",)
    cycles = [f"the {subject}" for subject in finding.subjects]
    if finding.kind is Kind.PATTERNS:
        cycles += [f"{length:.0f} periods" for length in finding.figures]
    return template.format(
        *finding.figures,
        periods=named_periods(finding.periods, label, numbered, most_runs),
        names=names(subjects),
        first=quoted(subjects[0]),
        last=quoted(subjects[-1]),
        plain=subjects[0],
        cycles=listed(cycles) if cycles else "",
        when=when,
    )


def counted_places(finding: Finding, noun: str) -> str:
    count, length = finding.figures
    return f"in {count:,.0f} of every {length:,.0f} {noun}s"


def named_periods(
    periods: Sequence[int], label: Label | None = None, numbered: bool = True, most_runs: int = _MOST_RUNS
) -> str:
    """Name the latest of the periods, with each run of three or more as a range."""
    name = label or (lambda period: str(period + 1))
    one, several = ("period ", "periods ") if numbered else ("", "")
    runs: list[list[int]] = []
    for period in periods:
        if runs and period == runs[-1][-1] + 1:
            runs[-1].append(period)
        else:
            runs.append([period])
    shown = runs[-most_runs:]
    parts: list[str] = []
    for run in shown:
        parts += [f"{name(run[0])} to {name(run[-1])}"] if len(run) > 2 else map(name, run)
    noun = one if len(periods) == 1 else several
    earlier = len(periods) - sum(map(len, shown))
    return noun + listed(parts, most=len(parts)) + (f" (and {earlier:,} earlier)" if earlier else "")
