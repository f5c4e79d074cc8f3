"""Turns the bytes of a text file into text."""

import codecs
import locale
import re

from xles.core.errors import KindError
from xles.core.notes import Notes
from xles.core.phrases import quoted

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_CODE_PAGES = ["cp1251", "cp932", "gb18030", "cp949", "big5", "cp1253", "cp1255", "cp1256", "cp874", "cp866"]
_LATIN_PAGES = ["cp1252", "cp1250", "mac_roman", "cp850"]
# Where each two-byte code page keeps the characters of everyday text.
_EVERYDAY = {
    "cp932": (b"\x81\x40", b"\x98\x72"),
    "gb18030": (b"\xa1\xa1", b"\xd7\xf9"),
    "cp949": (b"\xa1\xa1", b"\xc8\xfe"),
    "big5": (b"\xa1\x40", b"\xc6\x7e"),
}
_TELLING_LETTERS = 16
_SAMPLE = 1 << 16
_CONTROL = re.compile(rb"[\x01-\x08\x0e-\x19]")
_LIKELY_LETTERS = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýßœąćęłńśźżčďěňřšťůžőűăşţ"
_LIKELY_SIGNS = "€£¥°µ§©®–—’‘“”„«»\xa0·×½²³ºª"


def decode(data: bytes, encoding: str | None, notes: Notes) -> tuple[str, str]:
    """The text and the name of its encoding."""
    if encoding:
        return _decode_as(data, encoding), encoding
    if wide := _wide_encoding(data):
        try:
            return data.decode(wide), wide[:6].upper()
        except UnicodeDecodeError:
            raise KindError(
                "The file is cut off or damaged: its UTF-16 text breaks off. Export it again."
            ) from None
    head = data[:_SAMPLE]
    if len(_CONTROL.findall(head)) > len(head) / 50 or head.count(0) > len(head) / 2:
        raise KindError(
            "The file holds binary data, not text or a workbook. Export the table as CSV or xlsx."
        )
    try:
        return data.decode("utf-8-sig"), "UTF-8"
    except UnicodeDecodeError:
        return _decode_legacy(data, notes)


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise KindError(
            f"Line {line} is not {encoding} text.", "Give another {encoding}, or leave it out."
        ) from None
    except (LookupError, ValueError):
        raise KindError(
            f"{quoted(encoding)} is not an encoding.", "Set {encoding} to a name such as cp1252."
        ) from None


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    even = data[0:_SAMPLE:2]
    odd = data[1:_SAMPLE:2]
    for high, low, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if high.count(0) > 0.6 * len(high) and low.count(0) < 0.05 * len(low):
            return encoding
    return None


def _decode_legacy(data: bytes, notes: Notes) -> tuple[str, str]:
    stretches = re.finditer(rb"[A-Za-z ]{0,20}[\x80-\xff][\x40-\x7a\x80-\xff ]*", data[: 64 * _SAMPLE])
    sample = b"\n".join(dict.fromkeys(match[0] for match in stretches))[:_SAMPLE]
    as_utf8 = sample.decode(errors="replace")
    stray = as_utf8.count("\ufffd")
    if data.startswith(codecs.BOM_UTF8) or sum(not letter.isascii() for letter in as_utf8) >= max(
        3 * stray, 1
    ):
        notes.guess("The file is UTF-8 with some stray bytes, which are read as Western European letters.")
        text = data.decode("utf-8-sig", "surrogateescape")
        return re.sub("[\udc80-\udcff]", _western_letter, text), "UTF-8"
    encoding = _latin_page(sample) or _other_page(sample)
    notes.guess(f"The file is not UTF-8 and is read as {encoding}.", "If names look wrong, use {encoding}.")
    return data.decode(encoding, "replace"), encoding


def _western_letter(match: re.Match[str]) -> str:
    return bytes([ord(match[0]) - 0xDC00]).decode("cp1252", "replace")


def _latin_page(sample: bytes) -> str | None:
    """Where accented letters stand among plain ones: the code page that gives the fewest odd characters."""
    high = len(re.findall(rb"[\x80-\xff]", sample))
    in_runs = sum(map(len, re.findall(rb"[\x80-\xff]{3,}", sample)))
    if in_runs > high / 4:
        return None

    def odd(page: str) -> int:
        text = sample.decode(page, "replace")
        unlikely = sum(not c.isascii() and c.lower() not in _LIKELY_LETTERS + _LIKELY_SIGNS for c in text)
        misplaced = re.findall(r"[a-z][A-ZÀ-Þ]|[a-z][£¥°§©®“”„«»·×½²³][a-z]|[„”][a-z]|\w[ŠŽ][a-z]", text)
        return unlikely + len(misplaced)

    return min(_LATIN_PAGES, key=odd)


def _other_page(sample: bytes) -> str:
    from charset_normalizer import from_bytes

    pages = [match.encoding for match in from_bytes(sample, cp_isolation=_CODE_PAGES, threshold=0.5)]
    pages = [page for page in pages if page not in _EVERYDAY or _is_everyday(sample, page)]
    if (local := codecs.lookup(locale.getencoding()).name.replace("gbk", "gb18030")) in pages:
        return local
    wide = [page for page in pages if page in _EVERYDAY]
    if {"cp949", "gb18030"} <= set(wide) and len(set(sample.decode("cp949"))) < _TELLING_LETTERS:
        raise KindError(
            "The file is not UTF-8, and has too few letters to tell Korean from Chinese.",
            "Use {encoding:cp949} or {encoding:gbk}.",
        )
    single = [page for page in pages if page in ("cp1251", "cp1253") and _is_worded(sample.decode(page))]
    return [*single, *wide, *pages, "cp1252"][0]


def _is_everyday(sample: bytes, page: str) -> bool:
    letters = [letter.encode(page) for letter in sample.decode(page) if not letter.isascii()]
    lowest, highest = _EVERYDAY[page]
    usual = [len(pair) == 2 and lowest <= pair <= highest for pair in letters]
    if page in ("cp949", "gb18030"):
        usual = [flag and pair[1] > 0xA0 for flag, pair in zip(usual, letters, strict=True)]
    return sum(usual) >= 0.9 * len(usual)


def _is_worded(text: str) -> bool:
    """Whether the letters make words, with capitals at the start or throughout."""
    words = "".join(letter if not letter.isascii() else " " for letter in text).split()
    return sum(word.isalpha() and (word[1:].islower() or word.isupper()) for word in words) >= 0.8 * len(
        words
    )
