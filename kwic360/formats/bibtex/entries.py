"""The entries of a .bib file, one at a time, with their macros expanded."""

import re
from collections.abc import Container, Iterable, Iterator
from typing import TypeAlias

import attrs

from kwic360.formats.format import Run
from kwic360.library import tex
from kwic360.library.report import LONGEST_RECORD, TOO_LONG, BadRecord, quoted

# Some text of the file, and the number of its first line.
Passage: TypeAlias = tuple[int, str]

# Mendeley has @web_page, and EndNote @Journal Article.
_TYPE = r"[A-Za-z][\w-]*+(?:(?: [A-Z][a-z]+){1,2}(?=\{))?"
_START = re.compile(rf"\s*@\s*{_TYPE}\s*(?:[{{(]|$)")
_BLOCK = re.compile(rf"@({_TYPE})\s*([{{(])")
_HEAD = re.compile(rf"@({_TYPE})\s*[{{(]\s*([^\s,]*)")
_NAME = r"[^\s\"#%'(),={}]++"
_GROUP = r"\{(?:[^{}\\]++|\\.|\{(?:[^{}\\]++|\\.)*+\})*+\}"
# Web of Science has blanks in its fields' names. Most values are one piece, and are taken here.
_ASSIGNMENT = re.compile(
    rf"[\s,]*+({_NAME}(?: {_NAME}){{0,4}})\s*+=\s*+"
    rf'(?:(\{{(?:[^{{}}\\]++|\\.|{_GROUP})*+\}}|"(?:[^{{}}\\"]++|\\.|{_GROUP})*+")\s*+(?!#))?',
    re.DOTALL,
)
_PIECE = re.compile(rf'\s*(?:(?P<open>[{{"])|(?P<name>{_NAME}))')
_MARK = re.compile(r'\\.|[{}"]', re.DOTALL)
_JOIN = re.compile(r"\s*(#?)")
_END = re.compile(r"[\s,]*+([})])")
_KEY = re.compile(r"""\s*+(?![\w-]++\s*+=\s*[{"])([^,\n]*+)\s*+,|\s*+([^\s,=})]*+)(?=\s*+[})])""")
_LIKELY_KEY = re.compile(r"[^{(]*[{(]\s*([^\s,={}]*)\s*(?:,|\n)")
_FIELD = re.compile(
    r"""(?:^[ \t,]*+|[,{](?=\s*+[\w-]++\s*+=\s*(?:[{"]|\d{4}))\s*)"""
    r"([A-Za-z][\w:.-]*+(?:(?: [A-Z][a-z]++){1,3}(?= = \{))?)\s*+=",
    re.MULTILINE,
)
_MAIN_FIELDS = {"title", "author"}
_MONTH = re.compile("jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec", re.IGNORECASE)


@attrs.frozen
class Entry:
    """Values are still TeX. ``undefined`` has the macro that a field used and no one defined."""

    origin: str
    kind: str
    key: str
    fields: dict[str, str] = attrs.Factory(dict)
    undefined: dict[str, str] = attrs.Factory(dict)


# A field's name, its text, and the first macro in it that is not defined.
_Field: TypeAlias = tuple[str, str, str]


class _Malformed(Exception):
    pass


def passages(lines: Iterable[str]) -> Iterator[Passage]:
    """The text from each line that starts with @ to the next.

    Cutting there keeps an unclosed brace within its entry, and only one entry in memory.
    """
    start, size, depth, counted = 1, 0, 0, 0
    held: list[str] = []
    for number, line in enumerate(lines, 1):
        if ("@" in line or "%" in line) and line.lstrip()[0] in "@%":
            depth += (text := "".join(held[counted:])).count("{") - text.count("}")
            counted = len(held)
            if _START.match(line) and (depth <= 1 or "{" in line or "(" in line):
                if held:
                    yield start, "\n".join(held)
                start, size, depth, counted, held = number, 0, 0, 0, []
                line = re.sub(r"@\s+", "@", line, count=1)
            elif depth <= 1 and line.lstrip()[0] == "%":
                line = ""
        if size <= LONGEST_RECORD:
            held.append(line)
            size += len(line) + 1
    if held:
        yield start, "\n".join(held)


