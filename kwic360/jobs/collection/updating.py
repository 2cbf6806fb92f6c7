"""The jobs that change a collection. The last step catalogs the generation and the log together."""

import datetime
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager
from itertools import count
from pathlib import Path
from typing import Any

import attrs

from kwic360.errors import Abend, Kwic360Error
from kwic360.jobs import jcl, workroom
from kwic360.jobs.collection import reading
from kwic360.jobs.collection.draft import Draft
from kwic360.jobs.collection.log import GENERATIONS, Update
from kwic360.jobs.collection.naming import check_new_name, group_name, log_name
from kwic360.jobs.collection.reading import Collection
from kwic360.jobs.scratch import work_folder
from kwic360.library.report import Report
from kwic360.records.layouts import CARD
from kwic360.storage import disk, places
from kwic360.storage.home import cataloged, visit
from kwic360.storage.locks import Lock
from kwic360.storage.volume import Dsname, Volume

RAW = f"FILEDATA=BINARY,LRECL={CARD.length}"
_JOB = "//UPDATE   JOB COND=(4,LT)"
# Every record that we write names any base but this. Its faults are for ``check`` to report.
_PARM = ("BASE=CITATION", "LENIENT")
_MOST_WARNINGS = 10


@attrs.frozen(kw_only=True)
class Request:
    name: str
    home: Path
    report: Report
    memory: int
    dry_run: bool = False
    show_jcl: Callable[[str], None] | None = None
    date: datetime.date | None = None

    @property
    def group(self) -> str:
        return group_name(self.name)


