"""What a user can say about how a file is read."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from xles.core.errors import KindError
from xles.periods.frequency import Frequency, frequency_named
from xles.periods.regular import COMBINE_RULES, GAP_RULES, rule_named

_DECIMAL_MARKS = {"point": ".", "dot": ".", ".": ".", "comma": ",", ",": ","}


@dataclass(frozen=True)
class ReadOptions:
    """Each field is the command-line option of its name. Left unset, it is worked out from the data."""

    sheet: str | None = None
    date: Sequence[str] | None = None
    value: Sequence[str] | None = None
    by: Sequence[str] | None = None
    day_first: bool | None = None
    decimal: str | None = None
    encoding: str | None = None
    frequency: str | None = None
    combine: str | None = None
    gaps: str | None = None

    def flags(self) -> list[str]:
        """The options that are set, each as it is typed."""
        typed = []
        for name, given in vars(self).items():
            if isinstance(given, bool):
                typed.append("--day-first" if given else "--month-first")
            elif given:
                typed += [f"--{name} {word}" for word in ([given] if isinstance(given, str) else given)]
        return typed


@dataclass(frozen=True)
class Settings:
    """The options, with their words checked and understood."""

    options: ReadOptions
    decimal: str | None
    frequency: Frequency | None
    combine: str | None
    gaps: str | None

    @classmethod
    def of(cls, options: ReadOptions | None) -> "Settings":
        options = options or ReadOptions()
        single = {
            name: [given] for name in ("date", "value", "by") if isinstance(given := vars(options)[name], str)
        }
        options = replace(options, **single)  # type: ignore[arg-type]
        decimal = options.decimal and _DECIMAL_MARKS.get(options.decimal.strip().lower())
        if options.decimal and not decimal:
            raise KindError(f'"{options.decimal}" is not a choice for --decimal. Use point or comma.')
        return cls(
            options,
            decimal,
            frequency_named(options.frequency) if options.frequency else None,
            options.combine and rule_named(options.combine, COMBINE_RULES, "--combine"),
            options.gaps and rule_named(options.gaps, GAP_RULES, "--gaps"),
        )
