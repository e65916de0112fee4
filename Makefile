# The everyday commands. Each installs what it needs and lacks; docs/development.md has the details.

BUILD := build/dev

DEBIAN_BUILD := g++ cmake ninja-build ccache libtbb-dev libhwy-dev libsimdjson-dev libfmt-dev libcli11-dev libboost-dev
DEBIAN_PYTHON := python3-venv python3-dev
DEBIAN_TEST := $(DEBIAN_BUILD) $(DEBIAN_PYTHON) libgtest-dev libgmp-dev
DEBIAN_BENCH := $(DEBIAN_BUILD) $(DEBIAN_PYTHON) libcgal-dev

# tools/versions.txt pins these.
PYPI_BUILD := nanobind numpy
PYPI_TEST := $(PYPI_BUILD) pytest hypothesis scipy shapely
PYPI_BENCH := $(PYPI_BUILD) scipy shapely triangle
PYPI_FORMAT := clang-format ruff
PYPI_LINT := $(PYPI_BUILD) $(PYPI_FORMAT) clang-tidy mypy
PYPI_WHEEL := $(PYPI_BUILD) scikit-build-core

# Warnings are errors with CI's compiler, so that CI and a developer compile alike and share a cache. Another compiler's
# new warning should not stop a user.
WERROR ?= $(if $(or $(CI),$(filter 12,$(shell $(CXX) -dumpversion 2>/dev/null))),ON,OFF)

# With relative paths, one compiler cache serves every clone, and the wheel too.
export CCACHE_BASEDIR ?= $(CURDIR)

# $(call configure,<folder>,<the parts to turn on>,<more options>)
configure = cmake -S . -B $1 -G Ninja --log-level=WARNING --no-warn-unused-cli $3 \
  -DGNOMON_WERROR=$(WERROR) -DPython_EXECUTABLE="$(CURDIR)/.venv/bin/python" \
  $(foreach part,CLI PYTHON TESTS BENCH,-DGNOMON_$(part)=$(if $(filter $(part),$2),ON,OFF))

# Puts the package and the command, as just built, into .venv.
define install_into_venv
@site=$$(.venv/bin/python -c 'import sysconfig; print(sysconfig.get_path("platlib"))') && rm -rf "$$site/gnomon" && \
  cmake --install $(BUILD) --component python --prefix "$$site" >/dev/null
@ln -sf ../../$(BUILD)/gnomon .venv/bin/gnomon
endef

CPP_FILES = $(shell find include src cli python tests bench examples -name '*.[ch]pp')
CTEST = ctest --output-on-failure --no-tests=error --parallel $(shell getconf _NPROCESSORS_ONLN)

.NOTPARALLEL:
.PHONY: help demo test setup lint format bench sanitize test-install clean

help: ## List these commands
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-13s %s\n", $$1, $$2 }' Makefile

demo: ## Build the command, triangulate the world's cities and draw them
	@tools/need_debian.sh $(DEBIAN_BUILD)
	@$(call configure,$(BUILD),CLI)
	cmake --build $(BUILD)
	$(BUILD)/gnomon delaunay examples/cities.csv -o build/cities.svg
	@echo "Open build/cities.svg in a browser. The command is $(BUILD)/gnomon; try --help."

test: ## Run the C++, command, Python and manual tests
	@tools/need_debian.sh $(DEBIAN_TEST)
	@tools/need_python.sh $(PYPI_TEST)
	@$(call configure,$(BUILD),CLI PYTHON TESTS)
	cmake --build $(BUILD)
	$(install_into_venv)
	$(CTEST) --test-dir $(BUILD)
	.venv/bin/python -m pytest tests

setup: ## Install all that these commands need, and build Gnomon into .venv
	@tools/need_debian.sh $(sort $(DEBIAN_TEST) $(DEBIAN_BENCH))
	@tools/need_python.sh $(sort $(PYPI_TEST) $(PYPI_BENCH) $(PYPI_LINT) $(PYPI_WHEEL))
	@$(call configure,$(BUILD),CLI PYTHON)
	cmake --build $(BUILD)
	$(install_into_venv)
	@echo "Run '. .venv/bin/activate' to get the gnomon command and the Python package."

lint: ## Check all code with clang-format, ruff, mypy and clang-tidy
	@tools/need_debian.sh $(sort $(DEBIAN_TEST) $(DEBIAN_BENCH))
	@tools/need_python.sh $(PYPI_LINT)
	@echo .venv/bin/clang-format --dry-run --Werror ... && .venv/bin/clang-format --dry-run --Werror $(CPP_FILES)
	.venv/bin/ruff format --check .
	.venv/bin/ruff check .
	.venv/bin/mypy
	@$(call configure,$(BUILD),CLI PYTHON TESTS BENCH)
	@.venv/bin/python tools/tidy.py $(BUILD) $(filter %.cpp,$(CPP_FILES))

format: ## Format all code in place
	@tools/need_debian.sh python3-venv
	@tools/need_python.sh $(PYPI_FORMAT)
	@.venv/bin/clang-format -i $(CPP_FILES)
	.venv/bin/ruff check --quiet --select I --fix .
	.venv/bin/ruff format .

bench: ## Time each job beside its peers; JOBS=delaunay picks some, BENCH=--help lists options
	@tools/need_debian.sh $(DEBIAN_BENCH)
	@tools/need_python.sh $(PYPI_BENCH)
	@$(call configure,$(BUILD),CLI PYTHON BENCH)
	cmake --build $(BUILD)
	$(install_into_venv)
	PYTHONPATH=$(BUILD)/bench .venv/bin/python -m bench $(BENCH) $(JOBS)

sanitize: ## Run the C++ tests under the address and undefined-behaviour sanitizers
	@tools/need_debian.sh $(filter-out $(DEBIAN_PYTHON),$(DEBIAN_TEST))
	@$(call configure,build/sanitize,TESTS,-C cmake/sanitize.cmake)
	cmake --build build/sanitize
	UBSAN_OPTIONS=print_stacktrace=1 $(CTEST) --test-dir build/sanitize

test-install: ## Check `pip install .` and `cmake --install` as a user would meet them
	@tools/need_debian.sh $(DEBIAN_BUILD) $(DEBIAN_PYTHON)
	@tools/need_python.sh $(PYPI_WHEEL)
	@$(call configure,$(BUILD),CLI)
	cmake --build $(BUILD)
	tools/test_install.sh $(BUILD) $(WERROR)

clean: ## Remove all that was built, and .venv
	rm -rf build dist .venv .hypothesis .mypy_cache .pytest_cache .ruff_cache
	find . -name __pycache__ -prune -exec rm -rf {} +
