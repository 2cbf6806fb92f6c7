"""Each way to change a collection: draft the change, and then run the job that makes it."""

from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error
from kwic360.formats.format import Reading, Run
from kwic360.formats.source import STANDARD_INPUT, Source
from kwic360.jobs.collection import adding, correcting, editing, transactions
from kwic360.jobs.collection.draft import Draft
from kwic360.jobs.collection.log import Update
from kwic360.jobs.collection.updating import Request, desk_for
from kwic360.jobs.sources import Sources

_MOST_NAMED = 6


@attrs.frozen
class Done:
    update: Update
    draft: Draft | None = None


def add(request: Request, sources: Sources, replace: bool) -> Done:
    with desk_for(request, may_start=True) as desk:
        records = list(sources.unnumbered(desk.folder))
        if not (records or desk.collection.updates):
            raise Kwic360Error(f"there is no record to start {request.name} with.")
        draft = desk.draft()
        adding.add(draft, records, replace, request.report)
        what = _what("add --replace" if replace else "add", _bare(sources.names))
        return Done(desk.commit(draft, what), draft)


def apply(request: Request, sources: Sources) -> Done:
    [name], reading = sources.names, sources.run.reading
    with desk_for(request) as desk:
        draft = desk.draft()
        if name == STANDARD_INPUT or Path(name).is_file():
            with closing(Source(name, desk.folder, reading.encoding)) as source:
                if not reading.format and transactions.are_in(source):
                    transactions.apply(desk, draft, source, reading.base)
                else:
                    # Standard input cannot be read again.
                    copy = str(source.path) if name == STANDARD_INPUT else name
                    correcting.correct(draft, attrs.evolve(sources, names=(copy,)), desk.folder)
        else:
            correcting.correct(draft, sources, desk.folder)
        return Done(desk.commit(draft, _what("apply", _bare([name]))), draft)


def edit(request: Request, written: Sequence[str]) -> Done:
    """Others may change the collection while the editor is open, but not these documents."""
    with desk_for(attrs.evolve(request, dry_run=True)) as first:
        draft = first.draft()
        opened = {r: draft.documents[r] for r in map(draft.references.meant_by, written)}
        path = first.folder / f"{request.name.lower()}.wks"
        first.file(path.name, editing.worksheets_of(opened.values())).rename(path)
        with (
            editing.edited(path, request.name, request.report, request.dry_run) as report,
            desk_for(request) as desk,
        ):
            draft = desk.draft()
            for reference, old in opened.items():
                if not (now := draft.documents.get(reference)) or now.record != old.record:
                    raise Kwic360Error(
                        f"{reference} was changed meanwhile, so your edit was not made."
                    )
            run = Run(Reading("worksheet"), report, request.memory)
            typed = Sources((str(path),), run, request.home)
            correcting.correct(draft, typed, desk.folder, list(opened))
            # A worksheet that was cut out withdraws nothing.
            draft.changes = opened | draft.changes
            return Done(desk.commit(draft, _what("edit", list(opened))), draft)


def withdraw(request: Request, written: Sequence[str]) -> Done:
    with desk_for(request) as desk:
        draft = desk.draft()
        draft.changes = dict.fromkeys(map(draft.references.meant_by, written))
        return Done(desk.commit(draft, _what("withdraw", list(draft.changes))), draft)


def undo(request: Request) -> Done:
    with desk_for(request) as desk:
        return Done(desk.undo())


def _bare(files: Sequence[str]) -> list[str]:
    return [Path(file).name for file in files]


def _what(action: str, names: Sequence[str]) -> str:
    more = f" and {len(names) - _MOST_NAMED:,} more" if names[_MOST_NAMED:] else ""
    return " ".join([action, *names[:_MOST_NAMED]]) + more
