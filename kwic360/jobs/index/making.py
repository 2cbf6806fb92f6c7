"""From sources to listings: punch the cards, write the job, run it, and collect what it printed."""

import datetime
import re
from collections.abc import Callable, Sequence
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import attrs

from kwic360.errors import Kwic360Error, count_of
from kwic360.indexing.natural import file_naturally
from kwic360.jobs import punch, workroom
from kwic360.jobs.index import word_lists
from kwic360.jobs.index.citations import entry_of
from kwic360.jobs.index.job import Words, job_for, subjects_job
from kwic360.jobs.index.outputs import Outputs
from kwic360.jobs.index.running import Running
from kwic360.jobs.progress import Progress
from kwic360.jobs.scratch import work_folder
from kwic360.jobs.sources import Sources
from kwic360.library.citation import Citation
from kwic360.records.layouts import CARD
from kwic360.render import entries
from kwic360.runner.results import Result
from kwic360.system.step import REJECTED
from kwic360.system.streams import RawSource

if TYPE_CHECKING:
    from kwic360.jobs.index.subjects import Refiler

_UNTITLED = "the document has no title"
_CARD_PLACE = r"^NEWIN card \d+ \(reference (.*?)\)(?=: )"
_MOST_NAMED = 10
_IF_NONE = {
    "RECORDS WRITTEN TO AUTFILE": "the author index is empty: the sources name no author.",
    "RECORDS WRITTEN TO DESFIL": "the subject index is empty: the sources have no keywords.",
}


@attrs.frozen(kw_only=True)
class Request:
    """With ``languages`` None, the stop words are those that suit the titles."""

    outputs: Outputs
    stop_lists: Sequence[Path] = ()
    go_lists: Sequence[Path] = ()
    languages: Sequence[str] | None = None
    shortest: int = 3
    date: datetime.date | None = None
    thesaurus: Path | None = None
    subject_language: str | None = None


@attrs.frozen
class Indexed:
    """``documents`` is None if the job failed, and nothing was written."""

    status: int
    errors: Sequence[str]
    warnings: Sequence[str]
    documents: int | None = None
    paths: Sequence[Path] = ()


def index(
    sources: Sources, request: Request, show_jcl: Callable[[str], None] | None = None
) -> Indexed:
    outputs = request.outputs
    given = [*sources.names, *request.stop_lists, *request.go_lists, request.thesaurus]
    outputs.check(list(filter(None, given)))
    refiler = _refiler(request)
    refiling = bool(refiler) and "subjects" in outputs.listings
    stop = word_lists.users_words(request.stop_lists)
    go = word_lists.users_words(request.go_lists) - stop
    if request.go_lists and not go:
        raise Kwic360Error("the go list has no word, so nothing would be indexed. Add some.")
    with work_folder() as folder, closing(Progress()) as progress:
        deck = folder / "cards"
        progress.start("Reading", "records")
        whole: dict[str, entries.Citation] = {}

        def keep(reference: str, citation: Citation) -> None:
            # An export of cards knows no more than they do, and may hold cards of any class.
            if not citation.other_cards:
                whole[reference] = entry_of(reference, citation)

        cited = keep if "html" in outputs.formats else None
        in_order = punch.to_file(sources, deck, progress.advance, cited)
        if not deck.stat().st_size:
            raise Kwic360Error("there is no document to index. Nothing was written.")
        stop |= word_lists.stop_words(request.languages, word_lists.titles_in(deck)) - go
        shortest = min([request.shortest, *map(len, go)])
        words = Words(frozenset(stop), frozenset(go), shortest)
        cards = RawSource(deck, deck.name).blocks(CARD.length, lambda *_: None)
        natural = outputs.listings != ("kwic",) and not file_naturally(cards)
        job = partial(job_for, words=words, work=outputs.work, refiling=refiling, natural=natural)
        second_jcl = subjects_job(outputs.work, natural)
        if show_jcl:
            progress.close()
            show_jcl(job(outputs.listings_needed) + second_jcl * refiling)

        subjects, refiled = folder / "subjects", folder / "refiled"
        files: dict[str, Path | str] = {"DECK": deck, "FORM": "BINARY"}
        files |= {"SUBJECTS": subjects} if refiling else {}
        running = Running(folder, files, sources.memory, request.date, progress)
        result = running.listings(outputs.listings_needed, partial(job, in_order=in_order))
        warnings = _warnings(result)
        if refiler and refiling and result.exit_status <= REJECTED:
            warnings += refiler.refile(subjects, refiled)
            running = attrs.evolve(running, files={"SUBJECTS": refiled})
            result = Result((*result.jobs, *running.job(second_jcl).jobs))
        progress.close()
        # Each half of the job checks the cards, and finds the same.
        errors = list(dict.fromkeys(result.errors))
        if result.exit_status > REJECTED:
            failure = f"kwic360: the indexes were not made.{workroom.advice(result, folder)}"
            return Indexed(result.exit_status, [*errors, failure], warnings)
        paths, more = outputs.write(result, whole, refiler.leads if refiler else {}, progress)
    documents = next(s.totals["DOCUMENTS ACCEPTED"] for s in result.steps if s.program == "KWICA")
    status = max(sources.report.status, result.exit_status)
    return Indexed(status, errors, warnings + more, documents, paths)


def _refiler(request: Request) -> "Refiler | None":
    if not request.thesaurus:
        if request.subject_language:
            raise Kwic360Error("--subject-language is for a thesaurus. Name one with --thesaurus.")
        return None
    from kwic360.jobs.index.subjects import Refiler

    return Refiler.of(request.thesaurus, request.subject_language, request.languages or ())


def _warnings(result: Result) -> list[str]:
    """What the reader of the indexes would miss, in words that need no knowledge of cards."""
    said = dict.fromkeys(text for step in result.steps for text in step.warnings)
    warnings = [re.sub(_CARD_PLACE, r"\1", text) for text in said]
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
