"""The job that ``search`` runs. All of the user's text reaches it in files."""

import re
from collections.abc import Iterable, Iterator
from contextlib import closing
from pathlib import Path
from typing import ClassVar

import attrs

from kwic360.errors import Kwic360Error, Line, count_of
from kwic360.indexing.house_style import SORT_CARDS
from kwic360.jobs import jcl, workroom
from kwic360.jobs.sources import Sources
from kwic360.library.field_cards import SORT_FIELD_CARDS
from kwic360.query.fields import Fields
from kwic360.query.language import Search
from kwic360.query.parser import WrongSearch, parse
from kwic360.records.blocks import Block
from kwic360.records.layouts import CARD
from kwic360.runner.results import StepResult
from kwic360.storage import disk
from kwic360.system.step import REJECTED
from kwic360.system.streams import RawSource

_MOST_WARNINGS = 10
_LRECLS = {"NEWFILE": CARD.length, "HITFILE": CARD.length, "THESAUR": 1}


@attrs.frozen
class Query:
    """Only KWICQ reads the groups and the thesaurus, so only it can blame an ANY."""

    NAME: ClassVar[str] = "QUERY"

    text: str
    has_groups: bool

    def parsed(self, fields: Fields) -> Search:
        try:
            return parse(self.text, None if self.has_groups else {}, fields)
        except WrongSearch as wrong:
            place = Line(self.NAME, 1, self.text).at(wrong.offset + 1)
            raise Kwic360Error(wrong.reason, place) from None


@attrs.define
class Job:
    """Each file in the folder has the name of its DD."""

    sources: Sources
    folder: Path
    # For each DD that has a copy of the user's, the name that the user knows it by.
    _names: dict[str, str] = attrs.Factory(dict)

    def write(self, ddname: str, chunks: Iterable[bytes]) -> None:
        with closing(disk.NewFile(self.folder / ddname, disk.work_file_in(self.folder))) as file:
            for chunk in chunks:
                file.write(chunk)

    def give(self, ddname: str, name: str, chunks: Iterable[bytes]) -> None:
        self.write(ddname, chunks)
        self._names[ddname] = name

    def run(self, is_tagged: bool, is_cited: bool) -> StepResult:
        dds = {ddname: _dd(ddname) for ddname in [*self._names, *["HITFILE"] * (not is_cited)]}
        parm = ["FREE", "SKIP", *["NOLIST"] * (not is_cited)]
        cards = [
            "//SEARCH   JOB COND=(8,LT)",
            *jcl.sort(
                "SORT", _dd("NEWFILE"), "SORTED", SORT_FIELD_CARDS if is_tagged else SORT_CARDS
            ),
            *jcl.step("SEARCH", "KWICQ", parm, NEWFILE=jcl.old("SORTED"), **dds),
        ]
        files = {ddname: self.folder / ddname for ddname in ("NEWFILE", *dds)}
        # The other half is for the interpreter, and what the readers have left in it.
        memory = self.sources.memory // 2
        result = workroom.submit(
            "the search", jcl.text_of(cards), self.folder, files, memory=memory
        )
        warnings = [f"Warning: {warning}" for step in result.steps for warning in step.warnings]
        errors = list(map(self._renamed, result.errors))
        for message in [*map(self._renamed, warnings[:_MOST_WARNINGS]), *errors]:
            self.sources.report.say(message)
        if result.exit_status <= REJECTED:
            return result.steps[-1]
        for name in self._names.values():
            if count := sum(len(re.findall(rf"(?m)^{re.escape(name)}:", each)) for each in errors):
                reason = f"{name} has {count_of(count, 'error')}, so nothing was searched."
                raise Kwic360Error(reason)
        raise Kwic360Error(f"nothing was searched.{workroom.advice(result, self.folder)}")

    def hitfile(self) -> Iterator[Block]:
        return RawSource(self.folder / "HITFILE", "the hits").blocks(CARD.length, lambda *_: None)

    def _renamed(self, message: str) -> str:
        for ddname, name in self._names.items():
            message = message.replace(str(self.folder / ddname), name)
        return re.sub(r"\ANEWFILE", lambda _: ", ".join(self.sources.names), message)


def _dd(ddname: str) -> str:
    raw = f",FILEDATA=BINARY,LRECL={_LRECLS[ddname]}" if ddname in _LRECLS else ""
    return f"PATH='&{ddname}'{raw}"
