"""Whatever is done to a collection, and wherever that is cut short, it is what a dict would be."""

import os
import shutil
from itertools import count

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests import submitting
from tests.collection.keeping import FISH, RAIN, SALT, add, counts, keep, ris, titles
from tests.collection.support import litter
from tests.collection.test_crashes import EACH_WAY, interrupted
from tests.commands import saved
from tests.storage.support import contents

# Each document is known by its DOI, and its title has a version.
SUBJECTS = ["Salt flats", "Rain forests", "Anchovy fleets", "Copper mines"]
DOCUMENT, VERSION = st.integers(0, len(SUBJECTS) - 1), st.sampled_from(["a", "b", "c"])
RECORDS = st.dictionaries(DOCUMENT, st.tuples(st.sampled_from(["", "k", "j"]), VERSION), min_size=1)
CHANGES = st.one_of(
    st.tuples(st.just("add"), RECORDS, st.booleans()),
    st.tuples(st.sampled_from(["withdraw", "apply", "undo"]), DOCUMENT, VERSION),
)


@pytest.fixture(autouse=True)
def no_syncs(monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda descriptor: None)


def title(document, version):
    return f"{SUBJECTS[document]} of the south, {version}"


class Model:
    """Each state gives a document's reference and title."""

    def __init__(self):
        self.states, self.given, self.numbers = [{}], set(), count(1)

    def add(self, records, replace):
        state = dict(self.states[-1])
        for document, (key, version) in records.items():
            if document not in state:
                is_free = key and key not in self.given
                reference = key if is_free else f"{next(self.numbers):05}"
                self.given.add(reference)
                state[document] = reference, title(document, version)
            elif replace:
                state[document] = state[document][0], title(document, version)
        file = ris(
            *({"ID": k, "TI": title(d, v), "DO": f"10.1000/{d}"} for d, (k, v) in records.items())
        )
        self.becomes(state, keep("add", file, *["--replace"] * replace), len(records))

    def withdraw(self, document, _):
        state = dict(self.states[-1])
        if held := state.pop(document, None):
            self.becomes(state, keep("withdraw", held[0]), 1)

    def apply(self, document, version):
        if held := self.states[-1].get(document):
            file = saved(f"MODIFY {held[0]}\nREP title = {title(document, version)}\n")
            state = self.states[-1] | {document: (held[0], title(document, version))}
            self.becomes(state, keep("apply", file), 1)

    def undo(self, *_):
        assert (keep("undo").status == 0) == (len(self.states) > 1)
        self.states = self.states[:-1] or [{}]

    def becomes(self, state, outcome, named):
        old = self.states[-1]
        added, withdrawn = len(state.keys() - old.keys()), len(old.keys() - state.keys())
        changed = sum(old.get(document, held) != held for document, held in state.items())
        assert counts(outcome) == (added, changed, named - added - changed - withdrawn, withdrawn)
        self.states += [state] * (state != old)


@settings(max_examples=12)
@given(RECORDS, st.lists(CHANGES, min_size=3, max_size=8))
def test_after_any_changes_and_undos_it_equals_a_dict(first, changes):
    shutil.rmtree(submitting.HOME, ignore_errors=True)
    model = Model()
    for action, *arguments in [("add", first, False), *changes]:
        getattr(model, action)(*arguments)
        before, now = (dict(state.values()) for state in [{}, *model.states][-2:])
        assert titles() == now
        assert titles("--new") == dict(now.items() - before.items())


@EACH_WAY
@pytest.mark.parametrize("held", [[], [SALT]], ids=["first", "later"])
def test_an_add_that_fails_or_is_killed_at_any_write_is_made_wholly_or_not_at_all(how, held):
    submitting.HOME.mkdir()
    if held:
        add(*held)
    old = contents()
    shutil.copytree(submitting.HOME, "saved")
    command = ["collection", "add", "LIB", ris(SALT, RAIN, FISH)]
    expected = {f"0000{n}": each["TI"] for n, each in enumerate((SALT, RAIN, FISH), 1)}
    made = set()
    for n in count(1):
        shutil.rmtree(submitting.HOME)
        shutil.copytree("saved", submitting.HOME)
        if not interrupted(n, how, command):
            break
        made.add(is_made := contents() != old)
        assert counts(keep(*command[1:2], "in.ris"))[0] == (0 if is_made else 3 - len(held))
        assert (titles(), len(keep("log").lines), litter()) == (expected, 2 + len(held), [])
    assert n > 10 and False in made
