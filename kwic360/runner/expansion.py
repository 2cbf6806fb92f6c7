"""A job's statements become steps: symbols are replaced, procedures called, overrides applied."""

import re
from collections.abc import Iterable, Iterator, Sequence

import attrs

from kwic360.errors import Kwic360Error, did_you_mean
from kwic360.runner import keywords
from kwic360.runner.deck import Statement
from kwic360.runner.drafts import DdDraft, StepDraft, dd_operands
from kwic360.runner.faults import Consequence, Faults
from kwic360.runner.procedures import Procedures
from kwic360.runner.programs import PROGRAMS
from kwic360.runner.symbols import Symbols
from kwic360.storage.volume import NAME
from kwic360.system import operands
from kwic360.system.operands import Operand
from kwic360.system.streams import TextSource

MOST_STEPS = 1000
MOST_DDS = 5000

_IGNORED_DD = re.compile("|".join(keywords.DDNAMES_IGNORED).replace("nn", "[0-9A-Z]{1,2}"))
_MAKES_OR_DELETES = re.compile(r"\((NEW)?,(CATLG|KEEP)|\((OLD|SHR|SHARE|MOD),DELETE")
_EXEC = (*keywords.EXEC, *keywords.EXEC_IGNORED)
_ASSIGNED = re.compile(rf"\b({NAME})\s*=")


def check_name(statement: Statement, name: str) -> None:
    if name and not re.fullmatch(NAME, name):
        reason = f"{name[:30]} is not a name. Use 1-8 letters and digits, starting with a letter."
        raise Kwic360Error(reason, statement.place.line.at(3))


def check_named(statement: Statement) -> None:
    if not statement.name:
        reason = f"{statement.operation} needs a name. Put one straight after the //."
        raise Kwic360Error(reason, statement.place.line.at(3))
    check_name(statement, statement.name)


def operands_of(statement: Statement, symbols: Symbols, faults: Faults) -> tuple[Operand, ...]:
    assert statement.field
    field = symbols.substituted(statement.field)
    faults.spend(statement.place, characters=len(field.text))
    return operands.parse(field)


