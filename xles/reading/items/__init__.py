"""The planner's table of items: reading it, and matching its rows with the series."""
