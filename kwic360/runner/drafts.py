"""Steps and DDs as their operands, before the values are checked; and how a DD overrides one."""

import re

import attrs

from kwic360.errors import Place
from kwic360.runner import keywords
from kwic360.runner.symbols import Symbols
from kwic360.system import operands
from kwic360.system.operands import Operand
from kwic360.system.streams import TextSource

# Each way of saying where the records are, with the operands that belong to it alone.
_DEVICES = {
    "*": ("DLM",),
    "DATA": ("DLM",),
    "DUMMY": (),
    "SYSOUT": (),
    "PATH": ("FILEDATA",),
    "DSN": ("DISP",),
}


@attrs.frozen
class DdDraft:
    """The subparameters are taken out of DCB, which is left with its model, if it had one."""

    place: Place
    operands: dict[str, Operand]
    data: TextSource | None = None
    stray: str = ""
    faulty: bool = False

    def overridden_by(self, other: "DdDraft") -> "DdDraft":
        if self.faulty or not other.operands:
            return attrs.evolve(self, faulty=self.faulty or other.faulty)
        dropped = {key for key, operand in other.operands.items() if not operand.text}
        if "DCB" in other.operands:
            dropped.update(keywords.DCB, keywords.DCB_IGNORED)
        given = other.operands.keys() & _DEVICES.keys() - dropped
        if given:
            kept = {key for device in given for key in _DEVICES[device]}
            dropped |= {key for d, own in _DEVICES.items() for key in (d, *own)} - kept
        merged = {key: operand for key, operand in self.operands.items() if key not in dropped}
        data = other.data if given else self.data
        return attrs.evolve(other, operands=merged | other.operands, data=data)


@attrs.define
class StepDraft:
    """A step of a procedure has the ``name`` of the EXEC that called it, and its own ``procstep``.

    ``call`` is the place of the job's own EXEC, and ``alone`` says that it made this step only.
    ``empty`` are the procedure's symbols that were given no value.
    """

    name: str
    place: Place
    call: Place
    operands: dict[str, Operand]
    procstep: str = ""
    alone: bool = True
    empty: frozenset[str] = frozenset()
    dds: dict[str, list[DdDraft]] = attrs.Factory(dict)


def dd_operands(given: tuple[Operand, ...], symbols: Symbols) -> dict[str, Operand]:
    for operand in (operand for operand in given if not operand.key):
        symbols.check_defined(operand)
    renamed = [attrs.evolve(o, key=keywords.DD_SYNONYMS.get(o.key, o.key)) for o in given]
    known = (*keywords.DD_POSITIONAL, *keywords.DD, *keywords.DD_DESCRIBING, *keywords.DD_IGNORED)
    found = keywords.checked(renamed, "DD", known, keywords.DD_REFUSED)
    for key, operand in found.items():
        temporary = key == "DSN" and re.fullmatch(r"&\w+(\(\w+\))?", operand.text)
        listed = key == "DCB" and "=" in operand.text
        if key in keywords.DD and not (temporary or listed):
            symbols.check_defined(operand, in_quotes_too=key == "PATH")
    if "DCB" in found and found["DCB"].text:
        for key, operand in _dcb(found.pop("DCB")).items():
            differs = found.setdefault(key, operand).word != operand.word
            if key in keywords.DD:
                symbols.check_defined(operand)
            if key in keywords.DD and differs:
                raise operand.error(f"{key} is given twice, in DCB and on its own. Remove one.")
    return found


def _dcb(dcb: Operand) -> dict[str, Operand]:
    first, *rest = items = operands.subparameters(dcb)
    known = (*keywords.DCB, *keywords.DCB_IGNORED)
    if first.key or first.word in ("", *known):
        return keywords.checked(items, "DCB", known)
    return keywords.checked(rest, "DCB", known) | {"DCB": first}
