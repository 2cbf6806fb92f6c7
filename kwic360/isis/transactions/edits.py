"""The lines that follow MODIFY: ADD, DEL, REP, CHA and TRA."""

import datetime
import re
from collections.abc import Callable, Sequence

import attrs

from kwic360.errors import Kwic360Error, Line, at_place, did_you_mean
from kwic360.library import worksheet
from kwic360.library.base import Base
from kwic360.library.checks.fault import label_of
from kwic360.library.record import Field, unescaped
from kwic360.library.report import quoted

TODAY, ARROW = "++", "=>"
_EXAMPLES = {
    "ADD": "ADD 67 = text",
    "DEL": "DEL 67 or DEL 67[2]",
    "REP": "REP 67 = text",
    "CHA": f"CHA 19 = old {ARROW} new",
    "TRA": "TRA 09 19",
}
_WORD = re.compile(r"([A-Za-z]*)\s*")
_NAME = re.compile(r"([0-9]+\b|\w+(?:[ '-]+\w+)*|\{\w+\})\s*")
_ONE_WORD = re.compile(r"(\w[\w'-]*|\{\w+\})\s*")
_OCCURRENCE = re.compile(r"\[\s*0*([1-9][0-9]{0,3})\s*\]\s*")
_TEXT = re.compile(r"=\s*")


class Missed(Exception):
    """The record lacks what an edit was to change. The text gives the cause."""


@attrs.frozen
class Edit:
    """Fields are as they were written, since what a name means depends on each record's base.

    ``occurrence`` counts from 1, and 0 is every one. ``old`` is CHA's, and ``target`` TRA's.
    """

    line: Line
    word: str
    field: str
    occurrence: int = 0
    text: str = ""
    old: str = ""
    target: str = ""

    def tag_written(self, base: Base) -> str:
        return _tag(self.target or self.field, base)

    def applied(self, fields: Sequence[Field], base: Base) -> list[Field]:
        tag = _tag(self.field, base)
        places = [n for n, field in enumerate(fields) if field[0] == tag]
        if self.occurrence:
            places = places[self.occurrence - 1 : self.occurrence]
        if self.word == "ADD" or (self.word == "REP" and not (places or self.occurrence)):
            return _with(fields, self._new(tag, base))
        if not places:
            which = f"occurrence {self.occurrence} of " * bool(self.occurrence)
            raise Missed(f"has no {which}field {label_of(tag, base)}")
        chosen = set(places)
        kept = [field for n, field in enumerate(fields) if n not in chosen]
        if self.word == "DEL":
            return kept
        if self.word == "REP":
            return [*kept[: places[0]], *self._new(tag, base), *kept[places[0] :]]
        if self.word == "TRA":
            return _with(kept, [(self.tag_written(base), fields[n][1]) for n in places])
        if not any(self.old in fields[n][1] for n in places):
            raise Missed(f"has no {quoted(self.old)} in field {label_of(tag, base)}")
        changed = {n: fields[n][1].replace(self.old, self.text) for n in places}
        return [
            (other, changed.get(n, text))
            for n, (other, text) in enumerate(fields)
            if changed.get(n, True) or not text
        ]

    def _new(self, tag: str, base: Base) -> list[Field]:
        """Read as a line of a worksheet, in which blanks may divide a field."""
        return worksheet.fields_of(attrs.evolve(self.line, text=f"{{{tag}}} = {self.text}"), base)


def _tag(name: str, base: Base) -> str:
    try:
        return worksheet.tag_named(name, base)
    except Kwic360Error:
        raise Missed(f"is of the base {base.name}, which has no field {quoted(name)}") from None


def _with(fields: Sequence[Field], new: Sequence[Field]) -> list[Field]:
    """After the others of their tag; or else where a numbered tag belongs; or else at the end."""
    tag = new[0][0]
    same = [n + 1 for n, (other, _) in enumerate(fields) if other == tag]
    higher = (
        n
        for n, (other, _) in enumerate(fields)
        if tag.isdigit() and other.isdigit() and int(other) > int(tag)
    )
    at = same[-1] if same else next(higher, len(fields))
    return [*fields[:at], *new, *fields[at:]]


def without_v(name: str) -> str:
    """``V19`` is the tag 19, as in a search."""
    return name[1:] if re.fullmatch("[Vv][0-9]+", name) else name


def is_edit(line: Line) -> bool:
    return line.text[:4].upper().rstrip() in _EXAMPLES


def edit_of(line: Line, today: datetime.date, check_name: Callable[[str], object]) -> Edit:
    """``check_name`` raises an error for what can be no field of the master."""
    at = 0
    word = ""

    def expected(what: str) -> Kwic360Error:
        return Kwic360Error(f"expected {what}, as in {_EXAMPLES[word]}.", line.at(at + 1))

    def took(pattern: re.Pattern[str]) -> re.Match[str] | None:
        nonlocal at
        if found := pattern.match(line.text, at):
            at = found.end()
        return found

    def name(pattern: re.Pattern[str]) -> str:
        if not (found := took(pattern)):
            raise expected("a tag or the name of a field")
        with at_place(line.at(found.start() + 1)):
            check_name(without_v(found[1]))
        return without_v(found[1])

    if indent := len(line.text) - len(line.text.lstrip()):
        reason = "expected this to start in column 1. If it is more text, put it on the line above."
        raise Kwic360Error(reason, line.at(indent + 1))
    word = (took(_WORD) or ["", ""])[1].upper()
    if word not in _EXAMPLES:
        mend = did_you_mean(word, [*_EXAMPLES, "RECORD", "DELETE", "MODIFY"], "Add the word.")
        raise Kwic360Error(f"expected {', '.join(_EXAMPLES)} or a transaction.{mend}", line.at(1))
    edit = Edit(line, word, name(_ONE_WORD if word == "TRA" else _NAME))
    if word != "ADD" and line.text.startswith("[", at):
        if not (found := took(_OCCURRENCE)):
            raise Kwic360Error("expected an occurrence from 1 up, as in 67[2].", line.at(at + 1))
        edit = attrs.evolve(edit, occurrence=int(found[1]))
    if word in ("DEL", "TRA"):
        edit = attrs.evolve(edit, target=name(_ONE_WORD) if word == "TRA" else "")
        if at < len(line.text):
            raise expected("the end of the line")
        return edit
    if not took(_TEXT):
        raise expected("= and a text")
    if not (text := line.text[at:]):
        raise expected("a text")
    if word != "CHA":
        return attrs.evolve(edit, text=f"{today:%Y%m%d}" if text == TODAY else text)
    old, *new = text.split(ARROW)
    if len(new) != 1 or not old:
        raise expected(f"the old text, one {ARROW} and the new")
    return attrs.evolve(edit, old=unescaped(old.strip()), text=unescaped(new[0].strip()))
