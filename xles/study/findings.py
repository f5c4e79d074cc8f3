"""The way into the study: from a reading and the options to all that there is to say."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from xles.core.errors import NumberError
from xles.core.notes import Note, Notes
from xles.core.phrases import counted
from xles.options import Options
from xles.reading import Derived, Reading
from xles.reading.budget.figures import Budget
from xles.study import attention, budget_periods, calculating
from xles.study.attention import Entry
from xles.study.bills import as_bill
from xles.study.budget import budgeted
from xles.study.catalogue import Catalogue, catalogue_of
from xles.study.catalogue.following import Following
from xles.study.fine.choosing import refined
from xles.study.fine.summing import summed
from xles.study.orders.listing import Orders, orders_of
from xles.study.orders.terms import reach_for_orders
from xles.study.outlook import OutlookRow, outlook_of, with_drivers_to_reach
from xles.study.outlook_windows import ahead_of
from xles.study.plan import Plan, make_plan
from xles.study.series import Failure, Study, to_horizon
from xles.study.statement import Statement, costs_among, derived_lines, statement_of
from xles.study.totals import Total, together
from xles.study.totals.grouping import groups_of
from xles.study.workers import study_many
from xles.study.worth import Worth, worth_of


@dataclass(frozen=True)
class Findings:
    plan: Plan
    studies: Sequence[Study]
    """In the order of the reading, or of the statement."""
    entries: Sequence[Entry]
    """The same, with those that need attention first."""
    failures: Sequence[Failure]
    notes: Sequence[Note]
    """What was decided without being asked, beyond the reading's own notes."""
    totals: Sequence[Total] = ()
    """For each measure and unit, its grand total and then its subtotals. The main measure comes first."""
    left_out: Sequence[Note] = ()
    """What the totals leave out or estimate. These are among `notes` too."""
    statement: Statement | None = None
    """Where the series are lines of accounts."""
    budget: Budget | None = None
    """On the data's calendar, with the lines that match nothing too."""
    on_budget: Sequence[Note] = ()
    """These are among `notes` too."""
    outlooks: Mapping[Study, Sequence[OutlookRow]] = field(default_factory=dict)
    """Of each series and total."""
    catalogue: Catalogue | None = None
    """Where revenue follows units, or the planner has said something of the items."""
    orders: Orders = field(default_factory=Orders)
    worth: Worth = field(default_factory=Worth)

    @property
    def is_single(self) -> bool:
        return len(self.entries) == 1 and not self.failures

    @property
    def extent(self) -> str:
        """`221 items`, or `40 series`."""
        if self.catalogue and (self.catalogue.has_sheet or self.catalogue.prices):
            return counted(len(self.catalogue.items.series), "item")
        return f"{len(self.studies) + len(self.failures):,} series"

    @property
    def verdict(self) -> str:
        """On many series: how many need attention, and how the method did."""
        valued = self.catalogue.prices if self.catalogue else ()
        return attention.verdict([one for one in self.entries if one.study.name not in valued], self.failures)


def _plan_for(reading: Reading, options: Options, derived: Sequence[Derived]) -> Plan:
    wants_years = budget_periods.is_by_quarter_or_year(reading.budget)
    is_accounts = bool(reading.budget or statement_of(reading, derived))
    return make_plan(options, reading.series, wants_years, reach_for_orders(reading, options), is_accounts)


def study_reading(reading: Reading, options: Options, jobs: int, advance: Callable[[int], None]) -> Findings:
    """`advance` is told how many more series are done, and then 0 as the totals go on. To cancel, it raises.

    Processes start only if `jobs` is above 1.
    """
    derived = derived_lines(reading)
    plan = _plan_for(reading, options, derived)
    catalogue = catalogue_of(reading, plan, is_worked_out=any(line.form != "ratio" for line in derived))
    if catalogue and catalogue.lives.named:
        reading = catalogue.within(reading)
        plan = _plan_for(reading, options, derived)
    plan, refinement = refined(plan, reading.series)
    if refinement:
        working = refinement.plan
        series = refinement.series
    else:
        working = plan
        series = [with_drivers_to_reach(replace(one, finer=None), plan) for one in reading.series]
    following = Following(catalogue, series, working) if catalogue else None
    outcomes = following.studied(jobs, advance) if following else study_many(working, series, jobs, advance)
    studies = [outcome for outcome in outcomes if isinstance(outcome, Study)]
    failures = [outcome for outcome in outcomes if isinstance(outcome, Failure)]
    if not studies:
        name, reason = failures[0].name, failures[0].reason
        others = " Nor can any other series in the file." * (len(failures) > 1)
        raise NumberError(f'"{name}" cannot be forecast. {reason.text}{others}', reason.remedy)
    if len(reading.series) > 1:  # Beside a single series, an empty column is just one of the reading's notes.
        failures += [Failure(name, Note(reason)) for name, reason in reading.skipped]
    costs = costs_among(reading.series, derived)
    studies = [replace(study, is_cost=True) if study.name in costs else study for study in studies]
    statement = statement_of(reading, derived)
    if statement and not (plan.is_live or options.separate):
        studies = [*map(as_bill, studies)]
    groups, left_out = groups_of(studies, failures, following.gapless if following else ())
    studies, totals = together(working, studies, groups, derived, jobs, advance, following)
    if refinement:
        studies, totals = summed(plan, refinement, studies, totals)
    on_budget = Notes(
        budget_periods.year_start_advice(reading, bool(statement)) if options.year_starts is None else ()
    )
    ahead = ahead_of(reading.series[0])
    budget = reading.budget and budget_periods.placed(reading.budget, ahead, plan.year_starts, on_budget)
    if budget:
        plan = budget_periods.with_closed_year(plan, budget, ahead, on_budget)
        studies, totals = budgeted(plan, budget, studies, totals, derived, on_budget)
    if statement:
        by_name = {study.name: study for study in studies}
        studies = [by_name[name] for name in statement.lines if name in by_name]
    studies = [to_horizon(plan, study) for study in studies]
    totals = [replace(total, study=to_horizon(plan, total.study)) for total in totals]
    # This comes first because it leaves each forecast with its bounds.
    outlooks = {study: outlook_of(study, plan) for study in (*studies, *(total.study for total in totals))}
    orders = orders_of(plan, reading.items, catalogue, studies, totals, failures)
    worth = Worth() if statement else worth_of(studies, reading.items, catalogue, bool(orders.lines))
    entries = attention.ranked(studies, worth.prices)
    if catalogue:
        entries = catalogue.counting_once(entries)
        catalogue = catalogue.with_doubts_on_corrections(studies)
    notes = [
        *attention.notes_on(plan, sorted(studies, key=lambda study: -worth.values.get(study.name, 0.0))),
        *calculating.notes_on(plan, studies, derived),
        *(catalogue.notes if catalogue else ()),
        *on_budget,
        *orders.notes,
        *left_out,
    ]
    return Findings(
        plan,
        studies,
        entries,
        failures,
        notes,
        totals,
        left_out,
        statement,
        budget,
        on_budget,
        outlooks,
        catalogue=catalogue,
        orders=orders,
        worth=worth,
    )
