"""What headings and labels say about their columns and rows. Every list is folded: no capitals or accents."""

import re
from functools import lru_cache

from xles.periods.words import fold, word_set, words_of
from xles.reading.contents.number_forms import is_currency

YEAR_IN_TEXT = re.compile(r"(?<![\w./-])(?:19|20)\d\d(?![\w/-]|\.\d)")

_TOTALS = (
    r"(?:(?:grand|sub|sous|overall|running)[ -]?)?(?:totals?|totale|totales|totaux|totaal|totalt)"
    r"(?: general[e]?| geral| complessivo)?|sum|summe|summa|suma|soma|somme|gesamt(?:ergebnis|summe)?|"
    r"zwischensumme|eindtotaal|subtotaal|overall result|yhteensa|razem|ogolem|celkem|osszesen|toplam|i alt|"
    r"insgesamt|итого|всего|общии итог|合计|总计|小计|合計|総計|小計|합계"
)
_TOTAL = re.compile(rf"(?:{_TOTALS})\b(?: (?:for|of))?(?P<after>.*)|(?P<before>.*?)\b(?:{_TOTALS})")
_SUMMARIES = word_set(
    "all alle tous todos tutti overall average avg mean moyenne durchschnitt mittelwert media promedio ytd "
    "annual ensemble result ergebnis combined blank cumulative"
)
_CODE_ENDINGS = word_set(
    "id no nr nbr num number code cd key ref reference # numero codigo codice kod nummer"
)
_CODES = word_set(
    "zip zipcode postcode postal plz sku ean upc gtin isbn iban bic phone telephone fips uuid blz"
)
_COUNTED = word_set("total passenger visitor")
_ROW_NUMBERS = word_set("index idx row rownames unnamed line seq obs")
_DIMENSIONS = word_set(
    "product item sku article material part store shop branch outlet site location warehouse plant region "
    "area country state city market territory category segment brand channel department dept division "
    "series symbol ticker indicator measure metric variable geo family group line model station sensor "
    "meter unique produkt artikel filiale land kategorie warengruppe werk produit magasin pays categorie "
    "producto articulo tienda pais categoria prodotto articolo negozio regione produto loja "
    "товар магазин регион 商品 产品 门店"
)
_PARTIES = word_set(
    "customer client account vendor supplier payee order invoice receipt document transaction ticket "
    "employee user kunde konto beleg rechnung auftrag facture commande compte cliente factura pedido"
)
_REMARKS = word_set(
    "note notes comment comments remark remarks memo flag flags footnote footnotes status source bemerkung "
    "kommentar commentaire observaciones"
)
_DETAILS = word_set(
    "description details narrative merchant empfanger "
    "text payment method type rep salesperson cashier name verwendungszweck "
    "buchungstext libelle concepto omschrijving"
)
_UNIT_HEADINGS = word_set(
    "currency ccy curr wahrung waehrung devise moneda valuta uom unit einheit unidad unidade unite unita"
)
_SIDES = word_set(
    "debit credit dr cr d c s h w soll haben af bij in out income revenue expense expenses cost costs "
    "deposit withdrawal inflow outflow entrada saida salida ingreso egreso gasto receita despesa einnahme "
    "ausgabe recette depense entrata uscita доход расход 收入 支出 収入"
)
_VOID = word_set(
    "cancelled canceled failed void voided declined denied rejected storniert annule annulee cancelado "
    "cancelada anulado anulada annullato geannuleerd anulowane отменен отменено 已取消 キャンセル"
)
_MOVEMENTS = word_set(
    "movement mouvement movimento movimiento movimentacao bewegung bewegungsart mutatie движение"
)
_OPERATIONS = word_set("operation operacao operacion operazione operacji операции")
_TYPES = word_set("type kind nature tipo typ rodzaj тип вид")
_MOST_CURRENCIES = 60
_OF_WHICH = re.compile(
    r"\W*(?:(?:of which|o/w|thereof|davon|darunter|dont|de l[oa]s? (?:cual|que)\w*|d[oa]s quais|di cui|"
    r"waarvan|varav|heraf|hvorav|w tym|z toho|ebbol|в том числе|из них)\b|うち|其中)"
)
_UNIT_CELL = re.compile(
    r"[(\[].*[)\]]|in .*|.*['’]?000s?|[^\w\s]\w{0,2}|[kmg]?(wh?|g|m|l)|m[23²³]|[ts]|pcs|eur|usd|gbp|chf|"
    r"percent|tonnes|thousands?|millions?|anzahl|stuck|stk?|ea|pce?|each|und?|uds?|szt|шт|cad|aud|\w+/\w+"
)


