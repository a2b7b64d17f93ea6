"""The Krylov chapter's larger programs: small versions of the papers' experiments, and the examples under MPI."""

import pytest
from toolchain import FC, HERE, LINKS, ROOT, build, run

SHARED = ROOT / "examples/papers/experiment.f90"
PAPERS = sorted(set(SHARED.parent.glob("*.f90")) - {SHARED})
# Shared memory alone carries the messages, and the launcher's own go over the loopback interface.
MPIRUN = ["mpirun", "--allow-run-as-root", "--oversubscribe", "--timeout", "300"]
MPIRUN += ["--mca", "pml", "ob1", "--mca", "btl", "self,vader", "--mca", "oob_tcp_if_include", "lo"]


@pytest.fixture(scope="module")
def modules(tmp_path_factory):
    folder = tmp_path_factory.mktemp("papers")
    run([FC, "-O1", "-fcheck=bounds", "-c", ROOT / "include/ssl2.f90", SHARED], folder)
    return folder


@pytest.mark.parametrize("source", PAPERS, ids=lambda path: path.stem)
def test_paper_runs_on_a_coarse_mesh(source, modules):
    run([FC, "-O1", "-fcheck=bounds", source, "experiment.o", *LINKS["shared"], "-o", source.stem], modules)
    assert "ssl2" in run([modules / source.stem, "small"], modules).stdout


@pytest.mark.parametrize(("name", "counts"), [("distributed_rows", [2, 3]), ("paraexp_slices", [2, 4])])
def test_example_runs_under_mpi(name, counts, tmp_path):
    run(["mpif90", "-O2", ROOT / f"examples/mpi/{name}.f90", *LINKS["shared"], "-o", name], tmp_path)
    for ranks in counts:
        assert f"{ranks} ranks" in run([*MPIRUN, "-np", str(ranks), tmp_path / name], tmp_path).stdout


@pytest.mark.parametrize("name", ["no_leak", "long_span"])
def test_memory_does_not_grow(name, tmp_path):
    run([build(HERE / f"krylov/{name}.c", tmp_path)], tmp_path)
