# Every target does its own set-up and can be repeated.
ENVIRONMENT ?= .venv
BASEMAP ?= none

# The checkout is importable as `geotecto` through a link, whatever its folder is called. QGIS gets a throwaway profile.
SANDBOX = env PATH="/usr/bin:$$PATH" PYTHONPATH="$(CURDIR)/build/import" QT_QPA_PLATFORM=offscreen \
	HOME="$(CURDIR)/build/home" XDG_RUNTIME_DIR="$(CURDIR)/build/home" QGIS_CUSTOM_CONFIG_PATH="$(CURDIR)/build/home/qgis"
PYTHON = $(SANDBOX) "$(abspath $(ENVIRONMENT))/bin/python"

.PHONY: help setup run test lint pytest test-debian13 bench package translations models docs screenshots clean

help:
	@sed -n 's/^\([a-z0-9-]*\):.*## /make \1\t/p' Makefile | expand -t 22

setup:
	@sh tools/setup.sh "$(ENVIRONMENT)"
	@mkdir -p build/import build/home && chmod 700 build/home && ln -sfn ../.. build/import/geotecto

run: setup ## run the examples into build/example; BASEMAP=sk adds the orthophoto, from the internet
	@$(PYTHON) -m geotecto.tools.example build/example --basemap $(BASEMAP)

test: lint pytest ## ruff, mypy and the tests

lint: setup
	@$(PYTHON) -m ruff check .
	@$(PYTHON) -m ruff format --check .
	@cd build/import && MYPYPATH="$(abspath $(ENVIRONMENT))/types" $(PYTHON) -m mypy --config-file geotecto/pyproject.toml -p geotecto

# The tests' matrices are small, and OpenBLAS's threads only slow them down.
pytest: setup
	@OPENBLAS_NUM_THREADS=1 $(PYTHON) -m pytest $(PYTEST_ARGUMENTS)

test-debian13: ## the tests and examples on QGIS 3.40 with numpy 2, in a Debian 13 tree; needs root
	@sh tools/debian13.sh pytest run

bench: setup ## time the large cases; ONLY="adjustment frames" picks some
	@$(PYTHON) -m geotecto.benchmarks $(ONLY)

package: ## build the zip for "Install from ZIP"
	@python3 tools/package.py build

translations: setup ## bring i18n/ up to date with the source
	@$(PYTHON) -m geotecto.tools.translations

# The seed fixes the order in which Qt writes XML attributes.
models: setup ## write the graphical models from tools/models.py
	@QT_HASH_SEED=0 $(PYTHON) -m geotecto.tools.models

docs: setup ## write docs/algorithms.md from the provider
	@$(PYTHON) -m geotecto.tools.algorithm_reference

screenshots: setup ## take the manual's pictures in the real desktop
	@$(PYTHON) -m geotecto.tools.screenshots docs/images

clean: ## remove all that the other targets made in the checkout
	rm -rf build .venv *.egg-info
