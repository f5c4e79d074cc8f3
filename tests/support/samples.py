"""Writes the invented sample data in workbooks/samples. Run it as `python -m tests.support.samples`."""

import csv
import datetime as dt
from pathlib import Path

import numpy as np
from openpyxl import Workbook
from openpyxl.styles import Font

FOLDER = Path(__file__).resolve().parents[2] / "workbooks" / "samples"
MONTHS = [dt.date(year, month, 1) for year in range(2020, 2026) for month in range(1, 13)]
RETAIL = [0.82, 0.8, 0.93, 0.98, 1.04, 1.09, 1.06, 0.97, 1.0, 1.03, 1.1, 1.28]
SUMMER = [0.55, 0.6, 0.75, 0.95, 1.25, 1.5, 1.65, 1.55, 1.1, 0.8, 0.6, 0.7]
WINTER = [1.3, 1.2, 1.05, 0.9, 0.8, 0.7, 0.65, 0.7, 0.9, 1.1, 1.25, 1.45]


def seasonal(random, level, growth, season, noise, size=72, drift=35):
    levels = level + np.cumsum(growth + random.normal(0, drift, size))
    return levels * np.resize(season / np.mean(season), size) * (1 + random.normal(0, noise, size))


def sales():
    values = seasonal(np.random.default_rng(11), 4200, 28, RETAIL, 0.025)
    return [("Month", "Sales"), *zip(MONTHS, map(round, values), strict=True)]


def regions():
    random = np.random.default_rng(12)
    products = {"Coffee": (1500, 9, RETAIL), "Iced tea": (600, 8, SUMMER), "Cocoa": (800, -3, WINTER)}
    rows = [("Month", "Region", "Product", "Units")]
    for region, scale in (("North", 1), ("South", 0.7), ("East", 1.3), ("West", 0.45)):
        for product, (level, growth, season) in products.items():
            values = scale * seasonal(random, level, growth, season, 0.05, size=60, drift=level / 90)
            rows += [(month, region, product, round(v)) for month, v in zip(MONTHS[12:], values, strict=True)]
    return rows


def spare_parts():
    random = np.random.default_rng(13)
    parts = {"Bearing": (0.45, 3), "Drive belt": (0.3, 2), "Gasket": (0.55, 6), "Pump": (0.18, 0.5)}
    rows = [("Part", *(f"{month:%b %Y}" for month in MONTHS[24:]))]
    for part, (chance, size) in parts.items():
        rows.append((part, *((random.random(48) < chance) * (1 + random.poisson(size, 48))).tolist()))
    return rows


def orders():
    random = np.random.default_rng(14)
    rows = [("Order no", "Date", "Customer", "Amount")]
    for day in (dt.date(2023, 1, 1) + dt.timedelta(count) for count in range(1078)):
        rate = (0.7 + len(rows) / 2500) * RETAIL[day.month - 1] * (day.weekday() < 6)
        for _ in range(random.poisson(rate)):
            rows.append(
                (20_000 + len(rows), day, f"C{random.integers(100, 400)}", f"{random.gamma(9, 14):.2f}")
            )
    return rows


def shop():
    """Daily sales, closed at Christmas. A promotion adds 30%; four more weeks of them are planned."""
    random = np.random.default_rng(16)
    days = [dt.date(2023, 9, 4) + dt.timedelta(count) for count in range(819)]
    promoted = np.repeat([*(random.random(113) < 0.25), False, True, False, True], 7) & np.array(
        [day.weekday() > 2 for day in days]
    )
    year = 1 + 0.15 * np.cos(2 * np.pi * np.array([day.timetuple().tm_yday - 345 for day in days]) / 365.25)
    week = [0.8, 0.8, 0.85, 0.95, 1.15, 1.5, 0.95]
    values = seasonal(random, 1800, 0.3, week, 0.05, len(days), drift=3) * year * (1 + 0.3 * promoted)
    values *= [{(12, 25): 0, (1, 1): 0.4, (7, 4): 0.6}.get((day.month, day.day), 1) for day in days]
    sales = [*map(round, values[:-28]), *[""] * 28]
    return [("Date", "Sales", "Promotion"), *zip(days, sales, promoted.astype(int).tolist(), strict=True)]


