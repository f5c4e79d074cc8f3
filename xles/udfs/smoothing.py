"""The textbook methods."""

from functools import partial
from typing import Annotated

from xles.cells.arguments import (
    as_column,
    number,
    number_or_word,
    numbers,
    required,
    season_or_none,
    word,
    word_or_numbers,
)
from xles.cells.forecasting import Fit, Request, forecast_rows
from xles.cells.values import Cells, Rows
from xles.core.methods.averages import moving_average, naive, running_mean
from xles.core.methods.smoothing import Spec, parse_phi, parse_seasonal, smooth
from xles.udfs.parameters import (
    Alpha,
    Beta,
    Confidence,
    Gamma,
    Horizon,
    LevelStart,
    Output,
    Phi,
    Season,
    Values,
)
from xles.udfs.registry import worksheet_function


@worksheet_function
def SES(
    values: Values,
    alpha: Alpha = None,
    h: Horizon = None,
    output: Output = None,
    start: LevelStart = None,
    confidence: Confidence = None,
) -> Rows:
    """Single exponential smoothing, for a series with no trend and no season.

    The new level is alpha × the value + (1 − alpha) × the old level. Every forecast is the last level.

    =SES({23;40;25;27}, 0.2)  ->  {23;26.4;26.12;26.296}
    =SES({23;40;25;27}, 0.2, 2)  ->  {26.296;26.296}
    =SES({6.4;5.6;7.8;8.8;11;11.6;16.7;15.3;21.6;22.4}, , , "alpha")  ->  0.977
    """
    return forecast_rows(Request(values, h, output, confidence), _single, alpha, start)


@worksheet_function
def SINGLESMOOTH(
    values: Values,
    alpha: Alpha = None,
    h: Horizon = None,
    output: Output = None,
    start: LevelStart = None,
    confidence: Confidence = None,
) -> Rows:
    """Another name for SES. Use it in Brazilian and Turkish Excel, where SES is a built-in function.

    =SINGLESMOOTH({23;40;25;27}, 0.2)  ->  {23;26.4;26.12;26.296}
    """
    return forecast_rows(Request(values, h, output, confidence), _single, alpha, start)


def _single(alpha: Cells, start: Cells) -> Fit:
    return partial(
        smooth, spec=Spec(number("alpha", alpha, None), start=word_or_numbers("start", start, "first"))
    )


@worksheet_function
def HOLT(
    values: Values,
    alpha: Alpha = None,
    beta: Beta = None,
    h: Horizon = None,
    output: Output = None,
    start: Annotated[
        Cells,
        'The first level and trend: "first" (default: the first value, trend 0), "diff" (trend y2 - y1), '
        '"diff3" (trend (y4 - y1) / 3), "optimal", or two numbers.',
    ] = None,
    confidence: Confidence = None,
    phi: Phi = None,
) -> Rows:
    """Holt's method, for a series with a trend and no season.

    It smooths a level and a trend. The forecast h periods ahead is level + h × trend; with phi below 1, each
    further period adds phi times as much trend as the one before.

    =HOLT({500;350;250;400}, 0.3, 0.1)  ->  {500;455;390.35;385.88}
    =HOLT({10;12;14;16}, 0.5, 0.5, 3, , "diff")  ->  {18;20;22}
    """
    request = Request(values, h, output, confidence)
    return forecast_rows(request, _trended, alpha, beta, as_column(start), phi)


def _trended(alpha: Cells, beta: Cells, start: Cells, phi: Cells, *season_parts: Cells) -> Fit:
    gamma, season, seasonal = season_parts or (None, None, None)
    spec = Spec(
        alpha=number("alpha", alpha, None),
        beta=number("beta", beta, None),
        gamma=number("gamma", gamma, None),
        phi=parse_phi(number_or_word("phi", phi, 1.0)),
        trend=True,
        seasonal=parse_seasonal(word("seasonal", seasonal, "multiplicative")) if season_parts else None,
        season=season_or_none(season),
        start=word_or_numbers("start", start, "first"),
    )
    return partial(smooth, spec=spec)


@worksheet_function
def HOLTWINTERS(
    values: Values,
    alpha: Alpha = None,
    beta: Beta = None,
    gamma: Gamma = None,
    season: Season = None,
    h: Horizon = None,
    seasonal: Annotated[
        Cells,
        '"multiplicative" (default: the season grows with the level) or "additive". "multiplicative-ets" and '
        '"additive-ets" update the season as statsmodels and R\'s forecast package do.',
    ] = None,
    output: Output = None,
    start: Annotated[
        Cells,
        'The first states: "first" (default: from the first two seasons), "optimal", or numbers: the level, '
        "the trend, then an index for each period of the season.",
    ] = None,
    confidence: Confidence = None,
    phi: Phi = None,
) -> Rows:
    """Holt-Winters, for a series with a trend and a season.

    It smooths a level, a trend and an index for each period of the season. It needs two full seasons unless
    the start is typed, and a multiplicative season needs values above 0.

    =HOLTWINTERS({10;20;30;10;20;30}, 0.4, 0.1, 0.3, 3, 4)  ->  {10;20;30;10}
    =HOLTWINTERS({500;350;250;400;450;350;200;300}, 0.4, 0.1, 0.3, 4, , , "level")
      ->  {#N/A;#N/A;#N/A;375;352.5;353.4;324.8;299.2}
    """
    request = Request(values, h, output, confidence)
    return forecast_rows(request, _trended, alpha, beta, as_column(start), phi, gamma, season, seasonal)


@worksheet_function
def MOVINGAVERAGE(
    values: Values,
    k: Annotated[Cells, "How many values to average, or a range of weights, oldest first."],
    h: Horizon = None,
    output: Output = None,
) -> Rows:
    """The mean of the last k values, or their weighted mean.

    Weights are divided by their sum. A missing period repeats the average before it.

    =MOVINGAVERAGE({5.3;4.4;5.4;5.8}, 3)  ->  {#N/A;#N/A;5.033;5.2}
    =MOVINGAVERAGE({10;20;40}, {1;3}, 1)  ->  35
    """
    return forecast_rows(Request(values, h, output), _averaged, as_column(k))


def _averaged(k: Cells) -> Fit:
    weights = numbers("k", k)
    return partial(moving_average, k=weights if len(weights) > 1 else required("k", weights))


@worksheet_function
def RUNNINGMEAN(values: Values, h: Horizon = None, output: Output = None) -> Rows:
    """The mean of all history so far.

    =RUNNINGMEAN({10;20;60})  ->  {10;15;30}
    """
    return forecast_rows(Request(values, h, output), lambda: partial(running_mean))


@worksheet_function
def NAIVE(
    values: Values,
    h: Horizon = None,
    output: Output = None,
    season: Annotated[
        Cells, "Repeat the last season of this many periods. Leave it out to repeat the last value."
    ] = None,
) -> Rows:
    """Repeats the last value, or the last season: the yardstick that any method should beat.

    =NAIVE({10;20;30;40}, 2)  ->  {40;40}
    =NAIVE({10;20;30;40}, 3, , 2)  ->  {30;40;30}
    """
    return forecast_rows(Request(values, h, output), _repeated, season)


def _repeated(season: Cells) -> Fit:
    return partial(naive, season=season_or_none(season) or 1)
