"""A thesaurus for a command: loaded, handed to a job, or printed by THLOADER."""

import datetime
import shutil
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import BinaryIO

import attrs

from kwic360.errors import Kwic360Error, require_file
from kwic360.jobs import jcl, output_files, workroom
from kwic360.jobs.scratch import work_folder
from kwic360.library.thesaurus import LARGEST, Thesaurus, from_bytes, skos, typed
from kwic360.library.thesaurus.concepts import UNNAMED
from kwic360.system.sorting import DEFAULT_MEMORY

DD = "PATH='&THESAUR',FILEDATA=BINARY,LRECL=1"
"""The operands that give a step the copy that ``copied`` made."""

_RUSSIAN_STOP_WORDS = "без для его или между над под после при про против через"


def load(path: str | Path) -> Thesaurus:
    """Its ``warnings`` are the caller's to show."""
    with _opened(Path(path)) as file:
        return from_bytes(file.read(LARGEST + 1), str(path))


def copied(path: Path, folder: Path) -> Path:
    """The file for the symbol THESAUR of a job in this folder."""
    with _opened(path) as file, (folder / "thesaurus").open("wb") as copy:
        shutil.copyfileobj(file, copy)
    return folder / "thesaurus"


def _opened(path: Path) -> BinaryIO:
    require_file(path, "Name a thesaurus, in SKOS or typed.", or_pipe=True)
    return path.open("rb")


@attrs.frozen(kw_only=True)
class Printing:
    folder: Path
    language: str | None = None
    by_top_term: bool = False
    date: datetime.date | None = None


@attrs.frozen
class Printed:
    thesaurus: Thesaurus
    files: list[Path]
    warnings: list[str]


def print_thesaurus(path: Path, asked: Printing) -> Printed:
    if asked.folder.exists() and not asked.folder.is_dir():
        raise Kwic360Error(f"{asked.folder} is a file. Give -o the name of a folder.")
    with work_folder() as folder:
        copy = copied(path, folder)
        thesaurus = from_bytes(copy.read_bytes(), str(path))
        files = dict(_listings(thesaurus, copy, asked))
    warnings = list(thesaurus.warnings)
    files["typed.txt"] = "".join(f"{line}\n" for line in typed.write(thesaurus)).lstrip().encode()
    try:
        files["skos.ttl"] = skos.write(thesaurus)
    except Kwic360Error as error:
        warnings.append(f"Warning: skos.ttl was not written. {error}")
    for name in files:
        output_files.check_output(asked.folder / name, [path])
    with output_files.together():
        for name, data in files.items():
            output_files.write_output(asked.folder / name, [data])
    return Printed(thesaurus, [asked.folder / name for name in files], warnings)


def _listings(thesaurus: Thesaurus, copy: Path, asked: Printing) -> Iterator[tuple[str, bytes]]:
    folder, stop_list = copy.parent, copy.with_name("stop-words")
    stop_list.write_text("\n".join(_stop_lines(thesaurus)), "utf-8")
    parm = [f"'LANG={thesaurus.language(asked.language)}'", *["TOPTERM"] * asked.by_top_term]
    dds = {"NEWIN": DD, "STOPFIL": "PATH='&STOP'", "KWOCLIST": jcl.PRINTER}
    result = workroom.submit(
        "the thesaurus job",
        jcl.text_of(["//THESAUR  JOB", *jcl.step("LOAD", "THLOADER", parm, **dds)]),
        folder,
        {"THESAUR": copy, "STOP": stop_list},
        memory=DEFAULT_MEMORY,
        date=asked.date,
    )
    if result.exit_status:
        failure = f"the thesaurus was not printed.{workroom.advice(result, folder)}"
        raise Kwic360Error("\n".join([failure, *result.errors]))
    (step,) = result.steps
    pages = step.listings["SYSPRINT"].read_bytes().split(b"\f")
    yield "by-subject.txt", b"\f".join(pages[: step.totals["PAGES BY SUBJECT"]])
    indexes = iter(step.listings["KWOCLIST"].read_bytes().split(b"\f"))
    for language in thesaurus.languages:
        name = "index.txt" if thesaurus.languages == (UNNAMED,) else f"index-{language}.txt"
        if count := step.totals[f"PAGES OF INDEX {language.upper()}"]:
            yield name, b"\f".join(islice(indexes, count))


def _stop_lines(thesaurus: Thesaurus) -> Iterator[str]:
    """Those of ``index``. A language that has no name gets them all."""
    from kwic360.jobs.index import word_lists

    yield f"ru: {_RUSSIAN_STOP_WORDS}"
    for language in word_lists.LANGUAGES:
        words = " ".join(sorted(word_lists.stop_words([language])))
        yield f"{language}: {words}"
        yield from (f"{other}: {words}" for other in thesaurus.languages if other.isdigit())
