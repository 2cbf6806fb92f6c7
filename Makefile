PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --editable
# The product alone, and with all that developing it needs.
PLAIN := .venv/plain
READY := .venv/ready

.PHONY: example test lint bench

example: $(PLAIN)
	@rm -rf spool/example
	@$(BIN)/kwic360 submit jcl/papers.jcl --spool spool/example
	@echo
	@head -n 20 spool/example/*.KWIC.SYSPRINT.txt
	@echo
	@echo "The rest of the KWIC index, and the other four listings, are in spool/example/"

test: $(READY)
	$(BIN)/python -m pytest -n auto

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# make bench SOURCE=library.bib measures with any bibliography.
bench: $(READY)
	$(BIN)/python benchmarks/bench.py $(if $(SOURCE),"$$SOURCE") $(BENCHFLAGS)

$(BIN)/python:
	$(PYTHON) -m venv .venv

$(PLAIN): pyproject.toml | $(BIN)/python
	$(INSTALL) .
	@touch $@

$(READY): pyproject.toml | $(BIN)/python
	$(INSTALL) '.[dev]'
	@touch $@ $(PLAIN)
