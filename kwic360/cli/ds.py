"""``kwic360 ds``: look at data sets, move them in and out of the home, and keep it safe."""

import argparse
import datetime
import sys
from collections.abc import Callable, Iterator
from contextlib import closing
from pathlib import Path

from kwic360.cli import dump, options
from kwic360.errors import Kwic360Error, count_of, did_you_mean, require_file
from kwic360.jobs import data_sets
from kwic360.jobs.output_files import write_output
from kwic360.storage import backup, damage, home
from kwic360.storage.volume import LONGEST_LRECL, DataSet, Dsname, Group, Volume
from kwic360.system import labels
from kwic360.system.devices import CARD_LRECL, HostFile, Stored
from kwic360.system.streams import Input, Output, TextOutput

_DAMAGED = 8
_NAME = "a data set: NAME, 'LIBRARY(MEMBER)' or 'GROUP(0)'"


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)

    def action(name: str, act: Callable[[argparse.Namespace], int]) -> argparse.ArgumentParser:
        added = actions.add_parser(name, help=act.__doc__, description=act.__doc__)
        added.set_defaults(act=act)
        options.add_home(added)
        return added

    listing = action("list", _list)
    listing.add_argument("prefix", nargs="?", default="", help="only the names that start so")

    show = action("show", _show)
    show.add_argument("name", metavar="NAME", help=_NAME)
    dump.add_options(show)

    importing = action("import", _import)
    importing.add_argument("file", type=Path, metavar="FILE", help="text, a record a line")
    importing.add_argument("name", metavar="NAME", help=_NAME.replace("(0)", "(+1)"))
    importing.add_argument(
        "--lrecl",
        type=options.number(1, LONGEST_LRECL),
        metavar="N",
        help="the length of a record (default: that of the data set, or else 80 for text)",
    )
    importing.add_argument("--replace", action="store_true", help="replace it if it exists")

    exporting = action("export", _export)
    exporting.add_argument("name", metavar="NAME", help=_NAME)
    exporting.add_argument("file", type=Path, nargs="?", metavar="FILE", help="(default: stdout)")
    for each in (importing, exporting):
        each.add_argument("--binary", action="store_true", help="raw EBCDIC records, and not text")

    delete = action("delete", _delete)
    delete.add_argument("names", nargs="+", metavar="NAME", help=f"{_NAME}; or an empty group")
    for each in (importing, delete):
        each.add_argument("--purge", action="store_true", help="even if it has not expired")

    action("verify", _verify)
    action("backup", _backup).add_argument(
        "folder", type=Path, metavar="DIR", help="a new or empty folder"
    )


def run(arguments: argparse.Namespace) -> int:
    status: int = arguments.act(arguments)
    return status


def _list(arguments: argparse.Namespace) -> int:
    """list the data sets and the generation data groups"""
    volume = home.cataloged(arguments.home)
    prefix = arguments.prefix.upper()
    names = sorted(name for name in (*volume.data_sets, *volume.groups) if name.startswith(prefix))
    if not names:
        print(
            f"Nothing{f' that starts {prefix}' if prefix else ''} is cataloged in {arguments.home}."
        )
        return 0
    relative = {
        name: f"({n + 1 - len(group.generations)})"
        for group in volume.groups.values()
        for n, name in enumerate(group.generations)
    }
    width = max(map(len, [*names, "NAME"]))
    print(f"{'NAME':{width}}  RECFM  LRECL    RECORDS  WRITTEN")
    for name in names:
        if group := volume.groups.get(name):
            print(f"{name:{width}}  {_group_described(group)}")
        else:
            print(f"{name:{width}}  {_described(volume.data_sets[name], relative.get(name))}")
    return 0


def _group_described(group: Group) -> str:
    if not group.limit:
        return "index, made by BLDX"
    kept = "deleted" if group.scratch else "kept"
    return f"group, holding {len(group.generations)} of {group.limit}; older ones are {kept}"


def _described(data_set: DataSet, relative: str | None) -> str:
    remarks = [relative] if relative else []
    if data_set.volume_serial:
        remarks.append(f"volume {data_set.volume_serial}")
    if data_set.expires:
        remarks.append(f"expires {data_set.expires}")
    if data_set.members:
        remarks.append(f"members: {' '.join(data_set.members)}")
    try:
        for extent in data_set.extents.values():
            damage.check_size(extent, data_set.name)
    except damage.Damage:
        remarks.append("DAMAGED: a data file is missing or has the wrong size")
    attributes = f"{data_set.recfm or '-':5}  {data_set.lrecl or '-':>5}  {data_set.records:9}"
    return "  ".join([attributes, f"{data_set.written or '-':10}", *remarks]).rstrip()


def _show(arguments: argparse.Namespace) -> int:
    """print records as text, as hexadecimal or as named fields"""
    with data_sets.reading(arguments.home, arguments.name) as records:
        dump.show(records, arguments)
    return 0


def _export(arguments: argparse.Namespace) -> int:
    """write a data set to a file"""
    with data_sets.reading(arguments.home, arguments.name) as records:
        chunks: list[bytes | memoryview] = []
        kind = Output if arguments.binary else TextOutput
        output = kind(records.name, records.lrecl, chunks.append)

        def converted() -> Iterator[bytes]:
            for block in records.blocks():
                output.write(block)
                yield bytes(chunks.pop())

        write_output(arguments.file, converted())
    _tell(f"Exported {count_of(records.count, 'record')} of {records.lrecl} bytes.")
    return 0


