"""The libraries, the header and the installation, as a linker and a build system see them."""

import re

import pytest
from toolchain import CC, CXX, HERE, LIB, LINKS, ROOT, SYMBOLS, build, run, symbols

LINKING = HERE / "linking"
STRICT = ["-Wall", "-Wextra", "-pedantic", "-Werror"]
each_library = pytest.mark.parametrize("name", ["libssl2", "libssl2_64"])


@each_library
def test_the_shared_library_exports_our_names_alone(name):
    assert symbols("-D", "--defined-only", LIB / f"{name}.so").keys() == SYMBOLS


@each_library
def test_the_archive_exports_our_names_alone_and_weakly(name):
    assert symbols("--extern-only", "--defined-only", LIB / f"{name}.a") == dict.fromkeys(SYMBOLS, "W")


def test_no_routine_is_called_through_its_exported_name():
    for library in ("libssl2.so", "libssl2.a"):
        assert SYMBOLS.isdisjoint(run(["readelf", "--relocs", "--wide", LIB / library]).stdout.split())


@each_library
def test_the_shared_library_has_a_soname_and_needs_only_the_c_runtime(name):
    dynamic = run(["readelf", "--dynamic", LIB / f"{name}.so"], LC_ALL="C").stdout
    assert re.findall(r"soname: \[(.*)\]", dynamic) == [f"{name}.so.1"]
    needed = re.findall(r"Shared library: \[(.*)\]", dynamic)
    assert needed and all(re.match(r"(libc|libm|libgcc_s|ld-linux.*)\.so", other) for other in needed)


@pytest.mark.parametrize("link", LINKS.values(), ids=LINKS)
def test_a_program_may_define_our_names(link, tmp_path):
    run([build(LINKING / "own_names.f", tmp_path, link=link)])


@pytest.mark.parametrize("link", LINKS.values(), ids=LINKS)
@pytest.mark.parametrize("compiler", [[CC, "-std=c99"], [CXX, "-std=c++17", "-xc++"]], ids=["c99", "c++17"])
def test_c_and_cpp_callers_need_no_fortran_runtime(compiler, link, tmp_path):
    link = [word for word in link if "gfortran" not in word]
    run([*compiler, *STRICT, f"-I{ROOT}/include", LINKING / "caller.c", "-xnone", *link, "-lm", "-o", "c"], tmp_path)
    assert run([tmp_path / "c"]).stdout == "before\n****SSL2(I11-81-1201) CONDITION 20000 ****\nafter\n"


@pytest.mark.parametrize("link", ["shared", "archive"])
def test_a_program_may_link_openblas_too(link, tmp_path):
    run([build(LINKING / "with_blas.f", tmp_path, link=[*LINKS[link], "-lopenblas"])], OPENBLAS_NUM_THREADS="1")


@pytest.mark.parametrize("order", [1, -1])
def test_a_program_may_link_another_rust_library(order, tmp_path):
    run(["rustc", "--edition=2024", "--crate-type=staticlib", LINKING / "other.rs", "-o", tmp_path / "libother.a"])
    run([build(LINKING / "with_rust.f", tmp_path, link=[LIB / "libssl2.a", tmp_path / "libother.a"][::order])])
