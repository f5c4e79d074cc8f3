"""Hands a history without its effects to the plain automatic forecast, and puts them back afterwards."""

from dataclasses import replace

import numpy as np

from xles.core.calendar import findings
from xles.core.calendar.bounds import Restored
from xles.core.calendar.parts import Parts
from xles.core.model import Array
from xles.core.result import Forecast

_LEAST_LUMPY_GAIN = 0.3


def _line(parts: Parts) -> tuple[Array, Array]:
    """What the effects multiply each cell by, and what they then add."""
    scale, effects = parts.scale, parts.effects
    effects = effects - effects[~np.isnan(parts.usable)].mean()
    if parts.shut.lumpy:
        return np.maximum(1 + effects, _LEAST_LUMPY_GAIN), np.zeros(len(effects))
    if not scale.multiplies:
        return np.ones(len(effects)), effects * scale.unit
    gain = np.exp(np.clip(effects, -20, 20))
    return gain, (gain - 1) * scale.shift * scale.unit


def adjusted(parts: Parts) -> Array:
    gain, offset = _line(parts)
    stray = parts.shut.stray & parts.grid.dated
    values = np.where(parts.shut.stray & ~stray, 0.0, (parts.usable - offset) / gain)
    return parts.history(np.maximum(values, parts.floor) if parts.scale.multiplies else values)


def restored(parts: Parts, inner: Forecast) -> Forecast:
    """`inner` is the forecast of the adjusted history."""
    gain, offset = _line(parts)
    gain, offset = (np.where(parts.shut.closed, 0.0, own) for own in (gain, offset))
    past_gain, past_offset, ahead = parts.history(gain), parts.history(offset), parts.ahead

    def back(values: Array) -> Array:
        return np.maximum(values * past_gain + past_offset, parts.floor)

    forecast = np.maximum(inner.forecast * gain[ahead] + offset[ahead], parts.floor)
    deviation = np.sqrt(parts.adjustment.variance()[ahead]) * parts.scale.slope(parts.scale.onto(forecast))
    cleaned = parts.values
    if inner.cleaned is not None:
        changed = ~np.isnan(inner.values) & (inner.cleaned != inner.values)
        cleaned = np.where(changed, back(inner.cleaned), parts.values)
    patterns = tuple(findings.patterns(parts, short=False))
    weeks = parts.grid.yearly and not parts.grid.dated and any(one.cycle == "year" for one in patterns)
    return replace(
        inner,
        values=parts.values,
        fitted=back(inner.fitted),
        smoothed=back(inner.smoothed),
        forecast=forecast,
        spread=Restored(
            inner.spread, inner.forecast, gain[ahead], deviation * (gain[ahead] > 0), parts.floor
        ),
        season_length=52 if weeks else inner.season_length,
        notes=(*inner.notes, *findings.notes(parts, patterns)),
        cleaned=cleaned,
        effects=findings.effects(parts),
        patterns=patterns,
    )
