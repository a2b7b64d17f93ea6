"""The libraries, the header and the installation, as a linker and a build system see them."""

import re
import shlex

import pytest
from toolchain import CC, CXX, HERE, LIB, LINKS, ROOT, SYMBOLS, build, run, symbols

LINKING = HERE / "linking"
STRICT = ["-Wall", "-Wextra", "-pedantic", "-Werror"]


def test_the_shared_library_exports_our_names_alone():
    assert symbols("-D", "--defined-only", LIB / "libssl2.so").keys() == SYMBOLS


def test_the_archive_exports_our_names_alone_and_weakly():
    assert symbols("--extern-only", "--defined-only", LIB / "libssl2.a") == dict.fromkeys(SYMBOLS, "W")


def test_no_routine_is_called_through_its_exported_name():
    for library in ("libssl2.so", "libssl2.a"):
        assert SYMBOLS.isdisjoint(run(["readelf", "--relocs", "--wide", LIB / library]).stdout.split())


def test_the_shared_library_has_a_soname_and_needs_only_the_c_runtime():
    dynamic = run(["readelf", "--dynamic", LIB / "libssl2.so"], LC_ALL="C").stdout
    assert re.findall(r"soname: \[(.*)\]", dynamic) == ["libssl2.so.1"]
    needed = re.findall(r"Shared library: \[(.*)\]", dynamic)
    assert needed and all(re.match(r"(libc|libm|libgcc_s|ld-linux.*)\.so", name) for name in needed)


@pytest.mark.parametrize("link", LINKS.values(), ids=LINKS)
def test_a_program_may_define_our_names(link, tmp_path):
    run([build(LINKING / "own_names.f", tmp_path, link=link)])


@pytest.mark.parametrize("link", LINKS.values(), ids=LINKS)
@pytest.mark.parametrize("compiler", [[CC, "-std=c99"], [CXX, "-std=c++17", "-xc++"]], ids=["c99", "c++17"])
def test_c_and_cpp_callers_need_no_fortran_runtime(compiler, link, tmp_path):
    link = [word for word in link if "gfortran" not in word]
    run([*compiler, *STRICT, f"-I{ROOT}/include", LINKING / "caller.c", "-xnone", *link, "-lm", "-o", "c"], tmp_path)
    assert run([tmp_path / "c"]).stdout == "before\n****SSL2(I11-81-1201) CONDITION 20000 ****\nafter\n"


def test_an_installed_copy_serves_through_pkg_config(tmp_path):
    prefix, stage = tmp_path / "a prefix", tmp_path / "stage"
    run(["make", "install", f"PREFIX={prefix}", f"DESTDIR={stage}"])
    (stage / prefix.relative_to("/")).rename(prefix)
    installed = {str(path.relative_to(prefix)) for path in prefix.rglob("*") if not path.is_dir()}
    libraries = {"lib/libssl2.so", "lib/libssl2.so.1", "lib/libssl2.a", "lib/pkgconfig/ssl2.pc"}
    assert installed == libraries | {"include/ssl2.h", "include/ssl2.f90"}
    for static in ([], ["--static"]):
        query = ["pkg-config", "--cflags", "--libs", *static, "ssl2"]
        flags = shlex.split(run(query, PKG_CONFIG_PATH=f"{prefix}/lib/pkgconfig").stdout)
        run([CC, *static, LINKING / "caller.c", *flags, "-o", "c"], tmp_path)
        run([tmp_path / "c"], LD_LIBRARY_PATH=f"{prefix}/lib")
        run([build(ROOT / "examples/demo.f", tmp_path, *static, link=flags)], LD_LIBRARY_PATH=f"{prefix}/lib")
