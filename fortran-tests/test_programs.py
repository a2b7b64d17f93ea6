"""The self-checking programs of the chapters and the examples, built in each way that users build."""

import re

import pytest
from toolchain import DOUBLE, FC, HERE, LINKS, ROOT, SYMBOLS, build, run, symbols

CHAPTERS = {path.parent.name for path in ROOT.glob("src/abi/*/*.toml")}
SOURCES = sorted(path for chapter in CHAPTERS for path in (HERE / chapter).glob("*.[fF]"))
PROGRAMS = [pytest.param(path, [], id=path.stem) for path in SOURCES]
PROGRAMS += [pytest.param(path, DOUBLE, id=f"{path.stem}-double") for path in SOURCES if path.suffix == ".F"]
BUILDS = {
    "shared": (["-O2"], "shared"),
    "archive": (["-O2"], "archive"),
    "static": (["-O2"], "static"),
    "fast-math": (["-Ofast"], "shared"),
    "traps": (["-ffpe-trap=invalid,zero,overflow", "-finit-real=snan", "-fcheck=bounds"], "archive"),
}


@pytest.fixture(scope="module")
def module_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("module")
    run([FC, "-std=f2008", "-Wall", "-Werror", "-c", ROOT / "include/ssl2.f90"], folder)
    return folder


@pytest.mark.parametrize("way", BUILDS)
@pytest.mark.parametrize(("source", "precision"), PROGRAMS)
def test_program_passes_in_silence(source, precision, way, tmp_path):
    flags, link = BUILDS[way]
    done = run([build(source, tmp_path, *precision, *flags, link=LINKS[link])], tmp_path)
    assert done.stdout + done.stderr == ""


@pytest.mark.parametrize(("source", "precision"), PROGRAMS)
def test_program_passes_with_the_module(source, precision, module_folder, tmp_path):
    text, count = re.subn(r"^ +PROGRAM .*\n", r"\g<0>      USE SSL2\n", source.read_text(), flags=re.MULTILINE)
    assert count == 1
    (tmp_path / source.name).write_text(text)
    run([build(tmp_path / source.name, tmp_path, *precision, "-O2", f"-I{module_folder}")], tmp_path)


def test_the_module_rejects_a_wrong_precision(module_folder, tmp_path):
    (tmp_path / "wrong.f").write_text("      USE SSL2\n      CALL DBIN(1.0, 1, BI, ICON)\n      END\n")
    with pytest.raises(AssertionError, match="Type mismatch"):
        run([FC, "-fsyntax-only", f"-I{module_folder}", "wrong.f"], tmp_path, LC_ALL="C")


def test_every_name_has_a_fortran_caller(tmp_path):
    called = set()
    for program in PROGRAMS:
        source, precision = program.values
        called |= symbols("-u", build(source, tmp_path, *precision)).keys()
    assert SYMBOLS - called == set()


@pytest.mark.parametrize("source", sorted(ROOT.glob("examples/**/*.f")), ids=lambda path: path.stem)
def test_example_runs(source, tmp_path):
    assert run([build(source, tmp_path)], tmp_path).stdout
