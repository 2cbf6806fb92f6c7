"""``kwic360 collection``: keep a collection for years, with no card and no JCL."""

import argparse
import os
import sys
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import islice
from pathlib import Path

from kwic360.cli import options, sources
from kwic360.errors import Kwic360Error, count_of, printable
from kwic360.jobs.collection import actions, reading
from kwic360.jobs.collection.draft import Draft
from kwic360.jobs.collection.naming import group_name
from kwic360.jobs.collection.updating import Request
from kwic360.library.checks.fault import label_of
from kwic360.library.cleaning import joined, one_line
from kwic360.library.description import Description
from kwic360.library.record import LONGEST_REFERENCE
from kwic360.library.report import Report

_MOST_SHOWN, _WIDEST = 10, 70


def configure(parser: argparse.ArgumentParser) -> None:
    subparsers = parser.add_subparsers(title="actions", metavar="ACTION", required=True)

    def action(name: str, act: Callable[[argparse.Namespace], int]) -> argparse.ArgumentParser:
        added = subparsers.add_parser(
            name, help=act.__doc__, description=act.__doc__, allow_abbrev=False
        )
        added.set_defaults(act=act)
        nargs = "?" if act is _list else None
        added.add_argument("name", nargs=nargs, metavar="NAME", help="such as PAPERS or my-library")
        return added

    add, edit, apply = action("add", _add), action("edit", _edit), action("apply", _apply)
    withdraw, undo = action("withdraw", _withdraw), action("undo", _undo)
    sources.add_sources(add)
    add.add_argument(
        "--replace", action="store_true", help="let a record win over the one that it repeats"
    )
    apply.add_argument("sources", nargs=1, metavar="FILE")
    for each in (edit, withdraw):
        each.add_argument("references", nargs="+", metavar="REF", help="2 will do for 00002")
    for each in (add, edit, apply, withdraw, undo):
        each.add_argument(
            "--dry-run", action="store_true", help="list all that would change, and change nothing"
        )
        each.add_argument("--show-jcl", action="store_true", help="print the job that is run")
        options.add_date(each)
    for each in (add, apply):
        sources.add_options(each)
    for each in (edit, withdraw, undo):
        options.add_home(each)
        options.add_memory(each)
        each.set_defaults(all_warnings=True)
    for each in (action("log", _log), action("list", _list)):
        options.add_home(each)
    parser.epilog = "Every other command takes NAME as a source, with --new or --since for a part."


def run(arguments: argparse.Namespace) -> int:
    status: int = arguments.act(arguments)
    return status


def _add(arguments: argparse.Namespace) -> int:
    """start or extend a collection; a record that it has already only fills in empty fields"""
    is_file = os.path.isfile(name := arguments.name)  # noqa: PTH113  Path fails on a long name.
    if is_file and not reading.is_collection(arguments.home, name):
        raise Kwic360Error(
            f"{name} is a file. The collection's name comes first, and must be another: "
            f"kwic360 collection add PAPERS {name} ..."
        )
    given = sources.asked_by(arguments)
    request = _request(arguments, given.report)
    return _tell(actions.add(request, given, arguments.replace), request)


def _edit(arguments: argparse.Namespace) -> int:
    """correct documents in $EDITOR"""
    request = _request(arguments)
    return _tell(actions.edit(request, arguments.references), request)


def _apply(arguments: argparse.Namespace) -> int:
    """take the corrections in an export, in worksheets or in transactions"""
    given = sources.asked_by(arguments)
    request = _request(arguments, given.report)
    return _tell(actions.apply(request, given), request)


def _withdraw(arguments: argparse.Namespace) -> int:
    """take documents out"""
    request = _request(arguments)
    return _tell(actions.withdraw(request, arguments.references), request)


def _undo(arguments: argparse.Namespace) -> int:
    """take back the last update; again, the one before it"""
    request = _request(arguments)
    return _tell(actions.undo(request), request)


def _log(arguments: argparse.Namespace) -> int:
    """say what each update was, and when"""
    with reading.held(arguments.home, arguments.name.upper()) as collection:
        standing = {update.number for update in collection.standing}
    print("  No.  When              Added  Changed  Unchanged  Withdrawn  Documents  What")
    for u in collection.updates:
        fate = "" if u.undoes or u.number in standing else " (undone)"
        print(
            f"{u.number:5}  {u.date} {u.time}{len(u.added):7,}{len(u.changed):9,}{u.unchanged:11,}"
            f"{len(u.withdrawn):11,}{u.documents:11,}  {printable(u.what)}{fate}"
        )
    return 0


