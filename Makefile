# Paths stay relative, and these variables reach the shell through the environment,
# so that spaces and quotes in them do no harm.
export STATION FROM TEMPLATES DEFAULTS

VENV := .venv
PY := $(VENV)/$(if $(filter Windows_NT,$(OS)),Scripts,bin)/python
PYTHON ?= python3 python3.14 python3.13 python3.12 python3.11 python
PIP := $(PY) -m pip install --quiet --disable-pip-version-check --prefer-binary
RADHAZ := $(PY) -m radhaz
OWN_TEMPLATES = $${TEMPLATES:+"--templates=$$TEMPLATES"}
SHARED = $${DEFAULTS:+"--defaults=$$DEFAULTS"}
WITH_STATION = test -n "$$STATION" || { echo "Name a station: make $@ STATION=sng-truck-4" >&2; exit 2; };

.PHONY: help exhibit exhibits signs map audit new test quick references lint bench validate wheels schema picture

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z]+:.*## / { printf "  make %-10s %s\n", $$1, $$2 }' Makefile
	@echo "TEMPLATES=folder gives the exhibits and signs your own logo, letterhead or wording."
	@echo "STATION may be a table, such as fleet.xlsx. DEFAULTS=file holds what its rows share."

exhibit: $(VENV)/installed ## STATION=name: write Exhibits B and Ba to out/name/
	@$(WITH_STATION) $(RADHAZ) exhibit $(OWN_TEMPLATES) $(SHARED) -- "$$STATION"

exhibits: $(VENV)/installed ## Write the exhibits of every station in stations/
	@$(RADHAZ) exhibit $(OWN_TEMPLATES) stations

signs: $(VENV)/installed ## STATION=name: write the signs and the RF safety plan
	@$(WITH_STATION) $(RADHAZ) signs $(OWN_TEMPLATES) $(SHARED) -- "$$STATION"

map: $(VENV)/installed ## STATION=name: write out/name/site.kml, to check the site in Google Earth
	@$(WITH_STATION) $(RADHAZ) map -- "$$STATION"

audit: $(VENV)/installed ## STATION=name, or an old exhibit's file: check its figures, and list Form 312's values
	@$(WITH_STATION) $(RADHAZ) audit -- "$$STATION"

new: $(VENV)/installed ## STATION=name: start stations/name.yaml; FROM=file fills it from an old exhibit
	@$(WITH_STATION) $(RADHAZ) new $${FROM:+"--from=$$FROM"} -- "$$STATION"

test: $(VENV)/installed-dev ## Run the tests
	$(PY) -m pytest

quick: $(VENV)/installed-dev ## Run the quick tests only
	$(PY) -m pytest -m "not slow"

references: $(VENV)/installed-dev ## Renew the reference outputs in tests/references/
	$(PY) -m pytest tests/test_references.py --renew-references

lint: $(VENV)/installed-dev ## Run ruff on all code; check the source's types and imports
	$(PY) -m ruff check .
	$(PY) -m ruff format --check src tests
	$(PY) -m mypy
	$(dir $(PY))lint-imports --no-cache

bench: $(VENV)/installed-dev ## Measure speed and memory against their targets
	@$(PY) -m compileall -q src
	$(PY) -m tests.bench

validate: .validation/installed ## Compare the exposure model with diffraction integrals and NEC-2
	PYTHONPATH=.validation $(PY) -m tests.validation

wheels: $(VENV)/installed ## Check that Windows and macOS have a wheel of every dependency
	@$(PIP) --editable '.[wheels]'
	$(PY) -m tests.wheels

schema: $(VENV)/installed ## Renew docs/descriptor.schema.json
	$(RADHAZ) schema > $(VENV)/schema.json
	mv $(VENV)/schema.json docs/descriptor.schema.json

picture: $(VENV)/installed-dev ## Renew the README's picture of the first page
	$(RADHAZ) exhibit sng-truck-4
	$(PY) -c "import pypdfium2; page = pypdfium2.PdfDocument('out/sng-truck-4/exhibit-b.pdf')[0]; \
		page.render(scale=2).to_pil().quantize(64).save('docs/exhibit-b.png', optimize=True)"

$(VENV)/created:
	@for python in $(PYTHON); do \
		if "$$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then \
			"$$python" -m venv $(VENV) && touch $@; exit; \
		fi; \
	done; \
	echo "radhaz needs Python 3.11 or later. Install it, or name it: make PYTHON=/path/to/python" >&2; exit 2

# pip compiles what it installs, but not an editable package.
$(VENV)/installed: pyproject.toml | $(VENV)/created
	@echo "Installing radhaz into $(VENV) ..." >&2
	@$(PIP) --editable .
	@$(PY) -m compileall -q src
	@touch $@

$(VENV)/installed-dev: $(VENV)/installed
	@echo "Installing the test tools into $(VENV) ..." >&2
	@$(PIP) --editable '.[dev]'
	@touch $@

# NumPy stays out of $(VENV): pint imports it wherever it is installed, which slows every command.
.validation/installed: $(VENV)/installed
	@echo "Installing NumPy into .validation ..." >&2
	@$(PIP) --upgrade --target .validation 'numpy>=1.26'
	@touch $@
