"""An earlier report as it was read back, and how its options go with those given now."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, fields, replace
from typing import Any

from xles.core.errors import KindError, XlesError
from xles.core.notes import Note, Notes, flag
from xles.core.phrases import listed, names, quoted
from xles.options import Options, ReadOptions
from xles.reading import Reading
from xles.reading.budget.finding import with_budget
from xles.reading.item_rows import ItemRow
from xles.reading.items.finding import is_wanted
from xles.study.limits import SIDES
from xles.study.plan import check
from xles.study.previous import exclusions, kept_limits, matching, stored_lists
from xles.study.previous.exclusions import Read
from xles.study.previous.kept_items import Typed, with_earlier_terms
from xles.study.previous.record import Aside, Chosen, Entered, Record
from xles.study.previous.timeline import Timeline

_ROLES = ("date", "value", "by", "driver")
"""The options that name columns."""
_PLACES = ("sheet", *_ROLES)
"""The options that name a part of the file."""
JOINED = frozenset({"skip", *SIDES})
"""The options of which new values join the earlier ones, unless those are forgotten."""
_PER_PERIOD = ("horizon", "season", "window", "min", "max")
"""The options that would mean something else with another step."""


@dataclass(frozen=True)
class Previous:
    name: str
    """The file's name, which is only shown."""
    record: Record
    entered: Mapping[str, Entered]
    """The Plan's yellow cells as they were found, by series."""
    asides: Sequence[Aside]
    notes: Sequence[Note]
    listed: Collection[Aside] = ()
    """Those of `asides` that its sheet Set aside had already."""
    item_rows: Sequence[ItemRow] = ()
    terms: Typed = field(default_factory=dict)
    """What was typed into the yellow cells of Orders."""

    @property
    def options(self) -> Options:
        return self.record.options

    @property
    def how(self) -> ReadOptions:
        return replace(self.record.how, year_starts=self.options.year_starts)

    @property
    def made(self) -> str:
        return self.record.made

    def has_step_of(self, timeline: Timeline) -> bool:
        """A business day is a day."""
        return self.record.step.split()[-1:] == timeline.step.split()[-1:]

    def mismatch_with(self, reading: Reading) -> Note | None:
        """Why this looks like a report of other data, or None if it does not.

        Half of the series of the report, or of the data if those are fewer, must be found in both.
        """
        timeline = Timeline(reading.series)
        is_comparable = self.has_step_of(timeline)
        present = {series.name: series for series in reading.series}
        pasts = self.record.series
        renamed = matching.renames(pasts, present, timeline if is_comparable else None)
        shared = {name: past for old, past in pasts.items() if (name := renamed.get(old, old)) in present}
        # A limit would be absurd in another unit. Without one, the warning on revised history is enough.
        in_any_unit = self.options.min is None and self.options.max is None
        unlike = [
            name
            for name, past in shared.items()
            if is_comparable
            and not matching.is_continued(past, present[name], timeline, in_any_unit=in_any_unit)
        ]
        needed = min(len(pasts) - len(self.record.absent), len(present)) / 2
        if len(shared) - len(unlike) >= needed:
            return None
        if len(shared) >= needed:
            reason = f"its history of {names(unlike)} is not the one in these data"
        else:
            then = [old for old in pasts if renamed.get(old, old) not in present]
            now = [name for name in present if name not in shared]
            reason = f"it has {names(then)}, where these data have {names(now)}"
        text = f"{quoted(self.name)} looks like a report of other data: {reason}."
        if flags := self.options.flags():
            text += f" It was made with {' '.join(flags)}."
        return Note(text)

    def options_with(
        self, given: Options, forget: Collection[str] = (), reading: Reading | None = None
    ) -> Options:
        """Those given, and each earlier one that conflicts neither with them nor with the reading's step."""
        check(given)
        if reading and not self.has_step_of(Timeline(reading.series)):
            forget = [*forget, *_PER_PERIOD]
        given = kept_limits.with_earlier(given, self.record, forget, reading.series if reading else ())
        earlier = _without(self.options, [*forget, *SIDES])
        if given.holidays or given.holiday_list or "holidays" in forget:
            earlier = replace(earlier, holidays=None, holiday_list=None)
        merged = replace(given, holiday_list=given.holiday_list or earlier.holiday_list)
        for name in earlier.declared():
            if getattr(given, name) is None:
                trial = replace(merged, **{name: getattr(earlier, name)})
                merged = trial if _is_allowed(trial) else merged
        return merged

    def how_with(self, given: ReadOptions, forget: Collection[str] = ()) -> ReadOptions:
        """Those given and the earlier ones. A column that is given a new role loses its old one."""
        taken = {column.casefold() for name in _ROLES for column in _each(getattr(given, name))}
        taken -= {"none", "all"}
        merged = given
        # That last month was finished says nothing of this one, and a range belongs to its sheet.
        lapsed = ["complete"]
        if given.sheet not in (None, self.how.sheet):
            lapsed.append("range")
        for name, value in vars(_without(self.how, [*forget, *lapsed])).items():
            if name in _ROLES:
                value = [column for column in _each(value) if column.casefold() not in taken] or None
            if name == "skip":
                merged = replace(merged, skip=[*dict.fromkeys([*_each(value), *_each(given.skip)])] or None)
            elif getattr(given, name) in (None, [], ()):
                merged = replace(merged, **{name: value})
        return merged

    def read(
        self, read: Read, given: ReadOptions, forget: Collection[str] = ()
    ) -> tuple[Reading, ReadOptions]:
        """Read the new data with the merged options, less any earlier one that is outdated or refused."""
        merged = self.how_with(given, forget)
        notes = Notes()
        if not given.value:
            merged = stored_lists.as_exclusion(read, merged, self.record, notes)
        kept = [name for name, value in vars(merged).items() if value != getattr(given, name)]
        try:
            reading = read(merged)
            how = merged
        except XlesError:
            reading, how = _with_fewer(read, merged, given, kept)
            dropped = listed([option for option in merged.flags() if option not in how.flags()])
            text = f"The data do not fit the earlier report's {dropped}, so they were read without that."
            notes.warning(f"{text} Check that the right columns were taken.")
        reading, how = exclusions.revise(read, reading, how, given.skip or (), self.record, notes)
        reading.notes[:0] = notes
        reading = replace(reading, item_rows=self.item_rows)
        if "items" not in forget:
            reading = self.with_its_terms(reading, how)
        return (reading if how.budget or "budget" in forget else self.with_its_budget(reading)), how

    def with_its_terms(self, reading: Reading, how: ReadOptions) -> Reading:
        """The items' terms come from the record, and no file is opened."""
        if not self.record.items or (how.items and not is_wanted(how)):
            return reading
        return with_earlier_terms(reading, self.record.items, self.terms)

    def with_its_budget(self, reading: Reading) -> Reading:
        """For data that bring none. The figures come from the record, and no file is opened."""
        if reading.budget or not (budget := self.record.budget):
            return reading
        notes = Notes()
        notes.detail(
            f"The budget is the one that the earlier report took from {budget.source}.",
            "If it has changed, give {budget}.",
        )
        return with_budget(reading, budget, notes)


