"""An installation, the packages and the tools, as their users meet them. `make test-programs` has made build/dist."""

import os
import re
import shlex
import shutil

import pytest
from toolchain import CC, FC, HERE, LINKS, ROOT, SYMBOLS, build, run

CALLER, DEMO = HERE / "linking/caller.c", ROOT / "examples/demo.f"


def files(folder):
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if not path.is_dir()}


def run_demo(prefix, folder):
    run([prefix / "bin/ssl2-fc", prefix / "share/doc/ssl2/demo.f", "-lssl2", "-o", "demo"], folder)
    assert "LAX" in run([folder / "demo"]).stdout
    assert f"{prefix}/lib/libssl2.so.1" in run(["ldd", folder / "demo"]).stdout


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    """Installed under DESTDIR for one place, and moved to another."""
    folder = tmp_path_factory.mktemp("installed")
    run(["make", "install", "PREFIX=/opt/an ssl2", f"DESTDIR={folder}"])
    return (folder / "opt/an ssl2").rename(folder / "a prefix")


def test_the_layout(prefix):
    expected = {
        f"lib/lib{name}.{end}" for name in ("ssl2", "ssl2_64", "fssl2", "ssl2mt", "ssl2vp") for end in ("so", "a")
    }
    expected |= {"lib/libssl2.so.1", "lib/libssl2_64.so.1", "lib/pkgconfig/ssl2.pc", "lib/pkgconfig/ssl2_64.pc"}
    expected |= {"lib/cmake/SSL2/SSL2Config.cmake", "lib/cmake/SSL2/SSL2ConfigVersion.cmake"}
    expected |= {"include/ssl2.h", "include/ssl2.f90", "bin/ssl2-fc", "bin/ssl2-check"}
    assert {name for name in files(prefix) if not name.startswith("share/")} == expected
    assert files(prefix / "share/man/man3") == {f"{symbol[:-1]}.3ssl2" for symbol in [*SYMBOLS, "ssl2_"]}
    assert "Permission is hereby granted" in (prefix / "share/doc/ssl2/third-party-notices").read_text()


def test_uninstall_removes_our_files_alone(prefix, tmp_path):
    copy = shutil.copytree(prefix, tmp_path / "a copy", symlinks=True)
    (copy / "lib/libother.a").touch()
    run(["make", "uninstall", "PREFIX=/a copy", f"DESTDIR={tmp_path}"])
    assert files(copy) == {"lib/libother.a"}
    assert "is not installed" in run(["make", "uninstall", f"PREFIX={copy}"], status=2).stderr


@pytest.mark.parametrize("static", [[], ["--static"]])
@pytest.mark.parametrize(("name", "kind"), [("ssl2", []), ("ssl2_64", ["-fdefault-integer-8"])])
def test_pkg_config(name, kind, static, prefix, tmp_path):
    query = ["pkg-config", "--cflags", "--libs", *static, name]
    flags = shlex.split(run(query, PKG_CONFIG_PATH=f"{prefix}/lib/pkgconfig").stdout)
    run([CC, *static, "-Werror", CALLER, *flags, "-o", "c"], tmp_path)
    run([tmp_path / "c"], LD_LIBRARY_PATH=f"{prefix}/lib")
    run([build(DEMO, tmp_path, *kind, *static, link=flags)], LD_LIBRARY_PATH=f"{prefix}/lib")


def test_cmake(prefix, tmp_path):
    run(["cmake", "-S", HERE / "linking", "-B", tmp_path, f"-DCMAKE_PREFIX_PATH={prefix}"])
    run(["cmake", "--build", tmp_path])
    for program in ("demo", "ssl2", "ssl2_static", "ssl2_64", "ssl2_64_static"):
        run([tmp_path / program])


