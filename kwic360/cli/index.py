"""``kwic360 index``: every index of a bibliography, by way of cards and a job like any other."""

import argparse
import sys
from collections.abc import Callable, Collection
from functools import partial
from pathlib import Path

from kwic360.cli import options, print_, sources
from kwic360.cli.console import show_messages
from kwic360.errors import count_of
from kwic360.jobs.index import word_lists
from kwic360.jobs.index.listings import LISTINGS
from kwic360.jobs.index.making import Request, index
from kwic360.jobs.index.outputs import FORMATS, Outputs, title_for


def configure(parser: argparse.ArgumentParser) -> None:
    sources.add_sources(parser)
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        default=Path("index"),
        metavar="DIR",
        help="the folder for the listings (default: ./index)",
    )
    for flag, words, default in (
        ("--only", LISTINGS, "all"),
        ("--format", FORMATS, "txt"),
        ("--language", (*word_lists.LANGUAGES, "none"), "all, for stop words"),
    ):
        parser.add_argument(
            flag,
            type=_some_of(words),
            action="extend",
            metavar="LIST",
            help=f"some of {','.join(words)} (default: {default})",
        )
    for flag, purpose in (
        ("--stop", "more words to leave out of the KWIC and KWOC indexes"),
        ("--go", "the only words to list in the KWIC and KWOC indexes"),
    ):
        parser.add_argument(flag, type=Path, action="append", metavar="FILE", help=purpose)
    parser.add_argument(
        "--min-length",
        type=options.number(1, 60),
        default=3,
        metavar="N",
        help="the fewest characters in a keyword (default: 3)",
    )
    parser.add_argument(
        "--thesaurus",
        type=Path,
        metavar="FILE",
        help="file each subject under its descriptor, with Use and See also references",
    )
    parser.add_argument(
        "--subject-language",
        metavar="CODE",
        help="the language of those descriptors (default: the first of --language, or the "
        "thesaurus's own first)",
    )
    parser.add_argument("--show-jcl", action="store_true", help="print the job that is run")
    print_.add_paper(parser)
    print_.add_title(parser)
    options.add_date(parser)
    sources.add_options(parser)


def _some_of(words: Collection[str]) -> Callable[[str], list[str]]:
    def read(text: str) -> list[str]:
        chosen = [word.strip().lower() for word in text.split(",")]
        for word in chosen:
            if word not in words:
                raise argparse.ArgumentTypeError(f"{word!r} is not one of {', '.join(words)}")
        return chosen

    return read


def run(arguments: argparse.Namespace) -> int:
    outputs = Outputs(
        folder=arguments.output,
        listings=tuple(name for name in LISTINGS if name in (arguments.only or LISTINGS)),
        formats=frozenset(arguments.format or ["txt"]),
        paper=arguments.paper,
        title=title_for(arguments.sources),
        work=arguments.title,
    )
    request = Request(
        outputs=outputs,
        stop_lists=arguments.stop or (),
        go_lists=arguments.go or (),
        languages=arguments.language and [each for each in arguments.language if each != "none"],
        shortest=arguments.min_length,
        date=arguments.date,
        thesaurus=arguments.thesaurus,
        subject_language=arguments.subject_language,
    )
    show_jcl = partial(print, end="", flush=True) if arguments.show_jcl else None
    indexed = index(sources.asked_by(arguments), request, show_jcl)
    warnings = indexed.warnings
    shown = [f"Warning: {warning}" for warning in warnings] if arguments.all_warnings else []
    show_messages([*indexed.errors, *shown], warnings[len(shown) :], "Give --all-warnings.")
    if indexed.documents is not None:
        # With --show-jcl, standard output is the job and nothing else.
        told = sys.stderr if arguments.show_jcl else sys.stdout
        documents = count_of(indexed.documents, "document")
        print(f"Indexed {documents}:", *indexed.paths, sep="\n  ", file=told)
    return indexed.status
