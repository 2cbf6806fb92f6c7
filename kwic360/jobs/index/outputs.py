"""The files that ``index`` leaves: each listing as text or PDF, and one page of HTML."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error
from kwic360.indexing.house_style import PC
from kwic360.jobs import output_files, printing
from kwic360.jobs.progress import Progress
from kwic360.render.html import html_of
from kwic360.render.kinds import Bibliography, Kind, Kwic, Kwoc, Plain
from kwic360.render.listing import Listing
from kwic360.storage import disk

FORMATS = ("txt", "pdf", "html")

# Each listing's tab and kind, in the order of the tabs. The page opens at the first.
_TABS: dict[str, tuple[str, Kind]] = {
    "kwic": ("KWIC", Kwic(PC)),
    "kwoc": ("KWOC", Kwoc()),
    "authors": ("Authors", Kwoc()),
    "subjects": ("Subjects", Kwoc()),
    "bibliography": ("Bibliography", Bibliography()),
    "frequencies": ("Frequencies", Plain()),
}
_CITATIONS = "bibliography"
_PAGE = "index.html"
_MOST_NAMED = 3


@attrs.frozen
class Outputs:
    folder: Path
    listings: tuple[str, ...]
    formats: frozenset[str]
    paper: str | None
    title: str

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

    def write(self, printed: Mapping[str, Path], progress: Progress) -> list[str]:
        """Returns the warnings."""
        warnings: list[str] = []
        for name, path in self._each("txt").items():
            _write(path, disk.chunks(printed[name], name))
        if self.formats == {"txt"}:
            return warnings
        listings = {name: Listing.of(path, _TABS[name][1]) for name, path in printed.items()}
        for name, path in self._each("pdf").items():
            progress.start(path.name, "pages", listings[name].count)
            tab = _TABS[name][0]
            warnings += printing.write_pdf(listings[name], tab, path, self.paper, progress.advance)[
                1
            ]
        if "html" in self.formats:
            shown = {_TABS[name][0]: listings[name] for name in _TABS if name in self.listings}
            progress.start(_PAGE, "bytes")
            page = html_of(self.title, shown, listings[_CITATIONS])
            _write(self.folder / _PAGE, page, progress)
        progress.close()
        return warnings


def title_for(files: Sequence[str]) -> str:
    more = f" and {len(files) - _MOST_NAMED} more" if files[_MOST_NAMED:] else ""
    return f"Index of {', '.join(Path(file).name for file in files[:_MOST_NAMED])}{more}"


def _write(path: Path, chunks: Iterable[bytes], progress: Progress | None = None) -> None:
    with disk.replacing(path) as file:
        for chunk in chunks:
            file.write(chunk)
            if progress:
                progress.advance(len(chunk))
