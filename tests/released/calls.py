"""Calls of the worksheet functions and the Python API on invented series, and the released part of each.

Left free: what the automatic methods choose, the wording of sentences, and the bounds of multiplicative
Holt-Winters, which were wrong at the release.
"""

import inspect

import xles
from xles import udfs

SERIES = {
    "level": [23, 40, 25, 27, 32, 48, 33, 37, 37, 50, 40, 44],
    "trend": [12, 15, 14, 19, 23, 22, 28, 33, 32, 35, 41, 40],
    "seasonal": [52, 71, 96, 60, 58, 83, 104, 69, 61, 88, 121, 74, 72, 95, 127, 86],
    "gappy": [23, 40, None, 27, 32, 48, None, 37, 37, 50],
    "sparse": [0, 6, 0, 0, 9, 0, 4, 0, 0, 0, 7, 0],
}
LEVEL, TREND, SEASONAL, GAPPY, SPARSE = ([[value] for value in values] for values in SERIES.values())
MONTHS = [["Apr 2024"], ["Jan 2024"], ["Feb 2024"], ["Jan 2024"]]
AMOUNTS = [[9], [2], [5], [1]]

BOUNDS = {"lower", "upper", "interval", "sigma"}
PARTS = ("smoothed", "fitted", "errors", "level", "trend", "season")
WORDS = ("forecast", "lower", "upper", "interval", *PARTS, "table", "stats", "start", "check")
LABELS = ("alpha", "damping", "rmse", "MAPE", "start level", "errors_scored", "no such word")
BRIEF = ("interval", "forecast", "stats")
MEASURES = ("count", "sse", "me", "mae", "mse", "rmse", "mape", "smape", "mase")
WINTERS = (SEASONAL, 0.4, 0.1, 0.3, 4, 5)
SEASONALS = ("additive", "additive-ets", "multiplicative-ets")
MODELS = ("ANN", "AAN", "AAdN", "ANA", "AAA", "MNN", "MAM", "MAdM")

# The function, its arguments by place and by name, and the outputs to ask for. A case whose name ends in
# "fitted" runs an optimiser.
METHODS = {
    "SES": ("SES", (LEVEL, 0.2, 3), {}, WORDS + LABELS),
    "SES with gaps": ("SES", (GAPPY, 0.3, 2), {"confidence": 0.8}, (*BRIEF, "table")),
    "SES from a mean": ("SES", (LEVEL, 0.2, 2), {"start": "mean 6"}, BRIEF),
    "SES from a number": ("SES", (LEVEL, 0.2, 2), {"start": 30}, BRIEF),
    "SES fitted": ("SES", (LEVEL,), {"h": 2}, BRIEF),
    "SES start fitted": ("SES", (LEVEL,), {"h": 2, "start": "optimal"}, BRIEF),
    "HOLT": ("HOLT", (TREND, 0.3, 0.1, 3), {}, WORDS),
    "HOLT damped": ("HOLT", (TREND, 0.3, 0.1, 3), {"start": "diff", "phi": 0.9}, BRIEF),
    "HOLT diff3": ("HOLT", (TREND, 0.3, 0.1, 3), {"start": "diff3"}, BRIEF),
    "HOLT fitted": ("HOLT", (TREND,), {"h": 3}, BRIEF),
    "HOLTWINTERS": ("HOLTWINTERS", WINTERS, {}, WORDS),
    **{f"HOLTWINTERS {form}": ("HOLTWINTERS", (*WINTERS, form), {}, BRIEF) for form in SEASONALS},
    "HOLTWINTERS fitted": ("HOLTWINTERS", (SEASONAL,), {"season": 4, "h": 5}, ("forecast", "rmse")),
    "MOVINGAVERAGE": ("MOVINGAVERAGE", (LEVEL, 3, 2), {}, WORDS),
    "MOVINGAVERAGE weighted": ("MOVINGAVERAGE", (GAPPY, [[1], [3]], 2), {}, BRIEF),
    "RUNNINGMEAN": ("RUNNINGMEAN", (LEVEL, 2), {}, WORDS),
    "NAIVE": ("NAIVE", (LEVEL, 2), {}, WORDS),
    "NAIVE seasonal": ("NAIVE", (SEASONAL, 5), {"season": 4}, BRIEF),
    "CROSTON": ("CROSTON", (SPARSE, 0.2, 2), {}, WORDS),
    "CROSTON classic": ("CROSTON", (SPARSE, 0.2, 2), {"variant": "classic"}, BRIEF),
    "CROSTON tsb": ("CROSTON", (SPARSE, 0.2, 2), {"variant": "tsb"}, BRIEF),
    "CROSTON fitted": ("CROSTON", (SPARSE,), {"h": 2}, BRIEF),
    **{
        f"ETS {model} fitted": (
            "ETS",
            (TREND, 3, 1, model) if model.endswith("N") else (SEASONAL, 5, 4, model),
            {},
            ("interval", "model", "method", "rmse"),
        )
        for model in MODELS
    },
    "ETS admissible fitted": ("ETS", (LEVEL, 2, 1, "ANN"), {"bounds": "admissible"}, ("interval",)),
}

