# make demo        install what is missing, build, then generate and simulate an example
# make test        the formatter, the linters, the type checks and the tests
# make test-full   the same with the long tests
# make format      apply the formatter
# make tracked     rewrite the generated files that are in git

MVN     := mvn -B --no-transfer-progress
SCRIPTS := switchgen .ci/run $(wildcard scripts/*)

.PHONY: demo setup test test-full format tracked clean

demo: setup
	./switchgen generate examples/crossbar.sw
	./switchgen sim examples/crossbar.sw

setup:
	@scripts/setup demo

test-full: TEST_FLAGS := -DexcludedGroups=none

# Classes that the launcher built have not been through the type checks, so they go first.
test test-full:
	@scripts/setup test
	shellcheck $(SCRIPTS)
	rm -rf target/classes target/test-classes
	$(MVN) -Pstrict $(TEST_FLAGS) spotless:check checkstyle:check package

format:
	$(MVN) -q spotless:apply

tracked:
	./switchgen generate examples/crossbar.sw
	./switchgen list --markdown >docs/reference.md

clean:
	rm -rf target
