"""The files that ``index`` leaves: each listing as text or PDF, and one page of HTML."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error
from kwic360.jobs import output_files, printing
from kwic360.jobs.index.listings import LISTINGS
from kwic360.jobs.progress import Progress
from kwic360.render.entries import Citation
from kwic360.render.kinds import Kwoc
from kwic360.runner.results import Result
from kwic360.storage import disk

FORMATS = ("txt", "pdf", "html")

# The page opens at the first.
_TABS = ("kwic", "kwoc", "authors", "subjects", "bibliography", "frequencies")
_CITATIONS = "bibliography"
_PAGE = "index.html"
_MOST_NAMED = 3


@attrs.frozen
class Outputs:
    """``work`` is the title that the user gave. With none, the HTML page has ``title``."""

    folder: Path
    listings: tuple[str, ...]
    formats: frozenset[str]
    paper: str | None
    title: str
    work: str | None = None

    def check(self, inputs: Sequence[str | Path]) -> None:
        """What cannot be written is refused here, before any work is done."""
        if "pdf" in self.formats:
            printing.require_reportlab()
        elif self.paper:
            raise Kwic360Error("--paper is for PDF, which was not asked for. Add --format pdf.")
        if self.folder.exists() and not self.folder.is_dir():
            raise Kwic360Error(f"{self.folder} is a file. Give -o the name of a folder.")
        for path in self.paths:
            output_files.check_output(path, inputs)

    @property
    def listings_needed(self) -> tuple[str, ...]:
        """The page links each reference to its citation, whichever listings it shows."""
        linked = "html" in self.formats and _CITATIONS not in self.listings
        return (_CITATIONS, *self.listings) if linked else self.listings

    @property
    def paths(self) -> list[Path]:
        page = [self.folder / _PAGE] if "html" in self.formats else []
        return [*self._each("txt").values(), *self._each("pdf").values(), *page]

    def _each(self, format: str) -> dict[str, Path]:
        names = self.listings if format in self.formats else ()
        return {name: self.folder / f"{name}.{format}" for name in names}

    def write(
        self,
        result: Result,
        whole: Mapping[str, Citation],
        leads: Mapping[str, str],
        progress: Progress,
    ) -> tuple[list[Path], list[str]]:
        """The files change all together. Returns those that were written, and the warnings."""
        drawn = self.listings_needed if self.formats != {"txt"} else ()
        listings = {name: LISTINGS[name].printed_in(result) for name in drawn}
        if leads and "subjects" in listings:
            listings["subjects"] = attrs.evolve(listings["subjects"], kind=Kwoc(leads))
        empty = {name: path for name, path in self._each("pdf").items() if not listings[name].count}
        warnings = printing.font_warnings() if "pdf" in self.formats else []
        with output_files.together():
            for name, path in self._each("txt").items():
                output_files.write_output(path, LISTINGS[name].file_in(result))
            for name, path in self._each("pdf").items():
                if name not in empty:
                    progress.start(path.name, "pages", listings[name].count)
                    book = [(LISTINGS[name].tab, listings[name])]
                    warnings += printing.write_pdf(
                        book, path, self.paper, self.work, progress.advance
                    )[1]
            if "html" in self.formats:
                from kwic360.render.html import html_of

                shown = {
                    LISTINGS[name].tab: listings[name] for name in _TABS if name in self.listings
                }
                progress.start(_PAGE, "bytes")
                page = html_of(self.work or self.title, shown, listings[_CITATIONS], whole)
                output_files.write_output(self.folder / _PAGE, _counted(page, progress))
        progress.close()
        # One from an earlier run would pass for an index of these documents.
        for path in filter(Path.is_file, empty.values()):
            disk.remove(path)
        if empty:
            warnings.append(f"no PDF was made of what is empty: {', '.join(empty)}.")
        return [path for path in self.paths if path not in empty.values()], warnings


def title_for(files: Sequence[str]) -> str:
    more = f" and {len(files) - _MOST_NAMED} more" if files[_MOST_NAMED:] else ""
    return f"Index of {', '.join(Path(file).name for file in files[:_MOST_NAMED])}{more}"


def _counted(chunks: Iterable[bytes], progress: Progress) -> Iterator[bytes]:
    for chunk in chunks:
        progress.advance(len(chunk))
        yield chunk