@attrs.define
class Desk:
    """One command's turn at a collection, which may not exist yet."""

    request: Request
    collection: Collection
    folder: Path
    # The name that the user knows each work file by.
    _names: dict[Path, str] = attrs.Factory(dict)

    @property
    def master(self) -> str:
        return f"DSN={self.request.group}(0),DISP=SHR"

    def draft(self) -> Draft:
        name, updates = self.request.name, self.collection.updates
        if not updates:
            return Draft(name, (), updates)
        with reading.held(self.request.home, name) as self.collection:
            return Draft(name, reading.described(self.collection.cards(), name), updates)

    def commit(self, draft: Draft, what: str) -> Update:
        """An update that changes nothing runs no job."""
        group, is_new = self.request.group, not self.collection.updates
        added, changed, withdrawn = draft.added, draft.changed, draft.withdrawn
        following = Dsname(group, generation=1)
        update = self._update(
            what=what,
            added=added,
            changed=changed,
            withdrawn=withdrawn,
            former=draft.lost_fingerprints,
            unchanged=len(draft.changes) - len(added) - len(changed) - len(withdrawn),
            generation=f"{group}.G0001V00"
            if is_new
            else self.collection.volume.generation(following),
            documents=len(draft.documents) + len(added) - len(withdrawn),
        )
        if added or changed or withdrawn:
            changes = self.file("the update", draft.transactions())
            self._run(
                self._starting(update) if is_new else self._changing(), update, CHANGES=changes
            )
        return update

    def undo(self) -> Update:
        name, generations = self.request.name, self.collection.generations
        if not (standing := self.collection.standing):
            raise Kwic360Error(f"{name} has no update to undo.")
        *earlier, last = standing
        if last.generation != generations[-1]:
            raise Kwic360Error(
                f"{generations[-1]} was made by a job of your own, which is not in the log. "
                f"To take it back: kwic360 ds delete {generations[-1]}"
            )
        if earlier and earlier[-1].generation not in generations:
            raise Kwic360Error(
                f"update {last.number} cannot be undone: {name} keeps {GENERATIONS} generations, "
                "and the one before it has rolled off or been deleted. Use a backup."
            )
        # The newest is deleted, so the one before must be sound. To read it is to check it.
        with reading.held(self.request.home, name) as collection:
            try:
                next(collection.cards(-1), None)
            except Abend as error:
                raise Kwic360Error(f"update {last.number} was not undone, since {error}") from None
        update = self._update(
            what=f"undo {last.number} ({last.what})",
            added=last.withdrawn,
            changed=last.changed,
            withdrawn=last.added,
            undoes=last.number,
            documents=last.documents - len(last.added) + len(last.withdrawn),
        )
        self._run(
            self._logging("MOD", MASTER=f"DSN={self.request.group}(0),DISP=(OLD,DELETE)"), update
        )
        return update

    def _update(self, **fields: Any) -> Update:
        now = datetime.datetime.now()
        date, number = self.request.date or now.date(), len(self.collection.updates) + 1
        when: dict[str, Any] = {"date": date.isoformat(), "time": f"{now:%H:%M}"}
        return Update(collection=self.request.name, number=number, **when, **fields)

    def _starting(self, update: Update) -> list[str]:
        name, first = self.request.group, f"DSN={update.generation}"
        group = jcl.in_stream([f"  BLDG INDEX={name},DELETE,ENTRIES={GENERATIONS}"])
        kept = {
            "MASTER": f"{first},DISP=(OLD,CATLG)",
            "LOG": f"DSN={log_name(name)},DISP=(OLD,CATLG)",
        }
        dds = {"NEWIN": "PATH='&CHANGES'", "OUTFILE": f"{first},DISP=(NEW,PASS)"}
        return [
            *jcl.step("ENTRY", "ENTRY", _PARM, **dds),
            *self._logging("(NEW,PASS)"),
            *jcl.step("GROUP", "IEHPROGM", (), **kept, SYSIN=group),
        ]

    def _changing(self) -> list[str]:
        new = f"DSN={self.request.group}(+1)"
        dds = {
            "NEWIN": "PATH='&CHANGES'",
            "OLDFILE": self.master,
            "OUTFILE": f"{new},DISP=(NEW,PASS)",
        }
        return [
            *jcl.step("MODIFY", "MODIFY", (*_PARM, "NOLIST"), **dds),
            *self._logging("MOD", MASTER=f"{new},DISP=(OLD,CATLG)"),
        ]

    def _logging(self, disposition: str, **dds: str) -> list[str]:
        log = f"DSN={log_name(self.request.name)},DISP={disposition}"
        dds = {"SYSUT1": f"PATH='&UPDATE',{RAW}", "SYSUT2": log, "SYSIN": "DUMMY", **dds}
        return jcl.step("LOG", "IEBGENER", (), **dds)

    def _run(self, steps: list[str], update: Update, **files: Path) -> None:
        if not self.request.dry_run:
            self.submit([_JOB, *steps], {"UPDATE": self.file("the log", [update.cards]), **files})
        elif self.request.show_jcl:
            self.request.show_jcl(jcl.text_of([_JOB, *steps]))

    def file(self, name: str, pieces: Iterable[str | bytes]) -> Path:
        path = self.folder / f"file-{len(self._names)}"
        self._names[path] = name
        with closing(disk.NewFile(path, disk.work_file_in(self.folder))) as file:
            for piece in pieces:
                file.write(piece if isinstance(piece, bytes) else piece.encode(errors="replace"))
        return path

    def submit(self, cards: Sequence[str], files: Mapping[str, Path], warn: bool = False) -> None:
        request, text = self.request, jcl.text_of(cards)
        if request.show_jcl:
            request.show_jcl(text)
        result = workroom.submit(
            "the collection's job",
            text,
            self.folder,
            files,
            memory=request.memory,
            date=request.date,
            home=request.home,
        )
        warnings = [f"Warning: {text}" for step in result.steps for text in step.warnings if warn]
        for message in (
            *warnings[: None if request.report.all_warnings else _MOST_WARNINGS],
            *result.errors,
        ):
            for path, name in self._names.items():
                message = message.replace(str(path), name)
            request.report.say(message)
        if result.exit_status:
            is_made = "UPDATE" in files and self._is_logged()
            outcome = (
                f"{request.name} was {'updated in spite of that' if is_made else 'not changed'}."
            )
            raise Kwic360Error(outcome + workroom.advice(result, self.folder))

    def _is_logged(self) -> bool:
        log = log_name(self.request.name)
        before, after = self.collection.volume, cataloged(self.request.home)
        return before.data_sets.get(log) != after.data_sets.get(log)


@contextmanager
def desk_for(request: Request, may_start: bool = False) -> Iterator[Desk]:
    """Two commands take turns from here on, or both would give the same number."""
    name, home = request.name, request.home
    with ExitStack() as stack:
        is_new = may_start and not reading.is_collection(home, name)
        if is_new:
            check_new_name(name, cataloged(home))
        else:
            reading.require(home, name)
        if not request.dry_run:
            _wait_for_turn(request, stack)
        collection = Collection(name, Volume(), [])
        if not is_new or reading.is_collection(home, name):
            with reading.held(home, name) as collection:
                pass
        yield Desk(request, collection, stack.enter_context(work_folder()))


def _wait_for_turn(request: Request, stack: ExitStack) -> None:
    # This makes the home, or refuses one that is read-only.
    with visit(request.home, {request.group: True}):
        lock = Lock(request.home / places.LOCKS / places.file_name(f"{request.group}-turn.lock"))
    stack.callback(lock.release)
    for tries in count():
        if lock.take(exclusive=True, seconds=0.2):
            return
        if not tries:
            request.report.say(f"Waiting for {request.name}, which another command is changing.")
