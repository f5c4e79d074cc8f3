"""The words by which a budget and a cost are known."""

import re

from xles.periods.words import word_set, words_of
from xles.reading.contents.senses import is_actual, is_result

_BUDGETS = word_set(
    "budget budgets budgeted bud bgt plan planned target targets soll planung haushalt presupuesto "
    "presupuestado orcamento orcado begroting preventivo budzet budjetti anggaran бюджет план 预算 予算"
)
_COSTS = word_set(
    "cost costs cogs expense expenses expenditure spend spending overhead overheads opex capex wages "
    "salaries payroll purchases kosten aufwand aufwendungen ausgaben charges depenses couts gasto gastos "
    "costes costos despesas custos costi spese uitgaven koszty wydatki biaya расходы затраты 成本 费用 費用"
)
_GENERIC = word_set("amount value fy betrag wert montant importe valor")
_COST_ENDINGS = ("kosten", "aufwand")


def is_budget(heading: str) -> bool:
    return not _BUDGETS.isdisjoint(words_of(heading))


def is_cost(label: str) -> bool:
    """A result that only mentions costs, such as "Profit before costs", is not a cost."""
    is_named = any(word in _COSTS or word.endswith(_COST_ENDINGS) for word in words_of(label))
    return is_named and not is_result(label)


def mentions(heading: str, phrase: str) -> bool:
    """Whether the heading has the phrase as whole words."""
    return without(heading, phrase) != heading.strip()


def without(heading: str, phrase: str) -> str:
    whole = rf"(?<![^\W_]){re.escape(phrase.strip())}(?![^\W_])"
    return re.sub(whole, "", heading, flags=re.IGNORECASE).strip()


def measured(heading: str) -> str:
    """The measure that a heading names: sales for "Sales budget" or "Actual sales", and none for "Amount"."""
    words = (word for word in words_of(heading) if word not in _BUDGETS | _GENERIC and not is_actual(word))
    return " ".join(words)