def _with_fewer(
    read: Read, how: ReadOptions, given: ReadOptions, kept: Sequence[str]
) -> tuple[Reading, ReadOptions]:
    """Drop `kept` options until the data can be read, and then put back as much of them as fits."""
    roles = tuple(name for name in kept if name in _ROLES)
    places = tuple(name for name in kept if name in _PLACES)
    others = [(name,) for name in kept if name not in roles]
    refusals = {}
    for dropped in dict.fromkeys([*((name,) for name in roles), roles, *others, places, tuple(kept)]):
        fewer = replace(how, **{name: getattr(given, name) for name in dropped})
        try:
            reading = read(fewer)
        except XlesError as error:
            refusals[dropped] = error
            continue
        for name in dropped:
            if name in _PLACES:
                reading, fewer = _put_back(read, reading, fewer, name, _each(getattr(how, name)))
        return reading, fewer
    raise refusals[places]


def _put_back(
    read: Read, reading: Reading, how: ReadOptions, option: str, words: Sequence[str]
) -> tuple[Reading, ReadOptions]:
    """Add to an option those `words` with which the data can still be read. It finds them by bisection."""
    if not words:
        return reading, how
    value: Any = words[0] if option == "sheet" else [*_each(getattr(how, option)), *words]
    fuller = replace(how, **{option: value})
    with suppress(XlesError):
        return read(fuller), fuller
    if middle := len(words) // 2:
        for half in words[:middle], words[middle:]:
            reading, how = _put_back(read, reading, how, option, half)
    return reading, how


def to_forget(words: Sequence[str]) -> set[str]:
    """The options that these words name, with or without their dashes."""
    options = {
        word.lstrip("-").replace("-", "_").replace("month_first", "day_first").replace("no_add", "add")
        for word in words
    }
    if unknown := options - {*Options.declared(), *ReadOptions.declared()}:
        raise KindError(f"{quoted(min(unknown))} is no option to {flag('forget')}. Name one, such as max.")
    return options


def _each(value: str | Sequence[str] | None) -> Sequence[str]:
    return [value] if isinstance(value, str) else value or ()


def _without(options: Chosen, names: Collection[str]) -> Chosen:
    return replace(options, **{one.name: None for one in fields(options) if one.name in names})


def _is_allowed(options: Options) -> bool:
    try:
        check(options)
    except XlesError:
        return False
    return True
