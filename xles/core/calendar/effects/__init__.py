"""Measures what the calendar and the drivers do to a series: closures, holidays, the month and the year."""
