"""Finds a series' season, for the automatic forecast and the named methods alike."""
