"""SES, HOLT and HOLTWINTERS as named LAMBDAs.

Each stands alone, so that it can be copied to another workbook by itself. In the formulas, functions are in
capitals and names in lower case. `series` is the values as a column, with "" for a gap or a heading and "?"
for anything else that is not a number. Items are picked one at a time inside MAP, which all engines do alike.
No name is a single letter: each language of Excel reserves some, as German does S and Z.
"""

import re
from dataclasses import dataclass, replace

from xles.books.formulas import Form, Recurrence, States
from xles.core.limits import MAX_HORIZON, MAX_SEASON
from xles.core.model import Seasonal

_NEWER_FUNCTIONS = "HSTACK|ISOMITTED|LAMBDA|LET|MAP|REDUCE|SCAN|SEQUENCE|VSTACK"


@dataclass(frozen=True)
class Lambda:
    name: str
    parameters: tuple[str, ...]
    """Optional ones are in square brackets."""
    summary: str
    body: str

    @property
    def signature(self) -> str:
        return f"{self.name}({', '.join(self.parameters)})"

    @property
    def typed(self) -> str:
        """The definition as Excel shows it."""
        return f"LAMBDA({','.join(self.parameters)},{self.body})"

    @property
    def stored(self) -> str:
        """The definition as the file holds it, with a prefix on each name and each newer function."""

        def prefixed(word: re.Match[str]) -> str:
            optional, name, function = word.groups()
            if optional:
                return f"_xlop.{optional}"
            return f"_xlpm.{name}" if name else f"_xlfn.{function}" if function else word[0]

        return re.sub(rf'"[^"]*"|\[([a-z]+)\]|\b([a-z]+)\b|\b({_NEWER_FUNCTIONS})\b', prefixed, self.typed)


def _let(result: str, **names: str) -> str:
    return "LET(" + "".join(f"{name},{value}," for name, value in names.items()) + result + ")"


def _for_each(name: str, count: str, item: str) -> str:
    return f"MAP(SEQUENCE({count}),LAMBDA({name},{item}))"


def _is_omitted(parameter: str) -> str:
    return f"IF(ISOMITTED({parameter}),TRUE,ISBLANK({parameter}))"


# VALUE would also read "5%" and "1-2", so a text counts only if it is the number's own spelling.
_CLEANED = (
    'IF(ISNUMBER(item),item,IF(ISERROR(item),IF(ISNA(item),"","?"),IF(TRIM(item)="","",'
    'IFERROR(IF(VALUE(item)&""=TRIM(item),VALUE(item),"?"),IF(AND(place=1,ISTEXT(item)),"","?")))))'
)


def _checked(
    weights: list[str], result: str, wrong_kind: str = "", out_of_range: str = "", **names: str
) -> str:
    """Read the series and check the arguments; then `result` is laid the way the series lies."""
    listed = ",".join(weights)
    kinds = ["MIN(ROWS(values),COLUMNS(values))>1", 'OR(series="?")', "NOT(ISNUMBER(steps))", wrong_kind]
    kinds += [f"NOT(ISNUMBER({weight}))" for weight in weights]
    ranges = [
        "last=0",
        f"MIN({listed})<0",
        f"MAX({listed})>1",
        _outside("steps", 1, MAX_HORIZON),
        out_of_range,
    ]
    laid = _let("IF(COLUMNS(values)>1,TRANSPOSE(out),out)", out=result)
    return _let(
        f"IF({_any(kinds)},#VALUE!,IF({_any(ranges)},#NUM!,{laid}))",
        used="MAX(IF(ISBLANK(values),1,SEQUENCE(ROWS(values),COLUMNS(values))))",
        series=_for_each("place", "used", _let(_CLEANED, item="INDEX(values,place)")),
        present=_for_each("place", "used", 'IF(ISNUMBER(INDEX(series,place)),place,"")'),
        first="MIN(present)",
        last="MAX(present)",
        smooths=_is_omitted("horizon"),
        steps="IF(smooths,1,horizon)",
        **names,
    )


def _any(conditions: list[str]) -> str:
    return f"OR({','.join(filter(None, conditions))})"


def _outside(count: str, least: int, most: int) -> str:
    return f"{count}<{least},{count}>{most},{count}<>INT({count})"


def _output(smoothed: str, ahead: str) -> str:
    """The smoothed value of each period `place`, or the forecast of each step `ahead`."""
    before = 'IF(AND(place=1,ISTEXT(INDEX(values,1)),INDEX(values,1)<>""),INDEX(values,1)&" (smoothed)",NA())'
    history = _for_each("place", "last", f"IF(place<first,{before},{smoothed})")
    return f"IF(smooths,{history},{_for_each('ahead', 'steps', ahead)})"


