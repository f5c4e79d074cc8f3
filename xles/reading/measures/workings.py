"""Tells the columns of someone's own working, such as a forecast and its errors, from the actuals."""

from collections.abc import Collection
from operator import attrgetter

import numpy as np

from xles.core.phrases import quoted
from xles.reading.contents.figures import ENOUGH, correlation
from xles.reading.contents.senses import Sense
from xles.reading.measures.profiles import Profile
from xles.reading.measures.relations import Relation, RelationKind, find_relations

MOST_RELATED = 30  # columns; the search for relations grows as their cube


class Workings:
    def __init__(self, columns: list[Profile], in_time: bool, proven: Collection[Profile] = ()) -> None:
        """`proven` are parts of the table's own total, whatever they are called or resemble."""
        self._proven = proven
        self.derived: dict[Profile, str] = {}
        """The columns that are worked out from others, each with the evidence."""
        self.ratios: dict[Profile, str] = {}
        """Prices and rates: one amount divided by another."""
        self.wholes: set[Profile] = set()
        """Each is the sum or the product of two `parts`."""
        self.parts: set[Profile] = set()
        self._used: set[Profile] = set()
        self._columns = columns
        if len(columns) <= MOST_RELATED:
            self._weigh(find_relations(columns, in_time), in_time)
        for column in columns:
            if column.sense == Sense.ESTIMATE:
                self._derive(column, "Its heading names a forecast, a budget, an error or an earlier year")

    @property
    def sources(self) -> set[Profile]:
        """What the working starts from."""
        return {one for one in self._used - {*self.derived, *self.ratios} if one.sense != Sense.WORKING}

    def _derive(self, column: Profile, words: str, *sources: Profile) -> None:
        if column not in self.derived and column not in self._proven:
            reason = words.format(*(quoted(source.heading) for source in sources))
            self.derived[column] = reason[0].upper() + reason[1:]
            self._used.update(sources)

    def _weigh(self, relations: list[Relation], in_time: bool) -> None:
        if not in_time:  # Records hold no errors of a forecast.
            relations = [relation for relation in relations if relation.kind != RelationKind.ERROR]
        for relation in relations:
            self._one_way(relation, relations)
        for relation in relations:
            if relation.kind in (RelationKind.DIFFERENCE, RelationKind.RATIO):
                self._among_three(relation)
        for column in self._columns:
            self._by_formula(column)
        for column in self._columns if in_time else ():
            for actual in self._columns:
                if (
                    actual is not column
                    and actual not in self.derived
                    and (words := _estimates(column, actual))
                ):
                    self._derive(column, words, actual)

    def _one_way(self, relation: Relation, relations: list[Relation]) -> None:
        """The relations that show, with a little more evidence, which of their columns came first."""
        kind, column, sources, words = relation
        source = sources[0]
        if kind == RelationKind.LAG:
            if _runs_ahead(source, column):
                self._derive(source, "a later value of {}", column)
            elif not (column.table.are_rows and (column.span, column.sense) == (source.span, source.sense)):
                self._derive(column, words, source)
        elif (
            kind == RelationKind.CHANGE and np.mean(source.steps >= 0) >= 0.85 and np.nanmin(column.run) >= 0
        ):
            # Changes that start later were derived from the total. They stay even so, as a meter's use.
            if column.span[0] <= source.span[0]:
                self._derive(source, "the running total of {}", column)
        elif kind == RelationKind.CHANGE and column.run[column.span[0]] == source.run[column.span[0]] != 0:
            self._derive(source, "the running total of {}", column)
        elif (
            kind == RelationKind.SIZE
            and not source.has_both_signs
            and source.decimals > column.decimals + 1
            and source not in self.derived
        ):
            self._derive(source, "the square root of {}", column)
        elif kind == RelationKind.DIFFERENCE:
            if (
                column.has_both_signs
                and column.size < min(one.size for one in sources) / 2
                and not column.is_amount
            ):
                self._derive(column, words, *sources)
                smooth, rough = sorted(one.roughness for one in sources)
                is_sized = any(
                    other.kind == RelationKind.SIZE and other.sources == (column,) for other in relations
                )
                if is_sized or (smooth < rough / 3 and not all(one.is_amount for one in sources)):
                    self._compared(*sources)
        elif kind != RelationKind.RATIO and not (
            kind in (RelationKind.CHANGE, RelationKind.ERROR, RelationKind.SIZE) and column.is_amount
        ):
            self._derive(column, words, *sources)
            if kind == RelationKind.ERROR:
                self._compared(*sources)

    def _compared(self, one: Profile, other: Profile) -> None:
        """Errors were measured between the two, so one is a forecast of the other."""
        if one not in self.derived and other not in self.derived and not one.table.records:
            actual, forecast = sorted((one, other), key=attrgetter("likeness_to_a_forecast"))
            self._derive(forecast, "a forecast of {}: other columns hold its errors", actual)

    def _among_three(self, relation: Relation) -> None:
        """A sum or a product can be turned round, so that each of its columns follows from the others."""
        kind, column, (whole, other), words = relation
        plain = [one for one in (whole, other) if one not in self.derived]
        if column in self.derived or len(plain) < 2:
            if (
                column not in self.sources
                and not column.is_amount
                and all(column.decimals > one.decimals for one in plain)
            ):
                self._derive(column, words, whole, other)
        elif kind == RelationKind.DIFFERENCE and _is_metered(column, whole, other):
            for reading in plain:
                self._derive(reading, "a reading that {} is worked out from", column)
        elif kind == RelationKind.DIFFERENCE:
            self.wholes.add(whole)
            self.parts |= {column, other}
        elif _likeness_to_a_price(column) > _likeness_to_a_price(other):
            self.ratios.setdefault(column, words.format(quoted(whole.heading), quoted(other.heading)))
            if abs(column.size - 1) < 0.2 and other.decimals > whole.decimals:
                self._derive(other, "{}, adjusted by {}", whole, column)
            else:
                self.wholes.add(whole)
                self.parts.add(other)

    def _by_formula(self, column: Profile) -> None:
        """Revenue may be a formula too, so an amount stays."""
        place = column.table.formulas.get(column.place)
        source = next((one for one in self._columns if one.place == place), None)
        if source and not (column.is_amount or column in self.wholes or column in self.ratios):
            self._derive(column, "its formulas point at {}", source)