class Reader:
    def __init__(self, name: str, run: Run) -> None:
        self._name = name
        self._strings = run.bibtex_strings
        self._macros = run.tex_macros
        self._report = run.report

    def entries_among(self, keys: Container[str], every: Iterable[Passage]) -> Iterator[Entry]:
        """The entries with these keys, in small letters. Most others are not even parsed."""
        likely = (
            (line, text)
            for line, text in every
            if any(
                kind.lower() == "string" or key.lower() in keys for kind, key in _HEAD.findall(text)
            )
        )
        return (entry for entry in self.entries(likely) if entry.key.lower() in keys)

    def entries(self, every: Iterable[Passage]) -> Iterator[Entry]:
        for line, text in every:
            if len(text) > LONGEST_RECORD:
                self._report.leave_out(f"{self._name}:{line}", TOO_LONG)
            else:
                yield from self._blocks(text, line)

    def _blocks(self, text: str, line: int) -> Iterator[Entry]:
        block, at = _BLOCK.search(text), 0
        if _main_fields(text[: block.start()] if block else text):
            self._leave_out_stray(line)
        while block:
            line, at = line + text.count("\n", at, block.start()), block.start()
            kind, origin = block[1].lower(), f"{self._name}:{line}"
            is_entry = kind not in ("comment", "preamble", "string")
            try:
                key, fields, end = self._parsed(block, is_entry)
            except BadRecord as error:
                if is_entry:
                    self._report.leave_out(origin, str(error))
                else:
                    self._report.warn(
                        origin, f"this @String is over {LONGEST_RECORD:,} characters; ignored."
                    )
                return
            following = _BLOCK.search(text, end)
            stray = text[end : following.start() if following else None]
            # These are the fields of an entry that has no first line.
            own = (name.lower() for name, _, _ in fields or ()) if is_entry else _MAIN_FIELDS
            if "=" in stray and _main_fields(stray).intersection(own):
                self._leave_out_stray(line + text.count("\n", at, end) + 1)
                stray = ""
            if is_entry and fields is not None and not ("=" in stray and _FIELD.search(stray)):
                yield self._filled(Entry(origin, kind, key), fields)
            elif is_entry:
                try:
                    yield self._salvaged(text[at:end] + stray, kind, origin)
                except BadRecord as error:
                    self._report.leave_out(origin, str(error))
            elif kind == "preamble":
                tex.learn(text[at:end], self._macros)
            elif kind == "string":
                self._define(fields, origin)
            block = following

    def _leave_out_stray(self, line: int) -> None:
        reason = "the fields that follow lack their @type{key, line. Add it."
        self._report.leave_out(f"{self._name}:{line}", reason)

    def _define(self, fields: list[_Field] | None, origin: str) -> None:
        if not fields:
            self._report.warn(
                origin, "this @String is malformed, and is ignored. Check its braces."
            )
        self._strings.update((name.lower(), text) for name, text, _ in fields or ())

    def _parsed(self, block: re.Match[str], is_entry: bool) -> tuple[str, list[_Field] | None, int]:
        """A block's key, its fields (None if it is malformed), and where it ends."""
        text, at, key = block.string, block.end(), ""
        try:
            if block[1].lower() == "comment":
                return "", [], _closed(text, at, "{") if block[2] == "{" else at
            if block[1].lower() == "preamble":
                return "", [], self._expanded(text, at)[2]
            if is_entry:
                if not (found := _KEY.match(text, at)):
                    raise _Malformed
                key, at = (found[1] or found[2] or "").strip(), found.end()
            fields, at = self._fields(text, at)
            if not (end := _END.match(text, at)) or block[2] + end[1] not in ("{}", "()"):
                raise _Malformed
            return key, fields, end.end()
        except _Malformed:
            following = _BLOCK.search(text, block.end())
            return key, None, following.start() if following else len(text)

    def _fields(self, text: str, at: int) -> tuple[list[_Field], int]:
        fields: list[_Field] = []
        size = 0
        while found := _ASSIGNMENT.match(text, at):
            name, piece = found.groups()
            if piece:
                value, undefined, at = piece[1:-1], "", found.end()
            else:
                value, undefined, at = self._expanded(text, found.end())
                if (size := size + len(value)) > LONGEST_RECORD:
                    raise BadRecord(TOO_LONG)
            fields.append((name, value, undefined))
            if text[at : at + 1] != ",":
                break
        return fields, at

    def _salvaged(self, text: str, kind: str, origin: str) -> Entry:
        """Find the fields by their names, where braces, quotes and commas cannot be trusted."""
        key = _LIKELY_KEY.match(text)
        _, *parts = _FIELD.split(text)
        fields, size = [], 0
        for name, value in zip(parts[::2], parts[1::2], strict=True):
            value = re.sub(r"(?<=[,}\"])[ \t]*%.*", "", value).strip().rstrip(",}) \t\n")
            if re.fullmatch(_NAME, value):
                value, undefined, _ = self._expanded(value, 0)
            else:
                value, undefined = _balanced(value.strip('"')), ""
            if (size := size + len(value)) > LONGEST_RECORD:
                raise BadRecord(TOO_LONG)
            fields.append((name, value, undefined))
        entry = self._filled(Entry(origin, kind, key[1] if key else ""), fields)
        what = f"entry {quoted(entry.key)} has a brace, quote or comma missing or astray"
        if not entry.fields.get("title"):
            raise BadRecord(f"{what}, and no title can be found in it. Mend the entry.")
        self._report.warn(origin, f"{what}. Its fields were found by their names; check them.")
        return entry

    def _filled(self, entry: Entry, fields: list[_Field]) -> Entry:
        for name, text, undefined in fields:
            name = name.lower()
            if undefined:
                entry.undefined[name] = undefined
            earlier = entry.fields.get(name)
            if not earlier:
                entry.fields[name] = text
            elif text != earlier and name in ("keywords", "keyword"):
                entry.fields[name] = f"{earlier}{';' if ';' in earlier + text else ','} {text}"
            elif text != earlier and name in ("title", "author", "year", "journal", "abstract"):
                self._report.warn(entry.origin, f"{name} is given twice; the first is kept.")
        return entry

    def _expanded(self, source: str, at: int) -> tuple[str, str, int]:
        """``"a" # name # {b}`` as one text; a macro in it that stood for itself; and its end."""
        text = undefined = ""
        while piece := _PIECE.match(source, at):
            if name := piece["name"]:
                known = self._strings.get(name.lower())
                if known is None and not name[0].isdigit() and not _MONTH.fullmatch(name):
                    undefined = undefined or name
                text, at = text + (name if known is None else known), piece.end()
            else:
                at = _closed(source, piece.end(), piece["open"])
                text += source[piece.end() : at - 1]
            if len(text) > LONGEST_RECORD:
                raise BadRecord(TOO_LONG)
            join = _JOIN.match(source, at)
            assert join, "the pattern may match nothing"
            at = join.end()
            if not join[1]:
                break
        return text, undefined, at


def _main_fields(text: str) -> set[str]:
    return _MAIN_FIELDS.intersection(map(str.lower, _FIELD.findall(text)))


def _closed(value: str, start: int, opening: str) -> int:
    """The position after the brace or quote that closes a piece."""
    depth = 0
    for mark in _MARK.finditer(value, start):
        if depth == 0 and mark[0] == ("}" if opening == "{" else '"'):
            return mark.end()
        depth += {"{": 1, "}": -1}.get(mark[0], 0)
        if depth < 0:
            break
    raise _Malformed


def _balanced(text: str) -> str:
    """The text of a value, without the braces that have no partner."""
    text = text.removeprefix("{").rstrip("\\")
    opened: list[int] = []
    unpaired = set()
    for mark in _MARK.finditer(text):
        if mark[0] == "{":
            opened.append(mark.start())
        elif mark[0] == "}" and opened:
            opened.pop()
        elif mark[0] == "}":
            unpaired.add(mark.start())
    kept = "".join(c for n, c in enumerate(text) if n not in unpaired)
    return kept + "}" * len(opened)