def _single() -> str:
    level = Recurrence("alpha").level("item", States("old"))
    levels = f"SCAN(INDEX(series,first),series,LAMBDA(old,item,{level}))"
    return _checked(["alpha"], _let(_output("INDEX(levels,place)", "INDEX(levels,last)"), levels=levels))


def _grown(initial: str, start: str, row: str) -> str:
    """The table `initial` with a row added for each `period` after `start`. Its row 1 is period `first`."""
    step = f"IF(period<={start},past,VSTACK(past,{row}))"
    return f"REDUCE({initial},SEQUENCE(last),LAMBDA(past,period,{step}))"


def _trended() -> str:
    rule, before = Recurrence("alpha", "beta"), States("old", "rise")
    row = _let(
        f"HSTACK(new,{rule.trend('new', before)})",
        item="INDEX(series,period)",
        old="INDEX(past,period-first,1)",
        rise="INDEX(past,period-first,2)",
        new=rule.level("item", before),
    )
    last = States("INDEX(states,ROWS(states),1)", "INDEX(states,ROWS(states),2)")
    output = _output("INDEX(states,place-first+1,1)", rule.ahead("ahead", last))
    return _checked(
        ["alpha", "beta"], _let(output, states=_grown("HSTACK(INDEX(series,first),0)", "first", row))
    )


def _seasonal() -> str:
    form = Form("times", "ets")
    rule, before = Recurrence("alpha", "beta", "gamma", form=form), States("old", "rise", "cycle")
    row = _let(
        f"HSTACK(new,{rule.trend('new', before)},{rule.season('item', 'new', before)})",
        item="INDEX(series,period)",
        old="INDEX(past,period-first,1)",
        rise="INDEX(past,period-first,2)",
        cycle="INDEX(past,period-first+1-season,3)",
        new=rule.level("item", before),
    )
    # A gap in the first season borrows its index from the second, or else is neutral.
    borrowed = f"IF(ISNUMBER(late),{form.remove('late', 'AVERAGE(two)')},{form.neutral})"
    indices = f"MAP(one,two,LAMBDA(early,late,IF(ISNUMBER(early),{form.remove('early', 'mean')},{borrowed})))"
    initial = f"HSTACK(SEQUENCE(season,1,mean,0),SEQUENCE(season,1,step,0),{indices})"
    newest = "INDEX(states,ROWS(states)-season+1+MOD(ahead-1,season),3)"
    last = States("INDEX(states,ROWS(states),1)", "INDEX(states,ROWS(states),2)", newest)
    smoothed = form.apply("INDEX(states,place-first+1,1)", "INDEX(states,place-first+1,3)")
    result = _let(
        _output(smoothed, rule.ahead("ahead", last)),
        one=_for_each("place", "season", "INDEX(series,first-1+place)"),
        two=_for_each("place", "season", "INDEX(series,first-1+season+place)"),
        mean="AVERAGE(one)",
        step='IFERROR(AVERAGE(MAP(one,two,LAMBDA(early,late,IF(COUNT(early,late)=2,late-early,""))))/season,0)',
        states=_grown(initial, "first+season-1", row),
    )
    forms = ",".join(f'"{form}"' for form in Seasonal)
    return _checked(
        ["alpha", "beta", "gamma"],
        result,
        wrong_kind=f"NOT(ISNUMBER(season)),NOT(OR(kind={{{forms}}}))",
        out_of_range=f"{_outside('season', 2, MAX_SEASON)},last-first+1<2*season,AND(times,MIN(series)<=0)",
        kind=f'IF({_is_omitted("seasonal")},"{Seasonal.MULTIPLICATIVE}",TRIM(seasonal))',
        times='LEFT(kind)="m"',
        ets='RIGHT(kind)="s"',
    )


SES = Lambda(
    "XLES.SES",
    ("values", "alpha", "[horizon]"),
    "Single exponential smoothing, for a series with no trend and no season.",
    _single(),
)
HOLT = Lambda(
    "XLES.HOLT",
    ("values", "alpha", "beta", "[horizon]"),
    "Holt's method, for a series with a trend and no season.",
    _trended(),
)
HOLTWINTERS = Lambda(
    "XLES.HOLTWINTERS",
    ("values", "alpha", "beta", "gamma", "season", "[horizon]", "[seasonal]"),
    "Holt-Winters, for a series with a trend and a season.",
    _seasonal(),
)
SINGLESMOOTH = replace(SES, name="XLES.SINGLESMOOTH", summary="Another name for XLES.SES.")
LAMBDAS = (SES, HOLT, HOLTWINTERS, SINGLESMOOTH)
