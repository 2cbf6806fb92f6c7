"""Makes journals as a user does, and reads their listings."""

import re
import unicodedata
from pathlib import Path

from tests.commands import command, saved


def ris(title, kind="JOUR", **fields):
    """A field that is a list is repeated."""
    rows = [("TY", kind), ("TI", title)]
    for tag, value in fields.items():
        rows += [(tag, each) for each in (value if isinstance(value, list) else [value])]
    return "".join(f"{tag}  - {value}\n" for tag, value in [*rows, ("ER", "")])


def docpal(*records):
    """Each record is its principal country and accession number, and then its other lines."""
    sheets = (
        f"RECORD {first.split()[1]}\n01 = {first}\n" + "".join(f"{line}\n" for line in lines)
        for first, *lines in records
    )
    return "BASE docpal\n" + "\n".join(sheets)


def journal(content, *options, status=0, format="txt"):
    outcome = command("journal", saved(content), "--format", format, *options)
    assert outcome.status == status, outcome.messages
    return outcome


def listing(name, folder="journal"):
    """On one line, without the heading of any page."""
    pages = Path(folder, f"{name}.txt").read_text("utf-8").split("\f")
    return " ".join(word for page in pages for word in page.partition("\n")[2].split())


def words(text):
    letters = unicodedata.normalize("NFD", text.lower()).encode("ascii", "ignore").decode()
    return " ".join(re.findall("[a-z0-9]+", letters))
