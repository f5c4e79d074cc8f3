"""Draws a forecast report: a workbook that needs no add-in."""