@lru_cache(maxsize=4096)
def total_of(label: str) -> str | None:
    """For a label with a word for a total, the rest of it: "north" for North Total, "" for Grand Total."""
    match = _TOTAL.fullmatch(re.sub(r"\(.*\)|\[.*\]", "", fold(label)).strip(" :*-=_."))
    return (match["after"] or match["before"] or "").strip(" :,-_") if match else None


def is_summary(label: str) -> bool:
    """Whether a name may be that of a total or an average. Its numbers must then show it."""
    return total_of(label) is not None or bool(_SUMMARIES.intersection(words_of(label)))


def is_code(heading: str) -> bool:
    """Whether whole numbers under this heading name things and do not measure them."""
    words = words_of(heading)
    if not words or heading in ("NO", "CD"):
        return False
    ends = words[-1] in _CODE_ENDINGS or re.search(r"(number|nummer|nr|code|[^aeiou]id|kod)$", words[-1])
    if ends and not _COUNTED.intersection(words) and words != ["number"] and words[-1] != "grid":
        return True
    return words[0] == "id" or bool(_CODES.intersection(words)) or set(words) <= _DIMENSIONS | _PARTIES


def may_be_measured(heading: str) -> bool:
    """Store or Customer can head the numbers of stores or customers, but also their sales or their count."""
    return set(words_of(heading)) <= (_DIMENSIONS | _PARTIES) - _CODES


def is_row_number(heading: str) -> bool:
    return set(words_of(heading)) <= _ROW_NUMBERS


def is_dimension(heading: str) -> bool:
    """Whether a heading names the things that people forecast one by one, such as products or regions."""
    singulars = (word.removesuffix(ending) for word in words_of(heading) for ending in ("", "s", "es"))
    return not _DIMENSIONS.isdisjoint(singulars)


def is_an_account(heading: str) -> bool:
    return bool(
        {"account", "konto", "compte", "cuenta", "conta", "conto", "ledger"}.intersection(words_of(heading))
    )


def is_remark(heading: str) -> bool:
    return bool(_REMARKS.intersection(words_of(heading)))


def is_detail(heading: str) -> bool:
    """Whether a heading names a particular of one transaction, such as its customer."""
    return bool((_PARTIES | _DETAILS | _REMARKS).intersection(words_of(heading))) or is_code(heading)


def is_void(text: str) -> bool:
    """Whether a state, or the heading of a date, says that nothing came of a record."""
    words = words_of(text)
    return len(words) < 4 and not _VOID.isdisjoint(words)


def names_a_movement(heading: str) -> bool:
    """Whether the labels under a heading say which way goods or money went."""
    words = set(words_of(heading))
    return bool(words) and (
        words <= _MOVEMENTS or bool(words & _TYPES and words & (_MOVEMENTS | _OPERATIONS))
    )


def must_stay_apart(heading: str, labels: list[str]) -> bool:
    """Whether adding across this column would add euros to dollars, or debits to credits."""
    if are_currencies(labels):
        return True
    if len(labels) == 3:  # A dash or a blank marks the rows that are neither in nor out.
        labels = [label for label in labels if any(map(str.isalnum, label))]
    sides = [fold(label) for label in labels[:4] if {fold(label), fold(label).rstrip("sn")} & _SIDES]
    # Beside a third label, such as Transfer, debit and credit are more likely to be kinds of card.
    if len(sides) == 2 and (
        len(labels) == 2 or (len(labels) < 5 and min(map(len, sides)) > 2 and "credit" not in sides)
    ):
        return True
    return names_a_unit(heading)


def are_currencies(labels: list[str]) -> bool:
    """A rare one may be unknown to us, but has three capitals like the rest."""
    written = [label for label in labels[:_MOST_CURRENCIES] if label]
    unknown = [label for label in written if not is_currency(label)]
    are_codes = all(len(label) == 3 and label.isupper() for label in unknown)
    return len(written) > 1 and are_codes and 2 * len(unknown) <= len(written)


def is_a_breakdown(label: str) -> bool:
    """Whether a line says that it is contained in the one above, as "of which London" does."""
    return bool(_OF_WHICH.match(fold(label)))


def names_a_unit(heading: str) -> bool:
    words = set(words_of(heading)) - {"code"}
    return bool(words) and words <= _UNIT_HEADINGS


def is_unit(text: str) -> bool:
    """Whether a cell in a heading row gives only a unit: (kg), EUR, in thousands."""
    return bool(_UNIT_CELL.fullmatch(fold(text)))
