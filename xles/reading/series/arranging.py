"""Gives each series its place in the table's outline, so that only what is addable shares a measure."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from xles.core.notes import Notes
from xles.core.phrases import names, quoted
from xles.options import ReadOptions
from xles.periods.regular import Floats
from xles.periods.texts import distinct
from xles.reading.contents.senses import is_amount, rule_for, rule_of_a_table
from xles.reading.contents.vocabulary import is_dimension
from xles.reading.questions import Answer, Question, Topic
from xles.reading.result import Derived
from xles.reading.roles.keys import Key
from xles.reading.series.raw import Parsed, Raw
from xles.reading.structure.arithmetic import Terms
from xles.reading.structure.outline import RULES, Outline, Shape, Standing, outline_of
from xles.reading.tables.headings import plain

PART = "Series"
"""The key that tells the parts of one whole apart, where the file has no heading for them."""
_LAYER = "Column"
_GROUPS = ("Group", "Subgroup")
_PERIODS = 60
_MOST_LABELS = 3_000
_ADD = Answer.of("Add them all up", add=True)


@dataclass
class Axis:
    """One way through a table: its rows, or the labels of a key."""

    heading: str
    labels: list[str]
    members: list[list[Raw]]
    """The series of each line: one for each measure, and for each label of any other key."""
    are_rows: bool = False
    """A line is a whole row, with all its labels."""

    def outline(self, formulas: Mapping[int, Terms], are_places: bool, adds: bool) -> Outline:
        rates = np.array([all(raw.style.percent for raw in members) for members in self.members], bool)
        return outline_of(self.labels, self._values(), rates, formulas, are_places, adds)

    def _values(self) -> Floats:
        """A row for each line: its amounts of the first measure, in the latest periods."""
        layer = self.members[0][0].layer
        firsts = [[raw for raw in members if raw.layer == layer] or members[:1] for members in self.members]
        shared = {id(raw.moments): raw.moments for members in firsts for raw in members}
        moments = distinct(np.concatenate(list(shared.values())))[-2 * _PERIODS :]
        values = np.full((len(firsts), len(moments)), np.nan)
        for row, members in zip(values, firsts, strict=True):
            for raw in members:
                known = (raw.moments >= moments[0]) & ~np.isnan(raw.values)
                places = np.searchsorted(moments, raw.moments[known])
                sums = np.bincount(places, raw.values[known], len(moments))[places]
                row[places] = sums + np.where(np.isnan(row[places]), 0, row[places])
        return values


@dataclass
class Arranged:
    series: list[Raw]
    structure: list[Derived] = field(default_factory=list)
    notes: Notes = field(default_factory=Notes)
    questions: list[Question] = field(default_factory=list)


def arrange(series: list[Raw], axis: Axis, outline: Outline, wanted: Sequence[Raw] = ()) -> Arranged:
    """`wanted` were named by the user, and stay though they be needless."""
    changed: dict[int, Raw | None] = {}
    needless = []
    named = set(map(id, wanted))
    for line, (standing, members) in enumerate(zip(outline.standings, axis.members, strict=True)):
        if standing == Standing.NEEDLESS and members and not named & set(map(id, members)):
            needless.append(axis.labels[line] or members[0].name)
            changed |= dict.fromkeys(map(id, members))
        elif standing != Standing.LOOSE or line in outline.groups:
            changed |= {id(raw): _placed(raw, line, axis, outline) for raw in members}
    lead = set(map(id, axis.members[outline.lead])) if outline.lead is not None else set()
    parts = {
        id(raw)
        for at, members in enumerate(axis.members)
        for raw in members
        if outline.standings[at] == Standing.PART
    }
    if outline.shape == Shape.WHOLE:
        lead |= parts
    layers = {layer: at for at, layer in enumerate(dict.fromkeys(raw.layer for raw in series))}
    if lead:
        series = sorted(series, key=lambda raw: (layers[raw.layer], id(raw) not in lead))
    arranged = Arranged(
        [new for raw in series if (new := changed.get(id(raw), raw))], _structure(axis, outline)
    )
    if needless:
        text = f"Skipped {names(needless)}: totals or averages of other series."
        arranged.notes.detail(text, "{only} reads one.")
    arranged.questions += _questions(axis, outline)
    return arranged


def along_keys(parsed: Parsed, keys: Sequence[Key], options: ReadOptions) -> None:
    """In long form, a label of a key may be the total of others, as World is."""
    for key in (key for key in keys if 2 < len(key.labels) <= _MOST_LABELS and not key.stays_apart):
        members: dict[str, list[Raw]] = defaultdict(list)
        for raw in parsed.series:
            members[raw.labels.get(key.column, "")].append(raw)
        axis = Axis(key.heading, list(members), list(members.values()))
        outline = axis.outline({}, is_dimension(key.heading), bool(options.add) and len(keys) == 1)
        asked = {plain(word).rpartition("=")[2] for word in options.only or ()}
        wanted = [
            raw
            for label, labelled in members.items()
            for raw in labelled
            if plain(label) in asked or options.add is False
        ]
        arranged = arrange(parsed.series, axis, outline, wanted)
        parsed.series = arranged.series
        parsed.structure += arranged.structure
        parsed.notes += arranged.notes
        parsed.questions += arranged.questions


def along_layers(parsed: Parsed, options: ReadOptions) -> None:
    """Where each period has several columns, one may be the total of the others."""
    members: dict[str, list[Raw]] = defaultdict(list)
    for raw in parsed.series:
        members[raw.layer].append(raw)
    adds = bool(options.add) and len(members) == len(parsed.series)
    if len(members) < 3 - adds or options.value or options.add is False:
        return
    layers = [
        [replace(raw, layer="") for raw in layer_series if not raw.is_total]
        for layer_series in members.values()
    ]
    if not all(layers):
        return
    outline = Axis("", list(members), layers).outline({}, False, adds)
    if outline.shape != Shape.WHOLE:
        return
    whole = list(members)[outline.lead] if outline.lead is not None else "Value"
    standings = dict(zip(members, outline.standings, strict=True))
    parts = [
        replace(
            raw, identity=raw.identity._replace(keys=(*raw.identity.keys, (_LAYER, raw.layer)), measure=whole)
        )
        for raw in parsed.series
        if standings[raw.layer] == Standing.PART
    ]
    parsed.series = parts + [raw for raw in parsed.series if standings[raw.layer] == Standing.APART]
    if totals := [
        layer for layer, standing in standings.items() if standing not in (Standing.PART, Standing.APART)
    ]:
        parsed.notes.detail(f"Skipped {names(totals)}: totals of other columns.", "{value} reads one.")


def _placed(raw: Raw, line: int, axis: Axis, outline: Outline) -> Raw:
    standing = outline.standings[line]
    whose = raw.identity
    label = axis.labels[line]
    groups = tuple(zip(_GROUPS, (axis.labels[at] for at in outline.groups.get(line, ())), strict=False))
    known = {word for _, word in whose.keys}
    groups = tuple(group for group in groups if not any(word and word in group[1] for word in known))
    if standing == Standing.LOOSE:
        return replace(raw, identity=whose._replace(keys=(*groups, *whose.keys)))
    is_total = standing in (Standing.TOTAL, Standing.NEEDLESS)
    if outline.shape == Shape.WHOLE and standing != Standing.APART:
        is_keyed = label in known or (axis.are_rows and len(whose.keys) > (label in whose.measure))
        keys = whose.keys if is_keyed else (*whose.keys, (axis.heading or PART, label))
        measure = raw.layer if axis.are_rows or label in whose.measure else whose.measure
        unit = "" if axis.are_rows or whose.unit == label else whose.unit
        whose = whose._replace(keys=(*groups, *keys), measure=measure, unit=unit)
        rule = rule_for(raw.layer) if raw.rule == rule_for(raw.name) else raw.rule
        return replace(raw, identity=whose, rule=rule, is_total=is_total, is_tied=True)
    if outline.shape == Shape.LIST and is_total:
        return replace(raw, is_total=True)
    naming = {(heading, word) for heading, word in whose.keys if word == label or axis.are_rows}
    whose = whose._replace(
        keys=tuple(key for key in whose.keys if key not in naming),
        measure=whose.measure
        if label in whose.measure and not axis.are_rows
        else " / ".join(filter(None, (raw.line if axis.are_rows else label, raw.layer))),
    )
    derived = outline.derived.get(line)
    rule = RULES.get(derived.form, raw.rule) if derived else raw.rule
    is_tied = line in outline.tied
    return replace(raw, identity=whose, rule=rule, is_total=is_total and not whose.keys, is_tied=is_tied)


def _structure(axis: Axis, outline: Outline) -> list[Derived]:
    def name(line: int) -> str:
        members = axis.members[line]
        return members[0].name if len(members) == 1 else axis.labels[line]

    return [
        Derived(name(line), form, tuple((name(term), weight) for term, weight in terms.items()))
        for line, (form, terms) in sorted(outline.derived.items())
    ]


def _questions(axis: Axis, outline: Outline) -> list[Question]:
    totals = [line for line, standing in enumerate(outline.standings) if standing == Standing.TOTAL]
    lines = {line: axis.members[line][0].line or axis.labels[line] for line in totals if axis.members[line]}
    if outline.shape == Shape.UNTIED and outline.lead in lines:
        reason = f"{quoted(lines[outline.lead])} is not the sum of the other lines, so they are not added."
        taken = Answer.of("The file's own total", add=False)
        return [
            Question(
                Topic.SUM, reason, "Which is right?", taken, [Answer.of("The sum of the lines", add=True)]
            )
        ]
    if outline.shape == Shape.BLOCKS:
        reason = (
            f"{names(list(lines.values()))} are totals, and nothing shows that they are parts of one whole."
        )
        taken = Answer.of("Keep them apart", add=False)
        return [Question(Topic.SUM, reason, "May they be added?", taken, [_ADD])]
    return []


def as_described(series: list[Raw], words: Sequence[str]) -> list[Raw]:
    """What the whole table is said to hold, such as "Population" or "% of GDP", goes for its plain lines."""
    rule = next((rule for rule in map(rule_of_a_table, words) if rule != "sum"), "sum")
    is_plain = all(raw.rule == "sum" and not is_amount(raw.layer) for raw in series)
    if rule == "sum" and is_plain and _are_shares(series):
        rule = "mean"
    return [replace(raw, rule=rule) for raw in series] if is_plain and rule != "sum" else series


def _are_shares(series: list[Raw]) -> bool:
    """In every period they come to 1, or to 100."""
    if not 1 < len(series) <= 500 or len({len(raw.values) for raw in series}) > 1:
        return False
    sums = np.nansum([raw.values[:_PERIODS] for raw in series], axis=0)
    return len(sums) > 3 and any(np.allclose(sums, whole, rtol=0.011) for whole in (1, 2, 100, 200))
