"""``kwic360 journal``: a bibliography with its abstracts and indexes, ready to print."""

import argparse
import re
import sys
from functools import partial
from pathlib import Path

from kwic360.cli import options, print_, sources
from kwic360.cli.console import show_messages
from kwic360.errors import Kwic360Error, count_of
from kwic360.jobs.copies import copy_into
from kwic360.jobs.journal.making import Request, make_journal
from kwic360.jobs.journal.outputs import FORMATS, PAPERS, Outputs
from kwic360.jobs.journal.styles import Style


def configure(parser: argparse.ArgumentParser) -> None:
    sources.add_sources(parser)
    # --copy-style needs no source.
    parser._actions[-1].required = False
    add = parser.add_argument
    add_file = partial(add, type=Path, metavar="FILE")
    add_folder = partial(add, type=Path, metavar="DIR")
    add_folder(
        "-o", "--output", default=Path("journal"), help="where to write (default: ./journal)"
    )
    add(
        "--format",
        type=_formats,
        action="extend",
        metavar="LIST",
        help=f"some of {','.join(FORMATS)} (default: txt,pdf)",
    )
    print_.add_title(parser)
    add(
        "--issue",
        type=options.number(0, 99999),
        metavar="N",
        help="the number of the issue: 12 numbers the abstracts from 12-001 (default: from 1)",
    )
    add_file("--sections", help="named searches, each of which makes a section")
    add_file("--thesaurus", help="file the subjects under its descriptors, with Use and See also")
    add(
        "--subject-language",
        "--language",
        dest="language",
        type=_language,
        metavar="CODE",
        help="the language of those descriptors (default: the thesaurus's first)",
    )
    add(
        "--kwic",
        action="store_true",
        help="add a KWIC index of the titles, even if most records have descriptors",
    )
    add("--paper", type=str.lower, choices=PAPERS, help="for the PDF (default: a4)")
    add_file("--numbered", help="also write the records as worksheets, with their numbers")
    options.add_date(parser)
    add = parser.add_argument_group("changing its form").add_argument
    add("--copy-style", type=Path, metavar="DIR", help="copy our formats and templates, and stop")
    add("--style", type=Path, metavar="DIR", help="use the formats and templates in this folder")
    add("--template", type=Path, metavar="FILE", help="use this Typst template")
    add("--show-jcl", action="store_true", help="print the job that is run")
    sources.add_options(parser)


def _formats(text: str) -> list[str]:
    chosen = [word.strip().lower() for word in text.split(",")]
    if wrong := [word for word in chosen if word not in FORMATS]:
        raise argparse.ArgumentTypeError(f"{wrong[0]!r} is not one of {', '.join(FORMATS)}")
    return chosen


def _language(text: str) -> str:
    if not re.fullmatch("[A-Za-z0-9-]{1,20}", text):
        raise argparse.ArgumentTypeError(f"{text} is not the code of a language, such as es")
    return text


def run(arguments: argparse.Namespace) -> int:
    if folder := arguments.copy_style:
        if arguments.sources:
            raise Kwic360Error("--copy-style takes no source. To use the copies, give --style.")
        copied = count_of(copy_into(folder, Style().files()), "file")
        print(f"Copied {copied}. To use them:\n  kwic360 journal SOURCE --style {folder}")
        return 0
    if not arguments.sources:
        raise Kwic360Error("journal needs a bibliography, as in: kwic360 journal library.ris")
    if arguments.language and not arguments.thesaurus:
        raise Kwic360Error("the language of subjects is that of a thesaurus. Add --thesaurus.")
    outputs = Outputs(
        folder=arguments.output,
        formats=frozenset(arguments.format or ["txt", "pdf"]),
        paper=arguments.paper,
        numbered=arguments.numbered,
    )
    request = Request(
        outputs=outputs,
        style=Style(arguments.style, arguments.template),
        title=arguments.title,
        issue=arguments.issue,
        sections=arguments.sections,
        thesaurus=arguments.thesaurus,
        language=arguments.language or "",
        kwic=arguments.kwic,
        date=arguments.date,
    )
    show_jcl = partial(print, end="", flush=True) if arguments.show_jcl else None
    made = make_journal(sources.asked_by(arguments), request, show_jcl)
    shown = [f"Warning: {warning}" for warning in made.warnings] if arguments.all_warnings else []
    show_messages([*made.errors, *shown], made.warnings[len(shown) :], "Give --all-warnings.")
    if made.abstracts is not None:
        # With --show-jcl, standard output is the job and nothing else.
        told = sys.stderr if arguments.show_jcl else sys.stdout
        abstracts = count_of(made.abstracts, "abstract")
        print(f"Made a journal of {abstracts}:", *made.paths, sep="\n  ", file=told)
    return made.status
