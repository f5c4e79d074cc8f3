"""The words found in dates and over columns of dates, in the major European languages."""

import pickle
import re
import unicodedata
from functools import cache
from pathlib import Path

_LANGUAGES = "de fr es it pt nl sv da no fi pl cs sk hu ro el tr ru uk bg"
_LIKELIEST = "id ms th ar he hi fa sw hr sr sl lt lv et fil"  # of the other languages, these are tried first
_ENGLISH = "january february march april may june july august september october november december"
ENGLISH_MONTHS = _ENGLISH.split()
# Spellings that Excel and publishers use and Babel's data lacks.
_MORE_MONTHS = {"mrz": 3, "maerz": 3, "janner": 1, "setiembre": 9}
_WEEKDAY = re.compile(r"(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?")

_UNIT_WORDS = {
    "year": "year yr yyyy cy jahr annee an ano anno jaar ar aar vuosi rok ev yil год рік 年 년 tahun nam",
    "fiscal": "fy gj fiscal geschaftsjahr exercice ejercicio boekjaar 年度",
    "half": "half halbjahr hj semestre semester",
    "quarter": "quarter qtr qrt qu quartal vierteljahr vj trimestre trim kwartaal kvartal kwartal kv "
    "квартал кв",
    "month": "month mth mnth mo mon mm monat mois mes mese maand manad maned kuukausi miesiac mesic "
    "honap месяц 月 월 bulan thang",
    "period": "period per periode periodo okres perioda период",
    "week": "week wk ww kw cw woche kalenderwoche semaine semana settimana vecka uge uke viikko "
    "tydzien неделя",
    "day": "day dd doy yday dayofyear tag jour dia giorno dag paiva dzien den день 日 일",
    "hour": "hour hr hh he stunde heure hora ora uur timme godzina час",
    "minute": "minute min minuto minuut",
    "date": "date dt ds datum fecha data dato tarih pvm paivamaara дата 日期 日付 날짜 time timestamp "
    "datetime zeit zeitraum zeitpunkt tijd tid t tanggal ngay",
}
_LETTERS = {
    "y": "year",
    "h": "half",
    "s": "half",
    "q": "quarter",
    "t": "quarter",
    "k": "quarter",
    "m": "month",
    "p": "period",
    "w": "week",
    "v": "week",
    "d": "day",
}
# These can stand beside a unit in a heading without changing what the column holds.
_QUALIFIERS = (
    "of the de del no nr num number name id key code calendar iso cal report reporting posting ref "
    "reference order invoice sales sale ending end start beginning commencing starting utc local nth index"
)
QUARTER_WORDS = {"i": 1, "ii": 2, "iii": 3, "iv": 4, "first": 1, "second": 2, "third": 3, "fourth": 4}
_COMPOUND = re.compile(r"(datum|date|dato|buchungstag|stempel)$")


def fold(text: str) -> str:
    """Lower case, with no accents."""
    if text.isascii():
        return text.lower()
    letters = (letter for letter in unicodedata.normalize("NFD", text) if not unicodedata.combining(letter))
    return unicodedata.normalize("NFC", "".join(letters)).casefold().replace("ı", "i")


@cache
def word_set(words: str) -> frozenset[str]:
    """The folded words of a list that is parted by spaces."""
    return frozenset(fold(words).split())


_WORD = re.compile(r"[^\W\d_]+|[#%]")
_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])")


def words_of(text: str) -> list[str]:
    """The folded words of a heading, also where it is written as OrderDate or order_date."""
    return _WORD.findall(fold(_HUMP.sub(" ", text)))


_UNITS = {fold(word): unit for unit, words in _UNIT_WORDS.items() for word in words.split()}


def unit_marked(word: str) -> str | None:
    """The unit that a folded word inside a label marks, as q does in 2024-Q1."""
    unit = _LETTERS.get(word) or _UNITS.get(word)
    return None if unit in ("date", "hour", "minute") or word in ("mo", "mon") else unit


