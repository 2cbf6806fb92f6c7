"""A style: the folder of formats, categories and templates that gives a journal its form."""

from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error, did_you_mean, require_file
from kwic360.jobs.journal.job import LISTINGS
from kwic360.records.text import encoding_of

OURS = Path(__file__).with_name("style")
TEMPLATE, STYLE_SHEET = "journal.typ", "journal.css"


def _names() -> list[str]:
    return sorted(path.name for path in OURS.iterdir())


def _files_of(listing: str) -> list[str]:
    return [f"{listing}.index", f"{listing}.print"]


@attrs.frozen
class Style:
    """What the user's ``folder`` lacks is taken from ours."""

    folder: Path | None = None
    template: Path | None = None

    def check(self) -> list[str]:
        """Returns the warnings."""
        if self.template:
            require_file(self.template, "Name a Typst template.")
        if not self.folder:
            return []
        if not any((self.folder / name).exists() for name in (*_names(), "fonts")):
            raise Kwic360Error(
                f"{self.folder} is not a folder with files of a style. To start one, run: "
                f"kwic360 journal --copy-style {self.folder}"
            )
        may_be_empty = {STYLE_SHEET}.union(*map(_files_of, LISTINGS.keys() - {"abstracts"}))
        for name in _names():
            if name not in may_be_empty and self._is_empty(name):
                raise Kwic360Error(
                    f"{self.path_of(name)} is empty. Delete it, and ours will be used."
                )
        return [
            f"{path} is no part of a style, and is not used.{did_you_mean(path.name, _names())}"
            for path in sorted(self.folder.iterdir())
            if path.suffix in (".index", ".print", ".pft") and path.name not in _names()
        ]

    def listings(self) -> list[str]:
        """One is left out if a file of it has been emptied."""
        return [name for name in LISTINGS if not any(map(self._is_empty, _files_of(name)))]

    def _is_empty(self, name: str) -> bool:
        return not self.text_of(name).strip()

    def path_of(self, name: str) -> Path:
        if self.template and name == TEMPLATE:
            return self.template
        return self.folder / name if self.folder and (self.folder / name).is_file() else OURS / name

    @property
    def fonts(self) -> Path:
        return (self.folder or self.path_of(TEMPLATE).parent) / "fonts"

    def text_of(self, name: str) -> str:
        data = self.path_of(name).read_bytes()
        return data.decode(encoding_of(lambda: [data]), "replace").lstrip("\ufeff")

    def files(self) -> dict[str, Path]:
        return {name: self.path_of(name) for name in _names()}
