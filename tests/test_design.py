"""Imports run one way, and the library offers only what it names."""

import ast
import os
import subprocess
import sys
import tomllib
from pathlib import Path

import kwic360
from tests.submitting import ROOT

PROGRAMS = {"kwica", "kwicb", "kwicc", "kwicd", "kwicq", "isis", "utils"}
# A package imports only from the rows below its own.
LAYERS = [
    {"cli"},
    {"jobs"},
    {"formats"},
    {"render"},
    {"runner"},
    PROGRAMS,
    {"query", "pft"},
    {"punching"},
    {"library"},
    {"indexing"},
    {"system"},
    {"storage"},
    {"records"},
    {"errors"},
]
DEPTH = {package: depth for depth, layer in enumerate(LAYERS) for package in layer}


def imports():
    """Each package, with each module or name that it imports."""
    for path in (ROOT / "kwic360").rglob("*.py"):
        package = path.relative_to(ROOT / "kwic360").parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and not package.startswith("__"):
                yield from ((package, f"{node.module}.{name.name}") for name in node.names)
            elif isinstance(node, ast.Import):
                yield from ((package, name.name) for name in node.names)


def crossings():
    ours = ((package, name.split(".")) for package, name in imports())
    return {
        (package, name[1])
        for package, name in ours
        if name[0] == "kwic360" and name[1] in DEPTH and name[1] != package
    }


def test_each_package_imports_only_those_below_it():
    assert ("kwica", "indexing") in crossings()
    assert {(a, b) for a, b in crossings() if DEPTH[b] <= DEPTH[a]} == set()


def test_a_program_is_reached_only_by_a_job_step():
    assert {(a, b) for a, b in crossings() if b in PROGRAMS} == set()


def test_a_program_sees_the_volume_but_never_the_disk_or_the_catalog():
    stored = {name for p, name in imports() if p in PROGRAMS and name.startswith("kwic360.storage")}
    assert {name.split(".")[2] for name in stored} == {"volume"}


def test_the_languages_know_no_step_and_no_file():
    languages = {(a, b) for a, b in crossings() if a in ("query", "pft")}
    assert languages
    assert {b for _, b in languages}.isdisjoint({"system", "storage"})


def test_arguments_are_known_only_to_the_commands():
    assert {package for package, name in imports() if name.startswith("argparse")} == {"cli"}


def test_every_name_of_the_library_can_be_loaded():
    assert [getattr(kwic360, name).__name__ for name in kwic360.__all__] == kwic360.__all__


def test_the_extra_all_has_every_optional_dependency():
    extras = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"][
        "optional-dependencies"
    ]
    assert extras["all"] == [f"kwic360[{','.join(sorted(extras.keys() - {'all', 'dev'}))}]"]


def test_punching_a_file_does_not_wait_for_the_code_of_homes_and_steps():
    script = (
        "import sys; from kwic360.cli import main; "
        "print(main(['punch', 'a.txt', '-o', 'cards.txt']), *sys.modules)"
    )
    Path("a.txt").write_text("Agua y trigo\n")
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    ended = subprocess.run([sys.executable, "-c", script], capture_output=True, env=environment)
    status, *loaded = ended.stdout.decode().replace("kwic360.", "").split()
    assert (status, "jobs.punch" in loaded) == ("0", True)
    assert {"storage.home", "storage.volume", "system.streams", "runner"}.isdisjoint(loaded)