def unit_headed(heading: str) -> str | None:
    """What a heading says its column holds: `year`, `month`, `date` and so on, or None."""
    words = words_of(re.sub(r"\(.*\)|\[.*\]", "", heading))
    if words in (["yearmonth"], ["yyyymm"], ["yearmon"], ["year", "month"], ["month", "year"]):
        return "month"
    units = [_UNITS[word] for word in words if word in _UNITS]
    others = [word for word in words if word not in _UNITS and word not in word_set(_QUALIFIERS)]
    if "date" in words or "datum" in words or (words and _COMPOUND.search(words[-1])):
        return None if {"to", "update"} & set(words) else "date"
    if others or not units or "per" in words[1:]:
        return None
    if set(units) <= {"fiscal", "year"}:
        return min(units)
    return next(unit for unit in units if unit not in ("fiscal", "year"))


def unit_mentioned(heading: str) -> str | None:
    """The one part of a year or day that a heading names among other words, as arrival_month does."""
    units = {_UNITS[word] for word in words_of(heading) if word in _UNITS} - {"date", "year", "fiscal"}
    return units.pop() if len(units) == 1 else None


def is_doubtful(heading: str) -> bool:
    """Whether a heading that names a unit could head values instead, as kW, Min, Data and Week sales do."""
    words = words_of(heading)
    if {"date", "datum", "fecha", "timestamp"}.intersection(words):
        return False
    return len(words) != 1 or words[0] in ("data", "time") or (len(words[0]) <= 3 and words[0] != "day")


def is_fiscal(heading: str) -> bool:
    return any(_UNITS.get(word) == "fiscal" for word in words_of(heading))


def month_named(word: str, foreign: bool) -> int | None:
    """The month that a folded word names or begins. Loading other languages than English takes a moment."""
    return _english_months().get(word) or (_foreign_names()[0].get(word) if foreign else None)


def is_weekday(word: str, foreign: bool) -> bool:
    return bool(_WEEKDAY.fullmatch(word)) or (foreign and word in _foreign_names()[1])


@cache
def _english_months() -> dict[str, int]:
    return _with_beginnings({name: month for month, name in enumerate(ENGLISH_MONTHS, 1)})


@cache
def _foreign_names() -> tuple[dict[str, int], set[str]]:
    months, weekdays = dict(_MORE_MONTHS), set[str]()
    for language in _LANGUAGES.split():
        own_months, own_days = _names_in(language)
        for month, name in own_months:
            months.setdefault(fold(name).strip("."), month)
        weekdays.update(word for _, name in own_days for word in words_of(name))
    return _with_beginnings(months), weekdays


def letters_of(text: str) -> str:
    """With the vowel signs of Thai and Indian scripts, which alone tell some months apart."""
    return "".join(letter for letter in fold(text) if unicodedata.category(letter)[0] in "LM")


def months_in_one_language(words: set[str], spare: int) -> dict[str, int]:
    """The months of the first language that has all but `spare` of these words, which are bare letters."""
    from babel import localedata

    others = sorted(name for name in localedata.locale_identifiers() if "_" not in name)
    for language in dict.fromkeys(_LIKELIEST.split() + others):
        months = _with_beginnings({letters_of(name): month for month, name in _names_in(language)[0]})
        if (
            len(words - set(months)) <= spare
            and len({months.get(word) for word in words} - {None}) >= len(words) - spare
        ):
            return months
    return {}


@cache
def _names_in(language: str) -> list[list[tuple[int, str]]]:
    """Its months and its weekdays, as (number, name)."""
    from babel import localedata

    # Only the language's own file: Babel's usual loading merges in its parents, at twice the cost.
    data = pickle.loads(Path(localedata.resolve_locale_filename(language)).read_bytes())
    forms = [(context, width) for context in ("format", "stand-alone") for width in ("wide", "abbreviated")]
    tables = (
        [data.get(kind, {}).get(context, {}).get(width) for context, width in forms]
        for kind in ("months", "days")
    )
    return [[item for table in own if isinstance(table, dict) for item in table.items()] for own in tables]


def _with_beginnings(months: dict[str, int]) -> dict[str, int]:
    """The names, and each beginning of three letters or more that fits one month only."""
    fits: dict[str, set[int]] = {}
    for name, month in months.items():
        for length in range(3, len(name)):
            fits.setdefault(name[:length], set()).add(month)
    return {start: min(found) for start, found in fits.items() if len(found) == 1} | months