def write_visitors(path):
    """A workbook as people keep them: a title, a column for each series, and a total."""
    random = np.random.default_rng(15)
    week = [0.7, 0.75, 0.8, 0.85, 1.05, 1.55, 1.3]
    sites = [seasonal(random, level, 0.5, week, 0.06, size=182, drift=2) for level in (620, 340)]
    book = Workbook()
    sheet = book.active
    sheet.title = "Visitors"
    for row in (["Daily visitors (invented data)"], [], ["Date", "Museum", "Garden", "Total"]):
        sheet.append(row)
    for count, values in enumerate(zip(*sites, strict=True)):
        museum, garden = map(round, values)
        sheet.append([dt.date(2025, 6, 30) + dt.timedelta(count), museum, garden, museum + garden])
    for cell in (sheet["A1"], *sheet[3]):
        cell.font = Font(bold=True)
    for letter in "ABCD":
        sheet.column_dimensions[letter].width = 12
    sheet.freeze_panes = "A4"
    book.save(path)


def statement(shop, online, cost_share, wages, rent, insurance, marketing):
    """The lines of a profit and loss account, from those that are not worked out."""
    shop, online, wages, marketing = np.round([shop, online, wages, marketing])
    revenue = shop + online
    cost = np.round(revenue * cost_share)
    overheads = wages + rent + insurance + marketing
    return {
        "Shop sales": shop,
        "Online sales": online,
        "Total revenue": revenue,
        "Cost of sales": cost,
        "Gross profit": revenue - cost,
        "Wages": wages,
        "Rent": rent,
        "Insurance": insurance,
        "Marketing": marketing,
        "Total overheads": overheads,
        "Operating profit": revenue - cost - overheads,
        "Gross margin": (revenue - cost) / revenue,
    }


