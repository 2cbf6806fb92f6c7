"""``kwic360 samples``: copy the sample jobs and decks, and the procedures, into a folder."""

import argparse
from pathlib import Path

from kwic360.errors import Kwic360Error
from kwic360.runner.procedures import CATALOGED
from kwic360.storage import disk

_PACKAGE = Path(__file__).resolve().parents[1]


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder", type=Path, metavar="DIR", help="where to put jcl/, decks/ and proclib/"
    )


def run(arguments: argparse.Namespace) -> int:
    # A wheel holds the samples inside the package; a checkout has them beside it.
    root = _PACKAGE / "samples" if (_PACKAGE / "samples").is_dir() else _PACKAGE.parent
    samples = {
        arguments.folder / folder.name / path.name: path.read_bytes()
        for folder in (root / "jcl", root / "decks", CATALOGED)
        for path in sorted(folder.iterdir())
    }
    changed = [str(p) for p, content in samples.items() if p.exists() and p.read_bytes() != content]
    if changed:
        raise Kwic360Error(
            f"these files are there already, and differ from the samples: {', '.join(changed)}. "
            "Nothing was copied. Move them, or give another folder."
        )
    for path, content in samples.items():
        with disk.replacing(path) as file:
            file.write(content)
    print(f"Copied {len(samples)} files. Now try:\n  cd {arguments.folder}")
    print("  kwic360 submit jcl/papers.jcl")
    return 0
