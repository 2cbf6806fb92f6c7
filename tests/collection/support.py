"""A collection, kept by the cataloged procedures."""

import subprocess
import sys
from pathlib import Path

from kwic360.storage import home
from tests import submitting

FILES = ("BIB", "AUT", "DESC", "KWOC", "KWIC")


def write_deck(name, cards):
    Path(name).write_text("".join(f"{card}\n" for card in cards), encoding="utf-8")


def document(reference, title):
    parts = {"1": f"AUTHOR OF {reference}", "2": title, "4": f"SUBJECT OF {reference}"}
    return [submitting.card(text, reference, card_class) for card_class, text in parts.items()]


def create(name="LIB", generations=6):
    write_deck("stop.txt", [f"{'THE':12}{'AND':12}999999999999"])
    result = submitting.submit(
        f"//J JOB\n// EXEC KWICNEW,NAME={name},STOP='stop.txt',GENS={generations}"
    )
    assert result.exit_status == 0, result.errors


def update_job(deck, name="LIB"):
    return f"//UPDATE JOB\n//U EXEC KWICUPD,NAME={name},DECK='{deck}'\n"


def update(cards, name="LIB", **options):
    write_deck("update.txt", cards)
    return submitting.submit(update_job("update.txt", name), **options)


def current(name="LIB", generation=0):
    return {file: submitting.records(f"{name}.{file}({generation})") for file in FILES}


def generations(name="LIB"):
    """The numbers that the five groups hold, which must be the same."""
    groups = home.cataloged(submitting.HOME).groups
    (held,) = {tuple(int(g[-7:-3]) for g in groups[f"{name}.{f}"].generations) for f in FILES}
    return held


def litter():
    """Whatever lies about that the catalog does not name."""
    named = {path.name for path in home.cataloged(submitting.HOME).files()}
    found = [path for path in (submitting.HOME / "data").iterdir() if path.name not in named]
    return [*found, *(submitting.HOME / "work").iterdir(), *Path().glob(".kwic360*")]


def start(*arguments, **options):
    """The command, as a process of its own."""
    command = [sys.executable, "-m", "kwic360", *map(str, arguments)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    return subprocess.Popen(command, **pipes, **options)
