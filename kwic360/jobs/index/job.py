"""The job that ``index`` runs. It is ordinary JCL, which ``submit`` would run as well."""

from collections.abc import Collection, Iterable

import attrs

from kwic360.errors import Kwic360Error
from kwic360.indexing.documents import SORT_CARDS
from kwic360.indexing.words import STOP_WORD_LENGTH
from kwic360.jobs.index.word_lists import MORE_DELIMITERS
from kwic360.records.layouts import (
    END_OF_STOP_WORDS,
    KWOC,
    STATISTIC,
    STOP_WORDS,
    kwic_layout,
    sort_statement,
)
from kwic360.system.printer import LINE_WIDTH
from kwic360.system.statements import LAST_COLUMN, RESUMING_COLUMN

# Each listing, with the step and the DD that print it.
LISTINGS = {
    "bibliography": ("BIBLIO", "SYSPRINT"),
    "authors": ("AUTHORS", "SYSPRINT"),
    "subjects": ("SUBJECTS", "SYSPRINT"),
    "kwoc": ("KWOC", "SYSPRINT"),
    "kwic": ("KWIC", "SYSPRINT"),
    "frequencies": ("FREQ", "SYSUT2"),
}
PC, FC = 40, 77
MOST_LONG_STOP_WORDS = 400

# KWICA's parameter for each file, which also names its temporary data set; and its DD.
_FILES = {
    "BIB": ("BIBFILE", {"bibliography"}),
    "AUT": ("AUTFILE", {"authors"}),
    "DESC": ("DESFIL", {"subjects"}),
    "KWOC": ("KWOCFIL", {"kwoc", "frequencies"}),
    "KWIC": ("KWICFIL", {"kwic"}),
}
_SORT_TERMS = sort_statement((KWOC.term, "AQ"), KWOC.reference)
_PRINTER = "SYSOUT=A"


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
        *_sort("ORDER", "PATH='&DECK'", "CARDS", SORT_CARDS),
        *_kwica([name for name, (_, uses) in _FILES.items() if uses & set(listings)], words),
    ]
    if "bibliography" in listings:
        classes = [f"P{n}" for n in range(10)]
        cards += _step("BIBLIO", "KWICB", ["NEW", *classes], NEWFILE=_old("BIB"))
    for listing, file, title in (("authors", "AUT", "AUTHOR"), ("subjects", "DESC", "SUBJECT")):
        if listing in listings:
            cards += _sort(f"SORT{file}", _old(file), "SORTED", _SORT_TERMS)
            parm = ["NEW", "MIXED", f"LSIZE={LINE_WIDTH}", f"'TITLE={title} INDEX'"]
            cards += _step(LISTINGS[listing][0], "KWICC", parm, NEWFILE=_old("SORTED"))
    if "kwoc" in listings or "frequencies" in listings:
        cards += _kwoc("kwoc" in listings, "frequencies" in listings, words)
    if "kwic" in listings:
        order = sort_statement((kwic_layout(PC, FC).right, "AQ"))
        cards += _sort("SORTKWIC", _old("KWIC"), "SORTED", order)
        parm, dds = _selection(words)
        parm = ["NEW", "MIXED", f"PC={PC}", f"FC={FC}", *parm]
        cards += _step("KWIC", "KWICD", parm, NEWFILE=_old("SORTED"), **dds)
    return "".join(f"{card.rstrip()}\n" for card in cards)


def _kwica(files: list[str], words: Words) -> list[str]:
    delimiters = MORE_DELIMITERS.replace("'", "''")
    parm = [*files, "MIXED", "NOLIST", f"PC={PC}", f"FC={FC}", f"MINLEN={words.shortest}"]
    stop = [*sorted(words.stop.difference(words.too_long_to_stop)), END_OF_STOP_WORDS]
    per_card = len(STOP_WORDS.fields)
    rows = (stop[n : n + per_card] for n in range(0, len(stop), per_card))
    return _step(
        "CHECK",
        "KWICA",
        [*parm, f"'DELIM={delimiters}'"],
        NEWIN=_old("CARDS"),
        **{_FILES[name][0]: _new(name) for name in files},
        STOPFIL=_data("".join(word.ljust(STOP_WORD_LENGTH) for word in row) for row in rows),
    )


def _kwoc(listed: bool, counted: bool, words: Words) -> list[str]:
    parm, dds = _selection(words) if listed else ([], {})
    parm = [*["NEW"] * listed, *["STAT"] * counted, "MIXED", f"LSIZE={LINE_WIDTH}", *parm]
    dds |= {"STATFIL": _new("STAT")} if counted else {}
    cards = _sort("SORTKWOC", _old("KWOC"), "SORTED", _SORT_TERMS)
    cards += _step("KWOC", "KWICC", parm, NEWFILE=_old("SORTED"), **dds)
    if not counted:
        return cards
    term, count = STATISTIC.term, STATISTIC.count
    ranking = [f"SORT FIELDS=({count.first},{count.length},PD,D,{term.first},{term.length},AQ,A)"]
    if words.too_long_to_stop:
        tests = (f"{term.first},{term.length},AQ,EQ,\n  C'{w}'" for w in words.too_long_to_stop)
        ranking.append("OMIT COND=(" + ",OR,\n  ".join(tests) + ")")
    report = _data(
        [
            "  PRINT MAXFLDS=2",
            "  TITLE ITEM=('WORD FREQUENCIES',1)",
            "  TITLE ITEM=('DOCUMENTS',1),ITEM=('WORD',12)",
            f"  RECORD FIELD=({count.length},{count.first},PZ,3),",
            f"         FIELD=({term.length},{term.first},,12)",
        ]
    )
    cards += _sort("RANK", _old("STAT"), "SORTED", *ranking)
    return cards + _step(
        "FREQ", "IEBPTPCH", [], SYSUT1=_old("SORTED"), SYSUT2=_PRINTER, SYSIN=report
    )


def _selection(words: Words) -> tuple[list[str], dict[str, str]]:
    if words.go:
        return ["GO"], {"SGOFILE": _data(sorted(words.go))}
    if words.too_long_to_stop:
        return ["STOP"], {"SGOFILE": _data(words.too_long_to_stop)}
    return [], {}


def _sort(name: str, sortin: str, sortout: str, *statements: str) -> list[str]:
    sysin = _data(f"  {statement}" for statement in statements)
    return _step(name, "SORT", [], SORTIN=sortin, SORTOUT=_new(sortout), SYSIN=sysin)


def _step(name: str, program: str, parm: list[str], **dds: str) -> list[str]:
    cards = [f"//{name:8} EXEC PGM={program}"]
    for n, item in enumerate(parm):
        item = f"{'' if n else 'PARM=('}{item}{')' if n == len(parm) - 1 else ''}"
        cards[-1] += ","
        if len(cards[-1] + item) >= LAST_COLUMN:
            cards.append("//".ljust(RESUMING_COLUMN - 1))
        cards[-1] += item
    messages = {"SYSOUT" if program == "SORT" else "SYSPRINT": _PRINTER}
    return cards + [f"//{ddname:8} DD {operands}" for ddname, operands in (messages | dds).items()]


def _new(name: str) -> str:
    return f"DSN=&&{name},DISP=(NEW,PASS)"


def _old(name: str) -> str:
    return f"DSN=&&{name},DISP=(OLD,DELETE)"


def _data(cards: Iterable[str]) -> str:
    # No word holds a slash, which is a delimiter, so none can end its data or be taken for JCL.
    return "\n".join(["*", *(card.rstrip() for card in cards), "/*"])