def _list(arguments: argparse.Namespace) -> int:
    """list the collections; or the documents of one, with their references"""
    home: Path = arguments.home
    if arguments.name:
        with reading.held(home, name := arguments.name.upper()) as collection:
            documents = list(reading.described(collection.cards(), name))
        for document in documents:
            print(f"{document.reference:{LONGEST_REFERENCE}}  {_in_brief(document)}")
        return 0
    for name in (names := reading.collections_in(home)):
        with reading.held(home, name) as collection:
            documents_now = sum(update.documents for update in collection.standing[-1:])
            last = collection.updates[-1]
        size = count_of(documents_now, "document")
        stored = f"  stored as {group}" if (group := group_name(name)) != name else ""
        print(f"{name:{max(map(len, names))}}  {size:>17}  last changed on {last.date}{stored}")
    if not names:
        print(f"There is no collection in {home}. 'kwic360 collection add' starts one.")
    return 0


def _request(arguments: argparse.Namespace, report: Report | None = None) -> Request:
    return Request(
        name=arguments.name.upper(),
        home=arguments.home,
        report=report or sources.new_report(arguments),
        memory=arguments.memory,
        dry_run=arguments.dry_run,
        show_jcl=partial(print, end="", flush=True) if arguments.show_jcl else None,
        date=arguments.date,
    )


def _tell(done: actions.Done, request: Request) -> int:
    # With --show-jcl, standard output is the job and nothing else.
    say = partial(print, file=sys.stderr if request.show_jcl else sys.stdout)
    update, draft = done.update, done.draft
    for fate in ("added", "changed", "withdrawn") if draft else ():
        references: Sequence[str] = getattr(update, fate)
        shown = references if request.dry_run else references[:_MOST_SHOWN]
        for reference in shown:
            assert draft
            say(*_lines_of(draft, fate, reference), sep="\n")
        if more := len(references) - len(shown):
            say(f"... and {more:,} more {fate}.")
    if update.undoes:
        say(printable(f"{'Would do' if request.dry_run else 'Done'}: {update.what}."))
    elif update.number == 1:
        # A slip in the name starts a second collection.
        verb = "Would start" if request.dry_run else "Started"
        say(f"{verb} a new collection in {request.home}.")
    size = count_of(update.documents, "document")
    say(f"{request.name} {'would have' if request.dry_run else 'has'} {size}: {update.counts}.")
    return request.report.status


def _lines_of(draft: Draft, fate: str, reference: str) -> Iterator[str]:
    old, new = draft.documents.get(reference), draft.changes[reference]
    document = new or old
    assert document, "it was there before, or is now"
    yield f"{fate.capitalize():9}  {reference:{LONGEST_REFERENCE}}  {_cut(_in_brief(document))}"
    if old and new:
        was, now = old.record.by_tag(), new.record.by_tag()
        for tag in (tag for tag in {**was, **now} if was.get(tag) != now.get(tag)):
            before, after = (one_line("; ".join(each.get(tag, []))) for each in (was, now))
            yield f"{'':11}{label_of(tag, new.base)}: {_difference(before, after)}"


def _difference(before: str, after: str) -> str:
    """From a little before the place where they part."""
    same = next((n for n, (a, b) in enumerate(zip(before, after, strict=False)) if a != b), None)
    start = min(len(before), len(after)) if same is None else same
    if start > _WIDEST // 2:
        start = before.rfind(" ", 0, start - 10) + 1
        before, after = f"...{before[start:]}", f"...{after[start:]}"
    return f"{_cut(before)} -> {_cut(after) or '(none)'}" if before else _cut(after) or "(none)"


def _in_brief(document: Description) -> str:
    citation = document.citation
    names = [name.text if name.is_body else name.parts[0] for name in islice(citation.creators, 1)]
    return one_line(joined(": ", joined(" ", *names, citation.year), citation.title))


def _cut(text: str) -> str:
    return text if len(text) <= _WIDEST else f"{text[: _WIDEST - 3]}..."
