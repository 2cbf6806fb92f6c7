"""The checked job. Checking ends here, before any step runs."""

import getpass
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import count
from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error, Place, did_you_mean, nearest_word
from kwic360.indexing import house_style
from kwic360.runner import keywords
from kwic360.runner.conditions import Cond, cond_of
from kwic360.runner.deck import CUT_SHORT, Statement
from kwic360.runner.definitions import DELETE, MOD, NEW, Definition, Setting, definition_of
from kwic360.runner.drafts import DdDraft, StepDraft
from kwic360.runner.expansion import Expander, check_named, operands_of
from kwic360.runner.faults import Consequence, Faults
from kwic360.runner.procedures import Procedures
from kwic360.runner.programs import PROGRAMS
from kwic360.runner.sandbox import Sandbox
from kwic360.runner.symbols import Symbols
from kwic360.storage.home import WHOLE_HOME
from kwic360.storage.volume import Dsname
from kwic360.system.devices import CARD_LRECL
from kwic360.system.labels import own_name
from kwic360.system.operands import Operand
from kwic360.system.streams import TextSource

MOST_JOBS = 1000
LONGEST_PARM = 1024


@attrs.frozen
class JobStep:
    """``name`` is STEP, or STEP.PROCSTEP for one of several in a procedure, or empty."""

    number: int
    name: str
    program: str
    place: Place
    parm: str
    parm_places: tuple[Place, ...]
    cond: Cond
    dds: Mapping[str, Sequence[Definition]]

    def definitions(self) -> Iterator[tuple[str, Definition]]:
        return ((ddname, each) for ddname, several in self.dds.items() for each in several)


@attrs.frozen
class Job:
    name: str
    cond: Cond
    steps: tuple[JobStep, ...]
    cards: tuple[str, ...]

    def claims(self) -> dict[str, bool]:
        """Each permanent name in the job, and whether the job may change what it stands for."""
        claims = {WHOLE_HOME: any(PROGRAMS[step.program].changes_catalog for step in self.steps)}
        for step in self.steps:
            for ddname, dd in step.definitions():
                if isinstance(dd.location, Dsname) and not dd.location.temporary:
                    changes = dd.disp.status in (NEW, MOD) or dd.disp.normal == DELETE
                    changes |= PROGRAMS[step.program].writes(ddname)
                    # Writing a name on a new volume renames what was on the old one.
                    for name in {dd.location.name, own_name(dd.location.name)}:
                        claims[name] = claims.get(name, False) or changes
        return claims


@attrs.frozen
class Checker:
    """``symbols`` are those of --set, which a SET in the deck does not change."""

    symbols: Mapping[str, str]
    proclibs: Sequence[Path]
    sandbox: Sandbox
    faults: Faults

    def jobs(self, statements: list[Statement]) -> list[Job]:
        if (first := statements[0]).operation != "JOB":
            if first.field:
                reason = "a deck starts with a JOB statement. Add one, such as //MYJOB JOB"
                if any(statement.operation == "JOB" for statement in statements):
                    reason = "this comes before the JOB statement. Move it, or start it with //*."
                self.faults.add(Kwic360Error(reason, first.place))
            # The rest is still checked, as a job with no name.
            statements = [Statement("", "JOB", first.place, None), *statements[bool(first.stray) :]]
        starts = [n for n, statement in enumerate(statements) if statement.operation == "JOB"]
        if starts[MOST_JOBS:]:
            reason = f"the deck has over {MOST_JOBS:,} jobs. Divide it."
            raise self.faults.give_up(reason, statements[starts[MOST_JOBS]].place)
        used: set[str] = set()
        procedures = Procedures(self.proclibs, self.faults)
        jobs = []
        for start, end in zip(starts, [*starts[1:], None], strict=True):
            values = {"SYSUID": _user(), **house_style.SYMBOLS, **self.symbols}
            symbols = Symbols(values, frozenset(self.symbols), used)
            procedures.in_stream.clear()
            jobs.append(self._job(statements[start:end], symbols, procedures))
        for name in sorted(self.symbols.keys() - used) if not self.faults.errors else ():
            reason = f"--set gives {name} a value, but the deck has no &{name}."
            # Running with the default of a misspelt symbol could change the wrong data set.
            if meant := nearest_word(name, used - self.symbols.keys(), cutoff=0.75):
                self.faults.add(Kwic360Error(f"{reason} Did you mean {meant}?"))
            else:
                self.faults.warn(reason)
        return jobs

    def _job(self, statements: list[Statement], symbols: Symbols, procedures: Procedures) -> Job:
        header, cond, met = statements[0], Cond(), self.faults.met
        with self.faults.catching():
            cond = self._header(header, symbols)
        drafts = Expander(symbols, procedures, self.faults).steps(statements[1:])
        if not drafts and self.faults.met == met and all(each.field for each in statements):
            self.faults.add(Kwic360Error("the job has no step. Add an EXEC.", header.place))
        steps = _StepChecker(self.sandbox, self.faults)
        for draft in drafts:
            steps.add(draft)
        cards = tuple(card for statement in statements for card in statement.cards)
        return Job(header.name, cond, tuple(steps.steps), cards)

    def _header(self, header: Statement, symbols: Symbols) -> Cond:
        if not header.field:
            return Cond()
        check_named(header)
        given = list(operands_of(header, symbols, self.faults))
        # The first two operands may be the account and the programmer's name.
        for _ in range(2):
            del given[: bool(given and not given[0].key)]
        known = (*keywords.JOB, *keywords.JOB_IGNORED)
        found = keywords.checked(given, "JOB", known, keywords.JOB_REFUSED)
        if "USER" in found and found["USER"].text and "SYSUID" not in symbols.fixed:
            symbols.values["SYSUID"] = found["USER"].word
        return cond_of(found.get("COND"), None)


