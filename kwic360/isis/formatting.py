"""What INDEX and PRINT share: formats that can run on NEWFILE's records."""

import datetime

from kwic360.errors import Kwic360Error
from kwic360.isis.named_formats import NamedFormats, source_of
from kwic360.isis.settings import Setting
from kwic360.isis.tagged_input import TaggedInput
from kwic360.pft.database import Database
from kwic360.pft.format import Format
from kwic360.pft.fst import Table, stop_words_in
from kwic360.pft.lexer import Source
from kwic360.system.step import Step


class Formatting(TaggedInput):
    def __init__(self, step: Step, base: str) -> None:
        super().__init__(step, base)
        self.named = NamedFormats(step)
        stop_lines = step.text("STOPFIL") if step.has("STOPFIL") else ()
        self.stop_words = stop_words_in(" ".join(line.text for line in stop_lines))
        self.table: Table | None = None
        if step.has("FST"):
            with step.messages.catching():
                fst = source_of(step.text("FST"), "FST")
                self.table = Table(fst, self.stop_words, self.named, self.tag_named)
        name = next((source.name for source in self.newfile.sources), "")
        self.database = Database(
            name, lambda: self._numbered(self._again()), self._table, self._now
        )

    def tags_in(self, setting: Setting) -> frozenset[str]:
        return frozenset(self.tag_at(*item) for item in setting.items())

    def format(self, source: Source) -> Format:
        format = Format(source, self.named, self.tag_named)
        for warning in format.warnings:
            self._step.messages.warn(warning)
        if format.needs_keys and not self._step.has("FST"):
            reason = "l and npost need a field select table. Add //FST DD."
            raise Kwic360Error(reason, source.place(source.start))
        return format

    def _table(self) -> Table:
        assert self.table, "a format that needs one has been refused"
        return self.table

    def _now(self) -> datetime.datetime:
        return datetime.datetime.combine(self._step.date, datetime.datetime.now().time())
