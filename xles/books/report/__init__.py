"""Turns a reading into a forecast report: a workbook that needs no add-in."""

from xles.books.report.book import make_report, write_report
from xles.books.report.plan.opening import open_previous
from xles.options import Options

__all__ = ["Options", "make_report", "open_previous", "write_report"]
