"""The job that ``index`` runs."""

from collections.abc import Collection

import attrs

from kwic360.errors import Kwic360Error
from kwic360.indexing.house_style import DELIMITERS, FC, PC, SORT_CARDS, SORT_KWIC, SORT_TERMS
from kwic360.indexing.words import STOP_WORD_LENGTH
from kwic360.jobs import jcl
from kwic360.records.layouts import (
    END_OF_STOP_WORDS,
    STATISTIC,
    STOP_WORDS,
)
from kwic360.system.printer import LINE_WIDTH

# Each listing, with the step and the DD that print it.
LISTINGS = {
    "bibliography": ("BIBLIO", "SYSPRINT"),
    "authors": ("AUTHORS", "SYSPRINT"),
    "subjects": ("SUBJECTS", "SYSPRINT"),
    "kwoc": ("KWOC", "SYSPRINT"),
    "kwic": ("KWIC", "SYSPRINT"),
    "frequencies": ("FREQ", "SYSUT2"),
}
MOST_LONG_STOP_WORDS = 400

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


def job_for(listings: Collection[str], words: Words) -> str:
    if len(words.too_long_to_stop) > MOST_LONG_STOP_WORDS:
        raise Kwic360Error(
            f"the stop lists have over {MOST_LONG_STOP_WORDS} words of more than "
            f"{STOP_WORD_LENGTH} letters. Remove some, or name the wanted words with --go."
        )
    cards = [
        "//INDEX    JOB COND=(8,LT)",
        "//* To run this yourself:  kwic360 punch FILE -o cards.txt",
        "//*                        kwic360 submit THIS.jcl",
        "//         SET DECK='cards.txt'",
        *jcl.sort("ORDER", "PATH='&DECK'", "CARDS", SORT_CARDS),
        *_kwica([name for name, (_, uses) in _FILES.items() if uses & set(listings)], words),
    ]
    if "bibliography" in listings:
        classes = [f"P{n}" for n in range(10)]
        cards += jcl.step("BIBLIO", "KWICB", ["NEW", *classes], NEWFILE=jcl.old("BIB"))
    for listing, file, title in (("authors", "AUT", "AUTHOR"), ("subjects", "DESC", "SUBJECT")):
        if listing in listings:
            cards += jcl.sort(f"SORT{file}", jcl.old(file), "SORTED", SORT_TERMS)
            parm = ["NEW", "MIXED", f"LSIZE={LINE_WIDTH}", f"'TITLE={title} INDEX'"]
            cards += jcl.step(LISTINGS[listing][0], "KWICC", parm, NEWFILE=jcl.old("SORTED"))
    if "kwoc" in listings or "frequencies" in listings:
        cards += _kwoc("kwoc" in listings, "frequencies" in listings, words)
    if "kwic" in listings:
        cards += jcl.sort("SORTKWIC", jcl.old("KWIC"), "SORTED", SORT_KWIC)
        parm, dds = _selection(words)
        parm = ["NEW", "MIXED", f"PC={PC}", f"FC={FC}", *parm]
        cards += jcl.step("KWIC", "KWICD", parm, NEWFILE=jcl.old("SORTED"), **dds)
    return jcl.text_of(cards)


def _kwica(files: list[str], words: Words) -> list[str]:
    delimiters = DELIMITERS.replace("'", "''")
    parm = [*files, "MIXED", "NOLIST", f"PC={PC}", f"FC={FC}", f"MINLEN={words.shortest}"]
    stop = [*sorted(words.stop.difference(words.too_long_to_stop)), END_OF_STOP_WORDS]
    per_card = len(STOP_WORDS.fields)
    rows = (stop[n : n + per_card] for n in range(0, len(stop), per_card))
    return jcl.step(
        "CHECK",
        "KWICA",
        [*parm, f"'DELIM={delimiters}'"],
        NEWIN=jcl.old("CARDS"),
        **{_FILES[name][0]: jcl.new(name) for name in files},
        STOPFIL=jcl.in_stream(
            "".join(word.ljust(STOP_WORD_LENGTH) for word in row) for row in rows
        ),
    )


def _kwoc(listed: bool, counted: bool, words: Words) -> list[str]:
    parm, dds = _selection(words) if listed else ([], {})
    parm = [*["NEW"] * listed, *["STAT"] * counted, "MIXED", f"LSIZE={LINE_WIDTH}", *parm]
    dds |= {"STATFIL": jcl.new("STAT")} if counted else {}
    cards = jcl.sort("SORTKWOC", jcl.old("KWOC"), "SORTED", SORT_TERMS)
    cards += jcl.step("KWOC", "KWICC", parm, NEWFILE=jcl.old("SORTED"), **dds)
    if not counted:
        return cards
    term, count = STATISTIC.term, STATISTIC.count
    ranking = [f"SORT FIELDS=({count.first},{count.length},PD,D,{term.first},{term.length},AQ,A)"]
    if words.too_long_to_stop:
        tests = (f"{term.first},{term.length},AQ,EQ,\n  C'{w}'" for w in words.too_long_to_stop)
        ranking.append("OMIT COND=(" + ",OR,\n  ".join(tests) + ")")
    report = jcl.in_stream(
        [
            "  PRINT MAXFLDS=2",
            "  TITLE ITEM=('WORD FREQUENCIES',1)",
            "  TITLE ITEM=('DOCUMENTS',1),ITEM=('WORD',12)",
            f"  RECORD FIELD=({count.length},{count.first},PZ,3),",
            f"         FIELD=({term.length},{term.first},,12)",
        ]
    )
    cards += jcl.sort("RANK", jcl.old("STAT"), "SORTED", *ranking)
    return cards + jcl.step(
        "FREQ", "IEBPTPCH", [], SYSUT1=jcl.old("SORTED"), SYSUT2=jcl.PRINTER, SYSIN=report
    )


def _selection(words: Words) -> tuple[list[str], dict[str, str]]:
    if words.go:
        return ["GO"], {"SGOFILE": jcl.in_stream(sorted(words.go))}
    if words.too_long_to_stop:
        return ["STOP"], {"SGOFILE": jcl.in_stream(words.too_long_to_stop)}
    return [], {}
