"""Text with a tag before each field: one reader, and a module with the table of each dialect.

Every file is shown to the signs, so they are here, and a dialect is loaded only to be read.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from importlib import import_module
from itertools import compress

from kwic360.formats.format import LIKELY, Findings, Format, Run, Sample, first_line
from kwic360.formats.sampling import sample_of
from kwic360.formats.source import Source
from kwic360.library.description import Description
from kwic360.library.report import Report

_ANY_TAG = re.compile(r"\s*(?:[A-Z][A-Z0-9]|<\d|%[A-Z0-9])")


@lru_cache(maxsize=1)
def _tagged(sample: Sample) -> dict[int, str]:
    """The lines that may start with a tag, by number. Most files have few to look through."""
    return {n: line for n, line in enumerate(sample.lines) if _ANY_TAG.match(line)}


def _line(sample: Sample, pattern: str) -> int | None:
    tagged = _tagged(sample)
    return next(compress(tagged, map(re.compile(pattern).match, tagged.values())), None)


def _has(sample: Sample, pattern: str) -> bool:
    return _line(sample, pattern) is not None


def _is_framed(sample: Sample) -> bool:
    """Three dialects write their tags alike, but only RIS has TY and ER."""
    return _has(sample, r"\s*(TY\s{1,4}[-–—]|ER  -)(\s|$)|TY  -")


def _ris(sample: Sample) -> int | None:
    line = _line(sample, r"\s*(TY\s{1,4}[-–—]|(TI|T1|ER)  -)(\s|$)|TY  -")
    return line if line is None or _is_framed(sample) else LIKELY


def _nbib(sample: Sample) -> int | None:
    line = _line(sample, r"\s*(PMID\s?[-–]\s*\d|OWN\s[-–]\s(NLM|ERIC))")
    if line is None and _has(sample, r"(FAU|JT |DP ) - ") and _has(sample, "TI  - "):
        return None if _is_framed(sample) else LIKELY
    return line if _has(sample, r"\s*(B?TI|F?AU|DP)\s{1,2}[-–]\s") else None


def _ovid(sample: Sample) -> int | None:
    if not _has(sample, r"\s*TI\s{1,2}[-–]\s") or _is_framed(sample):
        return None
    line = _line(sample, r"\s*(<\d+\.? ?>\s*$|VN\s{1,2}[-–]\sOvid)")
    return LIKELY if line is None and _has(sample, "(YR|SO)  - ") else line


def _wos(sample: Sample) -> int | None:
    line = _line(sample, r"\s*(VR\s1\.0|PT\s[A-Z])\s*$")
    return line if line is not None and _has(sample, r"\s*(TI\s|ER\s*$)") else None


def wos_header(line: str) -> tuple[str, list[str]] | None:
    """The separator and the tags. A spreadsheet may have saved the tabs as something else."""
    line = line[:5000].upper()
    for separator in "\t,;" if "TI" in line and ("PT" in line or "UT" in line) else "":
        cells = [cell.strip(' "\xa0') for cell in line.split(separator)]
        tags = {cell for cell in cells if len(cell) == 2 and cell.isupper()}
        if "TI" in tags and tags & {"PT", "UT"} and 2 * len(tags) > len(set(cells)):
            return separator, cells
    return None


def _wos_tabbed(sample: Sample) -> int | None:
    return None if sample.reading.columns else first_line(sample, wos_header)


def _endnote(sample: Sample) -> int | None:
    """A remark in BibTeX starts with the same sign."""
    if not _has(sample, r"\s*%[0T]\s"):
        return None
    tagged = [n for n, line in enumerate(sample.lines) if re.match(r"\s*%[0-9A-Z]\s", line)]
    bibtex = sum(bool(re.match(r'\s*(@\w+\s*\{|\w+\s*=\s*[{"])', line)) for line in sample.lines)
    return tagged[0] if len(tagged) > bibtex else None


def _endnote_xml(sample: Sample) -> int | None:
    text = "".join(sample.lines).lstrip()
    is_ours = text.startswith("<") and re.search(r"<record[\s>]", text)
    return 0 if is_ours and re.search(r"<(ref-type|rec-number|titles>\s*<title>)", text) else None


def _refworks(sample: Sample) -> int | None:
    """Titles may start "RT" and "T1" too, so a type or a year must bear the tags out."""
    line = _line(sample, r"\s*RT\s+[A-Za-z]")
    if line is None or not _has(sample, r"\s*T1\s"):
        return None
    proof = r"\s*(RT\s+(Journal|Book|Report|Generic|Conference|Dissertation|Web)|YR\s+\d|A1\s.*,)"
    return line if _has(sample, proof) else None


def _write_ris(descriptions: Iterable[Description], report: Report) -> Iterator[bytes]:
    from kwic360.formats.tagged_text.ris import write

    return write(descriptions, report)


def _warn_of_others(name: str, source: Source, run: Run) -> None:
    """Exports that were joined into one file would be read by the wrong table."""
    sample = sample_of(source, run.reading)
    for other in FORMATS:
        line = other.sign(sample) if other.sign and other.name != name else None
        if line is not None and line < LIKELY:
            run.report.warn(
                f"{source.name}:{line + 1}",
                f"this looks like {other.label}, but the file is read as it starts. Keep each "
                f"export in a file of its own, or give --from {other.name}.",
            )


def _format(
    name: str,
    label: str,
    sign: Callable[[Sample], int | None],
    *endings: str,
    write: Callable[[Iterable[Description], Report], Iterator[bytes]] | None = None,
) -> Format:
    def find(source: Source, run: Run) -> Findings:
        if not run.reading.format:
            _warn_of_others(name, source, run)
        dialect = import_module(f"{__name__}.{name.replace('-', '_')}")
        return source.described(label), dialect.find(source, run.report)

    return Format(name=name, label=label, endings=endings, sign=sign, find=find, write=write)


FORMATS = (
    _format("ris", "RIS", _ris, ".ris", write=_write_ris),
    _format("nbib", "PubMed's or ERIC's tagged text", _nbib, ".nbib"),
    _format("ovid", "Ovid's tagged text", _ovid, ".ovd"),
    _format("wos", "Web of Science's plain text", _wos, ".ciw", ".isi"),
    _format("wos-tab", "Web of Science's table", _wos_tabbed),
    _format("endnote", "EndNote's tagged text", _endnote, ".enw"),
    _format("endnote-xml", "EndNote XML", _endnote_xml),
    _format("refworks", "RefWorks' tagged text", _refworks),
)