def _is_metered(use: Profile, *readings: Profile) -> bool:
    """The main measure is the small difference of two large numbers."""
    return use.sense == Sense.MAIN and all(not one.is_amount and one.size > 10 * use.size for one in readings)


def _runs_ahead(ahead: Profile, column: Profile) -> bool:
    """Both begin together, and the one that runs ahead stops first, as next month's sales do."""
    return (
        ahead.span[0] == column.span[0]
        and ahead.span[1] < column.span[1]
        and ahead.sense != Sense.MAIN
        and column.run[0] != ahead.run[0]
        and column.sense not in (Sense.ESTIMATE, Sense.WORKING)
    )


def _likeness_to_a_price(column: Profile) -> tuple[float, ...]:
    """In an order the price is the larger factor; from period to period it is the steadier one."""
    by_numbers = column.size if column.table.records else -column.variation
    return column.sense == Sense.LEVEL, column.sense != Sense.MAIN, column.decimals, by_numbers, column.place


def _estimates(column: Profile, actual: Profile) -> str:
    """A forecast that takes over from `actual`, or a fixed multiple of it. A mere likeness is no sign."""
    start, end = column.span
    first, last = actual.span
    if last - first < ENOUGH - 1 or end < 0 or (column.sense == Sense.MAIN and actual.sense != Sense.MAIN):
        return ""
    if start >= last and end > last and end - start < last - first:
        joins = column.run[start] == actual.run[last] if start == last else start == last + 1
        alone = np.isnan(column.table.values[column.table.run[[last - 1, end]]]).any(axis=0).all()
        near = 0.5 < column.size / np.nanmean(np.abs(actual.run[max(last - 11, 0) : last + 1])) < 2
        return "it begins where {} ends" if joins and near and (alone or start == last) else ""
    if actual.variety >= ENOUGH and correlation(column.run, actual.run) > 0.999:
        if abs(np.nansum(column.values) - 1) < 0.01:
            return "the share of each period in all of {}"
        is_near = 0.8 < column.size / actual.size < 1.25 and column.size != actual.size
        moves_with = correlation(np.diff(column.run), np.diff(actual.run)) > 0.999
        if is_near and moves_with and (column.sense, actual.sense) == (Sense.UNKNOWN, Sense.MAIN):
            return "{}, raised or lowered a little" if not actual.grows_steadily else ""
    return ""
