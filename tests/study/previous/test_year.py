"""A year of a planner's life, drawn at random. A plain ledger of what was typed says what must be there."""

import datetime as dt
from functools import partial

import numpy as np
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from openpyxl.comments import Comment

from tests.support.planning import cell, opened, outcomes, reverse_list, saved, table, yellow
from xles.books.report.plan.opening import open_previous
from xles.options import Options, ReadOptions
from xles.reading import read_grid
from xles.reporting import write_report

MONTHS = [dt.date(2023 + at // 12, at % 12 + 1, 1).strftime("%b %Y") for at in range(36)]
START = 12
LIMIT = 90
"""Below all that is sold."""


class Planner:
    def __init__(self, seed, folder):
        self.folder = folder
        self.saved = {}
        """The bytes of each file that was typed into."""
        self.random = np.random.default_rng(seed)
        self.sold = self.random.integers(100, 900, (4, len(MONTHS))).tolist()
        self.names = ["Tea", "Rum", "Gin", "Ale"]
        self.is_across = self.sometimes(0.5)
        self.skipped = None
        self.limited = int(self.random.integers(4))
        """The product whose limit is given once, at the start."""
        self.skips_the_month = False
        self.numbers = {}
        """By product and month. Each is typed once in the year, so none can stand in for another."""
        self.reasons = set()
        self.strays = set()
        self.serial = 10_000

    def sometimes(self, chance):
        return self.random.random() < chance

    def fresh(self):
        self.serial += 1
        return self.serial

    def export(self, count):
        rows = [["Product", *MONTHS[:count]]]
        rows += [[name, *sold[:count]] for name, sold in zip(self.names, self.sold, strict=True)]
        if self.is_across:
            return rows
        rows[0][0] = "Month"
        return [list(row) for row in zip(*rows, strict=True)]

    def write(self, count, last, how=None, forget=(), **options):
        """As the command would, always asking for the same name."""
        read, how, options = (
            partial(read_grid, self.export(count)),
            ReadOptions(**how or {}),
            Options(**options),
        )
        earlier = last and open_previous(last.read_bytes(), last.name)
        reading, how = earlier.read(read, how, forget) if earlier else (read(how), how)
        options = earlier.options_with(options, forget, reading) if earlier else options
        path = self.folder / "plan.xlsx"
        return write_report(reading, path, options, read_options=how, previous=earlier).path

    def update(self, last, count, is_rerun):
        """The next report's path, the number of months that it should have read, and its horizon."""
        product = int(self.random.integers(4))
        is_changed = self.sometimes(0.3)
        if is_changed and last:
            self.skipped = product if self.skipped is None else None
        elif last and product != self.skipped and self.sometimes(0.3):
            self.names[product] = f"Product {chr(65 + product)}{self.fresh()}"
        if not is_rerun:
            self.skips_the_month = self.sometimes(0.3)
        skip = [] if self.skipped is None else [self.names[self.skipped]]
        skip += [MONTHS[count - 1]] * self.skips_the_month
        # Unless the planner says something new, the report has to remember.
        how, forget = (
            ({"skip": skip or None}, ["skip"])
            if is_changed
            else ({"skip": skip[-1:] * self.skips_the_month}, [])
        )
        horizon = int(self.random.integers(1, 6))
        first = {} if last else {"window": 1, "details": 0, "max": [f"{self.names[self.limited]}={LIMIT}"]}
        path = self.write(count, last, how, forget, horizon=horizon, **first)
        if self.sometimes(0.1):  # The planner forgets --previous, and then goes on with the right report.
            self.write(count, None, window=1, details=0)
        return path, count - self.skips_the_month, horizon

    def edit(self, path, end, horizon):
        book = opened(path.read_bytes())
        plan = book["Plan"]
        for _ in range(self.random.integers(4)):
            product, at = int(self.random.integers(4)), end + int(self.random.integers(horizon))
            if product == self.skipped:
                continue
            name = self.names[product]
            own, reason = cell(plan, name, MONTHS[at]), cell(plan, name, None, "Reason")
            own.value = self.numbers[product, at] = self.fresh()
            if not reason.value and self.sometimes(0.5):
                reason.value = f"Fair {self.fresh()}"
                self.reasons.add(reason.value)
        stray = self.fresh()
        match self.random.integers(8):
            case 0:
                cell(plan, "Total", MONTHS[end], "Forecast").value = stray
            case 1:
                book["Summary"]["Z40"] = stray
            case 2:
                plan["A7"].comment = Comment(stray := f"Ask {stray}", "")
            case 3:
                book.copy_worksheet(plan).title = stray = f"Copy {stray}"
            case _:
                stray = None
        self.strays |= {stray} - {None}
        if self.sometimes(0.3):
            reverse_list(plan)
        self.saved[path] = saved(book)
        path.write_bytes(self.saved[path])

    def check(self, data, end):
        assert [path for path, kept in self.saved.items() if path.read_bytes() != kept] == []
        record = open_previous(data, "r.xlsx").record
        read = {name: past.history for name, past in record.series.items() if name not in record.absent}
        products = (product for product in range(4) if product != self.skipped)
        assert read == {self.names[product]: self.sold[product][:end] for product in products}
        if self.limited != self.skipped:
            assert set(record.series[self.names[self.limited]].forecast) == {LIMIT}
        asides = table(data, "Set aside", "Period")
        planned = yellow(data)
        places = [(*place, own) for place, own in planned.items() if place[1] != "Reason"]
        places += [(name, period, own) for name, period, _, own, _ in outcomes(data) if own is not None]
        places += [(row["Series"], row["Period"], row["What was typed"]) for row in asides]
        numbers = [(self.names[product], MONTHS[at], own) for (product, at), own in self.numbers.items()]
        assert sorted(place for place in places if place[2] not in {*self.strays, None}) == sorted(numbers)
        assert self.strays <= {place[2] for place in places}
        for (product, at), own in self.numbers.items():
            if at >= end and product != self.skipped:
                assert planned[self.names[product], MONTHS[at]] == own
        rows = [*asides, *table(data, "Track record", "Actual")]
        words = " ".join(map(str, [*planned.values(), *(row["Reason"] for row in rows)]))
        assert [reason for reason in self.reasons if reason not in words] == []


@settings(max_examples=2, deadline=None, phases=[Phase.generate])
@given(seed=st.integers(0, 2**32))
def test_a_year_of_updates_loses_nothing_that_was_typed(tmp_path_factory, seed):
    planner, path = Planner(seed, tmp_path_factory.mktemp("year")), None
    for count in range(START, START + 13):
        for is_rerun in range(1 + planner.sometimes(0.25)):
            path, end, horizon = planner.update(path, count, is_rerun)
            planner.check(path.read_bytes(), end)
            planner.edit(path, end, horizon)
