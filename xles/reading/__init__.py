"""Turns files and grids of cells, as people keep them, into regular series."""

from xles.options import ReadOptions
from xles.reading.result import NumberStyle, Reading, Series
from xles.reading.source import read_file, read_grid

__all__ = ["NumberStyle", "ReadOptions", "Reading", "Series", "read_file", "read_grid"]