CELLS = {
    "smooths without h": lambda: udfs.SES(LEVEL, 0.2),
    "forecasts with h": lambda: udfs.SES(LEVEL, 0.2, 2),
    "a row": lambda: udfs.SES([SERIES["level"]], 0.2, 2, "interval"),
    "a block": lambda: udfs.SES([["a", "b"], [10, 100], [20, "oops"], [40, 300]], 0.5),
    "a bad weight": lambda: udfs.SES(LEVEL, 1.5),
    "ACCURACY": lambda: udfs.ACCURACY([[100], [200]], [[90], [220]], SEASONAL, 4),
    "ALPHAGRID": lambda: udfs.ALPHAGRID(LEVEL),
    "EXPSMOOTH": lambda: udfs.EXPSMOOTH(LEVEL),
    "EXPSMOOTH errors": lambda: udfs.EXPSMOOTH(LEVEL, 0.6, True),
    "FUTUREDATES": lambda: udfs.FUTUREDATES([["2023-11-30"], ["2023-12-31"], ["2024-01-31"]], 3),
    "SEASONLENGTH": lambda: udfs.SEASONLENGTH([[10], [20], [30], [40]] * 6),
    "SESWEIGHTS": lambda: udfs.SESWEIGHTS(0.2, 4),
    "TIMESERIES": lambda: udfs.TIMESERIES(MONTHS, AMOUNTS),
    "TIMESERIES filled": lambda: udfs.TIMESERIES(MONTHS, AMOUNTS, "mean", "interpolate", "monthly"),
}

AUTOMATIC = ("AUTOFORECAST", "ETS")

PYTHON = {
    "ses": lambda: xles.ses(SERIES["gappy"], 0.2),
    "holt": lambda: xles.holt(SERIES["trend"], 0.3, 0.1, h=2, phi=0.9),
    "holt_winters": lambda: xles.holt_winters(
        SERIES["seasonal"], 0.4, 0.1, 0.3, season=4, h=5, seasonal="additive"
    ),
    "moving_average": lambda: xles.moving_average(SERIES["level"], 3, confidence=0.8),
    "running_mean": lambda: xles.running_mean(SERIES["level"]),
    "naive": lambda: xles.naive(SERIES["seasonal"], h=2, season=4),
    "croston": lambda: xles.croston(SERIES["sparse"], 0.2),
    "ets fitted": lambda: xles.ets(SERIES["trend"], 2, season=1, model="AAN"),
}


def signature(name):
    """Each parameter's name and kind, and its default if it has one."""
    function = getattr(udfs if name.isupper() else xles, name)
    return [
        [one.name, one.kind.name, *([] if one.default is one.empty else [one.default])]
        for one in inspect.signature(function).parameters.values()
    ]


def method(case):
    name, arguments, named, words = METHODS[case]
    free = BOUNDS if name == "HOLTWINTERS" and "additive" not in case else set()
    results = {}
    for word in words:
        rows = getattr(udfs, name)(*arguments, **named, output=word)
        if word == "stats":
            results[word] = {label: one for label, one in rows if label not in free and "note" not in label}
        elif word == "table":
            columns = {label: cells for label, *cells in zip(*rows, strict=True) if label.lower() not in free}
            results[word] = {"headings": rows[0], **columns}
        else:
            results[word] = shape(rows) if word in free else rows
    return results


def shape(rows):
    return [len(rows), *sorted({len(row) for row in rows})]


def automatic(name):
    """The form of each output, whatever was chosen."""

    def call(word):
        return getattr(udfs, name)(SEASONAL, 5, 4, output=word)

    labels = [label for label, _ in call("stats")]
    return {
        **{word: shape(call(word)) for word in ("forecast", "lower", "upper", "interval", "table")},
        **{word: shape(call(word)) for word in ("smoothed", "fitted", "errors", "level", "rmse")},
        "known words": [word for word in WORDS if call(word) != [["#VALUE!"]]],
        "headings": call("table")[0],
        "check": call("check"),
        "stats": {
            label: label in labels
            for label in ("method", "season length", "SSE", "ME", "MAE", "RMSE", "MAPE", "sMAPE", "MASE")
        },
    }


def backtest_cells():
    headings, *rows = udfs.BACKTEST(SEASONAL, 2, 4)
    return {"headings": headings, **{name: [] if "Auto" in name else scores for name, *scores in rows}}


def python(case):
    """The attributes of a Forecast that docs/python.md lists."""
    fit = PYTHON[case]()
    names = ("forecast", "lower", "upper", "values", *PARTS, "method", "season_length", "confidence")
    model = fit.model and {name: getattr(fit.model, name) for name in ("alpha", "beta", "gamma", "phi")}
    return {
        **{name: getattr(fit, name) for name in names},
        "model": model and model | {"start level": fit.model.start.level},
        "accuracy": {name: getattr(fit.accuracy, name) for name in MEASURES},
    }
