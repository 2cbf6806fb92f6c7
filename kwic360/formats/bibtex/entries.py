"""The entries of a .bib file, one at a time, with their macros expanded."""

import logging
import re
from collections.abc import Container, Iterable, Iterator

import attrs
from bibtexparser import model
from bibtexparser.splitter import Splitter

from kwic360.formats.format import Run
from kwic360.formats.source import Source
from kwic360.library import tex
from kwic360.library.report import LONGEST_RECORD, TOO_LONG, BadRecord, quoted

# Its complaints lack the file's name and line, so we make our own.
logging.getLogger("bibtexparser").addHandler(logging.NullHandler())

_START = re.compile(r"\s*@\s*([A-Za-z]+)\s*(?:[{(]|$)")
_HEAD = re.compile(r"@(\w+)\s*[{(]\s*([^\s,]*)")
_NAME = r"[^\s\"#%'(),={}]+"
_PIECE = re.compile(rf'\s*(?:(?P<open>[{{"])|(?P<name>{_NAME}))')
_MARK = re.compile(r'\\.|[{}"]', re.DOTALL)
_JOIN = re.compile(r"\s*(#|$)")
_KEY = re.compile(r"[^{(]*[{(]\s*([^\s,={}]*)\s*(?:,|\n)")
_FIELD = re.compile(
    r"""(?:^[ \t,]*|[,{](?=\s*[\w-]+\s*=\s*(?:[{"]|\d{4}))\s*)([A-Za-z][\w:.-]*)\s*=""",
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


class _Malformed(Exception):
    pass


def passages(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """The text from each line that starts with @ to the next, and the number of that line.

    Cutting there keeps an unclosed brace within its entry, and only one entry in memory.
    """
    start, size, depth = 1, 0, 0
    held: list[str] = []
    for number, line in enumerate(lines, 1):
        if _START.match(line) and (depth <= 1 or "{" in line or "(" in line):
            if held:
                yield start, "\n".join(held)
            start, size, depth, held = number, 0, 0, []
            line = re.sub(r"@\s+", "@", line, count=1)
        if depth <= 1 and line.lstrip().startswith("%"):
            line = ""
        depth += line.count("{") - line.count("}")
        if size <= LONGEST_RECORD:
            held.append(line)
            size += len(line) + 1
    if held:
        yield start, "\n".join(held)


class Reader:
    def __init__(self, source: Source, run: Run) -> None:
        self._source = source
        self._strings = run.bibtex_strings
        self._macros = run.tex_macros
        self._report = run.report

    def entries(self) -> Iterator[Entry]:
        return self._entries(passages(self._source.lines()))

    def entries_among(self, keys: Container[str]) -> Iterator[Entry]:
        """The entries with these keys, in small letters. Most others are not even parsed."""
        likely = (
            (line, text)
            for line, text in passages(self._source.lines(quietly=True))
            if any(kind == "string" or key in keys for kind, key in _HEAD.findall(text.lower()))
        )
        return (entry for entry in self._entries(likely) if entry.key.lower() in keys)

    def _entries(self, numbered: Iterable[tuple[int, str]]) -> Iterator[Entry]:
        for line, text in numbered:
            if len(text) > LONGEST_RECORD:
                self._report.leave_out(self._origin(line), TOO_LONG)
                continue
            # bibtexparser wants the brace on the line of the @.
            text = re.sub(r"\A(\s*@\w+)(\s+)([{(])", r"\1\3\2", text)
            for block, stray in _blocks(text):
                start = line + (block.start_line or 0)
                try:
                    yield from self._of(block, stray, start)
                except BadRecord as error:
                    self._report.leave_out(self._origin(start), str(error))

    def _origin(self, line: int) -> str:
        return f"{self._source.name}:{line}"

    def _of(self, block: model.Block, stray: str, line: int) -> Iterator[Entry]:
        raw, origin = block.raw or "", self._origin(line)
        kind = _kind(raw)
        is_entry = kind not in ("", "comment", "preamble", "string")
        # These are the fields of an entry that has no first line.
        if kind and _main_fields(stray) & (_main_fields(raw) if is_entry else _MAIN_FIELDS):
            self._leave_out_stray(self._origin(line + raw.count("\n") + 1))
            stray = ""
        if is_entry:
            yield self._entry(block, stray, origin)
        elif kind == "preamble":
            tex.learn(raw, self._macros)
        elif kind == "string":
            self._define(block, origin)
        elif not kind and _main_fields(raw):
            self._leave_out_stray(origin)

    def _leave_out_stray(self, origin: str) -> None:
        self._report.leave_out(origin, "the fields that follow lack their @type{key, line. Add it.")

    def _define(self, block: model.Block, origin: str) -> None:
        try:
            if not isinstance(block, model.String):
                raise _Malformed
            self._strings[block.key.lower()] = self._expanded(block.value, [])
        except _Malformed:
            self._report.warn(
                origin, "this @String is malformed, and is ignored. Check its braces."
            )
        except BadRecord:
            self._report.warn(
                origin, f"this @String is over {LONGEST_RECORD:,} characters; ignored."
            )

    def _entry(self, block: model.Block, stray: str, origin: str) -> Entry:
        parsed = block.ignore_error_block if isinstance(block, model.ParsingFailedBlock) else block
        try:
            if not isinstance(parsed, model.Entry) or _FIELD.search(stray):
                raise _Malformed
            fields = [(field.key, str(field.value)) for field in parsed.fields]
            if not all(re.fullmatch(_NAME, name) for name, _ in fields):
                raise _Malformed
            return self._filled(Entry(origin, parsed.entry_type.lower(), parsed.key), fields)
        except _Malformed:
            return self._salvaged(f"{block.raw}{stray}", origin)

    def _salvaged(self, text: str, origin: str) -> Entry:
        """Find the fields by their names, where braces, quotes and commas cannot be trusted."""
        key = _KEY.match(text)
        _, *parts = _FIELD.split(text)
        fields = []
        for name, value in zip(parts[::2], parts[1::2], strict=True):
            value = re.sub(r"(?<=[,}\"])[ \t]*%.*", "", value).strip().rstrip(",}) \t\n")
            if value.startswith(("{", '"')) or not re.fullmatch(_NAME, value):
                value = _balanced(value.strip('"'))
            fields.append((name, value))
        entry = self._filled(Entry(origin, _kind(text), key[1] if key else ""), fields)
        what = f"entry {quoted(entry.key)} has a brace, quote or comma missing or astray"
        if not entry.fields.get("title"):
            raise BadRecord(f"{what}, and no title can be found in it. Mend the entry.")
        self._report.warn(origin, f"{what}. Its fields were found by their names; check them.")
        return entry

    def _filled(self, entry: Entry, fields: list[tuple[str, str]]) -> Entry:
        size = 0
        for name, value in fields:
            name, undefined = name.lower(), list[str]()
            text = self._expanded(value, undefined)
            if (size := size + len(text)) > LONGEST_RECORD:
                raise BadRecord(TOO_LONG)
            if undefined:
                entry.undefined[name] = undefined[0]
            earlier = entry.fields.get(name)
            if not earlier:
                entry.fields[name] = text
            elif text != earlier and name in ("keywords", "keyword"):
                entry.fields[name] = f"{earlier}{';' if ';' in earlier + text else ','} {text}"
            elif text != earlier and name in ("title", "author", "year", "journal", "abstract"):
                self._report.warn(entry.origin, f"{name} is given twice; the first is kept.")
        return entry

    def _expanded(self, value: str, undefined: list[str]) -> str:
        """The pieces of ``"a" # name # {b}`` as one text. An undefined macro gives its name."""
        text, at = "", 0
        while piece := _PIECE.match(value, at):
            if name := piece["name"]:
                known = self._strings.get(name.lower())
                if known is None and not name[0].isdigit() and not _MONTH.fullmatch(name):
                    undefined.append(name)
                text, at = text + (name if known is None else known), piece.end()
            else:
                at = _closed(value, piece.end(), piece["open"])
                text += value[piece.end() : at - 1]
            if len(text) > LONGEST_RECORD:
                raise BadRecord(TOO_LONG)
            if not (join := _JOIN.match(value, at)):
                break
            if not join[1]:
                return text
            at = join.end()
        if value.strip():
            raise _Malformed
        return ""


def _blocks(text: str) -> Iterator[tuple[model.Block, str]]:
    """Each block, with any text after it that belongs to none."""
    blocks = Splitter(text).split().blocks
    at = 0
    for n, block in enumerate(blocks):
        at = text.find(block.raw or "", at) + len(block.raw or "")
        if isinstance(block, model.ImplicitComment) and n:
            continue
        later = (b for b in blocks[n + 1 : n + 3] if not isinstance(b, model.ImplicitComment))
        end = next((text.find(b.raw or "", at) for b in later), len(text))
        yield block, text[at:end]


def _kind(text: str) -> str:
    start = _START.match(text)
    return start[1].lower() if start else ""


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
    """The text in one pair of braces, without the inner ones that have no partner."""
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
    return "{" + kept + "}" * (len(opened) + 1)
