"""Keeps the questions that are worth asking: each answer is tried, and must give another reading."""

from collections.abc import Callable, Hashable
from dataclasses import replace

import numpy as np

from xles.core.errors import XlesError
from xles.core.notes import Notes, Weight
from xles.options import ReadOptions
from xles.reading.questions import MOST_ANSWERS, MOST_QUESTIONS, Answer, Question
from xles.reading.result import Reading
from xles.reading.totals import families, headline, last_year

_MOST_TRIED = 8  # answers to one question


def with_questions(reading: Reading, read: Callable[[ReadOptions], Reading] | None) -> Reading:
    """`read` takes further options. A large file has none, since each trial would take as long again."""
    kept: list[Question] = []
    notes = Notes(reading.notes)
    for question in sorted({one.text: one for one in reading.questions}.values(), key=lambda one: one.topic):
        if len(kept) == MOST_QUESTIONS:
            notes.append(question.as_note())
        elif (tried := _tried(question, reading, read) if read else question).others:
            kept.append(replace(tried, others=tried.others[: MOST_ANSWERS - 1]))
        else:
            notes.guess(question.reason)
    notes = Notes(sorted(dict.fromkeys(notes), key=lambda note: note.weight != Weight.WARNING))
    return replace(reading, questions=kept, notes=notes)


def _tried(question: Question, reading: Reading, read: Callable[[ReadOptions], Reading]) -> Question:
    seen = {_outcome(reading)}
    others = list[Answer]()
    for answer in question.others[:_MOST_TRIED]:
        try:
            other = read(answer.options)
        except XlesError:
            continue
        if (outcome := _outcome(other)) not in seen:
            seen.add(outcome)
            others.append(_with_figure(answer, other))
        if len(others) == MOST_ANSWERS - 1:
            break
    taken = _with_figure(question.taken, reading)
    if others and taken.flags and not _keeps(reading, taken, read):
        taken = taken._replace(options=ReadOptions())
    return replace(question, taken=taken, others=others)


def _keeps(reading: Reading, taken: Answer, read: Callable[[ReadOptions], Reading]) -> bool:
    try:
        return _outcome(read(taken.options)) == _outcome(reading)
    except XlesError:
        return False


def _with_figure(answer: Answer, reading: Reading) -> Answer:
    """A figure that is only that of the first of several series says whose it is."""
    lead, count = headline(reading.series)
    is_one_of_several = count == 1 and len(reading.series) > 1 and lead.name not in answer.label
    return answer._replace(figure=f"{lead.name}: {last_year(lead)}" if is_one_of_several else last_year(lead))


def _outcome(reading: Reading) -> Hashable:
    series = [
        (one.periods, one.unfinished, np.nan_to_num(one.values, nan=np.pi).tobytes())
        for one in reading.series
    ]
    return tuple(series), tuple(map(tuple, families(reading.series).values())), reading.series[0].adds_up
