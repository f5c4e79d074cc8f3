"""What a choice of measures leaves in doubt. It passes in silence only if its lead has sure evidence."""

from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np

from xles.core.notes import Notes
from xles.core.phrases import names, quoted
from xles.periods.words import words_of
from xles.reading.contents.durations import names_hours
from xles.reading.contents.figures import ENOUGH, correlation
from xles.reading.contents.senses import Sense, is_duration, is_price, is_quantity
from xles.reading.measures import looks, signs
from xles.reading.measures.case import Case, Use
from xles.reading.measures.choice import Choice
from xles.reading.measures.profiles import Profile
from xles.reading.questions import Answer, Question, Topic
from xles.reading.settings import ROWS

_WHICH = "What do you want to forecast?"


def question_on(choice: Choice, words: Mapping[int, str]) -> Question | None:
    """`words` name the candidates in an option."""
    if question := _on_the_money(choice, words) or _on_the_pieces(choice, words):
        return question
    reason, rivals = _in_records(choice) if choice.case.table.records else _in_periods(choice)
    if not reason:
        return None
    kept = choice.measures
    # A price or a duration would be averaged, but here it is offered as the amount.
    summed = [one for one in rivals if choice.case.table.records and one.sense == Sense.LEVEL]
    others = [
        Answer.of(quoted(one.heading), value=[words[one.place]], combine="sum" if one in summed else None)
        for one in rivals
        if [one] != kept
    ]
    if blocks := _blocks(rivals):
        others = [Answer.of(f"Every {quoted(lower)}", value=[lower]) for lower in blocks]
    count = Answer.of("The number of rows", value=[ROWS])
    if not kept:
        return Question(Topic.MEASURE, reason, _WHICH, count, others)
    if choice.case.table.records:
        others.insert(3, count)
    return Question(
        Topic.MEASURE,
        reason,
        _WHICH,
        Answer.of(_named(kept), value=[words[one.place] for one in kept]),
        others,
    )


def _blocks(columns: Sequence[Profile]) -> list[str]:
    """The lower headings, where each stands under several upper ones, as units and revenue under regions."""
    lowers = Counter(one.heading.rpartition(" / ")[2] for one in columns if " / " in one.heading)
    return (
        list(lowers)
        if lowers.total() == len(columns) and 1 not in lowers.values() and len(lowers) > 1
        else []
    )


def _on_the_pieces(choice: Choice, words: Mapping[int, str]) -> Question | None:
    """A price is what was paid only if no column is a quantity, under whatever heading."""
    if not choice.support or not choice.support.may_need_a_quantity:
        return None
    price = choice.measures[0]
    columns = (*choice.measures, *(one for one, (use, _) in choice.case.aside.items() if use != Use.LABEL))
    if not (quantities := list(filter(looks.may_count_pieces, columns))):
        return None
    reason = f"{quoted(price.heading)} is added up, though {_named(quantities)} may be a quantity."
    taken = Answer.of(quoted(price.heading), value=[words[price.place]], combine="sum")
    return Question(Topic.MEASURE, reason, _WHICH, taken, [_product(one, price, words) for one in quantities])


def _product(quantity: Profile, price: Profile, words: Mapping[int, str]) -> Answer:
    return Answer.of(
        f"{quoted(quantity.heading)} times {quoted(price.heading)}",
        value=[f"{words[quantity.place]}*{words[price.place]}"],
    )


def _on_the_money(choice: Choice, words: Mapping[int, str]) -> Question | None:
    """Order lines may give a quantity and a price, and leave their product to the reader."""
    kept = choice.measures
    case = choice.case
    if not (case.table.records and kept and is_quantity(kept[0].heading)) or kept[0].is_nearly_all_ones:
        return None
    prices = [one for one in case.aside if is_price(one.heading) and one.variety > 1]
    if not prices or any(one in case.workings.wholes for one in kept):
        return None
    quantity = kept[0]
    products = [_product(quantity, price, words) for price in prices]
    reason = f"{quoted(quantity.heading)} is forecast, since no column has the money of each row."
    taken = Answer.of(_named(kept), value=[words[one.place] for one in kept])
    return Question(Topic.MEASURE, reason, _WHICH, taken, products)


def notes_on(choice: Choice) -> Notes:
    notes = Notes()
    kept = choice.measures
    case = choice.case
    if in_percent := list(filter(looks.contradicts_its_heading, case.aside)):
        text = f"The cells under {_named(in_percent)} have percent signs, so they are not read as amounts."
        notes.warning(text, "Remove the signs if they are amounts.")
    if case.table.records and kept and looks.ranks_the_rows(kept[0]):
        notes.warning(f"The rows are sorted by {_named(kept[:1])}, so they may be a ranking and no history.")
    if case.table.records and kept and looks.is_a_net_flow(kept[0]):
        text = f"{_named(kept[:1])} is money in less money out."
        notes.guess(text, "For one side, give {only} its heading with =positive or =negative.")
    if not case.table.records and choice.support and (unexplained := _unexplained(choice)):
        text = f"Forecast too, though they may be drivers of {_named(kept[:1])}: {_named(unexplained)}."
        notes.guess(text, "{value} chooses, and {driver} uses a driver.")
    return notes


