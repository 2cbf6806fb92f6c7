"""One search of any sources, by a job of SORT and KWICQ."""

from pathlib import Path

import attrs

from kwic360.errors import require_file
from kwic360.jobs import output_files
from kwic360.jobs.scratch import work_folder
from kwic360.jobs.search import hits, newfile
from kwic360.jobs.search.job import Job, Query
from kwic360.jobs.sources import Sources
from kwic360.query.fields import ANY_FIELDS
from kwic360.storage import disk


@attrs.frozen(kw_only=True)
class Request:
    """The hits are cited, unless ``deck`` or ``references`` asks for another form."""

    query: str
    anyfile: Path | None = None
    thesaurus: Path | None = None
    deck: Path | None = None
    references: bool = False


@attrs.frozen
class Searched:
    """``counts`` are the lines that give the documents found for each term."""

    found: int
    counts: list[str]
    left_out: bool


def search(sources: Sources, request: Request) -> Searched:
    query = Query(" ".join(request.query.split()), bool(request.anyfile or request.thesaurus))
    # What is wrong with the search in itself is refused before any source is read.
    query.parsed(ANY_FIELDS)
    files = list(filter(None, (request.anyfile, request.thesaurus)))
    for file in files:
        require_file(file, "Correct its name.", or_pipe=True)
    output_files.check_output(request.deck, [*sources.names, *files])
    output_files.check_deck_name(request.deck)
    is_cited = not (request.deck or request.references)
    with work_folder() as folder:
        job = Job(sources, folder)
        job.give("SYSIN", Query.NAME, [query.text.encode(errors="replace")])
        for ddname, path in (("ANYFILE", request.anyfile), ("THESAUR", request.thesaurus)):
            if path:
                job.give(ddname, str(path), disk.chunks(path, str(path)))
        whole = folder / "whole" if is_cited else None
        if is_tagged := newfile.needs_records(query, job):
            base, whole = newfile.write_field_cards(job, query), None
        else:
            newfile.write_cards(job, whole, bool(request.deck))
        step = job.run(is_tagged, is_cited)
        listing = step.listings["SYSPRINT"]
        if is_cited:
            found = hits.cited(listing, whole)
        elif request.references:
            found = hits.references(job.hitfile())
        else:
            found = hits.as_deck(
                hits.repunched(job.hitfile(), base) if is_tagged else job.hitfile()
            )
        output_files.write_output(request.deck, found)
        return Searched(step.totals["DOCUMENTS FOUND"], hits.counts(listing), bool(step.errors))