@pytest.mark.parametrize("name", ["fssl2", "ssl2mt", "ssl2vp"])
def test_the_old_link_names(name, prefix, tmp_path):
    for static in ([], ["-static"]):
        run([build(DEMO, tmp_path, *static, link=[f"-L{prefix}/lib", f"-l{name}"])], LD_LIBRARY_PATH=f"{prefix}/lib")


def test_the_manual_pages(prefix):
    page = run(["man", "dlax"], MANPATH=f"{prefix}/share/man", LC_ALL="C.UTF-8", MANWIDTH="200").stdout
    assert all(part in page for part in ("lax, dlax", "CALL LAX(A, K, N, B,", "A(K,N), REAL", "30000", "EXAMPLE"))
    pages = run(["groff", "-man", "-Tutf8", "-P-cbou", "-wall", "-Wbreak", *prefix.glob("share/man/man3/*")])
    assert pages.stderr == "" and "](" not in pages.stdout and "|---" not in pages.stdout


def test_the_tarball(prefix, tmp_path):
    run(["tar", "-xf", *ROOT.glob("build/dist/*.tar.gz")], tmp_path)
    (unpacked,) = tmp_path.iterdir()
    assert files(unpacked) == files(prefix)
    run_demo(unpacked, tmp_path)


def test_the_debian_package(prefix, tmp_path):
    (package,) = ROOT.glob("build/dist/*.deb")
    assert re.fullmatch(r"libc6 \(>= 2\.\d+\), libgcc-s1\n", run(["dpkg-deb", "--field", package, "Depends"]).stdout)
    listing = run(["dpkg-deb", "--contents", package]).stdout.splitlines()
    assert all(" root/root " in line and (line[0] == "l" or line[8] == "-") for line in listing)
    run(["dpkg-deb", "--extract", package, tmp_path])
    assert files(tmp_path / "usr") ^ files(prefix) == {"share/ssl2/installed-files", "share/doc/ssl2/copyright"}
    run_demo(tmp_path / "usr", tmp_path)


def test_a_clone_installs(tmp_path):
    clone, target = tmp_path / "clone", ROOT / os.environ.get("CARGO_TARGET_DIR", "target")
    run(["git", "clone", "--quiet", "--depth=1", ROOT.as_uri(), clone])
    # Cargo goes by dates. With ours, it compiles only what differs from the checkout.
    for path in [path for path in clone.rglob("*") if ".git" not in path.parts]:
        ours = ROOT / path.relative_to(clone)
        if ours.exists() and (path.is_dir() or path.read_bytes() == ours.read_bytes()):
            shutil.copystat(ours, path)
    for build_folder in ("release", "int64", "debug"):
        shutil.copytree(
            target / build_folder,
            clone / "target" / build_folder,
            symlinks=True,
            ignore=shutil.ignore_patterns("incremental", "*.o"),
        )
    run(["make", "install", f"PREFIX={tmp_path}/prefix", "CARGO_TARGET_DIR=target"], clone)
    shutil.rmtree(clone)
    run_demo(tmp_path / "prefix", tmp_path)


@pytest.mark.parametrize("option", ["-SSL2", "-SSL2BLAMP"])
def test_an_old_makefile_builds_with_the_wrapper(option, prefix, tmp_path):
    (tmp_path / "Makefile").write_text(
        f"VPATH = {HERE}:{HERE}/linking\nFFLAGS = {option}\nold: with_blas.o check.o\n\t$(FC) $(FFLAGS) $^ -o $@\n"
    )
    assert run(["make", "FC=ssl2-fc"], tmp_path, PATH=f"{prefix}/bin:{os.environ['PATH']}").stderr == ""
    run([tmp_path / "old"], OPENBLAS_NUM_THREADS="1")


