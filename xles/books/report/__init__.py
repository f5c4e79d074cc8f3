"""Turns a reading into a forecast report: a workbook that needs no add-in."""

from xles.books.report.book import Report, write_report
from xles.study.plan import Options

__all__ = ["Options", "Report", "write_report"]
