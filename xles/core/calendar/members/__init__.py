"""Forecasts what is left of a series with a daily or weekly shape, by a mix of simple rules."""
