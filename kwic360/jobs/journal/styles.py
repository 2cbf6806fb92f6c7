"""A style: the folder of formats, categories and templates that gives a journal its form."""

from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error, did_you_mean
from kwic360.records.text import encoding_of

OURS = Path(__file__).with_name("style")
TEMPLATE, STYLE_SHEET = "journal.typ", "journal.css"


def _names() -> list[str]:
    return sorted(path.name for path in OURS.iterdir())


@attrs.frozen
class Style:
    """What the user's ``folder`` lacks is taken from ours."""

    folder: Path | None = None
    template: Path | None = None

    def check(self) -> list[str]:
        """Returns the warnings."""
        if self.template and not self.template.is_file():
            raise Kwic360Error(f"there is no file {self.template}. Name a Typst template.")
        if not self.folder:
            return []
        if not any((self.folder / name).exists() for name in (*_names(), "fonts")):
            raise Kwic360Error(
                f"{self.folder} is not a folder with files of a style. To start one, run: "
                f"kwic360 journal --copy-style {self.folder}"
            )
        return [
            f"{path} is no part of a style, and is not used.{did_you_mean(path.name, _names())}"
            for path in sorted(self.folder.iterdir())
            if path.suffix in (".index", ".print", ".pft") and path.name not in _names()
        ]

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
