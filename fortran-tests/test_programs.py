"""The self-checking programs of the chapters and the examples, built in each way that users build."""

import pytest
from toolchain import (
    FC,
    INT64_LINK,
    IS_FLANG,
    LAUNCHER,
    LINKS,
    PROGRAMS,
    ROOT,
    SYMBOLS,
    build,
    run,
    symbols,
    with_heading,
)

each_program = pytest.mark.parametrize(("source", "precision"), PROGRAMS.values(), ids=PROGRAMS)
BUILDS = {
    "shared": (["-O2"], LINKS["shared"]),
    "archive": (["-O2"], LINKS["archive"]),
    "fast-math": (["-Ofast"], LINKS["shared"]),
    "int64": (["-fdefault-integer-8"], INT64_LINK),
}
if not IS_FLANG:
    BUILDS["static"] = (["-O2"], LINKS["static"])
    BUILDS["traps"] = (["-ffpe-trap=invalid,zero,overflow", "-finit-real=snan", "-fcheck=bounds"], LINKS["archive"])


@pytest.fixture(scope="module")
def module_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("module")
    run([FC, *([] if IS_FLANG else ["-std=f2008", "-Wall"]), "-Werror", "-c", ROOT / "include/ssl2.f90"], folder)
    return folder


@pytest.mark.parametrize("way", BUILDS)
@each_program
def test_program_passes_in_silence(source, precision, way, tmp_path):
    flags, link = BUILDS[way]
    done = run([*LAUNCHER, build(source, tmp_path, *precision, *flags, link=link)], tmp_path)
    assert done.stdout + done.stderr == ""


@each_program
def test_program_passes_with_the_module(source, precision, module_folder, tmp_path):
    (tmp_path / source.name).write_text(with_heading(source, r"\g<0>      USE SSL2\n"))
    run([build(tmp_path / source.name, tmp_path, *precision, "-O2", f"-I{module_folder}")], tmp_path)


def test_the_module_rejects_a_wrong_precision(module_folder, tmp_path):
    (tmp_path / "wrong.f").write_text("      USE SSL2\n      CALL DBIN(1.0, 1, BI, ICON)\n      END\n")
    with pytest.raises(AssertionError, match="Type mismatch|not compatible"):
        run([FC, "-fsyntax-only", f"-I{module_folder}", "wrong.f"], tmp_path, LC_ALL="C")


def test_every_name_has_a_fortran_caller(tmp_path):
    called = set()
    for source, precision in PROGRAMS.values():
        called |= symbols("-u", build(source, tmp_path, *precision)).keys()
    assert SYMBOLS - called == set()


@pytest.mark.parametrize("source", sorted(ROOT.glob("examples/**/*.f")), ids=lambda path: path.stem)
def test_example_runs(source, tmp_path):
    assert run([*LAUNCHER, build(source, tmp_path)], tmp_path).stdout
