"""What every routine shares: messages, the floating-point environment, threads, and our own two codes."""

import shutil

import pytest
from toolchain import HERE, LINKS, PROGRAMS, ROOT, ROUTINES, build, run, with_heading

BOUNDARY = HERE / "boundary"
LAX, ALU, LUX, BIN = "A22-11-0101", "A22-11-0202", "A22-11-0302", "I11-81-1201"
each_link = pytest.mark.parametrize("link", LINKS.values(), ids=LINKS)


def lines(*items):
    return "".join(
        f"{item}\n" if isinstance(item, str) else f"****SSL2({item[0]}) CONDITION {item[1]} ****\n" for item in items
    )


FAILURES = [(ALU, 20000), (LAX, 20000), (ALU, 30000), (LAX, 30000), (LAX, 30000), (BIN, 20000)]


@each_link
def test_messages_keep_their_place_among_writes(link, tmp_path):
    done = run([build(BOUNDARY / "message_order.f", tmp_path, link=link)], tmp_path)
    solved = [(ALU, 0), (LUX, 0), (LAX, 0), "again", (LUX, 0), (LAX, 0)]
    assert done.stdout == lines("solve", *solved, "fail", *FAILURES, "off", "end")
    assert (tmp_path / "log.txt").read_text() == lines("before", *FAILURES, "after")
    assert (tmp_path / "fort.77").read_text() == lines(*FAILURES[2:5])
    assert done.stderr == ""


def test_the_environment_asks_for_messages_and_reasons(tmp_path):
    program = build(BOUNDARY / "message_order.f", tmp_path)
    assert run([program], tmp_path, SSL2_MESSAGES="2").stderr == lines(*FAILURES * 4)
    assert run([program], tmp_path, SSL2_MESSAGES="3").stderr == lines(*FAILURES[2:5] * 4)
    assert run([program], tmp_path, SSL2_MESSAGES="7", SSL2_EXPLAIN="0").stderr == ""
    reasons = [
        "ssl2: DLAX: ICON 20000: pivot 1 is zero: the matrix is singular",
        "ssl2: DLAX: ICON 30000: K = 3 is less than N = 5",
        "ssl2: DLAX: ICON 30000: ISW = 7 is not 1 or 2",
        "ssl2: BIN: ICON 20000: I_n(x) overflows for N = 2, X = 1e3",
    ]
    assert run([program], tmp_path, SSL2_EXPLAIN="1").stderr == lines(*reasons * 4)


def test_reasons_name_the_place_of_faulty_data(tmp_path):
    assert run([build(BOUNDARY / "places.f", tmp_path)], SSL2_EXPLAIN="1").stderr == lines(
        "ssl2: AKMIN: ICON 30000: X(4) = 4e0 is not above X(3) = 4e0",
        "ssl2: BSC1: ICON 30000: XT(1) and XT(3) are both 5e0",
        "ssl2: LESQ1: ICON 30000: W(4) = -1e0 is negative or not finite",
        "ssl2: BIC3: ICON 30000: Y(2) = NaN is not finite",
        "ssl2: BSF1: ICON 30000: XT(2) = NaN is not finite",
        "ssl2: BICD3: ICON 30000: FXY(4,2) = NaN is not finite",
    )


@each_link
@pytest.mark.parametrize("flags", ["-O0", "-Ofast", "-ffpe-trap=invalid,zero,overflow"])
def test_the_floating_point_environment_is_the_callers(link, flags, tmp_path):
    run([build(BOUNDARY / "environment.f90", tmp_path, flags, link=link)])


def test_routines_that_skip_the_guard_neither_trap_nor_heed_the_rounding_mode(tmp_path):
    names = [name.lower() for name, routine in ROUTINES.items() if "unguarded_below" in routine]
    assert names
    listed = " ".join(f"X({name}_, d{name}_)" for name in names)
    run([build(BOUNDARY / "unguarded.c", tmp_path, f"-DROUTINES={listed}")])


@pytest.mark.parametrize("link", ["shared", "archive"])
def test_threads_with_small_stacks(link, tmp_path):
    program = build(BOUNDARY / "threads.f", tmp_path, "-fopenmp", link=LINKS[link])
    output = run([program], OMP_NUM_THREADS="8", OMP_STACKSIZE="128K").stdout
    assert output == lines(*[(BIN, 20000)] * 64)


