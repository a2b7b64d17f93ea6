from collections import Counter


def pytest_terminal_summary(terminalreporter):
    """Counts the sweep's cases, among them those that were too large to allocate."""
    reports = terminalreporter.getreports("passed") + terminalreporter.getreports("failed")
    counts = sum(
        (Counter(value) for report in reports for key, value in report.user_properties if key == "sweep"), Counter()
    )
    if counts:
        terminalreporter.write_line(f"Cases of the sweep: {dict(counts)}")