class Expander:
    """Expands a job or, with no ``procedures`` to call, the inside of one procedure."""

    def __init__(self, symbols: Symbols, procedures: Procedures | None, faults: Faults) -> None:
        self._symbols = symbols
        self._procedures = procedures
        self._faults = faults
        self._steps: list[StepDraft] = []
        # The steps that the last EXEC made, and the one that a plain ddname belongs to.
        self._called: list[StepDraft] = []
        self._target: StepDraft | None = None
        self._named: set[tuple[int, str]] = set()
        # The concatenation that a DD with no name goes on, and how much of it has been given.
        self._concatenation: list[DdDraft] | None = None
        self._given = 0
        self._ignoring = False

    def steps(self, statements: Iterable[Statement]) -> list[StepDraft]:
        rest, met = iter(statements), self._faults.met
        for statement in rest:
            # After a faulty statement, data with no DD is most likely that statement's.
            after_fault, met = self._faults.met > met, self._faults.met
            if statement.stray and after_fault:
                continue
            with self._faults.catching():
                self._faults.spend(statement.place, statements=1)
                match statement.operation:
                    case "EXEC":
                        self._exec(statement)
                    case "DD":
                        self._dd(statement)
                    case "SET":
                        _assign(statement, self._symbols, self._faults)
                    case "EXPORT" if statement.field:
                        given = operands_of(statement, self._symbols, self._faults)
                        found = keywords.checked(given, "EXPORT", ["SYMLIST"])
                        self._symbols.export(found.get("SYMLIST"), statement.place)
                    case "PROC" if self._procedures:
                        _define(statement, rest, self._procedures)
                    case "PROC" | "PEND" | "JOB" if statement.field:
                        where = "outside a procedure" if self._procedures else "inside a procedure"
                        reason = f"{statement.operation} has no place here, {where}. Remove it."
                        raise Kwic360Error(reason, statement.place)
            if len(self._steps) > MOST_STEPS:
                reason = f"the job has over {MOST_STEPS:,} steps. Divide it."
                raise self._faults.give_up(reason, statement.place)
        return self._steps

    def _start_step(self, name: str, statement: Statement) -> StepDraft:
        """Should its EXEC prove faulty, the step still takes its DDs, and runs no program."""
        step = StepDraft(name, statement.place, statement.place, {})
        self._steps.append(step)
        self._called, self._target, self._concatenation = [step], step, None
        return step

    def _exec(self, statement: Statement) -> None:
        step = self._start_step(statement.name, statement)
        if not statement.field:
            return
        check_name(statement, statement.name)
        given = operands_of(statement, self._symbols, self._faults)
        if not given or (given[0].key not in ("", "PROC") and "PGM" not in (o.key for o in given)):
            raise Kwic360Error("EXEC starts with PGM= or a procedure. Add one.", statement.place)
        if not given[0].text and given[0].key in ("", "PROC", "PGM"):
            raise given[0].error("the name of a program or a procedure is missing here. Add it.")
        if given[0].key in ("", "PROC"):
            self._steps[-1:] = self._called = self._call(statement, given[0], given[1:])
            self._target = self._called[0]
        else:
            found = keywords.checked(given, "EXEC", set(_EXEC) - {"PROC"}, keywords.EXEC_REFUSED)
            for key in (key for key in found if key in keywords.EXEC):
                self._symbols.check_defined(found[key])
            step.operands = found

    def _call(self, call: Statement, name: Operand, given: Sequence[Operand]) -> list[StepDraft]:
        if not self._procedures:
            raise name.error("a procedure that calls another is not supported. Write PGM= here.")
        self._symbols.check_defined(name)
        body = self._procedures.find(name, list(PROGRAMS))
        # Any keyword may be a symbol of the procedure.
        keywords.checked(given, "EXEC", {o.key or o.word for o in given}, keywords.EXEC_REFUSED)
        overrides = [o for o in given if o.key.partition(".")[0] in _EXEC]
        values = [o for o in given if o.key.partition(".")[0] not in _EXEC]
        steps = self._expanded(name, body, values)
        for step in steps:
            step.name, step.procstep = call.name, step.name
            step.call, step.alone = call.place, len(steps) == 1
        # What is said of one step wins over what is said of them all.
        for operand in sorted(overrides, key=lambda operand: "." in operand.key):
            with self._faults.catching():
                self._override(steps, operand)
        return steps

    def _expanded(
        self, name: Operand, body: list[Statement], values: list[Operand]
    ) -> list[StepDraft]:
        outer, met = self._symbols, self._faults.met
        given = {value.key: outer.value_of(value) for value in values}
        inner = Symbols(outer.values | given, frozenset(given), blamed=outer.blamed)
        declared, sound = set(), all(statement.field for statement in body)
        if body and body[0].operation == "PROC":
            header, *body = body
            declared = _assign(header, inner, self._faults)
        if body and body[-1].operation == "PEND":
            body = body[:-1]
        inner.fixed = outer.fixed
        steps = Expander(inner, None, self._faults).steps(body)
        outer.used |= inner.used
        for step in steps:
            step.empty = frozenset(name for name in declared if inner.values.get(name) == "")
        # A faulty statement may be the very step, or use the very symbol, that seems to be missing.
        if not sound or self._faults.met > met:
            if not steps:
                raise Consequence
            return steps
        if not steps:
            raise name.error(f"the procedure {name.word} has no step. Add an EXEC to it.")
        known = declared | inner.used
        for value in (value for value in values if value.key not in known):
            mend = did_you_mean(value.key, {*known, *_EXEC}, "Remove it.")
            self._faults.add(value.error(f"{name.word} has no symbol {value.key}.{mend}"))
        return steps

    def _override(self, steps: list[StepDraft], operand: Operand) -> None:
        key, _, procstep = operand.key.partition(".")
        if key in ("PGM", "PROC"):
            raise operand.error(f"{key} cannot be overridden. Remove it.")
        self._symbols.check_defined(operand)
        for step in [_procstep(steps, procstep, operand)] if procstep else steps:
            # A PARM with no step name is for the first step, and the others get none.
            if key == "PARM" and not procstep and step is not steps[0]:
                step.operands.pop(key, None)
            else:
                step.operands[key] = attrs.evolve(operand, key=key)

    def _dd(self, statement: Statement) -> None:
        if statement.name:
            self._start_concatenation(statement)
        elif self._concatenation is None:
            reason = "this DD has no name, and no DD before it to continue. Name it."
            self._concatenation, self._ignoring = [], True
            if statement.field:
                raise Kwic360Error(reason, statement.place)
        if self._ignoring or self._concatenation is None:
            # Only its syntax counts, and that it uses its symbols.
            if statement.field:
                self._doubt_ignored(statement, operands_of(statement, self._symbols, self._faults))
            return
        draft = DdDraft(statement.place, {}, statement.data, statement.stray, faulty=True)
        if statement.field:
            with self._faults.catching():
                given = operands_of(statement, self._symbols, self._faults)
                found, data = dd_operands(given, self._symbols), statement.data
                if "SYMBOLS" in found:
                    data = self._with_symbols(data, found.pop("SYMBOLS"))
                draft = attrs.evolve(draft, operands=found, data=data, faulty=False)
        if self._given < len(self._concatenation):
            self._concatenation[self._given] = self._concatenation[self._given].overridden_by(draft)
        else:
            self._concatenation.append(draft)
        self._given += 1
        if max(self._given, len(self._target.dds) if self._target else 0) > MOST_DDS:
            reason = f"the step has over {MOST_DDS:,} DDs. Divide it."
            raise self._faults.give_up(reason, statement.place)

    def _doubt_ignored(self, statement: Statement, given: Sequence[Operand]) -> None:
        ddname = statement.name.rpartition(".")[2]
        lasts = any(o.key.startswith("DSN") and not o.text.startswith("&") for o in given)
        for disp in (o for o in given if o.key == "DISP" and _MAKES_OR_DELETES.match(o.word)):
            if lasts and _IGNORED_DD.fullmatch(ddname):
                reason = f"{ddname} is ignored, so its data set is neither made nor deleted."
                self._faults.warn(disp.place.explain(f"{reason} Do that in an IEFBR14 step."))

    def _with_symbols(self, data: TextSource | None, operand: Operand) -> TextSource:
        if not data:
            raise operand.error("SYMBOLS goes with * or DATA only. Remove it.")
        # The three differ in the symbols of the system, and we have none.
        operand.choice(("JCLONLY", "EXECSYS", "CNVTSYS"))

        def spend(characters: int) -> None:
            self._faults.spend(operand.place, characters=characters)

        cards = [self._symbols.in_card(card, spend) for batch in data.batches() for card in batch]
        return TextSource(data.name, lambda: [cards], data.first)

    def _start_concatenation(self, statement: Statement) -> None:
        self._concatenation, self._given, self._ignoring = [], 0, True
        procstep, _, ddname = statement.name.rpartition(".")
        if not (statement.field or re.fullmatch(NAME, ddname)):
            raise Consequence
        for name in (procstep, ddname) if procstep and ddname else (statement.name,):
            check_name(statement, name)
        if _IGNORED_DD.fullmatch(ddname):
            return
        place = statement.place if statement.stray else statement.place.line.at(3)
        if not self._target:
            if statement.stray:
                raise Kwic360Error(f"this data comes before any step. {statement.stray}", place)
            # The DDs after this one lack the same EXEC.
            self._start_step("", statement)
            self._concatenation = []
            raise Kwic360Error("this DD comes before any step. Put an EXEC before it.", place)
        sound = all(step.operands for step in self._called[:1])
        if procstep and (sound or self._called[0].procstep):
            self._target = _procstep(self._called, procstep, Operand("", statement.name, place))
        if (named := (id(self._target), ddname)) not in self._named:
            self._named.add(named)
            self._concatenation, self._ignoring = self._target.dds.setdefault(ddname, []), False
        elif sound:
            first = self._target.dds[ddname][0]
            if stray := statement if statement.stray else first if first.stray else None:
                raise Kwic360Error(f"this data belongs to no DD. {stray.stray}", stray.place)
            self._faults.warn(place.explain(f"{ddname} is repeated; only the first counts."))