@pytest.fixture(scope="module")
def own_threads(tmp_path_factory):
    return build(BOUNDARY / "own_threads.c", tmp_path_factory.mktemp("own_threads"), "-O2", "-rdynamic")


@pytest.mark.parametrize(("count", "refusal"), [("2", []), ("5", []), ("2", ["refuse"])])
def test_large_calls_use_the_threads_they_are_allowed_and_can_get(count, refusal, own_threads):
    large = "product flat_product general complex_general definite eigenpairs line box general"
    assert run([own_threads, *refusal], SSL2_NUM_THREADS=count).stdout.split() == large.split()


def test_no_thread_starts_unasked(own_threads):
    assert run([own_threads]).stdout == ""


@pytest.mark.parametrize("value", ["0", "-2", "two", "2.5"])
def test_a_thread_count_that_is_none_is_explained_and_taken_as_1(value, own_threads):
    done = run([own_threads], SSL2_NUM_THREADS=value, SSL2_EXPLAIN="1")
    assert done.stdout == ""
    assert done.stderr.startswith(f'ssl2: SSL2_NUM_THREADS is taken as 1: "{value}" is not a count\n')


@pytest.mark.parametrize("flags", [[], ["-static"]])
def test_a_panic_gives_29999(flags, tmp_path):
    program = build(BOUNDARY / "panic.f", tmp_path, *flags, link=[ROOT / "build/checked/libssl2.a"])
    assert run([program]).stdout.split() == ["0", "0"]
    quiet = run([program], SSL2_TEST_PANIC="1")
    assert (quiet.stdout.split(), quiet.stderr) == (["29999", "29999"], "")
    assert "DLAX: ICON 29999: a defect in ssl2" in run([program], SSL2_TEST_PANIC="1", SSL2_EXPLAIN="1").stderr


def test_the_released_library_ignores_the_request_to_panic(tmp_path):
    assert run([build(BOUNDARY / "panic.f", tmp_path)], SSL2_TEST_PANIC="1").stdout.split() == ["0", "0"]


@each_link
def test_exhausted_memory_gives_29990(link, tmp_path):
    program = build(BOUNDARY / "memory.f", tmp_path, link=link)
    done = run(["sh", "-c", f"ulimit -v 100000 && exec '{program}'"], SSL2_EXPLAIN="1")
    assert done.stderr.startswith("ssl2: DEIG1: ICON 29990: ")


@each_link
def test_a_transform_without_memory_leaves_the_data(link, tmp_path):
    program = build(BOUNDARY / "transform_memory.f", tmp_path, link=link)
    run(["sh", "-c", f"ulimit -v 100000 && exec '{program}'"])


def test_small_calls_do_not_allocate(tmp_path):
    run([build(BOUNDARY / "no_allocation.c", tmp_path)])


def test_another_process_continues_from_a_checkpoint(tmp_path):
    program = build(HERE / "boundary/checkpoint.f", tmp_path)
    for x in ("1.", "2.", "3."):
        assert run([program], tmp_path).stdout.split() == [x] * 3


@pytest.fixture(scope="module")
def together(tmp_path_factory):
    return build(BOUNDARY / "together.c", tmp_path_factory.mktemp("together"), "-fopenmp", link=[])


@pytest.mark.parametrize(("source", "precision"), PROGRAMS.values(), ids=PROGRAMS)
def test_program_passes_in_eight_threads_and_after_fork(source, precision, together, tmp_path):
    (tmp_path / source.name).write_text(with_heading(source, "      SUBROUTINE ENTRY\n"))
    first = build(tmp_path / source.name, tmp_path, *precision, "-shared", "-fPIC", "-fno-automatic", "-fopenmp")
    copies = [shutil.copy(first, tmp_path / f"copy{number}.so") for number in range(9)]
    done = run([together, *copies], tmp_path, OMP_STACKSIZE="256K")
    assert done.stdout + done.stderr == ""


def test_every_chapter_that_allocates_gives_29990(tmp_path):
    program = build(BOUNDARY / "no_memory.c", tmp_path)
    run(["sh", "-c", f"ulimit -v 400000 && exec '{program}'"])


@each_link
def test_the_habits_of_old_programs(link, tmp_path):
    run([build(BOUNDARY / "habits.f", tmp_path, "-O2", link=link)])
    run(
        [
            build(
                BOUNDARY / "no_prototypes.c",
                tmp_path,
                "-std=gnu89",
                link=[word for word in link if "gfortran" not in word],
            )
        ]
    )
