"""Entries under their headings: as lines for the columns, and as records for a typesetter."""

from collections.abc import Sequence

from kwic360.isis.keys import KEY_TAGS
from kwic360.isis.print_.columns import Columns, cells, fitted
from kwic360.isis.print_.entries import COUNT, Entry
from kwic360.isis.print_.plan import Plan
from kwic360.library.record import Field, Record
from kwic360.pft.database import Database
from kwic360.pft.format import Format

HEADING_TAGS = ("HDG1", "HDG2", "HDG3", "HDG4")
TEXT = "TEXT"
_HANG = 4
_TAG_WIDTH = 7


class Wording:
    """What the formats make of an entry. A width of 0 does not wrap."""

    def __init__(self, plan: Plan, database: Database) -> None:
        self._plan = plan
        self._database = database

    def heading(self, entry: Entry, level: int) -> str:
        format = self._plan.headings[level]
        return self._run(format, entry) if format else entry.record.first(KEY_TAGS[level])

    def text(self, entry: Entry, width: int = 0) -> str:
        plan, record = self._plan, entry.record
        if plan.format:
            return self._run(plan.format, entry, width)
        if plan.count:
            return record.first(COUNT)
        if plan.run_on is not None:
            return record.reference
        fields = (f"{tag:>4} = {text}\n" for tag, text in record.fields if tag not in KEY_TAGS)
        return f"RECORD {record.reference}\n{''.join(fields)}\n"

    def handed_on(self, entry: Entry) -> Record:
        plan = self._plan
        made: list[Field] = [
            (HEADING_TAGS[level], self.heading(entry, level).removesuffix("\n"))
            for level in entry.opens
        ]
        if plan.format:
            made.append((TEXT, self.text(entry).rstrip("\n")))
        for tag, format in plan.outputs:
            made += [(tag, line) for line in self._run(format, entry).split("\n") if line]
        replaced = {*HEADING_TAGS, TEXT, *(tag for tag, _ in plan.outputs)}
        kept = [
            (tag, text)
            for tag, text in entry.record.fields
            if tag not in replaced
            and (plan.copied is None or tag in plan.copied or tag in (*KEY_TAGS, COUNT))
        ]
        return Record(entry.record.reference, kept + made)

    def _run(self, format: Format, entry: Entry, width: int = 0) -> str:
        return format(entry.record, entry.mfn, width, self._database)


class Listing:
    def __init__(self, plan: Plan, wording: Wording, columns: Columns) -> None:
        self._plan = plan
        self._wording = wording
        self._columns = columns
        self._hang = _HANG if plan.hang is None else plan.hang
        # For each heading that is open, what is said again at the top of a column.
        self._continued: list[list[str]] = []
        self._running: list[str] = []
        self._spaced = True

    def add(self, entry: Entry) -> None:
        plan, wording = self._plan, self._wording
        on_its_line = bool(entry.levels) and (plan.count or plan.run_on is not None)
        depth = entry.levels - on_its_line
        if entry.opens or not on_its_line:
            self._end_run()
        for level in entry.opens:
            if level < depth:
                self._open(level, wording.heading(entry, level))
        del self._continued[depth:]
        indent = self._indent(depth)
        if on_its_line and not plan.count:
            if entry.opens:
                self._running = [wording.heading(entry, depth).rstrip("\n")]
            self._running.append(wording.text(entry).rstrip("\n"))
        elif on_its_line and not plan.format:
            self._put(self._count(wording.heading(entry, depth), wording.text(entry), indent))
        else:
            # With HANG the lines are broken here, and otherwise by the format's own rules.
            width = self._columns.width - indent if plan.hang is None else 0
            hang = plan.hang or 0 if plan.format else _TAG_WIDTH
            self._put(fitted(wording.text(entry, width), self._columns.width, indent, hang))

    def finish(self) -> None:
        self._end_run()
        self._columns.finish()

    def _indent(self, level: int) -> int:
        return min(level * self._plan.indent, self._columns.width // 2)

    def _fitted(self, text: str, level: int) -> list[str]:
        return fitted(text, self._columns.width, self._indent(level), self._hang)

    def _open(self, level: int, text: str) -> None:
        del self._continued[level:]
        lines = self._fitted(text, level)
        self._put([""] * bool(lines and not level and not self._spaced) + lines, heading=True)
        self._continued.append(self._again(text, level))

    def _again(self, heading: str, level: int) -> list[str]:
        if not heading or self._plan.continued is None:
            return []
        return self._fitted(f"{heading.rstrip()} {self._plan.continued}", level)

    def _count(self, key: str, count: str, indent: int) -> list[str]:
        width = self._columns.width
        *lines, last = fitted(key, width - len(count) - 2, indent, self._hang) or [""]
        return [*lines, f"{last} {'.' * (width - cells(last) - len(count) - 2)} {count}"]

    def _end_run(self) -> None:
        if self._running:
            heading, *texts = self._running
            text = (self._plan.run_on or "").join(filter(None, texts))
            level = len(self._continued)
            lines = self._fitted(f"{heading} {text}" if heading else text, level)
            self._put(lines, own=self._again(heading, level))
            self._running = []

    def _put(self, lines: list[str], heading: bool = False, own: Sequence[str] = ()) -> None:
        if lines:
            carried = [line for each in self._continued for line in each]
            self._columns.add(lines, carried, heading, own)
            self._spaced = not lines[-1]
