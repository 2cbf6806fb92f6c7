"""The table of functions: what each takes and gives, and what it does."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple

from kwic360.pft.modes import upper
from kwic360.pft.run import LONGEST_OUTPUT, Run, Stopped, too_long
from kwic360.pft.tree import Type

LONGEST_KEY = 60
WIDEST_NUMBER = 1000
DATE_FORMS = {
    "DATETIME": "%d/%m/%y %H:%M:%S",
    "DATEONLY": "%d/%m/%y",
    "1": "%m-%d-%y  %H:%M:%S",
    "2": "%m-%d-%y",
    "3": "%H:%M:%S",
}
_NUMBER = re.compile(r"[+-]?[0-9]+(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?")
_BEYOND_ANY_COUNT = 10**15


class Function(NamedTuple):
    """``takes`` has a letter an argument: a text, a number, a number if given (?), any Format."""

    takes: str
    gives: Type
    does: Callable[..., Any]
    needs_run: bool = False


def count(number: float) -> int:
    """Without its fraction."""
    if -_BEYOND_ANY_COUNT < number < _BEYOND_ANY_COUNT:
        return int(number)
    return _BEYOND_ANY_COUNT if number > 0 else -_BEYOND_ANY_COUNT


def key_of(term: str) -> str:
    return upper(term)[:LONGEST_KEY].rstrip(" ")


def _mid(text: str, position: float, length: float) -> str:
    start = max(count(position), 1) - 1
    return text[start : start + max(count(length), 0)]


def _replace(text: str, old: str, new: str) -> str:
    if (
        len(new) > len(old) > 0
        and len(text) + text.count(old) * (len(new) - len(old)) > LONGEST_OUTPUT
    ):
        raise too_long()
    return text.replace(old, new) if old else text


def _val(text: str) -> float:
    found = _NUMBER.search(text)
    return float(found[0]) if found else 0.0


def _over_numbers(summary: Callable[[list[float]], float]) -> Function:
    def does(run: Run, text: str) -> float:
        numbers = list(map(float, _NUMBER.findall(text)))
        run.passes += len(numbers)
        return summary(numbers or [0.0])

    return Function("F", Type.NUMBER, does, True)


def _f(number: float, width: float | None = None, decimals: float | None = None) -> str:
    if width is None:
        return f"{number:16.10E}"
    columns = count(width)
    places = max(columns - 6 if decimals is None else count(decimals), 0)
    if max(abs(columns), places) > WIDEST_NUMBER:
        raise Stopped(f"f takes a width and decimals of at most {WIDEST_NUMBER:,}.")
    return ("% *.*E" if decimals is None else "%*.*f") % (columns, places, number)


def _date(run: Run, form: str) -> str:
    now = run.database.now()
    if form:
        return now.strftime(DATE_FORMS[form])
    return f"{now:%Y%m%d %H%M%S %w} {now.timetuple().tm_yday - 1:3}"


def _name(run: Run) -> str:
    return upper(run.database.name) if run.upper else run.database.name


def _postings(run: Run, text: str) -> tuple[int, int]:
    return run.database.postings(key_of(text.strip(" \n")))


def divide(dividend: float, divisor: float) -> float:
    if isinstance(dividend, int) and isinstance(divisor, int):
        quotient = abs(dividend) // abs(divisor)
        return quotient if (dividend < 0) == (divisor < 0) else -quotient
    return dividend / divisor


FUNCTIONS = {
    "left": Function("tn", Type.TEXT, lambda text, n: text[: max(count(n), 0)]),
    "right": Function("tn", Type.TEXT, lambda text, n: text[-count(n) :] if n >= 1 else ""),
    "mid": Function("tnn", Type.TEXT, _mid),
    "ss": Function("nnt", Type.TEXT, lambda position, length, text: _mid(text, position, length)),
    "replace": Function("ttt", Type.TEXT, _replace),
    "instr": Function("tt", Type.NUMBER, lambda text, part: text.find(part) + 1 if part else 0),
    "size": Function("F", Type.NUMBER, len),
    "val": Function("F", Type.NUMBER, _val),
    "rsum": _over_numbers(sum),
    "rmin": _over_numbers(min),
    "rmax": _over_numbers(max),
    "ravr": _over_numbers(lambda numbers: sum(numbers) / len(numbers)),
    "f": Function("n??", Type.TEXT, _f),
    "iocc": Function("", Type.NUMBER, lambda run: run.occurrence, True),
    "occ": Function("", Type.NUMBER, lambda run: run.occurrence, True),
    "mfn": Function("", Type.NUMBER, lambda run: run.mfn, True),
    "maxmfn": Function("", Type.NUMBER, lambda run: run.database.next_mfn(), True),
    "date": Function("", Type.TEXT, _date, True),
    "mstname": Function("", Type.TEXT, _name, True),
    "db": Function("", Type.TEXT, _name, True),
    "l": Function("F", Type.NUMBER, lambda run, text: _postings(run, text)[0], True),
    "npost": Function("F", Type.NUMBER, lambda run, text: _postings(run, text)[1], True),
}
