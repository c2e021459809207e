# make demo        install what is missing, build, then generate and simulate an example
# make test-quick  the tests that need nothing but Java and Maven
# make test        the formatter, the linters, the type checks, and those with the tests that run tools
# make test-full   the same, then the long tests class by class; it resumes. CLASSES='ATest BTest' picks
# make bench       measure again, and rewrite the manual's tables of figures. TABLES='ice40-4 mesh' picks
# make bitstream   build the self-test for an iCE40 board
# make dist        pack the jar, launchers, completion and manual into target/switchgen-VERSION.tar.gz
# make format      apply the formatter
# make tracked     rewrite the generated files that are in git

MVN     := mvn -B --no-transfer-progress
SCRIPTS := switchgen .ci/run $(wildcard scripts/*)
PYTHON  := $(wildcard fpga/*/*.py rtl-out/crossbar/fpga/*.py)
PYTESTS := $(wildcard generator/src/test/resources/*/*.py)

.PHONY: dist demo setup test-quick test test-full python-checks bench bitstream format tracked clean

demo: setup
	./switchgen generate examples/crossbar.sw
	./switchgen sim examples/crossbar.sw

setup:
	@scripts/setup demo

test-quick:
	$(MVN) -Pquick test

# Classes that the launcher built have not been through the type checks, so they go first.
# The last commands try the packaged jar, which the JUnit tests do not see.
test:
	@scripts/setup test
	shellcheck $(SCRIPTS)
	$(MAKE) python-checks
	rm -rf target/classes target/test-classes
	$(MVN) -Pstrict,quick spotless:check checkstyle:check package
	$(MVN) -Ptools surefire:test
	./switchgen generate --check examples/crossbar.sw
	./switchgen sim examples/crossbar.sw
	scripts/check-install

test-full:
	@scripts/setup full
	@scripts/test-full $(CLASSES)

python-checks:
	black --check --quiet --diff $(PYTHON) $(PYTESTS)
	pyflakes3 $(PYTHON) $(PYTESTS)
	mypy --config-file fpga/mypy.ini $(PYTHON)

# TABLES picks some by the names in the pages' comments. ARGS goes to explore, as in ARGS='--on slurm'.
bench: setup
	python3 -B fpga/benchmark/run.py $(TABLES)

# SET changes the fabric under test, as in SET='--set architecture.queues=voq'.
bitstream:
	@scripts/setup board
	./switchgen generate fpga/board/fabric.sw -o target/bitstream $(SET)
	$(MAKE) -f fpga/board/board.mk

dist:
	scripts/dist

format:
	$(MVN) -q spotless:apply
	black --quiet $(filter-out rtl-out/%,$(PYTHON)) $(PYTESTS)

tracked:
	./switchgen generate examples/crossbar.sw
	./switchgen list --markdown >docs/reference.md
	./switchgen generate docs/pictures.sw -o target/pictures
	for design in target/pictures/*/; do cp "$$design/diagram.svg" "docs/pictures/$$(basename "$$design").svg"; done

clean:
	rm -rf target
