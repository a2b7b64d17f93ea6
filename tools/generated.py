"""Writing and checking the files that the scripts here generate."""

import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def publish(files: dict[str, str]) -> None:
    """Writes the files that differ or, when the script was given --check, fails if any does."""
    stale = [name for name, text in files.items() if not (ROOT / name).exists() or (ROOT / name).read_text() != text]
    if stale and "--check" in sys.argv:
        sys.exit(f"stale, run `make generate`: {' '.join(stale)}")
    for name in stale:
        (ROOT / name).write_text(files[name])