def write_accounts(path):
    """April 2022 to October 2025, and a budget for the year from April 2025."""
    random = np.random.default_rng(17)
    season = np.roll(RETAIL, -3)
    time = np.arange(43)
    insurance = np.where(time % 12 == 9, 4800 + 240 * (time // 12), 0)
    actual = statement(
        shop=seasonal(random, 82_000, 150, season, 0.03, 43, 300),
        online=seasonal(random, 24_000, 330, season, 0.05, 43, 200),
        cost_share=random.normal(0.56, 0.006, 43),
        wages=21_000 * 1.04 ** (time // 12) + random.normal(0, 250, 43),
        rent=np.where(time < 24, 5200, 5600),
        insurance=insurance,
        marketing=random.normal(3500, 400, 43),
    )
    shape = season / season.mean()
    budget = statement(
        shop=np.round(90_000 * shape, -2),
        online=np.round(36_000 * shape, -2),
        cost_share=0.56,
        wages=np.full(12, 23_500),
        rent=np.full(12, 5600),
        insurance=np.where(np.arange(12) == 9, 5500, 0),
        marketing=np.full(12, 3600),
    )
    book = Workbook()
    book.remove(book.active)
    months = [*MONTHS, *(dt.date(2026, month, 1) for month in (1, 2, 3))]
    for name, lines, first in ("Accounts", actual, 27), ("Budget", budget, 63):
        sheet = book.create_sheet(name)
        sheet.append([f"{name} (invented data)"])
        sheet.append([])
        sheet.append(["Account", *months[first : first + len(lines["Rent"])]])
        for line, values in lines.items():
            sheet.append([line, *values.tolist()])
            for cell in sheet[sheet.max_row]:
                cell.number_format = "0.0%" if line == "Gross margin" else "#,##0"
                cell.font = Font(bold=line.startswith(("Total", "Gross", "Operating")))
        for cell in (sheet["A1"], *sheet[3]):
            cell.font = Font(bold=True)
            cell.number_format = "mmm yy"
        sheet.column_dimensions["A"].width = 20
        sheet.freeze_panes = "B4"
    book.save(path)


def write_catalogue(path):
    """A garden wholesaler's 12 items from January 2022 to October 2025, and their stock and terms."""
    random = np.random.default_rng(18)
    flat = np.ones(12)
    # Family, monthly level, season, price; then On hand, On order, Lead time, Pack, Minimum.
    items = {
        "Spade": ("Tools", 420, SUMMER, 24.0, 610, 0, 30, 12, None),
        "Rake": ("Tools", 260, flat, 15.5, 140, 60, 45, 12, None),
        "Secateurs": ("Tools", 180, RETAIL, 19.0, 1500, 0, 60, 20, 200),
        "Snow shovel": ("Tools", 150, WINTER, 21.0, 90, 120, 60, 10, None),
        "Hose 20 m": ("Watering", 300, SUMMER, 28.0, 700, 0, 30, 6, None),
        "Hose clip": ("Watering", 2400, SUMMER, 0.3, 1800, 0, 14, 500, 5000),
        "Sprinkler": ("Watering", 90, SUMMER, 12.0, 60, 24, 21, 12, None),
        "Pump P1": ("Watering", 60, flat, 140.0, 4, 0, 45, 1, None),
        "Pump P2": ("Watering", 60, flat, 155.0, 95, 0, 45, 1, 10),
        "Mower": ("Machines", 45, SUMMER, 390.0, 22, 10, 75, 1, 20),
        "Shredder": ("Machines", 14, flat, 260.0, 30, 0, 60, 1, None),
        "Gearbox": ("Machines", 0.6, flat, 85.0, 1, 0, 90, 1, None),
    }
    months = MONTHS[24:70]
    taken_over = np.clip((np.arange(len(months)) - 39) / 5, 0, 1)
    shares = {"Pump P1": 1 - taken_over, "Pump P2": taken_over}
    book = Workbook()
    sold = book.active
    sold.title = "Sales"
    sold.append(["Month", "Item", "Family", "Units", "Revenue"])
    table = book.create_sheet("Items")
    table.append(
        ["Item", "On hand", "On order", "Lead time", "Pack", "Minimum", "Cost", "Service", "Replaces", "Ends"]
    )
    for name, (family, level, season, price, *terms) in items.items():
        mean = seasonal(random, level, level / 500, season, 0.06, len(months), level / 100)
        units = random.poisson(mean * shares.get(name, 1)).tolist()
        for month, count in list(zip(months, units, strict=True))[40 if name == "Pump P2" else 0 :]:
            sold.append([month, name, family, count, round(count * price, 2)])
        service = 0.98 if name == "Spade" else None
        replaces = "Pump P1" if name == "Pump P2" else None
        ends = dt.date(2025, 12, 31) if name == "Shredder" else None
        table.append([name, *terms, round(0.6 * price, 2), service, replaces, ends])
    for sheet in book:
        sheet.freeze_panes = "A2"
        for cell in sheet[1]:
            cell.font = Font(bold=True)
            sheet.column_dimensions[cell.column_letter].width = 13
    book.save(path)


def write_samples(folder):
    for name, rows in (
        ("sales", sales),
        ("regions", regions),
        ("spare-parts", spare_parts),
        ("orders", orders),
        ("shop", shop),
    ):
        with (folder / f"{name}.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file, lineterminator="\n").writerows(rows())
    write_visitors(folder / "visitors.xlsx")
    write_accounts(folder / "accounts.xlsx")
    write_catalogue(folder / "catalogue.xlsx")


if __name__ == "__main__":
    write_samples(FOLDER)
