PYTHON ?= python3
BIN := .venv/bin
SLOW_TESTS := browser test_linearity.py test_partition.py test_regular_cases.py

.PHONY: run test test-oldest lint bench

run: .venv/.run
	$(BIN)/degpart

test: .venv/.test
	$(BIN)/pytest

test-oldest: .venv/oldest/.test
	.venv/oldest/bin/pytest $(addprefix --ignore=tests/,$(SLOW_TESTS))

lint: .venv/.lint node_modules
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	npm run --silent check

bench: .venv/.bench
	$(BIN)/python -m benchmarks $(ONLY)

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("degpart needs Python 3.11 or later: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

# A stamp for each set of dependencies in pyproject.toml.
.venv/.run: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -e .
	touch $@

.venv/.test .venv/.lint .venv/.bench: .venv/.%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -e '.[$*]'
	touch $@

.venv/oldest/.test: pyproject.toml | $(BIN)/python
	$(PYTHON) -m venv --clear $(@D)
	$(PYTHON) .ci/oldest.py > $(@D)/constraints.txt
	$(@D)/bin/python -m pip install -c $(@D)/constraints.txt -e '.[test]'
	touch $@

node_modules: package-lock.json
	npm ci
	touch $@
