"""The ``kwic360`` command: a thin module for each of its subcommands.

Each module has ``configure(parser)`` and ``run(arguments) -> exit status``, and is imported only
when it is used.
"""

import argparse
import gc
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

from kwic360.cli.wildcards import expanded
from kwic360.storage.signals import cancellable

COMMANDS = {
    "index": "print every index of a bibliography, in one command",
    "journal": "typeset a bibliography with its abstracts and indexes",
    "search": "find documents by descriptors, words and dates",
    "collection": "keep a collection: add, correct, withdraw and undo",
    "duplicates": "find the records that describe one document",
    "check": "find the faults in records before they are printed",
    "export": "write any source as RIS, BibTeX, CSV, MARC or another format",
    "list": "print each record, as a worksheet or by a CDS/ISIS format",
    "thesaurus": "check and print a thesaurus",
    "punch": "turn any source into a deck of cards",
    "print": "turn a listing into PDF",
    "submit": "run a job deck",
    "ds": "list, show, import, export, delete, verify or back up data sets",
    "samples": "copy the sample jobs and decks into a folder",
}
_MODULES = {"print": "print_", "list": "list_"}

NOT_DONE, CANCELLED = 12, 16


def command() -> int:
    """The process as a whole, with the tuning that a library may not do to its host."""
    # NumPy starts threads for linear algebra, which we never use and would wait for.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Once it has seen so much freed, glibc keeps the memory of one block for the next.
    bytes(30 << 20)
    # Records make no cycles, so collecting at the usual rate only slows the start and the end.
    gc.set_threshold(250_000)
    status = main()
    # All is closed by now, and freeing each object would take a twentieth of a small job's time.
    with suppress(OSError):
        for stream in filter(None, (sys.stdout, sys.stderr)):
            stream.flush()
        os._exit(status)
    return status


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    with cancellable():
        try:
            return _run(expanded(sys.argv[1:] if argv is None else argv))
        except KeyboardInterrupt:
            # After a hangup there is no terminal to tell.
            with suppress(OSError):
                print("kwic360: cancelled.", file=sys.stderr)
            return CANCELLED
        except BrokenPipeError:
            # The reader, such as head, has had enough. Python would try to flush again at exit.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 0


def _run(argv: list[str]) -> int:
    from kwic360 import Kwic360Error, __version__

    parser = argparse.ArgumentParser(
        prog="kwic360",
        description="IBM's KWIC/360 bibliographic indexing system, as it ran in 1972.",
    )
    parser.add_argument("--version", action="version", version=f"kwic360 {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        subparser = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        if argv[:1] == [name]:
            module = import_module(f"kwic360.cli.{_MODULES.get(name, name)}")
            module.configure(subparser)
            subparser.set_defaults(run=module.run)
    arguments = parser.parse_args(argv)
    try:
        status: int = arguments.run(arguments)
        sys.stdout.flush()
        return status
    except BrokenPipeError:
        raise
    except Kwic360Error as error:
        print(error if error.place else f"kwic360: {error}", file=sys.stderr)
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        print(f"kwic360: {place}{error.strerror or error}.", file=sys.stderr)
    return NOT_DONE