def test_the_wrapper_follows_the_flags_and_passes_failure_on(prefix, tmp_path):
    (tmp_path / "fc").symlink_to(prefix / "bin/ssl2-fc")
    for flags in (["-fdefault-integer-8", "-lssl2vp"], ["-static", "-lfssl2"]):
        run(["./fc", *flags, DEMO, "-o", "a program"], tmp_path)
        run([tmp_path / "a program"])
    assert "absent.f" in run(["./fc", "-SSL2", "absent.f"], tmp_path, status=1).stderr
    assert run(["./fc", "-SSL2", "-c", "a b.f"], tmp_path, SSL2_FC="printf [%s]").stdout == "[-c][a b.f]"


def test_the_checker_sorts_the_calls(prefix, tmp_path):
    calls = ["DLAX", "CFT", "TRAP", "DGEMM", "ZHEEVD", "DVCFM1", "DM_V3DRCF", "QLAX", "MINE", "LOST"]
    (tmp_path / "-a b.f").write_text("".join(f"      CALL {name}\n" for name in calls) + "      END\n")
    (tmp_path / "own.f").write_text("".join(f"      SUBROUTINE {name}\n      END\n" for name in ("MINE", "TRAP")))
    (tmp_path / "c.c").write_text("int c_dvlax(void); int f(void) { return c_dvlax(); }")
    run([FC, "-c", "./-a b.f", "own.f", "c.c"], tmp_path)
    run(["ar", "rc", "an archive.a", "own.o", "c.o"], tmp_path)
    report = run([prefix / "bin/ssl2-check", "-a b.o", "an archive.a"], tmp_path, status=1).stdout.splitlines()
    assert [(title.split()[0], names.split()) for title, names in zip(report[::2], report[1::2], strict=True)] == [
        ("Supplied", ["CFT", "DLAX"]),
        ("Defined", ["TRAP"]),
        ("BLAS", ["DGEMM", "ZHEEVD"]),
        ("Not", ["c_dvlax", "DM_V3DRCF", "DVCFM1", "QLAX"]),
        ("Other", ["LOST"]),
    ]
    stripped = build(HERE / "linking/with_blas.f", tmp_path, "-s", link=[*LINKS["shared"], "-lopenblas"])
    assert run([prefix / "bin/ssl2-check", stripped]).stdout.splitlines()[1::2] == ["  DLAX DSUM", "  DDOT"]


def test_the_wrapper_refuses_to_run_itself(prefix, tmp_path):
    wrapper = prefix / "bin/ssl2-fc"
    done = run([wrapper, "-c", DEMO], tmp_path, status=2, SSL2_FC="ssl2-fc", PATH=f"{prefix}/bin:{os.environ['PATH']}")
    assert "leads back" in done.stderr


def test_the_checker_sees_a_missing_underscore(prefix, tmp_path):
    (tmp_path / "bare.f").write_text("      CALL DLAX\n      END\n")
    run([FC, "-c", "-fno-underscoring", "bare.f"], tmp_path)
    title, names = run([prefix / "bin/ssl2-check", "--", "bare.o"], tmp_path, status=1).stdout.splitlines()
    assert "underscore" in title and names == "  dlax"


def test_the_checker_names_the_cause(prefix, tmp_path):
    (tmp_path / "empty.o").touch()
    (tmp_path / "binary.o").write_bytes(bytes(range(256)))
    run([FC, "-c", DEMO, "-o", "gone.o"], tmp_path)
    run(["ar", "rc", "mixed.a", "gone.o", "binary.o"], tmp_path)
    run(["ar", "rcT", "thin.a", "gone.o"], tmp_path)
    (tmp_path / "gone.o").unlink()
    causes = {
        "mixed.a": "binary.o",
        "thin.a": "missing",
        "absent.o": "does not exist",
        "empty.o": "is empty",
        "binary.o": "not an object",
        ".": "directory",
        DEMO: "is text",
    }
    causes[build(DEMO, tmp_path, "-s", link=LINKS["static"])] = "stripped"
    for name, cause in causes.items():
        done = run([prefix / "bin/ssl2-check", name], tmp_path, status=2)
        assert done.stdout == "" and done.stderr.startswith(f"ssl2-check: {name} ") and cause in done.stderr
