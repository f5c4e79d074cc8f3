"""One `<c>` element of a worksheet: its formula and its stored value."""

import math
import re
from dataclasses import dataclass
from typing import TypeAlias
from xml.etree import ElementTree


class Error(str):
    """An Excel error such as `Error("#N/A")`, as opposed to text that reads the same."""


Value: TypeAlias = float | str | bool

_ATTRIBUTE = re.compile(r"""([\w:]+)\s*=\s*["']([^"']*)["']""")
_FORMULA = re.compile(r"<(?:\w+:)?f\b([^>]*?)(?:/>|>(.*?)</(?:\w+:)?f>)", re.DOTALL)
_VALUE = re.compile(r"<(?:\w+:)?(v|is)\b[^>]*?(?:/>|>(.*?)</(?:\w+:)?\1>)", re.DOTALL)
_TEXT_RUN = re.compile(r"<(?:\w+:)?t\b[^>/]*>([^<]*)")
_CODED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_NEEDS_CODING = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def attributes(tag: str) -> dict[str, str]:
    return dict(_ATTRIBUTE.findall(tag))


def decode_text(text: str) -> str:
    """Undo the file format's `_x000D_` spelling of characters that XML cannot hold."""
    return _CODED.sub(lambda match: chr(int(match[1], 16)), text)


def escape(text: str) -> str:
    """As that of `xml.sax.saxutils`, which imports all of urllib and ssl."""
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def unescape(xml: str) -> str:
    return ElementTree.fromstring(f"<t>{xml}</t>").text or "" if "&" in xml or "<" in xml else xml


@dataclass(slots=True)
class Cell:
    attributes: dict[str, str]
    body: str
    prefix: str
    """The namespace prefix of the sheet's elements, such as `x:`. Most files have none."""

    @property
    def is_filled(self) -> bool:
        """Whether it holds more than a style."""
        value = _VALUE.search(self.body)
        return bool(_FORMULA.search(self.body) or (value and value[2]))

    @property
    def formula(self) -> tuple[str, dict[str, str]]:
        """The formula's text, without `=`, and its attributes."""
        match = _FORMULA.search(self.body)
        return (unescape(match[2] or ""), attributes(match[1])) if match else ("", {})

    def set_formula(self, text: str, **settings: str) -> None:
        tag = "".join(f' {name}="{value}"' for name, value in settings.items())
        self.remove_formula()
        self.body = f"<{self.prefix}f{tag}>{escape(text)}</{self.prefix}f>{self.body}"

    def remove_formula(self) -> None:
        self.body = _FORMULA.sub("", self.body)
        self.attributes.pop("cm", None)

    def value(self, shared_strings: list[str]) -> Value | None:
        """The stored value, or None where there is none."""
        match = _VALUE.search(self.body)
        if not match:
            return None
        kind, text = self.attributes.get("t", "n"), match[2] or ""
        if match[1] == "is":
            return decode_text("".join(map(unescape, _TEXT_RUN.findall(text))))
        if kind in ("str", "d", "inlineStr"):
            return decode_text(unescape(text))
        if not text.strip():
            return None
        if kind == "s":
            return shared_strings[int(text)]
        if kind == "b":
            return text.strip() in ("1", "true")
        return Error(text) if kind == "e" else float(text)

    def store(self, value: Value | None) -> None:
        """Replace the stored value. The formula and the style stay."""
        self.attributes.pop("t", None)
        self.attributes.pop("vm", None)  # It points to more about the old value, such as a picture.
        self.body = _VALUE.sub("", self.body)
        if value is None:
            return
        kind, text = spell(value)
        if kind:
            self.attributes["t"] = kind
        space = ' xml:space="preserve"' if text != text.strip() else ""
        formula = _FORMULA.search(self.body)
        cut = formula.end() if formula else 0
        self.body = f"{self.body[:cut]}<{self.prefix}v{space}>{text}</{self.prefix}v>{self.body[cut:]}"

    def xml(self) -> str:
        tag = "".join([f' {name}="{value}"' for name, value in self.attributes.items()])
        return (
            f"<{self.prefix}c{tag}>{self.body}</{self.prefix}c>" if self.body else f"<{self.prefix}c{tag}/>"
        )


def spell(value: Value) -> tuple[str, str]:
    """A value's `t` attribute and the text of its `<v>`."""
    if isinstance(value, Error):
        return "e", str(value)
    if isinstance(value, str):
        return "str", escape(_NEEDS_CODING.sub(lambda match: f"_x{ord(match[0]):04X}_", value))
    if isinstance(value, bool):
        return "b", str(int(value))
    if not math.isfinite(value):
        return "e", "#N/A" if math.isnan(value) else "#NUM!"
    return "", repr(float(value) + 0.0).removesuffix(".0")  # Adding 0.0 turns -0.0 into 0.0.
