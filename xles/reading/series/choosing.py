"""Reads every sheet and table, and takes the reading with the best claim."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace

from xles.core.errors import KindError, XlesError
from xles.core.notes import Note, Notes
from xles.core.phrases import names, quoted
from xles.reading.book import Book
from xles.reading.questions import Answer, Question, Topic, UndecidedError
from xles.reading.result import Reading
from xles.reading.selection import Selection
from xles.reading.series.all_tables import bring_together, find_parts
from xles.reading.series.joining import Part, are_alike, continues, headings_of, joined, together
from xles.reading.series.merit import CLOSE, is_a_plan, is_about_sales, merit_of, repeats
from xles.reading.settings import ALL, ROWS, Settings
from xles.reading.tables.boundaries import Table
from xles.reading.tables.headings import NONE, NoColumnError
from xles.reading.totals import headline

_MOST_CELLS = 1_000_000  # after which only sheets that may continue a table are opened
_MOST_SHEETS = 80
_SHORT = 6  # periods


@dataclass(eq=False)
class Candidate:
    """Tables that are read together."""

    parts: list[Part]
    settings: Settings
    notes: Notes
    sheets: list[str]
    others: list[Part] = field(default_factory=list)
    """The further tables of its sheet."""
    doubt: Question | None = None
    """What had to be assumed to read it at all."""
    merit: float = 0
    reading: Reading = field(init=False)

    @property
    def table(self) -> Table:
        return self.parts[0].table

    def answer(self, has_sheets: bool) -> Answer:
        sheet = self.sheets[0] if has_sheets else None
        if self.others:
            label = f"The table in {self.table.extent}" + (
                f" of {quoted(self.sheets[0])}" if has_sheets else ""
            )
            return Answer.of(label, sheet=sheet, range=self.table.reach([one.table for one in self.others]))
        return Answer.of(f"The sheet {quoted(self.sheets[0])}", sheet=sheet)


def best_reading(book: Book, settings: Settings, notes: Notes) -> Reading:
    word = book.asked_sheet
    named = _sheet_named(word, book.sheets) if word else None
    candidates, refusals = _candidates(book, [named] if named else book.visible, settings)
    if not word and not any(one.table.is_dated for one in candidates):
        hidden, more = _candidates(book, [name for name in book.sheets if name not in book.visible], settings)
        candidates = candidates + hidden
        refusals = refusals + more
    if not word:
        candidates = _continued(candidates, book, settings)
    candidates = list(_weighed(candidates, refusals))
    if not candidates:
        raise (
            max(refusals, key=lambda one: one[0])[2]
            if refusals
            else KindError("The workbook has no sheet of cells.")
        )
    best, *rivals = sorted(candidates, key=lambda one: -one.merit)
    if not word and len(headline(best.reading.series)[0].values) < _SHORT:
        rivals += _behind(book, settings, best)
    if word and not named:
        best = _all_sheets(best, rivals, book)
        rivals = []
    reading = best.reading
    notes = Notes([*notes, *reading.notes, *_unread(best, rivals, refusals, book, bool(word))])
    fact = ("Sheets", names(best.sheets)) if best.sheets[1:] else ("Sheet", best.sheets[0])
    return replace(
        reading,
        notes=notes,
        facts=([fact] if book.sheets else []) + reading.facts,
        questions=[*filter(None, [_question(best, rivals, book), best.doubt]), *reading.questions],
        sheet="" if best.sheets[1:] else best.sheets[0],
    )


def _behind(book: Book, settings: Settings, best: Candidate) -> list[Candidate]:
    """A pivot table may show a few periods of a hidden sheet. That is offered, though never taken unasked."""
    hidden = [name for name in book.sheets if name not in book.visible]
    if best.sheets[0] in hidden:
        return []
    candidates = _candidates(book, hidden, settings)[0]
    longer = list(_weighed([best, *candidates], []))[1:]
    return [one for one in longer if len(headline(one.reading.series)[0].values) >= 2 * _SHORT]


Refusal = tuple[tuple[bool, int], str, XlesError]
"""How much the sheet seemed to hold, its name, and why it could not be read."""


def _sheet_named(word: str, sheets: list[str]) -> str | None:
    """The sheet with this name or, failing that, this number. None for all of them."""
    for name in sheets:
        if name.strip().casefold() == word.casefold():
            return name
    if word.isdecimal() and 1 <= int(word) <= len(sheets):
        return sheets[int(word) - 1]
    if word.casefold() != ALL:
        raise KindError(
            f"There is no sheet {quoted(word)}. The sheets are {names(sheets)}.", "Check {sheet}."
        )
    return None


def _worth(tables: list[Table]) -> tuple[bool, int]:
    return max(((table.is_dated, table.size) for table in tables), default=(False, 0))


def _candidates(book: Book, sheets: list[str], settings: Settings) -> tuple[list[Candidate], list[Refusal]]:
    candidates: list[Candidate] = []
    refusals: list[Refusal] = []
    was_alike = True
    for name in sheets[:_MOST_SHEETS]:
        if candidates and book.cells > _MOST_CELLS and not was_alike:
            break
        tables = []
        try:
            tables = book.tables(name)
            was_alike = not candidates or any(
                are_alike(one.table, table) for one in candidates for table in tables
            )
            candidates += _on_sheet(book, name, tables, settings)
        except XlesError as error:  # one sheet must not stop the reading of another
            refusals.append((_worth(tables), name, error))
    return candidates, refusals


def _on_sheet(book: Book, name: str, tables: list[Table], settings: Settings) -> list[Candidate]:
    afresh = replace(settings, selection=Selection(settings.options))
    notes = Notes()
    try:
        parts = find_parts(book.grid(name), tables, afresh, notes)
    except UndecidedError as error:
        assumed = Settings.of(settings.options.joined(error.question.taken.options))
        return [replace(one, doubt=error.question) for one in _on_sheet(book, name, tables, assumed)]
    groups = [parts] if settings.options.range else together(parts)
    return [
        Candidate(group, afresh, notes, [name], [part for part in parts if part not in group])
        for group in groups
    ]


def _continued(candidates: list[Candidate], book: Book, settings: Settings) -> list[Candidate]:
    """Each takes in those of other sheets that hold further periods of it."""
    whole: list[Candidate] = []
    for candidate in candidates:
        for first in (one for one in whole if candidate.sheets[0] not in one.sheets):
            if are_alike(first.table, candidate.table) and not is_a_plan(candidate.sheets[0]):
                again = _like(first, candidate, book, settings)
                if _joins(first, again):
                    break
        else:
            whole.append(candidate)
    return whole


def _joins(first: Candidate, more: Candidate) -> bool:
    """Table by table, where both sheets have as many."""
    count = len(first.parts) if len(first.parts) == len(more.parts) else 1
    pairs = list(zip(first.parts[:count], more.parts, strict=False))
    if not continues(pairs[0][0].parsed, pairs[0][1].parsed):
        return False
    for place, (one, other) in enumerate(pairs):
        first.parts[place] = Part(one.table, joined(one.parsed, other.parsed))
    first.sheets += more.sheets
    first.notes = Notes([*first.notes, *_on_the_sheet(more)])
    first.settings.selection.meanings |= more.settings.selection.meanings
    return True


def _like(first: Candidate, other: Candidate, book: Book, settings: Settings) -> Candidate:
    """Where a sheet is laid out like the first, its columns get the same roles."""
    parsed = first.parts[0].parsed
    (name,) = other.sheets[:1]
    if first.table.across is not None or headings_of(first.table) != headings_of(other.table):
        return other
    if settings.options.value or [one.role for one in parsed.columns] == [
        one.role for one in other.parts[0].parsed.columns
    ]:
        return other

    def words(role: str) -> list[str]:
        return [column.word for column in parsed.columns if column.role == role]

    by = words("key") or ([NONE] if parsed.records else None)
    pinned = replace(settings, options=replace(settings.options, value=words("measure") or [ROWS], by=by))
    with suppress(XlesError):
        return _on_sheet(book, name, [other.table], pinned)[0]
    return other


def _on_the_sheet(candidate: Candidate) -> list[Note]:
    sheet = quoted(candidate.sheets[0])
    return [note._replace(text=f"On the sheet {sheet}: {note.text}") for note in candidate.notes]


def _weighed(candidates: list[Candidate], refusals: list[Refusal]) -> Iterator[Candidate]:
    for place, candidate in enumerate(candidates):
        try:
            candidate.reading = bring_together(candidate.parts, candidate.settings, Notes(candidate.notes))
        except XlesError as error:
            refusals.append((_worth([candidate.table]), candidate.sheets[0], error))
        else:
            if candidates[1:]:
                candidate.merit = merit_of(candidate.reading, candidate.parts, place)
            yield candidate


def _share_lines(one: Candidate, other: Candidate) -> bool:
    lines, others = ({series.name for series in candidate.reading.series} for candidate in (one, other))
    return one.table.across is None or 2 * len(lines & others) >= min(len(lines), len(others))


def _siblings(best: Candidate, rivals: list[Candidate]) -> list[Candidate]:
    """Other sheets that are laid out alike and hold figures of their own, as one for each region does."""
    firsts = {one.sheets[0]: one for one in rivals[::-1] if one.sheets[0] not in best.sheets}
    return [
        one
        for one in rivals
        if one in firsts.values()
        and are_alike(best.table, one.table)
        and not is_a_plan(one.sheets[0])
        and _share_lines(best, one)
    ]


def _all_sheets(best: Candidate, rivals: list[Candidate], book: Book) -> Candidate:
    """The best table of each sheet that has periods, if the best of all has."""
    chosen = {
        one.sheets[0]: one for one in [*rivals[::-1], best] if one.table.is_dated == best.table.is_dated
    }
    plain = {name: one for name, one in chosen.items() if not is_a_plan(name)} or chosen
    first, *rest = (plain[name] for name in book.sheets if name in plain)
    rest = [_like(first, one, book, first.settings) for one in rest]
    parts = [part for one in (first, *rest) for part in one.parts]
    notes = Notes([*first.notes, *(note for one in rest for note in _on_the_sheet(one))])
    whole = Candidate(
        parts, first.settings, notes, [one.sheets[0] for one in (first, *rest)], doubt=first.doubt
    )
    whole.reading = bring_together(parts, first.settings, notes)
    return whole


def _question(best: Candidate, rivals: list[Candidate], book: Book) -> Question | None:
    has_sheets = bool(book.sheets)
    independent = [one for one in rivals if not repeats(one.reading, best.reading)]
    siblings = [
        one for one in _siblings(best, rivals) if one in independent and one.merit > best.merit - 1.5 * CLOSE
    ]
    close = [
        one
        for one in independent
        if one.merit > best.merit - CLOSE
        or one in siblings
        or is_about_sales(one.reading) > is_about_sales(best.reading)
    ]
    if not close:
        return None
    shown = close + [one for one in independent if one not in close and one.merit > best.merit - 2 * CLOSE]
    others = [Answer.of("All the sheets together", sheet=ALL)] if siblings else []
    others += [one.answer(has_sheets) for one in shown]
    places = [one.sheets[0] if one.sheets != best.sheets else one.table.extent for one in close]
    reason = f"Other figures with as good a claim stand in {names(list(dict.fromkeys(places)))}."
    taken = best.answer(has_sheets)
    if best.sheets[1:]:
        taken = Answer.of(f"The sheets {names(best.sheets)}")
    return Question(Topic.PLACE, reason, "Which do you want?", taken, others)


def _unread(
    best: Candidate, rivals: list[Candidate], refusals: list[Refusal], book: Book, is_named: bool
) -> Notes:
    notes = Notes()
    if best.sheets[1:] and not is_named:
        notes.guess(
            f"The sheets {names(best.sheets)} continue each other, and are joined.",
            "{sheet} reads one alone.",
        )
    if tables := [part.table.extent for part in best.others]:
        notes.guess(f"Skipped {names(tables)}: other tables.", "{range} reads one, or all of them.")
    _, size = _worth([best.table])
    faulty = []
    for (is_dated, refused_size), name, error in refusals:
        if (
            is_dated
            and 3 * refused_size >= size
            and name not in best.sheets
            and not isinstance(error, NoColumnError)
        ):
            faulty.append(name)
            notes.append(Note(f"The sheet {quoted(name)} is left out. {error.note.text}", error.note.remedy))
    unread = [name for name in book.sheets if name not in best.sheets + faulty]
    if unread and (not is_named or best.sheets[1:]):
        read = f"the sheet{'s' if best.sheets[1:] else ''} {names(best.sheets)}"
        notes.guess(f"Read {read} and not {names(unread)}.", "{sheet} chooses another.")
    return notes