def _procstep(steps: list[StepDraft], name: str, operand: Operand) -> StepDraft:
    for step in steps:
        if step.procstep == name:
            return step
    names = [step.procstep for step in steps if step.procstep]
    if not names:
        raise operand.error(f"this EXEC has no procedure step to name. Remove {name} and its dot.")
    mend = did_you_mean(name, names, f"It has {', '.join(names)}.")
    raise operand.error(f"the procedure has no step {name}.{mend}")


def _assign(statement: Statement, symbols: Symbols, faults: Faults) -> set[str]:
    """Give the symbols of SET or PROC their values, and return their names."""
    if statement.field:
        faults.spend(statement.place, characters=len(statement.field.text))
        with faults.catching():
            given = operands.parse(statement.field)
            for operand in given:
                symbols.define(operand)
            return {operand.key for operand in given}
    symbols.blamed.update(_ASSIGNED.findall(" ".join(statement.cards).upper()))
    return set()


def _define(header: Statement, rest: Iterator[Statement], procedures: Procedures) -> None:
    """Take an in-stream procedure out of the job's statements."""
    body = [header]
    while body[-1].operation != "PEND":
        if not (statement := next(rest, None)):
            reason = "this procedure never ends. Add // PEND after its last card."
            raise Kwic360Error(reason, header.place)
        body.append(statement)
    first = procedures.in_stream.setdefault(header.name, body)[0]
    if header.field:
        check_named(header)
    if first is not header:
        reason = f"the procedure {header.name} is defined on line {first.place.line.number} too."
        raise Kwic360Error(f"{reason} Rename one.", header.place.line.at(3))
