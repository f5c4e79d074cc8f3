"""Makes a series of each chosen column, for each label of the keys, in a table whose periods run down."""

from collections.abc import Mapping

import numpy as np

from xles.core.phrases import names
from xles.periods.calendar import Integers
from xles.periods.texts import groups
from xles.reading.contents.grid import rows_named
from xles.reading.contents.senses import rule_for
from xles.reading.limits import check_series
from xles.reading.measures.wholes import Share
from xles.reading.records.body import Body
from xles.reading.records.meters import daily_use
from xles.reading.result import NumberStyle
from xles.reading.roles.drivers import DriverColumn
from xles.reading.roles.keys import Key
from xles.reading.series.arranging import PART
from xles.reading.series.identities import Identity, identify
from xles.reading.series.raw import Raw
from xles.reading.series.value_columns import Measures
from xles.reading.tables.headings import shown

_COUNT = "Number of rows"


def series_by_label(
    body: Body, measures: Measures, keys: list[Key], moments: Integers, drivers: Mapping[str, DriverColumn]
) -> list[list[Raw]]:
    """For each combination of labels, a series of each measure."""
    numbers = body.numbers
    headings = body.headings
    codes, identities = identify(keys, len(moments), body.labels)
    check_series(len(identities) * len(measures.columns))
    several = len(measures.columns) + measures.counts_rows > 1
    places = {column: place for place, column in enumerate(numbers.columns.tolist())}
    percent_drivers = frozenset(name for name, driver in drivers.items() if driver.is_percent)
    by_label = []
    dates = moments[:0]
    for identity, rows in zip(identities, groups(codes), strict=True):
        # Series with the same dates share one array of them, which later stages then look at once.
        if not np.array_equal(dates, labelled := moments[rows]):
            dates = labelled
        known = {name: (dates, driver.values[rows]) for name, driver in drivers.items()}
        series = []
        if measures.counts_rows:
            counted = identity.measuring(_COUNT, several)
            series.append(
                Raw(counted, dates, np.ones(len(rows)), NumberStyle(), "", "count", known, percent_drivers)
            )
        for column, rule in measures.columns.items():
            heading = headings[column] or (shown(column, headings) if several else "Value")
            part = np.s_[rows, places[column]]
            share = measures.shares.get(column)
            series.append(
                Raw(
                    _whose(identity, heading, several, share),
                    dates,
                    numbers.values[part],
                    *numbers.describe(part),
                    rule=rule_for(identity.measure) if identity.measure and rule == "sum" else rule,
                    drivers=known,
                    percent_drivers=percent_drivers,
                    line=identity.name,
                    layer=heading,
                    labels={key.column: key.labels[key.codes[rows[0]]] for key in keys},
                    place=int(numbers.rows[rows[0]]) if keys else column,
                    is_total=bool(share and share.is_total),
                    is_tied=bool(share and share.is_tied),
                )
            )
        by_label.append(series)
    return by_label


def metered_series(body: Body, dials: Mapping[int, int]) -> list[Raw]:
    """`dials` gives, for the place of each, the column that names its use."""

    def name(place: int, column: int) -> str:
        heading = shown(column, body.headings)
        return f"Rise in {heading}" if column == body.numbers.columns[place] else heading

    return [
        Raw(
            Identity("").measuring(name(place, column), False),
            *daily_use(body.moments, body.numbers.values[:, place]),
            NumberStyle(),
            place=column,
        )
        for place, column in dials.items()
    ]


def facts_of(
    body: Body, measures: Measures, keys: list[Key], dating: list[int], records: bool
) -> list[tuple[str, str]]:
    def named(columns: list[int]) -> list[str]:
        return [shown(column, body.headings) for column in columns]

    layout = "one series" if len(measures.columns) == 1 else "a column for each series"
    if keys or records:
        layout = "records, added up by period" if records else "long form, a row for each series and period"
    rows = body.numbers.rows
    by = ["section" if key.column is None else shown(key.column, body.headings) for key in keys]
    return [
        ("Layout", layout),
        ("Data", rows_named(np.arange(rows[0], rows[-1] + 1))),
        ("Periods", names(named(dating)) or "the order of the rows"),
        *([("Series by", names(by))] if keys else []),
        ("Values", names(([_COUNT] if measures.counts_rows else []) + named(list(measures.columns)))),
    ]


def _whose(identity: Identity, heading: str, among_others: bool, share: Share | None) -> Identity:
    if not share:
        return identity.measuring(heading, among_others)
    name = heading if share.label in heading else f"{share.label} / {share.whole}"
    whole = identity.measuring(share.whole, False)
    return whole._replace(
        name=identity.measuring(name, among_others).name, keys=(*identity.keys, (PART, share.label))
    )
