"""Pulls in the values that are far out of line: typos, part periods, slumps and bursts."""

import math

import numpy as np

from xles.core.diagnosis.evidence import degree, median
from xles.core.diagnosis.findings import Diagnosis, Doubt
from xles.core.diagnosis.peaks import peaks
from xles.core.diagnosis.remarks import COME_BACK, about
from xles.core.diagnosis.survey import Survey

# A last value so many times too large or small may be a new level, and is surely a slip.
_NEW_LEVEL, _SLIP = math.log(2), math.log(5)
_PART = 0.45, 0.9  # shares of the usual value: likely to be a part period, and unlikely
_GIANT, _GIANT_LUMP = np.array([[4.0, 4.5], [6.0, 12.0]])  # times the next largest value
_ONE_OFF = "The value in {} is far out of line, and was treated as a one-off."


def take_giant(found: Diagnosis) -> None:
    """Take out a value that dwarfs all others. Among few values it would pass for noise or for a season."""
    periods = np.flatnonzero(np.abs(found.base) > 0)
    values = found.base[periods]
    sizes = np.sort(np.abs(values))
    if len(sizes) < 4 or (times := sizes[-1] / sizes[-2]) <= _GIANT[0]:
        return
    # Intermittent demand, and a history that has another peak, may go further.
    zeros = np.count_nonzero(found.base[periods[0] :] == 0) / len(sizes)
    calm = degree(zeros, 0.6, 0.3) * degree(sizes[-2] / median(sizes), 3.0, 2.0)
    if sure := degree(times, *(calm * _GIANT + (1 - calm) * _GIANT_LUMP)):
        place, usual = int(periods[np.abs(values).argmax()]), float(median(values))
        value = found.base[place] + sure * (usual - found.base[place])
        found.cleaned[place] = found.base[place] = np.nan if sure == 1 and place > periods[0] else value
        found.unusual[place] = True
        found.notes.append(_ONE_OFF.format(f"period {place + 1}"))


def treat_odd_values(found: Diagnosis, seen: Survey, season: int, guesses: tuple[int, ...]) -> None:
    """Those that come back are taken out of the fit too, and their average is added to the forecast."""
    odd = seen.odd > 0
    periods, sure = seen.periods[odd] + found.skipped, seen.odd[odd]
    values, calm = found.base[periods], seen.amount(seen.view - seen.odd * seen.miss)[odd]
    if np.count_nonzero(found.base < 0) == np.count_nonzero(values < 0):
        calm = np.maximum(calm, np.minimum(values, 0) * (1 - sure))
    timed = recurs = np.zeros(len(sure))
    if back := peaks(seen, season, guesses if found.extra.shape[1] == 1 else ()):
        timed, recurs = back.timed[odd], (back.timed + back.untimed)[odd]
        extra = np.roll(back.extra, found.skipped, axis=1)
        found.extra = found.extra + extra * (1 if found.closed is None else ~found.closed)
    found.cleaned[periods] = np.where(recurs > 0.5, values, values + (calm - values) * (1 - recurs))
    # A gap does not pass for a perfect fit, but models need a first value, and the peaks of their season.
    found.base[periods] = np.where((sure == 1) & (timed == 0) & (periods > found.skipped), np.nan, calm)

    one_off, habit = np.zeros((2, len(found.base)), dtype=bool)
    one_off[periods], habit[periods] = recurs <= 0.5, (recurs > 0.5) & (sure > 0.5)
    one_off &= ~found.unusual
    found.unusual |= one_off
    if odd[-1] and (ratio := float(values[-1] / calm[-1])) > 0:
        credible = degree(abs(math.log(ratio)), _SLIP, _NEW_LEVEL) * (1 - recurs[-1])
        whole = max(degree(ratio, *_PART), 0.1)
        found.doubts += [Doubt(credible, ratio, if_restless=whole, if_steady=0.1)] if credible else []
    if odd[-1] and one_off[periods[-1]]:
        one_off[periods[-1]] = False
        found.notes.append(
            f"The last value, in period {periods[-1] + 1}, is far out of line. "
            "Until another bears it out, the forecast allows for its being a slip."
        )
    found.notes += about(
        one_off,
        _ONE_OFF,
        "The values in {} are far out of line, and were treated as one-offs.",
    )
    found.notes += about(habit, COME_BACK)
