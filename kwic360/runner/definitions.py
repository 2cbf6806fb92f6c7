"""A DD statement, checked: where its records are, what they are like, and what becomes of them."""

import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeAlias

import attrs

from kwic360.errors import Kwic360Error, Place, at_place
from kwic360.runner import keywords
from kwic360.runner.drafts import DdDraft
from kwic360.runner.faults import Consequence
from kwic360.runner.labels import Label, label_of
from kwic360.runner.sandbox import Sandbox
from kwic360.storage.volume import LONGEST_LRECL, Dsname
from kwic360.system.directory import DIRECTORY_BLOCK
from kwic360.system.operands import Operand
from kwic360.system.streams import TextSource

NEW, OLD, SHR, MOD = "NEW", "OLD", "SHR", "MOD"
KEEP, PASS, DELETE = "KEEP", "PASS", "DELETE"

# There is one volume, and what is on it is cataloged.
_DISPOSITIONS = {"": "", "KEEP": KEEP, "CATLG": KEEP, "UNCATLG": KEEP, "DELETE": DELETE}
_STATUSES = {"": NEW, NEW: NEW, OLD: OLD, SHR: SHR, "SHARE": SHR, MOD: MOD}
_WAYS = ("*", "DATA", "DUMMY", "SYSOUT", "PATH", "DSN")
_FILE_ENDINGS = "TXT|TEXT|DAT|CSV|TSV|BIB|RIS|NBIB|ENW|XML|JSON|MRC|ISO|XLSX?|GZ|BIN|JCL"


@attrs.frozen
class Disp:
    """A disposition that is not given is empty. ``written`` is the deck's word for the first."""

    status: str = NEW
    normal: str = ""
    abnormal: str = ""
    written: str = ""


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
    """``model`` is a data set that gives the LRECL and RECFM; ``spelt`` is the DSN as written."""

    place: Place
    location: Location
    disp: Disp = Disp()
    lrecl: int | None = None
    recfm: str | None = None
    blksize: int = 0
    model: Dsname | None = None
    label: Label = attrs.Factory(Label)
    outlim: int = 0
    spelt: str = ""


@attrs.frozen
class Setting:
    """What a DD is read against. ``earlier`` follows a backward reference."""

    earlier: Callable[[Operand], Definition]
    temporary_name: Callable[[], Dsname]
    sandbox: Sandbox
    writing: bool
    warn: Callable[[str], None]


def definition_of(draft: DdDraft, setting: Setting) -> Definition:
    if not draft.operands:
        raise Kwic360Error("this DD has no operands. Add DSN=, PATH=, SYSOUT= or *.", draft.place)
    given = {key: operand for key, operand in draft.operands.items() if operand.text}
    like = _like(given["DCB"], setting) if "DCB" in given else Definition(draft.place, None)
    blksize = _count(given.get("BLKSIZE")) or like.blksize
    lrecl = given["LRECL"].number(0, LONGEST_LRECL) if "LRECL" in given else None
    # The blocks of a directory are read as undefined records, but have one length.
    directory = blksize == DIRECTORY_BLOCK and not setting.writing
    recfm = _recfm(given["RECFM"], directory) if "RECFM" in given else like.recfm
    disp = _disp(given["DISP"]) if "DISP" in given else Disp()
    location = _location(draft, given, setting)
    deletes_old = disp.status != NEW and disp.normal == DELETE
    if deletes_old and isinstance(location, Dsname) and location.member and not location.temporary:
        raise given["DISP"].error(
            f"DELETE would delete the whole library {location.name}. To do that, name it "
            "alone; to delete one member, use IEHPROGM's SCRATCH with MEMBER=."
        )
    place = next((given[key].place for key in ("DSN", "PATH") if key in given), draft.place)
    for doubt in keywords.doubts_of(given) if location else ():
        setting.warn(doubt)
    if reason := _not_disposed(location, disp):
        setting.warn(given["DISP"].place.explain(reason))
    if disp.normal == KEEP and "VOL" in given and given.keys().isdisjoint(_WAYS):
        reason = "with no DSN this data set ends with the job, though a tape kept its records."
        setting.warn(given["DISP"].place.explain(f"{reason} Give it a DSN."))
    raw_input = isinstance(location, HostPath) and not (location.text or setting.writing)
    return Definition(
        place,
        location,
        disp,
        lrecl=lrecl or like.lrecl or (blksize if raw_input and recfm == "F" else 0) or None,
        recfm=recfm,
        blksize=blksize,
        model=like.model,
        label=label_of(given, lambda ref: _volume_of(ref, setting), setting.warn),
        outlim=_count(given.get("OUTLIM")),
        spelt=given["DSN"].string if "DSN" in given else "",
    )


def if_a_file(spelt: str) -> str:
    """A sentence for a message about a DSN, if that looks like the name of a file."""
    if re.search(rf"[/\\]|\.({_FILE_ENDINGS})$", spelt.upper()) or Path(spelt[:60]).is_file():
        return f" If it is a file, write PATH='{spelt[:60]}' in place of DSN and DISP."
    return ""


def _like(dcb: Operand, setting: Setting) -> Definition:
    if dcb.text.startswith("*"):
        return setting.earlier(dcb)
    with at_place(dcb.place):
        return Definition(dcb.place, None, model=Dsname.parse(dcb.string))


def _volume_of(reference: Operand, setting: Setting) -> Label:
    """What cannot be followed, such as a reference to sort work, names no volume."""
    with suppress(Kwic360Error, Consequence):
        if not reference.text.startswith("*"):
            return Label(beside=Dsname.parse(reference.string))
        dd = setting.earlier(reference)
        beside = dd.label.beside or (dd.location if isinstance(dd.location, Dsname) else None)
        return attrs.evolve(dd.label, beside=beside)
    return Label()


def _count(operand: Operand | None) -> int:
    return int(operand.text) if operand and re.fullmatch("[0-9]{1,10}", operand.text) else 0


def _not_disposed(location: Location, disp: Disp) -> str:
    if isinstance(location, HostPath) and disp.normal == DELETE:
        return f"DISP does not apply to a file, so {location.name} is not deleted. Remove DISP."
    if isinstance(location, Dsname) and disp.written == "UNCATLG" and not location.temporary:
        return (
            f"{location} stays cataloged, as all that is kept does. On OS/360 only a DD with "
            "VOL would find it after this. Give KEEP or DELETE."
        )
    return ""


def _location(draft: DdDraft, given: dict[str, Operand], setting: Setting) -> Location:
    dsname = _dsname(given["DSN"], setting) if "DSN" in given else None
    if "DUMMY" in given and not draft.data:
        return None
    ways = [key for key in _WAYS if key in given]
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
        try:
            return Dsname.parse(operand.string)
        except Kwic360Error as error:
            mend = if_a_file(operand.string)
            reason = f"{operand.string[:60]} is not a data set name.{mend}"
            raise operand.error(reason if mend else error.reason) from None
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
        _STATUSES[status.choice(_STATUSES, "DISP's status")],
        passing[normal.choice(passing, "the disposition")],
        _DISPOSITIONS[abnormal.choice(_DISPOSITIONS, "the disposition on an abend")],
        normal.word,
    )


def _recfm(operand: Operand, directory: bool) -> str:
    if directory and operand.word == "U":
        return "F"
    if found := re.fullmatch("(FB?)S?T?(A?)", operand.word):
        return found[1] + found[2]
    raise operand.error(
        f"RECFM={operand.word[:30]} is not supported. Records have one length: "
        "use F or FB; or FBA, with carriage control."
    )
