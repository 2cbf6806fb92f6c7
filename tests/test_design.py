"""Imports run one way, and the library offers only what it names."""

import ast

import kwic360
from tests import submitting

BASE = {"records", "system"}
PROGRAMS = {"kwica", "kwicb", "kwicc", "kwicd", "kwicq"}
MAY_IMPORT = {
    "records": set(),
    "system": {"records"},
    "indexing": BASE,
    "utils": BASE,
    # It loads the programs by name, from its table.
    "runner": BASE,
    **dict.fromkeys([*PROGRAMS, "exchange", "render"], BASE | {"indexing"}),
}


def test_each_package_imports_only_those_below_it():
    crossings = set()
    for package in MAY_IMPORT:
        for path in (submitting.ROOT / "kwic360" / package).rglob("*.py"):
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
                if isinstance(node, ast.ImportFrom) and node.module.startswith("kwic360."):
                    crossings.add((package, node.module.split(".")[1]))
    assert ("kwica", "indexing") in crossings
    assert {(a, b) for a, b in crossings if a != b and b not in MAY_IMPORT[a]} == set()


def test_every_name_of_the_library_can_be_loaded():
    assert [getattr(kwic360, name).__name__ for name in kwic360.__all__] == kwic360.__all__