def _import(arguments: argparse.Namespace) -> int:
    """catalog a file as a data set"""
    dsname, file = Dsname.parse(arguments.name), arguments.file
    if dsname.temporary:
        raise Kwic360Error(f"{dsname} would last for one job only. Give a name without &.")
    require_file(file, "Write: ds import FILE NAME")
    with home.visit(arguments.home, {dsname.name: True}, _waiting) as visit:
        data_set = _target(visit.volume, dsname, arguments.replace)
        if dsname.member in (None, *data_set.members):
            _check_expired(data_set, arguments.purge)
        lrecl = arguments.lrecl or data_set.lrecl or (None if arguments.binary else CARD_LRECL)
        if not lrecl:
            raise Kwic360Error(f"raw records do not tell their length. Give --lrecl for {file}.")
        if dsname.member and data_set.lrecl not in (None, lrecl):
            raise Kwic360Error(
                f"the members of {dsname.name} have LRECL {data_set.lrecl}. Use that."
            )
        source = HostFile(file, str(file), not arguments.binary, None).source()
        device = Stored(data_set, dsname.member, visit.new_file)
        output = device.output(dsname.name, lrecl, data_set.recfm or "FB")
        with closing(device.files()[0]):
            for block in Input(str(file), [source], lrecl, report=_report).blocks():
                output.write(block)
        after = visit.volume.copy()
        today = datetime.date.today()
        rolled_off = labels.catalog(after, device.applied_to(data_set, today.isoformat()), today)
        visit.commit(after)
    _tell(f"Imported {count_of(output.count, 'record')} of {lrecl} bytes as {device.name}.")
    for name in rolled_off:
        _tell(f"{name} rolled off.")
    return 0


def _target(volume: Volume, dsname: Dsname, replace: bool) -> DataSet:
    name = dsname.name if dsname.generation is None else volume.generation(dsname)
    if name is None or name in volume.groups:
        raise Kwic360Error(f"{dsname.name} is a group. Name a new generation: '{dsname.name}(+1)'")
    data_set = volume.data_sets.get(name)
    if data_set and not replace and dsname.member in (None, *data_set.members):
        raise Kwic360Error(f"{dsname} exists already. Give --replace, or another name.")
    return data_set or DataSet(name)


def _check_expired(data_set: DataSet, purge: bool) -> None:
    if not purge and labels.is_unexpired(data_set, datetime.date.today()):
        raise Kwic360Error(
            f"{data_set.name} does not expire until {data_set.expires}. To lose it, give --purge."
        )


def _delete(arguments: argparse.Namespace) -> int:
    """delete data sets, members or empty groups: all that are named, or none"""
    dsnames = [Dsname.parse(name) for name in arguments.names]
    # Tried first without a lock, so that a wrong name or home makes no folder.
    _without(home.cataloged(arguments.home), dsnames, arguments.home, arguments.purge)
    with home.visit(arguments.home, {each.name: True for each in dsnames}, _waiting) as visit:
        after, deleted = _without(visit.volume, dsnames, arguments.home, arguments.purge)
        visit.commit(after)
    _tell(f"Deleted {', '.join(deleted)}.")
    return 0


def _without(
    before: Volume, dsnames: list[Dsname], folder: Path, purge: bool
) -> tuple[Volume, list[str]]:
    after, deleted = before.copy(), []
    groups = [each for each in dsnames if each == Dsname(each.name) and each.name in before.groups]
    for dsname in (each for each in dsnames if each not in groups):
        # Relative numbers count from the catalog as it was before any deletion.
        name = home.look_up(before, dsname, folder).name
        _check_expired(before.data_sets[name], purge)
        deleted.append(f"{name}({dsname.member})" if dsname.member else name)
        if dsname.member not in (None, *(members := before.data_sets[name].members)):
            mend = did_you_mean(dsname.member or "", members, "Correct the name.")
            raise Kwic360Error(f"{name} has no member {dsname.member}.{mend}")
        if name in after.data_sets and dsname.member:
            after.keep(after.data_sets[name].without(dsname.member))
        elif name in after.data_sets:
            after.delete(name)
    for name in dict.fromkeys(group.name for group in groups):
        if held := after.groups.pop(name).generations:
            reason = f"the group {name} has {count_of(len(held), 'generation')}. Delete each first"
            raise Kwic360Error(f"{reason}, or name them all here: '{name}(0)' '{name}(-1)' ...")
        deleted.append(name)
    return after, deleted


def _verify(arguments: argparse.Namespace) -> int:
    """check the catalog, and read every data file to compare it with its checksum"""
    survey = backup.verify(arguments.home)
    for finding in survey.findings:
        print(finding)
    found = count_of(len(survey.findings), "damaged file") if survey.findings else "no damage"
    print(f"Verified {_contents(survey)} in {arguments.home}: {found}.")
    if survey.unproven:
        print(
            f"Only the size of {count_of(survey.unproven, 'file')} could be checked: a home of "
            "format version 1 gets its checksums when it is next written to."
        )
    if survey.findings:
        print(f"For each: {damage.MEND.lower()}")
    return _DAMAGED if survey.findings else 0


def _backup(arguments: argparse.Namespace) -> int:
    """copy the home as it is at one moment, even while jobs run"""
    survey = backup.back_up(arguments.home, arguments.folder)
    _tell(f"Copied {_contents(survey)}. To use the copy, give --home {arguments.folder}")
    return 0


def _contents(survey: backup.Survey) -> str:
    size = sum(extent.size for _, extent in survey.volume.extents())
    return f"{count_of(len(survey.volume.data_sets), 'data set')} ({count_of(size, 'byte')})"


def _tell(message: str) -> None:
    print(message, file=sys.stderr)


def _report(message: str, fatal: bool) -> None:
    _tell(message if fatal else f"Warning: {message}")


def _waiting(name: str) -> None:
    _tell(f"Waiting for {name}, which a job is using.")
