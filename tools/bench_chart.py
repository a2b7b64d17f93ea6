"""Draws every ratio to a peer as a mark on a logarithmic axis, with a line for each family of routines."""

import math
from html import escape
from statistics import geometric_mean

LABELS, WIDTH, TOP, PITCH = 270, 430, 44, 18
FASTER, SLOWER = "#0072b2", "#d55e00"
TICKS = [step * 10.0**power for power in range(-4, 4) for step in (1, 2, 5)]


def chart(families: dict[str, list[float]]) -> str:
    everything = [ratio for ratios in families.values() for ratio in ratios]
    low = max(tick for tick in TICKS if tick <= min([0.5, *everything]))
    high = min(tick for tick in TICKS if tick >= max([2, *everything]))
    bottom, right = TOP + PITCH * len(families), LABELS + WIDTH

    def place(ratio: float) -> int:
        return round(LABELS + WIDTH * math.log(ratio / low) / math.log(high / low))

    size = f'width="{right + 20}" height="{bottom + 24}" viewBox="0 0 {right + 20} {bottom + 24}"'
    shapes = [
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="11" fill="#222">',
        # Its own background keeps it readable on a dark page.
        '<rect width="100%" height="100%" rx="6" fill="white"/>',
        '<text x="10" y="18"><tspan font-weight="bold">Our time divided by the peer\'s.</tspan>'
        " A mark is a case, and a bar the geometric mean.</text>",
        f'<rect x="{place(1)}" y="{TOP}" width="{right - place(1)}" height="{bottom - TOP}" fill="#fdf0e6"/>',
        f'<text x="{place(1) - 6}" y="{TOP - 6}" text-anchor="end" fill="{FASTER}">← ssl2 is faster</text>',
        f'<text x="{place(1) + 6}" y="{TOP - 6}" fill="{SLOWER}">slower →</text>',
    ]
    for tick in (tick for tick in TICKS if low <= tick <= high):
        shapes.append(
            f'<path d="M{place(tick)} {TOP}V{bottom}" stroke="{"#222" if tick == 1 else "#ddd"}"/>'
            f'<text x="{place(tick)}" y="{bottom + 14}" text-anchor="middle">{tick:g}</text>'
        )
    for at, (name, ratios) in enumerate(families.items()):
        y = TOP + PITCH * at + PITCH // 2
        shapes.append(f'<text x="{LABELS - 10}" y="{y + 4}" text-anchor="end">{escape(name)}</text>')
        shapes.append(f'<path d="M{LABELS} {y}H{right}" stroke="#eee"/>')
        # A stroke of no length is a dot under a round cap, and a square under a square one.
        for is_loss, colour, cap in [(False, FASTER, "round"), (True, SLOWER, "square")]:
            if marks := "".join(f"M{x} {y}h0" for x in sorted({place(r) for r in ratios if (r > 1) == is_loss})):
                shapes.append(f'<path d="{marks}" stroke="{colour}" stroke-width="6" stroke-linecap="{cap}"/>')
        shapes.append(f'<path d="M{place(geometric_mean(ratios))} {y - 7}v14" stroke="#222" stroke-width="2"/>')
    return "\n".join([*shapes, "</svg>\n"])
