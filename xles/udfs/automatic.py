"""The methods that choose for themselves, and the test that compares them."""

from functools import partial
from typing import Annotated

from xles.cells.arguments import number, required, season_or_none, seasons, word
from xles.cells.forecasting import Fit, Request, forecast_rows
from xles.cells.known import read_context
from xles.cells.ranges import read_block
from xles.cells.tool_tables import backtest_rows
from xles.cells.values import Cells, Rows
from xles.core import checks
from xles.core.automatic.pipeline import auto_forecast
from xles.core.backtest import MAX_ORIGINS, backtest
from xles.core.methods.croston import croston
from xles.core.methods.ets import fit_ets
from xles.udfs.parameters import (
    Ahead,
    Alpha,
    Confidence,
    Dates,
    Drivers,
    Holidays,
    Horizon,
    Output,
    Season,
    Seasons,
    Values,
)
from xles.udfs.registry import worksheet_function


@worksheet_function
def AUTOFORECAST(
    values: Values,
    h: Ahead,
    season: Seasons = None,
    output: Output = None,
    confidence: Confidence = None,
    dates: Dates = None,
    drivers: Drivers = None,
    holidays: Holidays = None,
    limits: Annotated[
        Cells, "Two numbers, such as {0,1}: the least and the most possible. A blank one is no limit."
    ] = None,
) -> Rows:
    """Forecasts automatically, with a combination of smoothing methods chosen for the series. Start here.

    Output "notes" says what was treated as unusual, "cleaned" shows the history as it was taken, and
    "effects" lists what each driver and holiday does. "stats" names the members, their shares and the season
    found. "smoothed", "level", "trend" and "season" are those of one smoothing model. A history with no
    negative value gets no negative forecast or bound.

    =AUTOFORECAST({10;20;30;40;10;20;30;40;10;20;30;40}, 4)  ->  {10;20;30;40}
    =AUTOFORECAST({10;20;30;40;10;20;30;40;10;20;30;40}, 4, , "season length")  ->  4
    =INDEX(AUTOFORECAST({10;20;30;40;10;20;30;40;10;20;30;40}, 4, 4, "total"), 1, 1)  ->  100
    =AUTOFORECAST({10;20;30;40;10;20;30;40;10;20;30;40}, 4, 4, , , , , , {0,35})  ->  {10;20;30;35}
    """
    request = Request(values, h, output, confidence, True, (dates, drivers, holidays), limits)
    return forecast_rows(request, _combined, season)


def _combined(season: Cells) -> Fit:
    return partial(auto_forecast, season=seasons(season))


@worksheet_function
def ETS(
    values: Values,
    h: Ahead,
    season: Season = None,
    model: Annotated[
        Cells,
        'Letters for the error (A, M), trend (N, A, Ad) and season (N, A, M), such as "MAdM". N is none, '
        'A additive, Ad damped and M multiplicative. Z chooses. Default "ZZZ".',
    ] = None,
    output: Output = None,
    confidence: Confidence = None,
    bounds: Annotated[
        Cells, '"usual" (default: weights between 0 and 1) or "admissible" (any that keep the model stable).'
    ] = None,
) -> Rows:
    """One state-space smoothing model, chosen by AICc or named, with weights and starts estimated together.

    A named model is never swapped for another. It is fitted to the latest 5,000 values at most. Within
    that length and the usual bounds, its weights and start give the same forecast in SES, HOLT, or
    HOLTWINTERS with an "-ets" season.

    =ETS({10;12;14;16;18;20;22;24}, 2, 1, "AAN")  ->  {26;28}
    =ETS({10;12;14;16;18;20;22;24}, 2, 1, , "model")  ->  "AAN"
    """
    request = Request(values, h, output, confidence, chosen=True)
    return forecast_rows(request, _state_space, season, model, bounds)


def _state_space(season: Cells, model: Cells, bounds: Cells) -> Fit:
    code, region = word("model", model, "ZZZ"), word("bounds", bounds, "usual")
    return partial(fit_ets, season=season_or_none(season), code=code, bounds=region)


@worksheet_function
def CROSTON(
    values: Values,
    alpha: Alpha = None,
    h: Horizon = None,
    output: Output = None,
    variant: Annotated[
        Cells,
        '"sba" (default: corrects the method\'s upward bias), "classic", or "tsb" (fades without demand).',
    ] = None,
) -> Rows:
    """Croston's method, for demand that is 0 in many periods. It forecasts the average demand per period.

    It smooths the size of a demand and the interval between demands, both from the first demand on. "classic"
    is size / interval, "sba" is that times 1 − alpha / 2, and "tsb" is size × the chance of a demand.

    =CROSTON({0;6;0;0;9;0}, 0.5, 1, , "classic")  ->  3
    =CROSTON({0;6;0;0;9;0}, 0.5, 1)  ->  2.25
    """
    return forecast_rows(Request(values, h, output), _intermittent, alpha, variant)


def _intermittent(alpha: Cells, variant: Cells) -> Fit:
    return partial(croston, alpha=number("alpha", alpha, None), variant=word("variant", variant, "sba"))


@worksheet_function
def BACKTEST(
    values: Values,
    h: Annotated[Cells, "How many periods each test holds out and forecasts."],
    season: Seasons = None,
    origins: Annotated[Cells, "How many tests to run, each from an earlier point. Default 3."] = None,
    dates: Dates = None,
    drivers: Drivers = None,
    holidays: Holidays = None,
) -> Rows:
    """Tests the automatic forecast and six simple methods on periods they have not seen. Best first.

    The last test holds out the last h periods; the others start h periods earlier each, or closer together in
    a short history. Every method is fitted afresh to the values before each origin. Rows are ranked by MAE,
    and a method that cannot run, such as Holt-Winters without a season, shows #N/A. Only the automatic
    forecast uses dates, drivers and holidays, and it learns their effects from before each origin alone.

    =INDEX(BACKTEST({1;2;3;4;5;6;7;8;9;10}, 2, 1), 1, 2)  ->  "MAE"
    =VLOOKUP("Naive", BACKTEST({1;2;3;4;5;6;7;8;9;10}, 2, 1), 2, FALSE)  ->  1.5
    """
    block, count = read_block(values), number("origins", origins, None)
    tests = None if count is None else checks.whole("origins", count, 1, MAX_ORIGINS)
    series = [column.values for column in block.columns]
    context = read_context(block, 0, dates, drivers, holidays)
    known = [context.known(one, 0) for one in series]
    steps, lengths = checks.horizon(required("h", h)), seasons(season) or context.season
    return backtest_rows(block, backtest(series, steps, lengths, tests, known=known))
