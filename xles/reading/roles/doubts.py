"""Checks a choice of measures once it is made. It passes in silence only if each part of it has evidence."""

import numpy as np

from xles.core.notes import Note
from xles.core.phrases import names
from xles.periods.words import words_of
from xles.reading.contents.senses import Sense
from xles.reading.roles import signs
from xles.reading.roles.profiles import ENOUGH, Profile, correlation


def named(columns: list[Profile]) -> str:
    return names([column.heading for column in columns])


def about_the_kept(kept: list[Profile], proven: set[Profile], is_led: bool) -> Note | None:
    """In a table of periods. `proven` are tied to others by arithmetic; `is_led`, the first has evidence."""
    main = kept[0]
    apart = [one for one in kept[1:] if not signs.move_together(one, main)]
    unknown = [one for one in apart if one.sense == Sense.UNKNOWN and one not in proven]
    bare = [one for one in unknown if not signs.counts_things(one) and not _share_a_word(one, main)]
    if is_led and bare:
        text = f"Forecast too, though they may be drivers of {named([main])}: {named(bare)}."
        return Note(text, "{value} chooses, and {driver} uses a driver.")
    if not is_led and not signs.are_alike(kept) and (bare or any(map(signs.oddness, apart))):
        return Note(
            f"Nothing shows which of {named(kept)} you want, so each is forecast.", "{value} chooses."
        )
    if len(kept) == 2 and kept[1].sense == Sense.UNKNOWN and _are_twins(*kept):
        text = f"{named(kept)} are both forecast, though they are so close that one may be a plan."
        return Note(text, "{value} chooses.")
    return None


def about_the_dropped(main: Profile, guessed: list[Profile], aside: list[Profile]) -> Note | None:
    """`guessed` were set aside on their looks alone. A main heading must not lose in silence either."""
    rivals = [one for one in aside if one.sense == Sense.MAIN and not main.is_amount]
    if not (lost := list(dict.fromkeys(guessed + rivals))):
        return None
    text = f"{named([main])} is forecast and not {named(lost)}, but the evidence for that is weak."
    return Note(text, "{value} chooses, and {value:all} reads them all.")


def about_sums(columns: list[Profile]) -> Note | None:
    """Columns of records that are added up on their looks alone."""
    text = f"The numbers under {named(columns)} are added up, though they may be no amounts."
    remedy = "{value} chooses a column, {value:rows} counts the rows, and {combine:mean} averages."
    return Note(text, remedy) if columns else None


def _share_a_word(one: Profile, other: Profile) -> bool:
    return bool(set(words_of(one.heading)) & set(words_of(other.heading)))


def _are_twins(one: Profile, other: Profile) -> bool:
    gaps = (one.run - other.run)[~np.isnan(one.run + other.run)]
    if len(gaps) < ENOUGH or _share_a_word(one, other) or correlation(one.run, other.run) < 0.5:
        return False
    return bool(abs(gaps.mean()) < 0.04 * one.size and np.abs(gaps).mean() < 0.12 * one.size)
