# make            build the libraries into build/lib
# make demo       run a FORTRAN 77 program against them
# make test       every test and lint
# make bench      time ssl2 beside its peers, and rewrite the figures in docs/ and the README; CHAPTER=linear runs one chapter
# make bench-parallel  the same for what a second thread or rank gains; needs two idle cores
# make papers     repeat the experiments of the papers behind the Krylov routines
# make accuracy   measure the special functions at fresh points, and rewrite their table in docs/
# make plots      redraw the pictures of the interpolants and the cavity in docs/
# make install    PREFIX=/usr/local, DESTDIR=; make uninstall takes the same
# make dist       a tarball and a Debian package, in build/dist
# make lib64      the libraries for 8-byte integers
# make test-flang, test-cpus, test-valgrind   the Fortran tests under LLVM flang, on emulated older CPUs, under valgrind
# make generate   rewrite the generated files

PREFIX ?= /usr/local
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
ifeq ($(origin FC),default)
FC = gfortran
endif
export CARGO CARGO_TARGET_DIR CC CXX FC

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
LIB = build/lib
VENV = build/venv
PYTHON = $(VENV)/bin/python
GENERATORS = tools/tables.py tools/lapack_names.py $(wildcard tools/*_values.py)
LEGACY = ../shared/legacy/run

.PHONY: all lib demo install generate test lint test-generated test-rust test-programs test-legacy bench accuracy clean \
        bench-parallel papers plots need-fortran need-peers FORCE
.PHONY: lib64 uninstall dist test-flang test-cpus test-valgrind
.NOTPARALLEL:
.DELETE_ON_ERROR:

all: lib

lib: $(LIB)/libssl2.so $(LIB)/libssl2.a

# Cargo knows what is out of date, and leaves the file alone if nothing is.
$(CARGO_TARGET_DIR)/release/libssl2.a: FORCE
	$(CARGO) build --release --locked

$(CARGO_TARGET_DIR)/debug/libssl2.a: FORCE
	$(CARGO) build --locked --lib --tests

lib64: $(LIB)/libssl2_64.so $(LIB)/libssl2_64.a

# A folder of its own, since both builds write files of one name. It starts as a copy, to reuse the dependencies.
INT64 = $(CARGO_TARGET_DIR)/int64
$(INT64)/release/libssl2.a: $(CARGO_TARGET_DIR)/release/libssl2.a FORCE
	[ -d $(@D) ] || { mkdir -p $(INT64) && cp -a $(<D) $(INT64); }
	$(CARGO) build --release --locked --features int64 --target-dir $(INT64)

$(LIB)/libssl2.so $(LIB)/libssl2.a: $(CARGO_TARGET_DIR)/release/libssl2.a
$(LIB)/libssl2_64.so $(LIB)/libssl2_64.a: $(INT64)/release/libssl2.a

$(LIB)/%.so:
	install -D $(<D)/libssl2.so $@.1
	ln -sf $(@F).1 $@

$(LIB)/%.a: ci/prelink
	ci/prelink $(dir $(filter %.a,$^)) $@

# With debug assertions, which let the tests provoke a panic.
build/checked/libssl2.a: $(CARGO_TARGET_DIR)/debug/libssl2.a ci/prelink
	ci/prelink $(<D) $@

demo: need-fortran lib
	$(FC) -O2 examples/demo.f -L$(LIB) -lssl2 -Wl,-rpath,'$$ORIGIN/lib' -o build/demo
	build/demo

build/stage: lib lib64
	ci/stage $@ $(VERSION)

install: build/stage
	ci/install $< "$(DESTDIR)$(PREFIX)"

uninstall:
	ci/install --undo "$(DESTDIR)$(PREFIX)"

dist: build/stage
	ci/dist $< $(VERSION) build/dist

generate: $(VENV)/tools
	for script in $(GENERATORS); do $(PYTHON) $$script || exit; done
	$(CARGO) run --locked --quiet -p ssl2-generate

test: lint test-generated test-rust test-programs test-legacy

lint: $(VENV)/tools
	@ci/need rustfmt clippy
	$(CARGO) fmt --all --check
	$(CARGO) clippy --locked --workspace --all-targets -- -D warnings
	$(CARGO) check --locked --workspace
	$(VENV)/bin/ruff check
	$(VENV)/bin/ruff format --check
	$(VENV)/bin/mypy

test-generated: $(VENV)/tools
	for script in $(GENERATORS); do $(PYTHON) $$script --check || exit; done
	$(CARGO) run --locked --quiet -p ssl2-generate -- --check

test-rust:
	SSL2_SIMD=baseline $(CARGO) test --locked --quiet
	SSL2_SIMD=avx2 $(CARGO) test --locked --quiet
	$(CARGO) test --locked

test-programs: need-fortran $(VENV)/tools dist build/checked/libssl2.a
	@ci/need g++ pkg-config cmake man openblas mpi
	$(PYTHON) -m pytest -q fortran-tests/test_installing.py
	$(PYTHON) -m pytest -q -n auto fortran-tests --ignore fortran-tests/test_installing.py

PROGRAM_TESTS = $(PYTHON) -m pytest -q -n auto fortran-tests/test_programs.py

test-flang: $(VENV)/tools lib lib64
	@ci/need flang
	FC=flang-new-19 $(PROGRAM_TESTS)

# Haswell has AVX2 but not AVX-512, and Nehalem has no AVX.
test-cpus: need-fortran $(VENV)/tools lib
	@ci/need qemu
	LAUNCHER="qemu-x86_64 -cpu Haswell,check=off" $(PROGRAM_TESTS) -k 'shared or example'
	LAUNCHER="qemu-x86_64 -cpu Nehalem,check=off" $(PROGRAM_TESTS) -k 'shared or example'

# Valgrind 3.19 cannot decode one form of vmovq, which the special functions' AVX code has.
VALGRIND = LAUNCHER="valgrind --quiet --error-exitcode=9 --leak-check=full --show-leak-kinds=definite --errors-for-leak-kinds=definite"
test-valgrind: need-fortran $(VENV)/tools lib
	@ci/need valgrind
	$(VALGRIND) $(PROGRAM_TESTS) -k 'shared and not special'
	$(VALGRIND) SSL2_SIMD=baseline $(PROGRAM_TESTS) -k 'shared and special'

# The vendor's example programs cannot be distributed. They run where a copy lies beside the project.
test-legacy: need-fortran $(VENV)/tools lib
	if [ -f $(LEGACY) ]; then $(PYTHON) $(LEGACY) $(LIB); fi

# $(call for_chapter,NAME,FILES): the files, if that chapter is to run.
for_chapter = $(if $(filter $1,$(or $(CHAPTER),$1)),$2)

bench: build/bench $(call for_chapter,special,build/special_loops.so) $(call for_chapter,krylov,build/krylov_slepc.so) \
       $(VENV)/tools
	$(PYTHON) tools/bench.py $(CHAPTER)

bench-parallel: build/bench build/paraexp_slices $(VENV)/tools
	$(PYTHON) tools/bench.py parallel

build/paraexp_slices: examples/mpi/paraexp_slices.f90 | lib
	@ci/need mpi
	mpif90 -O2 -frecursive -J$(@D) $< -o $@ -L$(LIB) -lssl2 -Wl,-rpath,'$$ORIGIN/lib'

build/krylov_slepc.so: benches/krylov/slepc.c
	@ci/need pkg-config mpi slepc
	mpicc -O2 -shared -fPIC $< -o $@ $$(pkg-config --cflags --libs slepc)

PAPERS = $(filter-out %/experiment,$(patsubst examples/%.f90,build/%,$(wildcard examples/papers/*.f90)))

papers: $(PAPERS)
	@n=0; for paper in $^; do n=$$((n + 1)); printf '\n[%s of %s] %s' $$n $(words $^) $$paper; \
	    (cd build/papers && ../../$$paper) || exit; done

build/papers/experiment.o: include/ssl2.f90 examples/papers/experiment.f90 | need-fortran
	@mkdir -p $(@D)
	cd $(@D) && $(FC) -O2 -c $(abspath $^)

build/papers/%: examples/papers/%.f90 build/papers/experiment.o | lib
	$(FC) -O2 -J$(@D) $^ -o $@ -L$(LIB) -lssl2 -Wl,-rpath,'$$ORIGIN/../lib'

plots: build/papers/navier_stokes $(VENV)/tools lib
	$(PYTHON) tools/approx_plot.py
	cd $(<D) && ./$(<F)
	$(PYTHON) tools/cavity_plot.py $(<D)/cavity.vtk

accuracy: build/special_peers.so $(VENV)/tools lib
	$(PYTHON) tools/special_accuracy.py

build/special_peers.so: benches/special/peers.cpp benches/special_peers.h benches/precision.h | need-peers
	$(CXX) -std=c++17 -O2 -Wall -Wextra -Werror -shared -fPIC $< -o $@ -lgsl -lgslcblas

build/special_loops.so: benches/special/loops.cpp include/ssl2.h | lib need-peers
	$(CXX) -std=c++17 -O2 -Wall -Wextra -Werror -shared -fPIC -Iinclude $< -o $@ -L$(LIB) -lssl2 -Wl,-rpath,'$$ORIGIN/lib'

OPENBLAS = $(shell $(PYTHON) -c 'import scipy_openblas32 as blas; print(blas.get_lib_dir())')

build/bench: $(patsubst %.cpp,build/%.o,$(wildcard benches/*.cpp)) build/benches/scalar_recurrence.o \
             build/benches/libempty.so $(VENV)/peers | lib
	$(CXX) $(filter %.o,$^) -o $@ -L$(LIB) -lssl2 -Wl,-rpath,'$$ORIGIN/lib' -Lbuild/benches -lempty -Wl,-rpath,'$$ORIGIN/benches' \
	    -L"$(OPENBLAS)" -lscipy_openblas -Wl,-rpath,"$(OPENBLAS)" -lgsl -lgslcblas -lfftw3 -lfftw3f \
	    -lsundials_cvode -lsundials_sunlinsolklu

build/benches/%.o: benches/%.cpp $(wildcard benches/*.h) include/ssl2.h | need-peers
	@mkdir -p $(@D)
	$(CXX) -std=c++17 -O2 -Wall -Wextra -Werror $(FUSE) -Iinclude -isystem /usr/include/suitesparse -c $< -o $@

build/benches/ceilings.o: FUSE = -ffp-contract=fast

# A shared library, so that it is called in the same way as ssl2.
build/benches/libempty.so: benches/boundary/empty.cpp | need-peers
	@mkdir -p $(@D)
	$(CXX) -O2 -Wall -Wextra -Werror -shared -fPIC $< -o $@

build/benches/%.o: benches/%.f90 | need-fortran
	@mkdir -p $(@D)
	$(FC) -O2 -c $< -o $@

need-fortran:
	@command -v $(FC) > /dev/null || ci/need gfortran

need-peers:
	@ci/need g++ gsl boost sundials klu fftw

$(VENV)/%: ci/%.txt
	@ci/need python
	[ -x $(PYTHON) ] || python3 -m venv $(VENV)
	@echo "Installing the Python packages of $< into $(VENV)."
	$(PYTHON) -m pip install --quiet -r $<
	touch $@

clean:
	rm -rf build
	$(CARGO) clean
