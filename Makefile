# Each target makes the environment that it needs, in .venv and node_modules.
PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
PYTEST := OPENBLAS_NUM_THREADS=1 PYTHONDONTWRITEBYTECODE= $(BIN)/pytest -n 2

.PHONY: run test quick lint format perf docs reruns studies site browser browsers

run: .venv/.run
	$(BIN)/dnaviz $(ARGS)

test: .venv/.dev node_modules/.ready
	$(MAKE) --no-print-directory -j 2 lint browser
	$(PYTEST) --dist loadgroup $(ARGS)

quick: lint
	$(PYTEST) --ignore tests/browser -m "not slow" -q $(ARGS)

lint: .venv/.dev node_modules/.ready
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports
	npm run --silent check

format: .venv/.dev node_modules/.ready
	$(BIN)/ruff check --fix-only
	$(BIN)/ruff format
	npm run --silent format

perf: browser
	$(BIN)/python -m tests.perf.solver
	$(BIN)/python -m tests.perf.bbob
	$(BIN)/python -m tests.perf.constraints
	$(BIN)/python -m tests.perf.dashboard
	$(BIN)/python -m tests.perf.classroom
	$(BIN)/python -m tests.perf.site
	$(BIN)/python -m tests.perf.playback
	$(BIN)/python -m tests.perf.long_run
	$(BIN)/python -m tests.perf.quality
	$(BIN)/python -m tests.perf.fronts
	$(BIN)/python -m tests.perf.grading
	$(BIN)/python -m tests.perf.studies
	$(BIN)/python -m tests.perf.tuning
	$(BIN)/python -m tests.perf.workers

docs: browser
	$(BIN)/python -m scripts.write_reference_docs
	$(BIN)/python -m scripts.update_translations
	$(BIN)/python -m tests.browser.screenshots

reruns: .venv/.run
	$(BIN)/python -m scripts.store_reruns

studies: .venv/.run
	$(BIN)/python -m scripts.store_studies

site: .venv/.run
	$(BIN)/dnaviz site $(or $(ARGS),build/site)

browser: .venv/.dev
	$(BIN)/python -m tests.browser.chromium

# For Debian and its relatives. Headless Firefox has no WebGL, so the browsers get a virtual screen.
browsers: .venv/.dev
	@which firefox-esr WebKitWebDriver xvfb-run >/dev/null || { apt-get update -qq && \
		apt-get install -y -qq --no-install-recommends firefox-esr webkit2gtk-driver xvfb xauth; }
	@fc-list :lang=zh | grep -q . || apt-get install -y -qq fonts-wqy-microhei
	@command -v geckodriver >/dev/null || test -d .venv/gecko || \
		micromamba create --quiet --yes --prefix $(CURDIR)/.venv/gecko -c conda-forge geckodriver
	PATH="$$PATH:$(CURDIR)/.venv/gecko/bin" xvfb-run -a -s "-screen 0 1600x1000x24" \
		$(BIN)/python -m tests.browser.other_browsers $(ARGS)

.venv/pyvenv.cfg:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("dnaviz needs Python 3.11 or later. Try: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/.run: .venv/pyvenv.cfg pyproject.toml requirements.txt
	$(BIN)/pip install --quiet --editable .
	@touch $@

.venv/.dev: .venv/pyvenv.cfg pyproject.toml requirements.txt
	$(BIN)/pip install --quiet --editable '.[dev]'
	@touch $@ .venv/.run

# Node.js only checks the player's scripts. Where there is none, apt brings it, if it may.
node_modules/.ready: package.json
	@command -v npm >/dev/null || { apt-get update -qq && apt-get install -y -qq npm; } >/dev/null 2>&1 \
		|| { echo "The checks need Node.js, with npm. Please install it."; exit 1; }
	npm install --silent --no-audit --no-fund --no-package-lock
	@touch $@
