"""How many real files are read rightly: `python -m tests.benchmarks.real_files FOLDER... [--list]`.

Each folder has an EXPECTED.json: a list with, for each `file`, the `dates` and `values` of its right
reading, perhaps the `flags` that fix its step, and `also`, further readings that would do. `clean` marks a
file that leaves a person in no doubt. The files are not part of the project.

A file is `right` if a grand total has those values, or a series where there is no total. It is `asked` if
the answers to at most two questions get there. Anything else is `wrong`, a refusal too. `leads` counts
the right files in which it is also the figure that the tie-out gives.
"""

import argparse
import json
from collections import Counter
from pathlib import Path

import numpy as np

from xles.core.errors import XlesError
from xles.reading import ReadOptions, read_file
from xles.reading.totals import grand_totals, headline

ROUNDS = 2


def options_of(flags):
    given, words = {}, iter(flags)
    for word in words:
        name = word.removeprefix("--").replace("-", "_")
        kind = ReadOptions.kinds().get(name)
        if kind is None:
            given[next(own for own, one in ReadOptions.declared().items() if one.takes == name)] = False
        elif kind is list:
            given.setdefault(name, []).append(next(words))
        else:
            given[name] = kind is bool or next(words)
    return ReadOptions(**given)


def matches(series, meant):
    """The first and the last period may be partial, so they are not compared. Hours count for their day."""
    size = 7 if series.frequency and series.frequency.name == "monthly" else 10
    dates = [date.isoformat()[:size] for date in series.dates() or ()]
    got = Counter()
    for date, value in zip(dates, np.nan_to_num(series.values), strict=False):
        got[date] += value
    wanted = list(zip(meant["dates"], meant["values"], strict=True))[1:-1]
    return all(
        abs(got.get(date[:size], 0) - (value or 0)) <= 0.01 + 0.005 * abs(value or 0)
        for date, value in wanted
    )


def any_matches(series, case):
    readings = [case, *(other for other in case.get("also", []) if isinstance(other, dict))]
    return any(matches(one, {"dates": case["dates"]} | meant) for one in series for meant in readings)


def attempt(path, options):
    try:
        return read_file(path, options)
    except XlesError:
        return None


def is_right(reading, case):
    return any_matches(grand_totals(reading.series) or reading.series, case)


def can_be_put_right(path, options, reading, case, rounds=ROUNDS):
    chosen = [options.joined(one.options) for question in reading.questions for one in question.others]
    tried = [(own, other) for own in chosen if (other := attempt(path, own))]
    if any(is_right(other, case) for _, other in tried):
        return True
    return rounds > 1 and any(can_be_put_right(path, *one, case, rounds - 1) for one in tried)


def verdict(path, case):
    """`right`, `asked` or `wrong`, and the first reading, unless the file was refused."""
    options = options_of(case.get("flags", []))
    if not (reading := attempt(path, options)):
        return "wrong", None
    if is_right(reading, case):
        return "right", reading
    return "asked" if can_be_put_right(path, options, reading, case) else "wrong", reading


def score(folder, listing=False):
    counts = Counter()
    for case in json.loads((folder / "EXPECTED.json").read_text(encoding="utf-8")):
        outcome, reading = verdict(folder / case["file"], case)
        is_questioned = bool(reading and reading.questions)
        is_clean = case.get("clean", False)
        facts = {
            outcome: True,
            "questioned": outcome == "right" and is_questioned,
            "leads": outcome == "right" and any_matches(headline(reading.series)[:1], case),
            "clean": is_clean,
            "clean asked": is_clean and is_questioned,
        }
        marks = [mark for mark, holds in facts.items() if holds]
        counts.update(["files", *marks])
        if listing:
            print(f"{case['file']:60} {', '.join(marks)}{'' if reading else ', refused'}")
    return counts


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--list", action="store_true", help="print each file's verdict")
    given = parser.parse_args()
    scores = {folder.name: score(folder, given.list) for folder in given.folders}
    scores["all"] = sum(scores.values(), Counter())
    columns = ["files", "right", "asked", "wrong", "questioned", "leads", "clean", "clean asked"]
    print(f"{'':14}" + "".join(f"{column:>12}" for column in columns))
    for name, counts in scores.items():
        print(f"{name:14}" + "".join(f"{counts[column]:12}" for column in columns))
    counts = scores["all"]
    print(
        f"Right unasked: {counts['right'] / counts['files']:.0%}. "
        f"Right or asked: {1 - counts['wrong'] / counts['files']:.0%}. "
        f"Right, and yet questioned: {counts['questioned'] / max(counts['right'], 1):.0%}. "
        f"Clean, and yet asked: {counts['clean asked'] / max(counts['clean'], 1):.0%}."
    )


if __name__ == "__main__":
    main()
