"""Invented accounts, as rows of cells."""

import datetime as dt

import numpy as np

from xles.options import Options, ReadOptions
from xles.reading import read_grid
from xles.study.findings import study_reading
from xles.study.outlook import outlook_of

ENGLISH = (
    "Shop", "Online", "Revenue", "Materials", "Gross profit", "Wages", "Rent", "Insurance",
    "Total overheads", "Operating profit", "Operating margin",
)  # fmt: skip
GERMAN = (
    "Laden", "Versand", "Umsatzerlöse", "Wareneinsatz", "Rohertrag", "Löhne", "Miete", "Versicherung",
    "Summe Gemeinkosten", "Betriebsergebnis", "Rendite",
)  # fmt: skip


def months(count, first=0):
    """From January 2020."""
    return [dt.date(2020 + month // 12, month % 12 + 1, 1) for month in range(first, first + count)]


def lines(count=44, seed=0, cost_sign=1, names=ENGLISH):
    """Materials move with revenue, and insurance is paid each February."""
    random = np.random.default_rng(seed)
    time = np.arange(count)
    shop = np.round(50_000 * (1 + 0.2 * np.sin(time * np.pi / 6)) + random.normal(0, 3_000, count))
    online = np.round(20_000 + 100 * time + random.normal(0, 1_500, count))
    revenue = shop + online
    materials = np.round(revenue * random.normal(0.6, 0.004, count))
    wages = np.round(random.normal(12_000, 200, count))
    rent = np.where(time < 20, 2_500.0, 2_700.0)
    insurance = np.where(time % 12 == 1, 3_600.0, 0.0)
    overheads = wages + rent + insurance
    profit = revenue - materials - overheads
    costs = [cost_sign * cost + 0.0 for cost in (materials, wages, rent, insurance, overheads)]
    figures = shop, online, revenue, costs[0], revenue - materials, *costs[1:], profit, profit / revenue
    return dict(zip(names, figures, strict=True))


def across(figures, headings=None):
    headings = headings or months(len(next(iter(figures.values()))))
    cells = {name: [None if np.isnan(one) else float(one) for one in row] for name, row in figures.items()}
    return [["Account", *headings], *([name, *row] for name, row in cells.items())]


def down(figures):
    return [list(row) for row in zip(*across(figures), strict=True)]


def studied(rows, how=None, **options):
    reading = read_grid(rows, ReadOptions(**how or {}))
    return study_reading(reading, Options(**options), 1, lambda count: None)


def outlooks(findings, label):
    """Each series' and each total's row for the window with this label."""
    studies = [*findings.studies, *(total.study for total in findings.totals)]
    rows = ((study.name, row) for study in studies for row in outlook_of(study, findings.plan))
    return {name: row for name, row in rows if row.window.label == label}
