"""``kwic360 submit``: run a job deck."""

import argparse
import datetime
import sys
from pathlib import Path

import attrs

from kwic360.cli import options
from kwic360.cli.console import Console
from kwic360.errors import Kwic360Error
from kwic360.runner.deck import Deck
from kwic360.runner.results import Result
from kwic360.runner.submission import Settings, run_deck

_WRONG_COMMAND_LINE = 2


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("deck", metavar="JOB.jcl", help="the job deck, or - for standard input")
    options.add_home(parser)
    parser.add_argument(
        "--spool",
        type=Path,
        metavar="DIR",
        help="the folder for the job log and the listings (default: a new one under ./spool)",
    )
    options.add_date(parser)
    parser.add_argument(
        "--set",
        dest="symbols",
        type=_assignment,
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="give the symbol &NAME a value, which a SET in the deck does not change",
    )
    for flag, purpose in (
        ("--proclib", "a folder of procedures, each in a file NAME.jcl"),
        ("--allow", "a folder that PATH= may reach, beside this one and the deck's"),
    ):
        parser.add_argument(
            flag, type=Path, action="append", default=[], metavar="DIR", help=purpose
        )
    options.add_memory(parser)
    parser.add_argument(
        "--check", action="store_true", help="find the errors that can be found, and run nothing"
    )
    parser.add_argument("--json", action="store_true", help="print the result as JSON")


def _assignment(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"{text} is not of the form NAME=VALUE")
    return name, value


def run(arguments: argparse.Namespace) -> int:
    try:
        settings = Settings(
            home=arguments.home,
            spool=arguments.spool,
            date=arguments.date or datetime.date.today(),
            symbols=dict(arguments.symbols),
            proclib=arguments.proclib,
            allow=arguments.allow,
            memory=arguments.memory,
            check=arguments.check,
        )
        if arguments.deck == "-":
            if not sys.stdin:
                raise Kwic360Error("standard input is closed. Name a deck, or pipe one in.")
            deck = Deck.of_stream(sys.stdin.buffer, "<stdin>", Path("/dev/stdin"))
        else:
            deck = Deck.of_file(Path(arguments.deck))
    except Kwic360Error as error:
        print(f"kwic360: {error}", file=sys.stderr)
        return _WRONG_COMMAND_LINE
    result = run_deck(deck, settings, Console(arguments.check, errors_only=arguments.json))
    if arguments.json:
        import json

        print(json.dumps(_plain(result), indent=2, default=str))
    return result.exit_status


def _plain(result: Result) -> dict[str, object]:
    jobs = [{"exit_status": job.exit_status, **attrs.asdict(job)} for job in result.jobs]
    return {"exit_status": result.exit_status, "jobs": jobs}
