"""``kwic360 index``: every index of a bibliography, by way of cards and a job like any other."""

import argparse
import datetime
import re
import sys
from collections.abc import Callable, Collection
from contextlib import closing
from pathlib import Path

from kwic360.cli import options, sources
from kwic360.cli.console import show_messages
from kwic360.cli.progress import Progress
from kwic360.errors import Kwic360Error, count_of
from kwic360.jobs.index import word_lists
from kwic360.jobs.index.job import LISTINGS, Words, job_for
from kwic360.jobs.index.outputs import FORMATS, Outputs, add_options
from kwic360.jobs.scratch import work_folder
from kwic360.runner.deck import Deck
from kwic360.runner.execution import DISK_FULL
from kwic360.runner.results import Result
from kwic360.runner.submission import Settings, run_deck
from kwic360.system.step import REJECTED

_UNTITLED = "the document has no title"
_CARD_PLACE = r"^NEWIN card \d+ \(reference (.*?)\)(?=: )"
_MOST_NAMED = 10
_IF_NONE = {
    "RECORDS WRITTEN TO AUTFILE": "the author index is empty: the sources name no author.",
    "RECORDS WRITTEN TO DESFIL": "the subject index is empty: the sources have no keywords.",
}


def configure(parser: argparse.ArgumentParser) -> None:
    sources.add_files(parser)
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
    parser.add_argument("--show-jcl", action="store_true", help="print the job that is run")
    add_options(parser)
    options.add_date(parser)
    options.add_memory(parser)
    sources.add_options(parser)


def _some_of(words: Collection[str]) -> Callable[[str], list[str]]:
    def read(text: str) -> list[str]:
        chosen = [word.strip().lower() for word in text.split(",")]
        for word in chosen:
            if word not in words:
                raise argparse.ArgumentTypeError(f"{word!r} is not one of {', '.join(words)}")
        return chosen

    return read


def _warnings(result: Result) -> list[str]:
    """What the reader of the indexes would miss, in words that need no knowledge of cards."""
    warnings = [re.sub(_CARD_PLACE, r"\1", text) for step in result.steps for text in step.warnings]
    totals = {label: n for step in result.steps for label, n in step.totals.items()}
    missed = [advice for label, advice in _IF_NONE.items() if totals.get(label) == 0]
    if untitled := [w.partition(f": {_UNTITLED}")[0] for w in warnings if _UNTITLED in w]:
        named = ", ".join(untitled[:_MOST_NAMED]) + (", ..." if untitled[_MOST_NAMED:] else "")
        missed.append(
            f"with no title, {count_of(len(untitled), 'document')} had no keywords: {named}"
        )
    if count := totals.get("TITLES WITH NO KEYWORD"):
        missed.append(
            f"the KWIC and KWOC indexes lack {count_of(count, 'title')} of only stop words, "
            "numbers and short words. Try --min-length or --language."
        )
    return [*missed, *(warning for warning in warnings if _UNTITLED not in warning)]


def run(arguments: argparse.Namespace) -> int:
    outputs = Outputs.asked_by(arguments)
    stop = word_lists.users_words(arguments.stop or ())
    go = word_lists.users_words(arguments.go) - stop if arguments.go else None
    if go is not None and not go:
        raise Kwic360Error("the go list has no word, so nothing would be indexed. Add some.")
    with work_folder() as folder, closing(Progress()) as progress:
        deck = folder / "cards.txt"
        progress.start("Reading", "records")
        status = sources.make_deck(arguments.files, arguments, deck, progress.advance)
        if not deck.stat().st_size:
            raise Kwic360Error("there is no document to index. Nothing was written.")
        languages = arguments.language and [each for each in arguments.language if each != "none"]
        stop |= word_lists.stop_words(languages, deck) - (go or set())
        shortest = min([arguments.min_length, *map(len, go or ())])
        jcl = job_for(
            outputs.listings_needed, Words(frozenset(stop), frozenset(go or ()), shortest)
        )
        if arguments.show_jcl:
            progress.close()
            print(jcl, end="", flush=True)
        settings = Settings(
            home=folder / "home",
            spool=folder / "spool",
            date=arguments.date or datetime.date.today(),
            symbols={"DECK": str(deck)},
            allow=[folder],
            memory=arguments.memory,
        )
        result = run_deck(Deck("the index job", jcl.encode()), settings, progress)
        progress.close()
        warnings = _warnings(result)
        shown = [f"Warning: {warning}" for warning in warnings] if arguments.all_warnings else []
        show_messages([*result.errors, *shown], warnings[len(shown) :], "Give --all-warnings.")
        if result.exit_status > REJECTED:
            full = any(step.abend == DISK_FULL for step in result.steps)
            room = f" Their work files go in {folder.parent}; set TMPDIR to use another disk."
            print(f"kwic360: the indexes were not made.{room * full}", file=sys.stderr)
            return result.exit_status
        steps = {step.name: step for step in result.steps}
        printed = {
            name: steps[LISTINGS[name][0]].listings[LISTINGS[name][1]]
            for name in outputs.listings_needed
        }
        written = outputs.write(printed, progress)
    documents = count_of(steps["CHECK"].totals["DOCUMENTS ACCEPTED"], "document")
    # With --show-jcl, standard output is the job and nothing else.
    told = sys.stderr if arguments.show_jcl else sys.stdout
    print(f"Indexed {documents}:", *written, sep="\n  ", file=told)
    return max(status, result.exit_status)
