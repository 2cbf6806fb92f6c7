"""A collection, kept as a librarian keeps it."""

import json
import re
import shlex
import sys
from pathlib import Path

from tests.commands import command, saved

SALT = {"TI": "Salt flats of the Atacama desert", "AU": "Smith, Ann", "PY": "2020"}
RAIN = {"TI": "Rainfall and erosion in the high Andes", "AU": "Quispe, Rosa", "PY": "2019"}
FISH = {"TI": "The anchovy fishery after its collapse", "AU": "Łoś, Jan", "PY": "2021"}


def ris(*records, name="in.ris"):
    lines = (
        [f"{tag}  - {text}" for tag, text in ({"TY": "JOUR"} | record | {"ER": ""}).items()]
        for record in records
    )
    return saved("".join(f"{line}\n" for record in lines for line in record), name)


def keep(action, *words):
    return command("collection", action, "LIB", *words)


def counts(outcome):
    """Added, changed, unchanged and withdrawn, with which a change ends."""
    assert outcome.status == 0, outcome.messages
    pattern = r"(\d+) added, (\d+) changed, (\d+) unchanged, (\d+) withdrawn\.$"
    return tuple(map(int, re.search(pattern, outcome.lines[-1]).groups()))


def add(*records, options=()):
    return counts(keep("add", ris(*records), *options))


def titles(*options):
    """By reference, as any other command sees them."""
    punched = command("punch", "LIB", *options)
    return dict(zip(punched.documents, punched.titles, strict=True))


def items():
    exported = command("export", "LIB", "--format", "csl-json")
    return json.loads(exported.output)


def editor(monkeypatch, *replacements, then=""):
    """One that replaces each text by the next."""
    Path("my editor.py").write_text(
        "import sys, pathlib\npath = pathlib.Path(sys.argv[1]); text = path.read_text('utf-8')\n"
        f"for old, new in {list(zip(replacements[::2], replacements[1::2], strict=True))!r}:\n"
        "    assert old in text, text\n    text = text.replace(old, new)\n"
        f"path.write_text(text, 'utf-8')\n{then}",
        "utf-8",
    )
    monkeypatch.setenv("EDITOR", shlex.join([sys.executable, "my editor.py"]).replace("'", '"'))
