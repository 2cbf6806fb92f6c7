"""The job that ``index`` runs."""

from collections.abc import Collection
from functools import partial

import attrs

from kwic360.indexing.house_style import DELIMITERS, FC, PC, SORT_CARDS
from kwic360.indexing.words import STOP_WORD_LENGTH
from kwic360.jobs import jcl
from kwic360.jobs.index.listings import LISTINGS, Form
from kwic360.records.layouts import CARD, END_OF_STOP_WORDS, KWOC, STATISTIC, STOP_WORDS
from kwic360.system.statements import LAST_COLUMN, RESUMING_COLUMN

# What a page heading needs for the date and the page number.
_DATE_AND_PAGE = len(" 1972-03-31 PAGE 99999")

_SUBJECTS = f"PATH='&SUBJECTS',FILEDATA=BINARY,LRECL={KWOC.length}"
_SET_SUBJECTS = "//         SET SUBJECTS='subjects.kwoc'"

# KWICA's parameter for each file, which also names its temporary data set; and its DD.
_FILES = {
    "BIB": ("BIBFILE", {"bibliography"}),
    "AUT": ("AUTFILE", {"authors"}),
    "DESC": ("DESFIL", {"subjects"}),
    "KWOC": ("KWOCFIL", {"kwoc", "frequencies"}),
    "KWIC": ("KWICFIL", {"kwic"}),
}


@attrs.frozen
class Words:
    """With no ``go`` list, all but the stop words are listed."""

    stop: frozenset[str]
    go: frozenset[str]
    shortest: int

    @property
    def too_long_to_stop(self) -> list[str]:
        """Those that a stop card cannot hold are left out later, as secondary terms."""
        return sorted(word for word in self.stop if len(word) > STOP_WORD_LENGTH)


def job_for(
    listings: Collection[str],
    words: Words,
    work: str | None,
    refiling: bool,
    natural: bool,
    in_order: bool = False,
) -> str:
    """``work`` is the title of the whole, for the page headings.

    With ``refiling``, the subjects are left in a file, and ``subjects_job`` lists them.
    ``natural`` has the references filed anew, which costs time for each listing. Cards that are
    ``in_order`` already are only copied.
    """
    order = "SORT FIELDS=COPY" if in_order else SORT_CARDS
    listing = partial(_listing, work)
    files = {name: jcl.new(name) for name, (_, uses) in _FILES.items() if uses & set(listings)}
    if refiling and "DESC" in files:
        files["DESC"] = _SUBJECTS
    cards = [
        "//INDEX    JOB COND=(8,LT)",
        "//* To run this yourself:  kwic360 punch FILE -o cards.txt",
        "//*                        kwic360 submit THIS.jcl",
        "//         SET DECK='cards.txt',FORM=TEXT",
        *[_SET_SUBJECTS] * refiling,
        *jcl.sort("ORDER", f"PATH='&DECK',FILEDATA=&FORM,LRECL={CARD.length}", "CARDS", order),
        *_kwica(files, words),
    ]
    if "bibliography" in listings:
        parm = ["NEW", *(f"P{n}" for n in range(10)), "LABELS", *["NATURAL"] * natural]
        cards += listing("bibliography", "KWICB", parm, NEWFILE=jcl.old("BIB"))
    for name, file in (("authors", "AUT"), ("subjects", "DESC")):
        if name in listings and files[file] != _SUBJECTS:
            cards += _terms(work, name, jcl.old(file), natural)
    listed, counted = "kwoc" in listings, "frequencies" in listings
    if listed or counted:
        parm, dds = _selection(words) if listed else ([], {})
        parm = [*["NEW"] * listed, *["STAT"] * counted, "SORT", "MIXED", *parm]
        parm += ["NATURAL"] * (natural and listed)
        dds |= {"STATFIL": jcl.new("STAT")} if counted else {}
        cards += listing("kwoc", "KWICC", parm, NEWFILE=jcl.old("KWOC"), **dds)
    if counted:
        cards += jcl.sort("RANK", jcl.old("STAT"), "RANKED", _ranking())
        parm, dds = _selection(attrs.evolve(words, go=frozenset()))
        parm = ["NEW", "COUNTS", *parm]
        cards += listing("frequencies", "KWICC", parm, NEWFILE=jcl.old("RANKED"), **dds)
    if "kwic" in listings:
        parm, dds = _selection(words)
        parm = ["NEW", "SORT", "MIXED", f"PC={PC}", f"FC={FC}", *parm]
        cards += listing("kwic", "KWICD", parm, NEWFILE=jcl.old("KWIC"), **dds)
    return jcl.text_of(cards)


