"""Copies of our own files, for users to change."""

from collections.abc import Mapping
from pathlib import Path

from kwic360.errors import Kwic360Error
from kwic360.jobs import output_files


def copy_into(folder: Path, originals: Mapping[str, Path]) -> int:
    """Each under its name, all or none. A copy that has been changed is never replaced."""
    if folder.exists() and not folder.is_dir():
        raise Kwic360Error(f"{folder} is a file. Give the name of a folder.")
    copies = {folder / name: path.read_bytes() for name, path in originals.items()}
    if changed := [str(p) for p, data in copies.items() if p.exists() and p.read_bytes() != data]:
        raise Kwic360Error(
            f"these files are there already, and differ from the samples: {', '.join(changed)}. "
            "Nothing was copied. Move them, or give another folder."
        )
    with output_files.together():
        for path, data in copies.items():
            output_files.write_output(path, [data])
    return len(copies)
