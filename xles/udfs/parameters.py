"""The arguments that several functions share, with their help."""

from typing import Annotated

from xles.cells.values import Cells

Values = Annotated[
    Cells,
    "The history, oldest first: a column, a row, or a block with a series in each column. "
    "A heading is skipped, and a blank is a missing period.",
]
Alpha = Annotated[
    Cells,
    "The weight of the newest value, from 0 to 1. The ToolPak's damping factor is 1 - alpha. "
    "Leave it out to have it fitted.",
]
Beta = Annotated[Cells, "How fast the trend adapts, from 0 to 1. Leave it out to have it fitted."]
Gamma = Annotated[Cells, "How fast the season adapts, from 0 to 1. Leave it out to have it fitted."]
Phi = Annotated[
    Cells,
    'Damps the trend, from 0 to 1 (default 1, no damping), or "optimal". '
    "It is not the ToolPak's damping factor.",
]
Horizon = Annotated[Cells, "How many periods to forecast. Leave it out to smooth the history."]
Ahead = Annotated[Cells, "How many periods to forecast."]
Season = Annotated[
    Cells, "The number of periods in a season, such as 12 for months. Leave it out to have it detected."
]
Output = Annotated[
    Cells,
    "What to show: forecast, lower, upper, interval, total, smoothed, fitted, errors, level, trend, season, "
    "table, stats, a label from stats such as rmse, start, notes, cleaned, effects, or check (explains an "
    "error).",
]
Confidence = Annotated[Cells, "The share of outcomes that the interval should hold. Default 0.95."]
LevelStart = Annotated[
    Cells,
    'The first level: "first" (default, the first value), "mean", "mean 6" (of the first 6), "optimal", '
    "or a number.",
]
Seasons = Annotated[
    Cells,
    "The number of periods in a season, such as 12 for months, or several, such as {24,168} for hours. "
    "Leave it out to have it taken from the dates or detected.",
]
Dates = Annotated[
    Cells,
    "The date or time beside each value, evenly spaced and oldest first. They suggest the seasons, and bring "
    "the patterns of the year and the month.",
]
Drivers = Annotated[
    Cells,
    "A column for each thing known in advance, such as a price or a promotion's 0 and 1, with optional "
    "headings. It starts beside the first value; to forecast, it runs h rows past the last.",
]
Holidays = Annotated[
    Cells,
    'A country with an optional region, such as "US", "DE-BY" or "GB-ENG", or a range of dates, each with an '
    "optional name beside it. Needs dates.",
]
