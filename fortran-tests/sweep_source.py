"""The C source that describes every routine to the sweep, and defines its names so that the sweep gets the calls."""

import re
import tomllib
from typing import Any

from toolchain import CHAPTER_OF, HERE, ROUTINES

PROPAGATING = tomllib.loads((HERE / "sweep/plain_arithmetic.toml").read_text())
OPENING = """\
#include "sweep.h"
#define abs(x) ((x) < 0 ? -(x) : (x))
#define min(x, y) ((x) < (y) ? (x) : (y))
#define max(x, y) ((x) > (y) ? (x) : (y))
static extent product(const ssl2_int *n, extent count) { return count > 0 ? n[0] * product(n + 1, count - 1) : 1; }
static extent floored(double x) { return x > 1e18 ? 1e18 : x > 0 ? x : 0; }
"""


def formula(text: str, arguments: list[list[str]], real: str) -> str:
    places = {words[0]: place for place, words in enumerate(arguments)}

    def value(match: re.Match[str]) -> str:
        is_product, name, subscript = match.groups()
        place = places[name]
        if is_product:
            return f"product(given[{place}], {formula(arguments[place][3], arguments, real)}"
        if arguments[place][1] == "real":
            return f"floored(*({real} *)given[{place}])"
        return f"(extent)((ssl2_int *)given[{place}])[{subscript or 1} - 1]"

    return re.sub(r"(product\()?([A-Z]\w*)(?:\((\d)\))?", value, text)


def extents(words: list[str]) -> list[str]:
    """Only the first extent of a matrix is free of brackets."""
    return re.split(r"(?<=^\w),|(?<=^\w\w),", words[3]) if words[3:] else []


def argument(name: str, routine: dict[str, Any], words: list[str], names: list[str]) -> str:
    shape, callback = extents(words), routine.get("callbacks", {}).get(words[0], {})
    leading = names.index(shape[0]) if shape[1:] and shape[0] in names else -1
    stride = names.index(f"I{words[0]}") if CHAPTER_OF[name] == "auxiliary" and f"I{words[0]}" in names else -1
    is_state = words[0] in ("VW", "IVW") and words[2] == "inout"
    listed = (key for key, table in PROPAGATING.items() if name in table.get(words[0], "").split())
    written = (re.search(r" (real|complex) (in)?out", spec) for spec in callback.get("args", []))
    sets = sum(1 << place for place, is_written in enumerate(written) if is_written)
    fields = [
        words[1],
        words[2],
        len(shape),
        leading,
        stride,
        int(is_state),
        next(listed, "neither"),
        callback.get("returns", "nothing"),
        sets,
    ]
    return f'{{"{words[0]}", {", ".join(map(str, fields)).upper()}}}'


def interceptor(name: str, symbol: str, is_double: bool) -> str:
    routine, real = ROUTINES[name], "double" if is_double else "float"
    arguments = [spec.split() for spec in routine["args"]]
    names, places = [words[0] for words in arguments], range(len(arguments))
    shapes = "".join(
        f"shapes[{place}][{axis}] = {formula(text, arguments, real)};"
        for place, words in enumerate(arguments)
        for axis, text in enumerate([*extents(words), "1", "1"][:2])
    )
    parameters, passed, given = (", ".join(map(form.format, places)) for form in ("void *a{}", "a{}", "given[{}]"))
    described = ", ".join(argument(name, routine, words, names) for words in arguments)
    icon = next((place for place, words in enumerate(arguments) if words[:3] == ["ICON", "int", "out"]), -1)
    stores = routine.get("stores_when_refusing", CHAPTER_OF[name] == "special")
    return f"""
static void measure_{symbol}(void **given, extent (*shapes)[2]) {{ {shapes} }}
static void call_{symbol}(void *f, void **given) {{ ((void (*)({parameters}))f)({given}); }}
static const struct argument of_{symbol}[] = {{ {described} }};
static struct routine about_{symbol} =
    {{"{symbol}", {int(is_double)}, {int(stores)}, {len(names)}, {icon}, of_{symbol}, measure_{symbol}, call_{symbol}}};
void instead_of_{symbol}({parameters}) __asm__("{symbol}");
void instead_of_{symbol}({parameters}) {{ intercept(&about_{symbol}, (void *[]){{ {passed} }}); }}
"""


def subroutines() -> list[tuple[str, str, bool]]:
    """Each with its declared name, its symbol, and whether it is a double twin. The functions read no argument."""
    return [
        (name, f"{exported.lower()}_", exported != name)
        for name, routine in ROUTINES.items()
        for exported in (name, routine.get("double"))
        if exported and "returns" not in routine
    ]


def source() -> str:
    return OPENING + "".join(interceptor(*subroutine) for subroutine in subroutines())