def _user() -> str:
    try:
        login = getpass.getuser()
    except (OSError, KeyError):
        login = ""
    return re.sub("^[^A-Z]+|[^A-Z0-9]", "", login.upper())[:8] or "KWIC"


class _StepChecker:
    def __init__(self, sandbox: Sandbox, faults: Faults) -> None:
        self.steps: list[JobStep] = []
        self._sandbox = sandbox
        self._faults = faults
        # By STEP and STEP.PROCSTEP: the steps of the last EXEC of that name. By PROCSTEP: those
        # of the procedure being called.
        self._numbers: dict[str, list[int]] = {}
        self._siblings: dict[str, list[int]] = {}
        self._repeated: set[str] = set()
        self._call: Place | None = None
        self._dds: dict[str, list[Definition]] = {}
        self._unnamed = count(1)
        self._punched: set[tuple[object, int]] = set()

    def add(self, draft: StepDraft) -> None:
        program, cond, number = "", Cond(), len(self.steps) + 1
        first = draft.call is not self._call
        if first:
            self._repeated -= self._siblings.keys() - self._numbers.keys()
            self._call, self._siblings = draft.call, {}
        with self._faults.catching():
            program = _program(draft.operands["PGM"]) if draft.operands.get("PGM") else ""
        with self._faults.catching():
            cond = cond_of(draft.operands.get("COND"), self._named)
        self._dds = {}
        # Overrides come in any order, so a DD may refer to a later one of its own step.
        for ddname in sorted(draft.dds, key=lambda ddname: _refers(draft.dds[ddname])):
            self._dds[ddname] = self._concatenation(draft, program, ddname)
        parm: tuple[str, tuple[Place, ...]] = "", ()
        with self._faults.catching():
            parm = _parm(draft.operands.get("PARM"))
        names = [draft.name or draft.procstep] if draft.alone else [draft.name, draft.procstep]
        name, dds = ".".join(filter(None, names)), {key: self._dds[key] for key in draft.dds}
        place = draft.call if draft.alone else draft.place
        self.steps.append(JobStep(number, name, program, place, *parm, cond, dds))
        if draft.procstep in self._siblings:
            self._repeated.add(draft.procstep)
        if first and draft.name in self._numbers:
            self._repeated.add(draft.name)
        if draft.procstep:
            self._siblings[draft.procstep] = [number]
        if draft.name:
            self._numbers[draft.name] = [*([] if first else self._numbers[draft.name]), number]
        if draft.name and draft.procstep:
            self._numbers[f"{draft.name}.{draft.procstep}"] = [number]

    def _concatenation(self, step: StepDraft, program: str, ddname: str) -> list[Definition]:
        met = self._faults.met
        dds = [self._dd(step, program, ddname, draft) for draft in step.dds[ddname]]
        sound = self._faults.met == met and not any(draft.faulty for draft in step.dds[ddname])
        for n, dd in enumerate(dds[:-1], 1):
            # As in the original, reading a dummy gives the end of the data.
            if sound and dd.location is None:
                reason = f"DUMMY ends {ddname}, so this DD and those after it are ignored."
                self._faults.warn(dds[n].place.explain(reason))
                return dds[:n]
        return dds

    def _dd(self, step: StepDraft, program: str, ddname: str, draft: DdDraft) -> Definition:
        definition = Definition(draft.place, None)
        # With no program known, a DD with no operands may be the override of a procedure.
        if draft.faulty or not (draft.operands or program):
            return definition
        with self._faults.catching():
            if draft.stray and program and not PROGRAMS[program].reads(ddname):
                reason = f"this data belongs to no DD, and {program} has no SYSIN. {draft.stray}"
                if draft.stray.startswith(CUT_SHORT) and PROGRAMS[program].inputs:
                    raise Kwic360Error(reason, draft.place)
                self._faults.warn(draft.place.explain(reason))
            setting = Setting(
                lambda reference: self._earlier(reference, step),
                lambda: Dsname(f"&&{next(self._unnamed):04}"),
                self._sandbox,
                writing=bool(program) and PROGRAMS[program].writes(ddname),
                warn=self._faults.warn,
            )
            with _blaming_symbols(step.empty):
                definition = definition_of(draft, setting)
        if isinstance(definition.location, TextSource):
            self._check_cards(definition.location, definition.lrecl or CARD_LRECL)
        return definition

    def _check_cards(self, data: TextSource, lrecl: int) -> None:
        if (data.batches, lrecl) not in self._punched:
            self._punched.add((data.batches, lrecl))
            for error in data.errors(lrecl):
                self._faults.add(error)

    def _named(self, operand: Operand) -> list[int]:
        """The numbers of the earlier steps that a name means: all those of a procedure's call."""
        name = operand.word
        if numbers := self._siblings.get(name) or self._numbers.get(name):
            if name.partition(".")[0] in self._repeated:
                reason = f"several steps are named {name}. This means the last of them, but on"
                mend = "OS/360 it meant the first. Give each its own name."
                self._faults.warn(operand.place.explain(f"{reason} {mend}"))
            return numbers
        if any(not self.steps[n - 1].program for n in self._numbers.get(name.split(".")[0], ())):
            raise Consequence
        known = [*self._siblings, *self._numbers]
        mend = did_you_mean(name, known, "Name a step that comes before this one.")
        raise operand.error(f"there is no earlier step {name[:30]}.{mend}")

    def _earlier(self, reference: Operand, asker: StepDraft) -> Definition:
        step, _, ddname = reference.word.removeprefix("*.").rpartition(".")
        dds: Mapping[str, Sequence[Definition]] = self._dds
        own = (asker.procstep or asker.name, f"{asker.name}.{asker.procstep}")
        if step and not (step in own and ddname in dds):
            # Of a procedure's steps, the last that has such a DD.
            for number in reversed(self._named(attrs.evolve(reference, text=step))):
                if ddname in (dds := self.steps[number - 1].dds):
                    break
        if ddname not in dds:
            mend = did_you_mean(ddname, dds, "Write *.ddname or *.step.ddname.")
            raise reference.error(f"{step or 'this step'} has no DD {ddname[:30]}.{mend}")
        return dds[ddname][0]


