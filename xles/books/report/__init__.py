"""Turns a reading into a forecast report: a workbook that needs no add-in."""

from xles.books.report.book import write_report
from xles.options import Options

__all__ = ["Options", "write_report"]
