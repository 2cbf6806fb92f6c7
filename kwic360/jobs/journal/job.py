"""The job that ``journal`` runs."""

from collections.abc import Collection, Iterable

from kwic360.jobs import jcl
from kwic360.jobs.journal.tapes import DOCPAL
from kwic360.library.field_cards import SORT_FIELD_CARDS
from kwic360.records.layouts import FIELD_CARD

# Each listing, in the order of the journal, with what names its two steps.
LISTINGS = {
    "abstracts": "ABSTR",
    "subjects": "SUBJ",
    "geographic": "GEOG",
    "authors": "AUTH",
    "conferences": "CONF",
    "books": "BOOKS",
    "publishers": "PUBL",
    "journals": "JOURN",
    "keywords": "KWIC",
}
# The names of files in the job's folder.
RECORDS, NUMBERED, STOP_WORDS, STYLE = "records.cards", "numbered.cards", "stop.txt", "style"
SECTIONS, THESAURUS, BASE = "sections.txt", "thesaurus", "base.toml"

_RAW = f"FILEDATA=BINARY,LRECL={FIELD_CARD.length}"
# Otherwise v{NOTE} would be whatever field the base of the first record calls "note".
_NAMES = "BASE=CITATION"
_OPTIONAL = {
    SECTIONS: ("SYSIN", ""),
    BASE: ("BASE", ""),
    THESAURUS: ("THESAUR", ",FILEDATA=BINARY,LRECL=1"),
    NUMBERED: ("OUTFILE", f",{_RAW}"),
}


def galley_file(listing: str) -> str:
    return f"{listing}.galley"


def job_for(
    listings: Iterable[str],
    issue: int | None,
    kwic: bool,
    language: str,
    files: Collection[str],
    from_tape: bool,
) -> str:
    """``files`` are those of the optional ones that it is to use."""
    parm = [f"ISSUE={issue}"] * (issue is not None) + ["KWIC"] * kwic
    parm += [f"'LANG={language}'"] * bool(language)
    optional = {dd: _path(name) + more for name, (dd, more) in _OPTIONAL.items() if name in files}
    source, conversion = f"{_path(RECORDS)},{_RAW}", []
    if from_tape:
        into = [f"INTO={DOCPAL.upper()}", "TO=FIELDS", "NOLIST", "NOSORT"]
        conversion = jcl.step("TAPE", "ISOCONV", into, NEWFILE=source, OUTFILE=jcl.new("DOCPAL"))
        source = jcl.old("DOCPAL")
    cards = [
        "//JOURNAL  JOB COND=(4,LT)",
        f"//* {RECORDS} has the sources as field cards. For the other files:",
        f"//*     kwic360 journal --copy-style {STYLE}",
        "//         SET DIR='.'",
        *conversion,
        *jcl.sort("ORDER", source, "RECORDS", SORT_FIELD_CARDS),
        *jcl.step(
            "NUMBER",
            "NUMBER",
            parm,
            NEWFILE=jcl.old("RECORDS"),
            CATEGS=_path(f"{STYLE}/categories.txt"),
            STOPFIL=_path(STOP_WORDS),
            **optional,
            JOURNAL=jcl.new("ISSUE"),
        ),
    ]
    formats = f"{_path(f'{STYLE}/docpal.pft')}\n//         DD {_path(f'{STYLE}/ordinary.pft')}"
    for listing in listings:
        name = LISTINGS[listing]
        cards += jcl.step(
            f"X{name}",
            "INDEX",
            [_NAMES],
            NEWFILE="DSN=&&ISSUE,DISP=(OLD,PASS)",
            SYSIN=_path(f"{STYLE}/{listing}.index"),
            FORMATS=formats,
            OUTFILE=jcl.new("ENTRIES"),
        )
        cards += jcl.step(
            f"P{name}",
            "PRINT",
            [_NAMES, "NOLIST"],
            NEWFILE=jcl.old("ENTRIES"),
            SYSIN=_path(f"{STYLE}/{listing}.print"),
            FORMATS=formats,
            OUTFILE=f"{_path(galley_file(listing))},{_RAW}",
        )
    return jcl.text_of(cards)


def _path(name: str) -> str:
    return f"PATH='&DIR/{name}'"
