"""What a heading suggests that its numbers are. It is one kind of evidence, beside the numbers themselves."""

import re
from enum import Enum, auto
from functools import lru_cache

from xles.periods.words import word_set, words_of
from xles.reading.contents.vocabulary import total_of


class Sense(Enum):
    UNKNOWN = auto()
    MAIN = auto()
    """What people forecast: sales, demand, visitors."""
    AMOUNT = auto()
    """Another amount, such as tax or cost."""
    LEVEL = auto()
    """A price, a rate or a reading, which is averaged."""
    BALANCE = auto()
    ESTIMATE = auto()
    """A forecast, a budget, an error or last year's figure."""
    WORKING = auto()
    """Trend or Target: part of someone's working, if the table has other signs of one."""


_ACTUALS = word_set("actual actuals act observed history historical ist real reel realise aktual")
_TAKINGS = word_set(
    "sales sale revenue revenues turnover takings umsatz ventes ventas vendas vendite omzet penjualan "
    "facturacion faturamento fatturato ricavi erlose sprzedaz выручка продажи 销售 销量 売上"
)
_QUANTITIES = word_set(
    "orders quantity qty units count cnt visitors visits passengers calls bookings shipments menge absatz "
    "anzahl quantite cantidad quantidade количество 数量"
)
_MAIN = (
    _TAKINGS
    | _QUANTITIES
    | word_set(
        "money amount amt demand sold consumption usage load kwh mwh gwh production betrag verbrauch montant "
        "importe monto demanda consumo jumlah сумма 金额 金額"
    )
)
_INCOME = word_set(
    "income receipts ingresos receita receitas einnahmen recettes entrate przychody доходы 收入"
)
_RESULTS = word_set(
    "profit margin net result surplus ebit ebitda earnings loss balance gewinn ergebnis rohertrag saldo "
    "resultat marge benefice beneficio utilidad resultado lucro utile winst zysk wynik прибыль 利润 利益"
)
_AMOUNTS = word_set(
    "cost costs cogs profit income expense expenses spend tax taxes vat fee fees shipping freight tip refund "
    "refunds refunded returns debit credit debits credits debito credito debe haber soll haben withdrawal "
    "withdrawals deposit deposits inflow outflow subtotal volume kosten gewinn"
)
_PRICES = word_set("price prices msrp preis kurs prix precio prezzo preco prijs harga цена 价格 单价 単価")
_LEVELS = _PRICES | word_set(
    "rate ratio proportion percent percentage pct % average avg mean per each index indice temperature temp "
    "temperatur temperatura humidity pressure speed score rating age taux latitude longitude lat lon lng "
    "duration seconds 指数 率"
)
_LEVELS_IF_ALONE = word_set("level discount margin yield weight minutes")
_POPULATIONS = word_set("population bevolkerung einwohner poblacion populacao popolazione inhabitants")
_BALANCES = _POPULATIONS | word_set(
    "balance saldo solde kontostand stock inventory bestand headcount cumulative close closing odometer "
    "zahlerstand"
)
_ESTIMATES = word_set(
    "forecast forecasts forecasted fcst predicted prediction fitted projected projection budget residual "
    "residuals mape mse rmse smoothed smoothing deseasonalized deseasonalised yhat prognose prevision "
    "presupuesto orcamento begroting budzet anggaran бюджет 预算 予算 "
    "previsao pronostico peramalan прогноз 预测 予測"
)
_WORKING = word_set(
    "error err abs absolute squared mad ape mae bias deviation variance trend seasonal seasonality moving "
    "ma sma ema wma cma naive upper lower bound target plan planned goal estimate expected lag"
)
_BESIDE_WORKING = word_set("% percent average avg mean index factor month period day week of level limit")
_GLUED = re.compile(
    "(price|preis|quantity|amount|sales|revenue|umsatz|betrag|menge|销售|销量|売上|金额|金額|数量|价格|单价|単価|指数|率|预测|予測)"
)
_METERS = word_set("meter reading odometer zahlerstand kilometerstand meterstand compteur lectura leitura")
_CREDITS = word_set("credit credits credito kredit haben haber avere cr кредит")
_GROSS = word_set("gross brutto bruto brut")
_STAGES = _GROSS | word_set("net netto neto liquido cumulative ytd mtd incl excl")
_VALUE = word_set("value valor valeur valore wert")
_MONEY = _VALUE | word_set("net gross paid payment spent billed")
_SPANS_OF_TIME = "secs?|seconds|mins?|minutes|hrs?|hours|days"
_DURATION = re.compile(rf"\b(time|duration|wait|secs?|seconds|mins|({_SPANS_OF_TIME}) to)\b|\((s|min)\)")
_PLURAL = re.compile(rf"(?!({_SPANS_OF_TIME}|degrees|inches|knots)$)[a-z]{{2,}}[^suia]s")
_MEASURE_HEADINGS = word_set("measure metric indicator variable kpi kennzahl element")
_QUOTES = {"open": "first", "high": "max", "low": "min"}


