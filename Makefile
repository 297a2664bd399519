ifeq ($(OS),Windows_NT)
PYTHON ?= python
SCRIPTS := Scripts
else
PYTHON ?= python3
SCRIPTS := bin
endif
BIN := .venv/$(SCRIPTS)
ON_ALL_CORES := -n auto --maxprocesses 8 --dist worksteal

.PHONY: run site check test test-oldest test-newest lint bench

run: .venv/.run
	$(BIN)/degpart

site: .venv/.run
	$(BIN)/degpart site -o site

check: lint .venv/.test
	$(BIN)/pytest -q $(ON_ALL_CORES) --ignore=tests/browser -m 'not slow'

# Tests and benchmarks start dozens of processes. Each would compile the package if Python keeps no bytecode.
test: .venv/.test
	$(BIN)/python -m compileall -q degpart
	$(BIN)/pytest $(ON_ALL_CORES)

test-oldest: .venv/oldest/.test
	.venv/oldest/$(SCRIPTS)/pytest $(ON_ALL_CORES) --ignore=tests/browser --ignore=tests/core

test-newest: .venv/newest/.test
	.venv/newest/bin/python -m pytest $(ON_ALL_CORES) --ignore=tests/browser

lint: .venv/.lint node_modules
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/lint-imports --no-logo
	$(BIN)/mypy
	npm run --silent check

bench: .venv/.bench
	$(BIN)/python -m compileall -q degpart
	$(BIN)/python -m benchmarks $(ONLY)

.venv/pyvenv.cfg:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("degpart needs Python 3.11 or later: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

# A stamp for each set of dependencies in pyproject.toml.
.venv/.run: pyproject.toml | .venv/pyvenv.cfg
	$(BIN)/python -m pip install -e .
	touch $@

.venv/.test .venv/.lint .venv/.bench: .venv/.%: pyproject.toml | .venv/pyvenv.cfg
	$(BIN)/python -m pip install -e '.[$*]'
	touch $@

.venv/oldest/.test: pyproject.toml | .venv/pyvenv.cfg
	$(PYTHON) -m venv --clear $(@D)
	$(PYTHON) .ci/oldest.py > $(@D)/constraints.txt
	$(@D)/$(SCRIPTS)/python -m pip install -c $(@D)/constraints.txt -e '.[test]'
	touch $@

# Remove this folder to move on to a later Python.
.venv/newest/.test: pyproject.toml | .venv/pyvenv.cfg
	@command -v micromamba >/dev/null || { echo "make test-newest needs micromamba, to get Python from conda-forge."; exit 1; }
	micromamba create --yes --quiet --prefix $(abspath $(@D)) --override-channels --channel conda-forge python pip
	$(@D)/bin/python -m pip install -e '.[test]'
	touch $@

node_modules: package-lock.json
	npm ci
	touch $@