def subjects_job(work: str | None, natural: bool) -> str:
    cards = [
        "//SUBJECTS JOB COND=(8,LT)",
        "//* Between these jobs, index refiles the subjects by the thesaurus.",
        _SET_SUBJECTS,
        *_terms(work, "subjects", _SUBJECTS, natural),
    ]
    return jcl.text_of(cards)


def _terms(work: str | None, name: str, newfile: str, natural: bool) -> list[str]:
    parm = ["NEW", "SORT", "MIXED", *["NATURAL"] * natural]
    return _listing(work, name, "KWICC", parm, NEWFILE=newfile)


def _listing(work: str | None, name: str, program: str, parm: list[str], **dds: str) -> list[str]:
    form = LISTINGS[name]
    parm = [*parm, *[f"LSIZE={form.width}"] * (program == "KWICC"), _title(form, work)]
    return [piece for card in jcl.step(form.step, program, parm, **dds) for piece in _cut(card)]


def _title(form: Form, work: str | None) -> str:
    """The parameter for a page heading: as much of the work's title as fits, in Latin-1."""
    title, room = form.heading, form.width - _DATE_AND_PAGE
    if work:
        from anyascii import anyascii

        title += ": " + "".join(c if c <= "\xff" and c.isprintable() else anyascii(c) for c in work)
    if len(title) > room:
        title = f"{title[: room - len('..')].rpartition(' ')[0].rstrip(',;:.')}..."
    return "'TITLE={}'".format(title.replace("'", "''").replace("&", "&&"))


def _cut(card: str) -> list[str]:
    """A statement that ends in a long title goes on from one card to the next."""
    if "'TITLE=" not in card:
        return [card]
    text, end, cards = card[: -len("')")], card[-len("')") :], []
    # Blanks at the end of the title, which do not show, keep each cut inside its quotes.
    while len(text + end) > LAST_COLUMN:
        cards.append(text[:LAST_COLUMN].ljust(LAST_COLUMN))
        text = "//".ljust(RESUMING_COLUMN - 1) + text[LAST_COLUMN:]
    return [*cards, text + end]


def _kwica(files: dict[str, str], words: Words) -> list[str]:
    delimiters = DELIMITERS.replace("'", "''")
    marked = ["ENDMARK"] * ("KWIC" in files)
    parm = [*files, *marked, "MIXED", "NOLIST", f"PC={PC}", f"FC={FC}", f"MINLEN={words.shortest}"]
    stop = [*sorted(words.stop.difference(words.too_long_to_stop)), END_OF_STOP_WORDS]
    per_card = len(STOP_WORDS.fields)
    rows = (stop[n : n + per_card] for n in range(0, len(stop), per_card))
    return jcl.step(
        "CHECK",
        "KWICA",
        [*parm, f"'DELIM={delimiters}'"],
        NEWIN=jcl.old("CARDS"),
        **{_FILES[name][0]: operands for name, operands in files.items()},
        STOPFIL=jcl.in_stream(
            "".join(word.ljust(STOP_WORD_LENGTH) for word in row) for row in rows
        ),
    )


def _ranking() -> str:
    term, count = STATISTIC.term, STATISTIC.count
    return f"SORT FIELDS=({count.first},{count.length},PD,D,{term.first},{term.length},AQ,A)"


def _selection(words: Words) -> tuple[list[str], dict[str, str]]:
    if words.go:
        return ["GO"], {"SGOFILE": jcl.in_stream(sorted(words.go))}
    if words.too_long_to_stop:
        return ["STOP"], {"SGOFILE": jcl.in_stream(words.too_long_to_stop)}
    return [], {}
