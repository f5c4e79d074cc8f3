"""A small catalogue with units and revenue, and a planner who types on the sheet Items."""

import datetime as dt
from dataclasses import replace

import numpy as np

from tests.support.planning import opened, saved, table
from xles.options import Options, ReadOptions
from xles.reading import read_grid
from xles.reading.item_rows import ItemRow
from xles.reading.items.finding import read_items
from xles.study.findings import study_reading

SEASON = np.array([0.8, 0.8, 0.9, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.1, 1.1, 1.3])


def demand(level, count=36, seed=0):
    """From January 2023."""
    return np.rint(level * np.resize(SEASON, count) * np.random.default_rng(seed).normal(1, 0.02, count))


def export(items, count=None):
    """`items` has a family, units from January 2023 and a price for each name. NaN leaves a row out."""
    rows = [["Month", "SKU", "Family", "Units", "Revenue"]]
    for name, (family, units, price) in items.items():
        for month, (sold, taken) in enumerate(zip(units[:count], (units * price)[:count], strict=True)):
            if not np.isnan(sold):
                day = dt.date(2023 + month // 12, month % 12 + 1, 1)
                rows.append([day, name, family, float(sold), round(float(taken), 2)])
    return rows


def studied(rows, *typed, item_table="", how=None, **options):
    """The findings, and each study and total by name. Each of `typed` has the fields of a row of Items."""
    reading = read_grid(rows, ReadOptions(**how or {}))
    if item_table:
        reading = read_items(item_table.encode(), "items.csv", reading, ReadOptions())
    typed = [ItemRow(where=f"row {number}", **row) for number, row in enumerate(typed, 6)]
    reading = replace(reading, item_rows=typed)
    findings = study_reading(reading, Options(**options), 1, lambda done: None)
    studies = [*findings.studies, *(total.study for total in findings.totals)]
    return findings, {study.name: study for study in studies}


def said(findings):
    return "\n".join(note.text for note in findings.notes)


def typed_on_items(data, *rows):
    """Each row has headings as its keys. It goes into the item's own row, or with `spare` an empty one."""
    book = opened(data)
    sheet = book["Items"]
    columns = {cell.value: cell.column for cell in sheet[5]}
    for row in rows:
        name = None if row.get("spare") else row["Item"]
        number = next(cell.row for cell in sheet["A"][5:] if cell.value == name)
        for heading in row.keys() & columns.keys():
            cell = sheet.cell(number, columns[heading], row[heading])
            assert cell.fill.fgColor.rgb == "FFFFF8DB"
            if isinstance(row[heading], str):
                cell.data_type = "s"
    return saved(book)


def forecasts(data, name):
    rows = table(data, "Forecasts", "Forecast")
    return np.array([row["Forecast"] for row in rows if row["Series"] == name], float)