def _in_periods(choice: Choice) -> tuple[str, Sequence[Profile]]:
    kept = choice.measures
    aside = choice.case.aside
    if not kept:
        return "", []
    lead = kept[0]
    if signs.is_part(lead, choice.case):
        return "", []
    if not lead.is_amount:
        headed = [one for one, (use, _) in aside.items() if one.sense == Sense.MAIN and use != Use.TOTAL]
        is_sure = choice.support and choice.support.is_sure
        if passed_over := list(dict.fromkeys(headed + ([] if is_sure else choice.guessed))):
            return (
                f"{_named([lead])} is forecast and not {_named(passed_over)}, on weak evidence.",
                passed_over,
            )
    if not choice.support and not looks.are_alike(kept) and _unexplained(choice):
        return f"Nothing shows which of {_named(kept)} matters most, so each is forecast.", kept
    if (
        len(kept) == 2
        and kept[1].sense == Sense.UNKNOWN
        and _are_nearly_equal(*kept)
        and not choice.case.is_proven(lead)
    ):
        return f"{_named(kept)} are so close that one may be a plan.", kept
    return "", []


def _in_records(choice: Choice) -> tuple[str, Sequence[Profile]]:
    kept = choice.measures
    case = choice.case
    passed_over = [
        one for one, (use, _) in case.aside.items() if one in choice.guessed or _may_be_the_amount(one, use)
    ]
    passed_over.sort(key=lambda one: (one.is_a_class, not one.decimals, -one.variety))
    if not kept:
        may_be = any(one.variation > 0.25 for one in passed_over)
        return ("No column is clearly an amount, so the rows are counted." if may_be else ""), passed_over
    if amounts := _rival_amounts(choice):
        reason = f"{_named(kept[:1])} leads, though {_named(amounts)} may be the amount as well."
        return reason, kept[:1] + amounts + passed_over
    if choice.support and choice.support.is_sure:
        prices = [
            one
            for one in passed_over
            if _may_be_the_amount(one, case.aside[one][0]) and one not in case.workings.ratios
        ]
        if kept[0].variety > 1 and (not prices or not kept[0].is_nearly_all_ones):
            return "", []
        return (
            f"{_named(kept[:1])} is nearly always the same, so another column may be the amount.",
            passed_over,
        )
    if any(signs.rule_of_a_reading(one, case) for one in kept):
        return "", []
    rivals = [one for one in kept[1:] + passed_over if not (one.is_a_class or one.is_amount)]
    if not rivals and _is_plainly_an_amount(kept[0], case):
        return "", []
    reason = f"{_named(kept[:1])} is added up, though nothing shows that it is the amount."
    return reason, kept[:1] + rivals + passed_over


def _rival_amounts(choice: Choice) -> list[Profile]:
    """In records whose lead has only a word such as Total: the other amounts that do not go with it."""
    lead, *others = choice.measures
    case = choice.case
    if not choice.support or not choice.support.may_have_rivals or case.is_proven(lead):
        return []
    amounts = [
        one
        for one in others
        if (signs.is_headed_as_money(one, case) or signs.is_a_payment(one, case))
        and np.mean(np.nan_to_num(one.cells) != 0) > 0.5
        and not case.is_proven(one)
        and abs(correlation(one.cells, lead.cells)) < 0.7
    ]
    return sorted(amounts, key=lambda one: not signs.is_a_payment(one, case))


def _unexplained(choice: Choice) -> list[Profile]:
    """The further measures that neither words nor arithmetic tie to the lead."""
    lead, *others = choice.measures
    return [
        one
        for one in others
        if one.sense == Sense.UNKNOWN
        and not (choice.case.is_proven(one) or looks.move_together(one, lead))
        and not (looks.counts_things(one) or _share_a_word(one, lead))
    ]


def _named(columns: Sequence[Profile]) -> str:
    return names([column.heading for column in columns])


def _share_a_word(one: Profile, other: Profile) -> bool:
    return bool(set(words_of(one.heading)) & set(words_of(other.heading)))


def _are_nearly_equal(one: Profile, other: Profile) -> bool:
    differences = (one.run - other.run)[~np.isnan(one.run + other.run)]
    if len(differences) < ENOUGH or _share_a_word(one, other) or correlation(one.run, other.run) < 0.3:
        return False
    return bool(abs(differences.mean()) < 0.05 * one.size and np.abs(differences).mean() < 0.2 * one.size)


def _may_be_the_amount(column: Profile, use: Use) -> bool:
    """A price may be what was paid, and a duration the hours that were worked."""
    is_worked = names_hours(column.heading) and column.decimals > 0 and column.size < 24
    return use == Use.DRIVER and (is_price(column.heading) or is_worked)


def _is_plainly_an_amount(column: Profile, case: Case) -> bool:
    """Whether the only candidate in a list of records may be summed without a question."""
    is_plain = column.decimals == 2 or (case.table.details <= 2 and (column.decimals > 0 or not case.is_log))
    return column.is_amount or (is_plain and not is_duration(column.heading))
