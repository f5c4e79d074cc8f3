"""Pieces of the sentences in notes and errors."""

from collections.abc import Sequence

LISTED = 6


def quoted(text: str) -> str:
    shown = "".join(character if character.isprintable() else "?" for character in text[:61])
    return f'"{shown}"' if len(shown) <= 60 else f'"{shown[:57]}..."'


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" + ("" if count == 1 or noun == "series" else "s")


def listed(items: Sequence[str], total: int | None = None, most: int = LISTED, last: str = "and") -> str:
    """The first few of `total` items in a row, as a sentence has them."""
    total = total or len(items)
    shown = list(items[:most])
    if total > len(shown):
        shown.append(f"{total - len(shown):,} more")
    return f" {last} ".join(filter(None, (", ".join(shown[:-1]), *shown[-1:])))


def names(texts: Sequence[str]) -> str:
    return listed([quoted(text) for text in texts[:LISTED]], len(texts))
