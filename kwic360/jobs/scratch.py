"""A command's folder for work files."""

import os
import sys
import tempfile
from contextlib import AbstractContextManager
from pathlib import Path

from kwic360.storage.scratch import scratch_folder


def work_folder() -> AbstractContextManager[Path]:
    if (asked := os.environ.get("TMPDIR")) and not (
        os.access(asked, os.W_OK) and Path(asked).is_dir()
    ):
        print(
            f"Warning: TMPDIR is {asked}, which is not a folder that can be written to, so work "
            f"files go in {tempfile.gettempdir()}. Make the folder, or correct TMPDIR.",
            file=sys.stderr,
        )
    return scratch_folder()
