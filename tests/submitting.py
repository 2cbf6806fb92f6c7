"""Small ways to run a deck, and to read what it left."""

import datetime
import re
from pathlib import Path

import kwic360
from kwic360.jobs import data_sets
from kwic360.storage import home

DATE = datetime.date(1972, 3, 31)
HOME = Path("datasets")
ROOT = Path(__file__).resolve().parents[1]


def submit(jcl, **options):
    """Run the text of a deck in the working directory."""
    Path("job.jcl").write_text(jcl, encoding="utf-8")
    return kwic360.submit("job.jcl", **{"date": DATE, **options})


def card(text, reference, card_class="2", sequence=1):
    return f"{text:60}{reference:12}{sequence:02}{card_class}"


def records(name, folder=HOME):
    """The records of a cataloged data set, as bytes."""
    with data_sets.reading(folder, name) as data_set:
        return list(data_set.records())


def lines(name, folder=HOME):
    return [record.decode("cp037").rstrip(" ") for record in records(name, folder)]


def cataloged(folder=HOME):
    return sorted(home.cataloged(folder).data_sets)


def entries(listing):
    """The lines that a KWIC program listed: no headings, blank lines, messages or totals."""
    found = []
    for line in listing.replace("\f", "").split("\n"):
        if re.fullmatch("KWIC[A-DQ] (MESSAGES|TOTALS)", line):
            break
        if line and not re.search(r"\d{4}-\d\d-\d\d PAGE \d+$", line):
            found.append(line)
    return found
