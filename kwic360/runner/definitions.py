"""A DD statement, checked: where its records are, what they are like, and what becomes of them."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import TypeAlias

import attrs

from kwic360.errors import Kwic360Error, Place, at_place
from kwic360.runner.drafts import DdDraft
from kwic360.runner.sandbox import Sandbox
from kwic360.storage.volume import LONGEST_LRECL, Dsname
from kwic360.system.operands import Operand
from kwic360.system.streams import TextSource

NEW, OLD, SHR, MOD = "NEW", "OLD", "SHR", "MOD"
KEEP, PASS, DELETE = "KEEP", "PASS", "DELETE"

# There is one volume, and what is on it is cataloged.
_DISPOSITIONS = {"": "", "KEEP": KEEP, "CATLG": KEEP, "UNCATLG": KEEP, "DELETE": DELETE}


@attrs.frozen
class Disp:
    """A disposition that is not given is empty."""

    status: str = NEW
    normal: str = ""
    abnormal: str = ""


@attrs.frozen
class HostPath:
    name: str
    path: Path
    text: bool


@attrs.frozen
class Printed:
    """SYSOUT."""


Location: TypeAlias = Dsname | HostPath | TextSource | Printed | None
"""None is DUMMY."""


@attrs.frozen
class Definition:
    place: Place
    location: Location
    disp: Disp = Disp()
    lrecl: int | None = None
    recfm: str | None = None


@attrs.frozen
class Setting:
    """What a DD is read against. ``earlier`` follows a backward reference."""

    earlier: Callable[[Operand], Definition]
    temporary_name: Callable[[], Dsname]
    sandbox: Sandbox
    writing: bool


def definition_of(draft: DdDraft, setting: Setting) -> Definition:
    if not draft.operands:
        raise Kwic360Error("this DD has no operands. Add DSN=, PATH=, SYSOUT= or *.", draft.place)
    given = {key: operand for key, operand in draft.operands.items() if operand.text}
    model = setting.earlier(given["DCB"]) if "DCB" in given else Definition(draft.place, None)
    lrecl = given["LRECL"].number(0, LONGEST_LRECL) if "LRECL" in given else None
    recfm = _recfm(given["RECFM"]) if "RECFM" in given else model.recfm
    disp = _disp(given["DISP"]) if "DISP" in given else Disp()
    location = _location(draft, given, setting)
    deletes_old = disp.status != NEW and disp.normal == DELETE
    if deletes_old and isinstance(location, Dsname) and location.member and not location.temporary:
        raise given["DISP"].error(
            f"DELETE would delete the whole library {location.name}. To do that, name it "
            "alone; to delete one member, use IEHPROGM's SCRATCH with MEMBER=."
        )
    place = next((given[key].place for key in ("DSN", "PATH") if key in given), draft.place)
    return Definition(place, location, disp, lrecl or model.lrecl, recfm)


def _location(draft: DdDraft, given: dict[str, Operand], setting: Setting) -> Location:
    dsname = _dsname(given["DSN"], setting) if "DSN" in given else None
    if "DUMMY" in given and not draft.data:
        return None
    ways = [key for key in ("*", "DATA", "DUMMY", "SYSOUT", "PATH", "DSN") if key in given]
    if ways[1:]:
        raise given[ways[1]].error(f"{ways[1]} contradicts {ways[0]}. Remove one of them.")
    for key, owner, held in (
        ("FILEDATA", "PATH", "PATH" in given),
        ("DLM", "* or DATA", draft.data),
    ):
        if key in given and not held:
            raise given[key].error(f"{key} goes with {owner} only. Remove it.")
    match ways:
        case ["DSN"]:
            return dsname
        case ["PATH"]:
            kind = given["FILEDATA"].choice(("TEXT", "BINARY")) if "FILEDATA" in given else "TEXT"
            name = given["PATH"].string.replace("&&", "&")
            return _host_path(name, kind == "TEXT", given["PATH"], setting)
        case ["SYSOUT"]:
            _, writer, _ = given["SYSOUT"].positional(3, "(class,writer,form)")
            if writer.text:
                raise writer.error(f"the writer {writer.word} is not supported. Remove it.")
            return Printed()
        case [way] if not draft.data:
            raise given[way].error(f"{way} must be the first operand. Write it straight after DD.")
    return draft.data or setting.temporary_name()


def _dsname(operand: Operand, setting: Setting) -> Location:
    if operand.word == "NULLFILE":
        return None
    if not operand.text.startswith("*"):
        with at_place(operand.place):
            return Dsname.parse(operand.string)
    location = setting.earlier(operand).location
    if isinstance(location, TextSource | Printed):
        raise operand.error("that DD is SYSOUT or in-stream data, with no name. Give it a DSN.")
    # What could be read there may not be written here.
    if isinstance(location, HostPath) and setting.writing:
        return _host_path(location.name, location.text, operand, setting)
    return location


def _host_path(name: str, text: bool, operand: Operand, setting: Setting) -> HostPath:
    with at_place(operand.place):
        return HostPath(name, setting.sandbox.resolved(name, setting.writing), text)


def _disp(operand: Operand) -> Disp:
    status, normal, abnormal = operand.positional(3, "(status,disposition,on an abend)")
    passing = _DISPOSITIONS | {PASS: PASS}
    if status.word in passing and status.text:
        raise status.error(f"DISP starts with a status. Write DISP=(NEW,{status.word}), or OLD.")
    return Disp(
        status.choice(("", NEW, OLD, SHR, MOD), "DISP's status") or NEW,
        passing[normal.choice(passing, "the disposition")],
        _DISPOSITIONS[abnormal.choice(_DISPOSITIONS, "the disposition on an abend")],
    )


def _recfm(operand: Operand) -> str:
    if found := re.fullmatch("(FB?)S?T?(A?)", operand.word):
        return found[1] + found[2]
    raise operand.error(
        f"RECFM={operand.word[:30]} is not supported. Records have one length: "
        "use F or FB; or FBA, with carriage control."
    )
