"""What one shape of cell, such as `($9,999.99)` or `9.999,9 %`, means as a number."""

import re
from dataclasses import dataclass
from functools import lru_cache

from xles.cells.values import ERROR_NUMBERS
from xles.periods.texts import EXACT
from xles.periods.words import fold

_CURRENCY = (
    r"[A-Z]{0,2}[$€£¥₹₽₩₺₪฿₫₴¢￥円元]|(?:USD|EUR|GBP|CHF|JPY|CNY|RMB|INR|CAD|AUD|NZD|SEK|NOK|DKK|"
    r"PLN|CZK|HUF|RON|BGN|RUB|TRY|BRL|MXN|ZAR|SGD|HKD|KRW|AED|ILS|THB|IDR|MYR|PHP|VND|SAR|NGN|UAH|"
    r"zł|Kč|Ft|lei|"
    r"(?:[kK]r|Rs|Rp|S?Fr|руб)\.?|R(?= ))"
)
_NUMBER = re.compile(
    rf"(?P<before>[-–+(]?) ?(?P<currency>{_CURRENCY})? ?(?P<sign>[-–+(]?) ?"
    r"(?P<body>9(?:[9.,'’ ]*9)?|[.,]9+)(?P<ending>[.,][-–]{1,2}|\.(?!\S))?(?P<exponent>[eE][-+]?9{1,3})?"
    r"(?P<after>[^9]{0,24})(?:\[9+\])?"
)
_FOOTNOTE = re.compile(r"(\*+|[#¹⁴⁵†‡]|\[\w*\]|\([A-Za-z]{1,3}\)|(?<= )[bcdefprsu]{1,3}|(?<=^)[pr])$")
_SCALES = {
    word: power
    for power, words in (
        (3, "k K Tsd thousand Thousand"),
        (6, "M mn Mn mln Mio million Million millions Millionen"),
        (9, "B bn Bn Mrd mld billion Billion"),
    )
    for word in words.split()
}
_UNITS = re.compile(r"[kmµ]?[glm]|t|lbs?|oz|cm|[kMG]?Wh?|m[²³]|°[CF]?|℃|‰|hrs?|min|pcs|[KMGT]B|x")
_MISSING = re.compile(
    r"[-–—.…:*?/_x ]+|: ?[a-z]{1,3}|[(\[<][a-z./]{1,4}[)\]>]|[<>] ?9+([.,]9+)?|\\n|[-+]?(inf|infinity|∞)|"
    r"n[./]? ?[acdpv]\.?|s[/.][od]\.?|k\. ?a\.|nan|null|none|nil|missing|unknown|undefined|tb[acd]|"
    r"not (available|applicable)|no data|suppressed|confidential|"
    r"#(nv|wert!|valeur!|zahl!|bezug!|n/[abd]|¡valor!|valore!|error!)"
)
_ERRORS = {error.lower().replace("0", "9") for error in ERROR_NUMBERS}


@dataclass(frozen=True)
class Form:
    """How the digits of a shape make a number."""

    digits: int = 0
    """Those before the exponent."""
    places: int = 0
    negative: bool = False
    exponent: int = 0
    """The sign of the exponent, where there is one."""
    scale: int = 0
    """The power of ten that % or a word such as k stands for."""
    mark: str = ""
    """The decimal mark that this shape proves."""
    doubt: str = ""
    """In 1,234 and 1.234: the mark that may be a decimal one. Until that is settled the number is 1234."""
    unit: str = ""
    is_currency: bool = False
    is_worded: bool = False
    """The unit is a word that we do not know, so the cell may be a label, such as "12 High Street"."""
    footnote: bool = False


def is_currency(text: str) -> bool:
    return bool(re.fullmatch(_CURRENCY, text))


@lru_cache(maxsize=4096)
def is_missing(shape: str) -> bool:
    """Whether a cell is a publisher's mark for a value that is not there."""
    text = fold(shape.strip())
    return text in _ERRORS or bool(_MISSING.fullmatch(text))


@lru_cache(maxsize=4096)
def number_form(shape: str) -> Form | None:
    text = " ".join(shape.split()).lstrip("'")
    if dash := re.fullmatch(rf"({_CURRENCY}) ?[-–—]|[-–—] ?({_CURRENCY})", text):
        return Form(unit=dash[1] or dash[2], is_currency=True)  # an accountant's zero
    match = _NUMBER.fullmatch(text)
    marks = match and _marks(match["body"], sure=bool(match["exponent"] or shape.endswith(EXACT)))
    if not match or not marks:
        return None
    places, mark, doubt = marks
    after, footnotes = _FOOTNOTE.subn("", match["after"])
    signs = match["before"] + match["sign"]
    if len(signs) > 1 or ("(" in signs) != (")" in after):
        return None
    after = after.replace(")", " ").strip()
    negative = signs not in ("", "+")
    if trailing := re.search(r"^[-–]|[-–]$|\b(DR|CR|Dr|Cr|S|H)$", after):
        negative |= trailing[0] not in ("CR", "Cr", "H")
        after = after.replace(trailing[0], "", 1).strip()
    scale, unit = _scale(after, is_money=bool(match["currency"]))
    is_money = bool(match["currency"]) or is_currency(unit)
    is_worded = bool(unit) and not (is_money or unit == "%" or _UNITS.fullmatch(unit))
    if is_worded and not re.fullmatch(r" [^\W\d]+([/.][^\W\d]*)?", match["after"].rstrip(")")):
        return None
    if match["currency"] and unit and not is_currency(unit):
        return None
    exponent = 0 if not match["exponent"] else -1 if "-" in match["exponent"] else 1
    mark = "" if shape.endswith(EXACT) else mark
    digits = match["body"].count("9")
    unit = match["currency"] or unit
    return Form(
        digits, places, negative, exponent, scale, mark, doubt, unit, is_money, is_worded, footnotes > 0
    )


def _scale(words: str, is_money: bool) -> tuple[int, str]:
    """The power of ten in what follows a number, and the unit that remains."""
    if words == "%":
        return -2, "%"
    first, _, rest = words.partition(" ")
    if power := _SCALES.get(first.rstrip(".")) or 6 * (is_money and first == "m"):
        return power, rest
    return 0, words


def _marks(body: str, sure: bool) -> tuple[int, str, str] | None:
    """The decimal places, the decimal mark that is proved, and the mark in doubt."""
    if re.fullmatch(r"9{1,3}[.,]999", body) and not sure:
        return 0, "", body[-4]
    for decimal, other in (".,", ",."):
        whole = rf"9*|9{{1,3}}(?P<group>[{other}'’ ])(?:99?9(?P=group))*999"
        if match := re.fullmatch(rf"(?:{whole})(?:[{decimal}](?P<places>9+))?", body):
            places = len(match["places"] or "")
            return places, decimal if places or match["group"] == other else "", ""
    return None
