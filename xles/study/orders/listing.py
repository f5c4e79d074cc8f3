"""Lists the items to order, and says what was assumed for them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from xles.core.notes import Note, Notes
from xles.core.phrases import LISTED, counted, listed, names, quoted
from xles.reading.items.table import Item, ItemTable
from xles.reading.totals import origin
from xles.study.orders.lines import Line, line_of
from xles.study.orders.replay import Replay, replayed
from xles.study.orders.terms import days_in_period, given_for, in_units, terms_of, wants_orders
from xles.study.plan import Plan
from xles.study.series import Failure, Study
from xles.study.totals import Total


@dataclass(frozen=True)
class Orders:
    lines: Sequence[Line] = ()
    """None at all where nothing was asked about orders."""
    replay: Replay | None = None
    notes: Sequence[Note] = ()

    @property
    def sentence(self) -> str:
        said = f"The sheet Orders has {counted(len(self.lines), 'item')}, the most urgent first."
        if not (replay := self.replay):
            return said
        return (
            f"{said} Of {counted(replay.orders, 'such order')} in the past, {replay.ours.service:.0%} would "
            f"have lasted, against the {replay.target:.0%} asked for."
        )


def orders_of(
    plan: Plan,
    table: ItemTable | None,
    studies: Sequence[Study],
    totals: Sequence[Total],
    failures: Sequence[Failure],
) -> Orders:
    options = plan.asked
    if not wants_orders(table, options):
        return Orders()
    notes = Notes()
    if not (days := days_in_period(studies[0].series)):
        notes.warning(
            "There are no orders, since a lead time in days needs data by the day or a longer period.",
            "Give {frequency}, or {date}.",
        )
        return Orders(notes=notes)
    unforecast = [one.name for one in failures if table and one.name in table.of_series]
    stocked = _stocked(table, studies, totals, notes)
    if not stocked:
        return Orders(notes=notes)
    now = Counter(origin(study.series) for study in stocked).most_common(1)[0][0]
    lines = []
    undated = []
    with np.errstate(all="ignore"):
        for study, item in stocked.items():
            given = given_for(item, table.typed.get(study.name, {}) if table else {})
            remarks = []
            if table and table.is_stock_unchanged and given["on_hand"] is not None:
                remarks.append("The stock is as in the earlier report.")
            if given["lead_time"] is None and options.lead_time is None:
                undated.append(study.name)
                remarks.append("No lead time was given.")
            terms = terms_of(given, study.series, options)
            lines.append(line_of(study, terms, days, max(now - origin(study.series), 0), " ".join(remarks)))
        replay = replayed(plan, lines)
    _tell(lines, undated, notes)
    if unforecast:
        notes.warning(f"There is no order for {names(unforecast)}, for lack of a forecast.")
    return Orders(lines, replay, notes)


def _stocked(
    table: ItemTable | None, studies: Sequence[Study], totals: Sequence[Total], notes: Notes
) -> dict[Study, Item | None]:
    """An item that the data split further, as by customer, is ordered for the total of its series."""
    by_name = {study.name: study for study in studies}
    units = dict.fromkeys(series.name for series in in_units([study.series for study in studies]))
    by_parts = {frozenset(total.parts): total.study for total in totals}
    stocked: dict[Study, Item | None] = {}
    covered = set()
    split = []
    for item in table.items if table else ():
        parts = [name for name in item.series if name in units]
        if not parts and len(item.series) == 1 and item.series[0] in by_name:
            parts = [*item.series]
        if len(parts) == 1:
            stocked.setdefault(by_name[parts[0]], item)
        elif frozenset(parts) in by_parts:
            stocked[by_parts[frozenset(parts)]] = item
        elif parts:
            split.append(f"{quoted(item.name)} ({table.place(item) if table else ''})")
            continue
        covered.update(parts)
    if split:
        notes.warning(
            f"Not used for orders, as the data have several series for each and no total: "
            f"{listed(split[:LISTED], len(split))}.",
            "Name each series in the table, or split the data by item alone with {by}.",
        )
    return stocked | {by_name[name]: None for name in units if name not in covered}


def _tell(lines: Sequence[Line], undated: Sequence[str], notes: Notes) -> None:
    if undated:
        notes.warning(
            f"No lead time was given for {names(undated)}, so delivery is taken to be at once.",
            "Type it on Orders, or give {lead_time}.",
        )
    if uncounted := [line.study.name for line in lines if line.terms.on_hand is None]:
        notes.guess(
            f"Nothing is ordered for {counted(len(uncounted), 'item')} whose stock on hand is not known: "
            f"{names(uncounted)}.",
            "Type it on Orders, or give {items}.",
        )
    if in_money := [line.study.name for line in lines if line.study.series.style.currency]:
        notes.warning(
            f"The forecast of {names(in_money)} is in money, so the stock and the orders must be too.",
            "To order units, forecast them with {value}.",
        )