@lru_cache(maxsize=4096)
def _words(heading: str) -> frozenset[str]:
    """Also those of PRICEEACH and Gesamtumsatz. The sign in "Tax 5%" does not make it a percentage."""
    return frozenset(_GLUED.sub(r" \1 ", " ".join(words_of(re.sub(r"\d ?%", "", heading)))).split())


@lru_cache(maxsize=4096)
def sense_of(heading: str) -> Sense:
    words = _words(heading)
    if words & _ESTIMATES or ("year" in words and words & {"last", "prior", "previous"}):
        return Sense.ESTIMATE
    if words & _WORKING and words <= _WORKING | _BESIDE_WORKING | _MAIN:
        return Sense.WORKING
    return _sense_as_measured(heading)


@lru_cache(maxsize=4096)
def _sense_as_measured(heading: str) -> Sense:
    words = _words(heading)
    is_total = total_of(re.sub(r"_|(?<=[a-z])(?=[A-Z])", " ", heading)) is not None
    if re.search(r"= ?100\b", heading):  # the base of an index
        return Sense.LEVEL
    if words & _BALANCES:
        return Sense.BALANCE
    if (words & _LEVELS or {"unit", "cost"} <= words) and not is_total:
        return Sense.LEVEL
    if words & _LEVELS_IF_ALONE:
        return Sense.AMOUNT if is_total or words & (_MAIN | _AMOUNTS) else Sense.LEVEL
    if words & _AMOUNTS and not ("volume" in words and words & _MAIN):
        return Sense.AMOUNT
    return Sense.MAIN if is_total or words & (_MAIN | _ACTUALS) else Sense.UNKNOWN


def is_amount(heading: str) -> bool:
    return _sense_as_measured(heading) in (Sense.MAIN, Sense.AMOUNT) and not _words(heading) <= _ACTUALS


def shared_amount(headings: list[str]) -> str:
    """Sales, for Sales North and Sales South."""
    amounts = {_words(heading) & (_MAIN | _AMOUNTS) for heading in headings}
    is_one = len(amounts) == 1 and all(
        is_amount(heading) and total_of(heading) is None and not _words(heading) & _STAGES
        for heading in headings
    )
    return " ".join(sorted(amounts.pop())).capitalize() if is_one else ""


def is_actual(label: str) -> bool:
    return bool(_words(label) & _ACTUALS)


def is_result(label: str) -> bool:
    return bool(_words(label) & _RESULTS)


def is_income(label: str) -> bool:
    return bool(_words(label) & _INCOME)


def is_quantity(heading: str) -> bool:
    return bool(_words(heading) & _QUANTITIES)


def names_a_meter(heading: str) -> bool:
    return bool(_words(heading) & _METERS)


def is_credit(heading: str) -> bool:
    return bool(_words(heading) & _CREDITS)


def is_gross(heading: str) -> bool:
    return bool(_words(heading) & _GROSS)


def is_price(heading: str) -> bool:
    return bool(_words(heading) & _PRICES)


def names_money(heading: str) -> bool:
    """Value alone may be that of a sensor."""
    return bool(_words(heading) & _MONEY) and not _words(heading) <= _VALUE


def is_duration(heading: str) -> bool:
    return bool(_DURATION.search(" ".join(words_of(heading)) + " " + heading.lower()))


def is_plural(heading: str) -> bool:
    return any(map(_PLURAL.fullmatch, _words(heading)))


def is_takings(heading: str) -> bool:
    return sense_of(heading) == Sense.MAIN and bool(_words(heading) & _TAKINGS)


def are_quotes(headings: list[str]) -> bool:
    """Whether these are a market's prices, of which each is a series though one follows from another."""
    return {"high", "low"} <= {word for heading in headings for word in _words(heading)} and any(
        map(is_closing, headings)
    )


def is_closing(heading: str) -> bool:
    return bool(_words(heading) & {"close", "last", "price"})


def rule_for(heading: str) -> str:
    """How several values of one period are combined: prices are averaged and balances carried."""
    by_sense = {Sense.BALANCE: "last", Sense.LEVEL: "mean"}.get(_sense_as_measured(heading), "sum")
    return _QUOTES.get(" ".join(words_of(heading)), by_sense)


def rule_of_a_table(title: str) -> str:
    """A title has many words, so only the plainest count: "Stock sales" and "Sales per month" are amounts."""
    words = _words(title)
    if words & _POPULATIONS and not words & (_MAIN - {"count"}):
        return "last"
    return "mean" if words & {"%", "percent", "percentage", "index"} and not words & _TAKINGS else "sum"


def names_measures(heading: str, labels: list[str]) -> bool:
    """Whether a column's labels are different measures, such as Sales and Price, and not parts of one."""
    senses = [sense_of(label) for label in labels[:50] if total_of(label) != ""]
    measured = len(senses) - senses.count(Sense.UNKNOWN)
    return bool(_MEASURE_HEADINGS & _words(heading)) or measured >= max(2, len(senses) / 4)