@contextmanager
def _blaming_symbols(empty: frozenset[str]) -> Iterator[None]:
    """A procedure's symbol that was left empty is the likely cause of an error on its card."""
    try:
        yield
    except Kwic360Error as error:
        card = error.place.line.text[error.place.column - 1 :] if error.place else ""
        for name in re.findall(r"(?<!&)&(\w+)", re.split("[, ]", card.upper())[0]):
            if name in empty:
                reason = f"the symbol {name} is empty. Give {name}= a value on the EXEC."
                raise Kwic360Error(reason, error.place) from None
        raise


def _refers(concatenation: list[DdDraft]) -> bool:
    given = (dd.operands.get(key) for dd in concatenation for key in ("DSN", "DCB", "VOL"))
    return any(operand and "*" in operand.text for operand in given)


def _program(operand: Operand) -> str:
    if operand.word not in PROGRAMS:
        mend = did_you_mean(operand.word, PROGRAMS, f"The programs are {', '.join(PROGRAMS)}.")
        raise operand.error(f"there is no program {operand.word[:30]}.{mend}")
    return operand.word


def _parm(operand: Operand | None) -> tuple[str, tuple[Place, ...]]:
    if not operand:
        return "", ()
    text = operand.string if operand.inner is None else operand.text[1:-1]
    if len(text := text.replace("&&", "&")) > LONGEST_PARM:
        raise operand.error(f"PARM is over {LONGEST_PARM:,} characters. Shorten it.")
    return text, operand.places()
