"""Lists the items to order, and says what was assumed for them."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from xles.core.findings import Kind
from xles.core.notes import Note, Notes
from xles.core.phrases import LISTED, counted, listed, names, quoted
from xles.reading.items.table import Item, ItemTable
from xles.reading.totals import origin
from xles.study.alerts import GRAVE, alerts_for, reach
from xles.study.catalogue import Catalogue
from xles.study.catalogue.lives import End
from xles.study.orders.lines import NEVER, Line, line_of
from xles.study.orders.replay import Replay, replayed
from xles.study.orders.terms import days_in_period, given_for, in_units, terms_of, wants_orders
from xles.study.plan import Plan
from xles.study.series import Failure, Study
from xles.study.totals import Total

_INHERITED = {"lead_time": "lead time", "pack": "pack", "cost": "cost"}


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
    catalogue: Catalogue | None,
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
    latest = max(map(reach, studies))
    typed = table.typed if table else {}
    givens = {study.name: given_for(item, typed.get(study.name, {})) for study, item in stocked.items()}
    forerunners = catalogue.forerunners if catalogue else {}
    ends = _with_ends_of_totals(catalogue.ends, totals) if catalogue else {}
    lines = []
    with np.errstate(all="ignore"):
        for study in stocked:
            given = givens[study.name]
            overruled = typed.get(study.name, {})
            skipped = max(now - origin(study.series), 0)
            remarks = _doubts(study, latest)
            is_from_table = given["on_hand"] is not None and "on_hand" not in overruled
            if table and table.is_stock_unchanged and is_from_table:
                remarks.append("The stock is as in an earlier report.")
            forerunner = forerunners.get(study.name, "")
            if forerunner in givens and given["lead_time"] is None and options.lead_time is None:
                remarks += _inherit(given, overruled, givens[forerunner], forerunner)
            last_sale = NEVER
            if catalogue and (end := ends.get(study.name)):
                first = catalogue.timeline.start(study.series) + len(study.values) + skipped
                last_sale = max(end.time - first, 0.0)
                stop = f"It is on sale until {end.label}" if end.label else "It is replaced"
                remarks.append(f"{stop}, and nothing after that is counted.")
            terms = terms_of(given, study.series, options)
            is_undated = given["lead_time"] is None and options.lead_time is None
            lines.append(line_of(study, terms, days, skipped, last_sale, is_undated, remarks))
        replay = replayed(plan, lines)
    _tell(lines, notes)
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


def _with_ends_of_totals(ends: Mapping[str, End], totals: Sequence[Total]) -> dict[str, End]:
    ended = [total for total in totals if all(part in ends for part in total.parts)]
    return {**ends, **{total.study.name: max(ends[part] for part in total.parts) for total in ended}}


def _doubts(study: Study, latest: int) -> list[str]:
    """The warnings on the forecast, in brief."""
    if study.follows:
        is_new = any(finding.kind is Kind.LIKE for finding in study.result.findings)
        return ["It is new, so its forecast is rough."] if is_new else []
    briefs = [alert.brief for alert in alerts_for(study, latest) if alert.weight >= GRAVE and alert.brief]
    return [f"Check the forecast: {'; '.join(dict.fromkeys(briefs))}."] if briefs else []


def _inherit(
    given: dict[str, float | None],
    typed: Collection[str],
    theirs: Mapping[str, float | None],
    forerunner: str,
) -> list[str]:
    """Fills a successor's blanks, but for those that the planner has cleared. Returns a remark on that."""
    taken = [name for name in _INHERITED if given[name] is None and name not in typed and theirs[name]]
    given.update({name: theirs[name] for name in taken})
    terms = [_INHERITED[name] for name in taken]
    return [f"It was given the {listed(terms)} of {quoted(forerunner)}."] if taken else []


def _tell(lines: Sequence[Line], notes: Notes) -> None:
    if undated := [line.study.name for line in lines if line.is_undated]:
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
