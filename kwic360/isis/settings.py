"""The control statements of INDEX and PRINT, as MINISIS typed them: KEY=NAME,LENGTH=30."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from enum import Enum, auto

import attrs

from kwic360.errors import Kwic360Error, Line, Place, did_you_mean
from kwic360.pft.lexer import Source

_WORD = re.compile(r"\s*([A-Za-z][A-Za-z0-9]*)\s*(=?)")
_STATEMENT = re.compile(r"\s*([A-Za-z][A-Za-z0-9]*)\s*(?:[=,]|$)")
# A word processor curls the quotes that are typed.
QUOTES = {"'": "'", '"': '"', "‘": "’", "“": "”"}
_QUOTED = "|".join(f"{start}(?:[^{end}]|{end}{end})*+{end}" for start, end in QUOTES.items())
_VALUE = re.compile(rf"\s*(?:({_QUOTED})|\(([^()]*)\)|([^,'()]*))\s*")
_END = "END"
_NUMBERED = re.compile(r"(.{70})  [0-9]{8}\s*")
_LITERAL_OR_WORD = re.compile(
    r"""/\*.*?(?:\*/|$)|(['"`|]).*?(?:\1|$)|, *([A-Za-z]\w*) *(?=[=,]|$)"""
)
_PARMS = ("BASE", "COLUMNS", "NOLIST", "PSIZE", "WIDTH")


class Takes(Enum):
    NOTHING = auto()
    VALUE = auto()
    VALUE_OR_NOTHING = auto()
    REST_OF_LINE = auto()
    FORMAT = auto()


@attrs.frozen
class Setting:
    """``place`` is that of its value, if it has one."""

    word: str
    place: Place
    value: str | None = None
    more: tuple[Line, ...] = ()

    def error(self, reason: str) -> Kwic360Error:
        return Kwic360Error(reason, self.place)

    def number(self, low: int, high: int) -> int:
        if re.fullmatch("[0-9]{1,9}", digits := self.value or "") and low <= int(digits) <= high:
            return int(digits)
        raise self.error(f"expected a number from {low} to {high} after {self.word}=.")

    def items(self) -> Iterator[tuple[str, Place]]:
        """Those of a list, such as (70,71)."""
        line, start = self.place.line, self.place.column - 1
        for item in (self.value or "").split(","):
            start = max(start, line.text.find(item.strip(), start))
            yield item.strip(), line.at(start + 1)

    def source(self) -> Source:
        """Its format, in which each line keeps its number."""
        first = self.place.line
        texts = {line.number: line.text for line in (first, *self.more)}
        text = "\n".join(texts.get(n, "") for n in range(first.number, max(texts) + 1))
        return Source(first.file, text, first.number, self.place.column - 1)


def unnumbered(lines: Iterable[Line]) -> Iterator[Line]:
    """Without the sequence numbers that a deck may have in columns 73-80."""
    for line in lines:
        found = _NUMBERED.fullmatch(line.text)
        yield attrs.evolve(line, text=found[1].rstrip()) if found else line


def settings_in(
    lines: Iterable[Line], words: Mapping[str, Takes], report: Callable[[str], None]
) -> list[Setting]:
    """A format takes the rest of its line, and goes on over lines that start with a blank."""
    settings: list[Setting] = []
    following: dict[int, list[Line]] = {}
    more: list[Line] | None = None
    ended = False
    for line in unnumbered(lines):
        if line.text.startswith("*") or not line.text.strip():
            continue
        starts = _STATEMENT.match(line.text)
        is_statement = starts and starts[1].upper() in (*words, _END)
        if more is not None and line.text[0].isspace() and not is_statement:
            more.append(line)
            continue
        more = None
        if ended:
            report(line.at().explain("expected nothing after END. Move this line up."))
        elif not (ended := line.text.strip().upper() == _END):
            try:
                settings += _settings_on(line, words)
            except Kwic360Error as error:
                report(str(error))
                more = []
            else:
                if words[settings[-1].word] is Takes.FORMAT:
                    more = following[len(settings) - 1] = []
    return [attrs.evolve(each, more=tuple(following.get(n, ()))) for n, each in enumerate(settings)]


def once(settings: Iterable[Setting]) -> dict[str, Setting]:
    found: dict[str, Setting] = {}
    for setting in settings:
        if found.setdefault(setting.word, setting) is not setting:
            raise setting.error(f"{setting.word} is given twice. Remove one.")
    return found


def _settings_on(line: Line, words: Mapping[str, Takes]) -> Iterator[Setting]:
    text, at = line.text, 0
    line = attrs.evolve(line, text=text.replace("\t", " "))
    while text[at:].strip():
        found = _WORD.match(text, at)
        word = found[1].upper() if found else ""
        place = line.at(len(text) - len(text[at:].lstrip()) + 1)
        if not found or word not in words:
            mend = did_you_mean(word, words, f"The words are {', '.join(words)}.")
            if word in _PARMS:
                mend = f" {word} belongs in the PARM of the EXEC statement."
            elif at and not word:
                mend = " Put a list in parentheses, as in FIELD=(70,71)."
            elif "=" not in text and not at and mend.startswith(" The"):
                mend += " To go on with a format, start the line with a blank."
            raise Kwic360Error(f"expected a control word here.{mend}", place)
        takes, at = words[word], found.end()
        if found[2] and takes is Takes.NOTHING:
            raise Kwic360Error(f"{word} takes no value. Remove the = and what follows.", place)
        if not found[2] and takes not in (Takes.NOTHING, Takes.VALUE_OR_NOTHING):
            raise Kwic360Error(f"expected = after {word}.", line.at(at + 1))
        for each in _LITERAL_OR_WORD.finditer(text, at) if takes is Takes.FORMAT else ():
            if (each[2] or "").upper() in words:
                reason = f"a format takes the rest of its line. Put {each[2]} on the next."
                raise Kwic360Error(reason, line.at(each.start(2) + 1))
        if takes in (Takes.REST_OF_LINE, Takes.FORMAT):
            yield Setting(word, line.at(at + 1), text[at:].strip())
            return
        if found[2] and (value := _VALUE.match(text, at)):
            quoted, listed, plain = value.groups()
            for each in re.finditer(r"\s(\w+) *=", plain or ""):
                if each[1].upper() in words:
                    where = line.at(value.start(3) + each.start(1) + 1)
                    raise Kwic360Error(f"expected a comma before {each[1]}.", where)
            given = (listed or plain or "").strip()
            if quoted:
                given = quoted[1:-1].replace(quoted[-1] * 2, quoted[-1])
            yield Setting(word, line.at(at + 1), given)
            at = value.end()
        else:
            yield Setting(word, place)
        if text[at : at + 1] not in ("", ","):
            reason = "expected a comma or the end of the line. Close any quote or parenthesis."
            raise Kwic360Error(reason, line.at(at + 1))
        at += 1
