"""The README's chart."""

import numpy as np
from cases import OURS
from matplotlib.figure import Figure

HEADLINES = [
    "read integers",
    "read two-place floats",
    "read grouped decimals",
    "read integers, 1% junk",
    "write integers",
    "write two-place floats",
    "translate dates",
]
COLOURS = {OURS: "#0b7a75", "Polars": "#8d99ae", "DuckDB": "#c9ced8"}


def draw(results, path):
    names = [name for name in HEADLINES if name in results]
    figure = Figure(figsize=(7.5, 4.8), layout="constrained")
    axes = figure.subplots()
    for offset, (contender, colour) in enumerate(COLOURS.items()):
        times = [1000 * results[name][contender] for name in names]
        label = "pandas-numeral" if contender == OURS else contender
        bars = axes.barh(
            np.arange(len(names)) + 0.27 * offset, times, 0.27, color=colour, label=label
        )
        ratios = [results[name][contender] / results[name][OURS] for name in names]
        texts = (
            [f"{t:.0f} ms" for t in times] if contender == OURS else [f"{r:.1f}×" for r in ratios]
        )
        axes.bar_label(bars, texts, padding=3, fontsize=8)
    axes.set_yticks(np.arange(len(names)) + 0.27, names)
    axes.invert_yaxis()
    axes.set_xlabel("milliseconds for one column of Persian numerals (shorter is better)")
    axes.spines[["top", "right"]].set_visible(False)
    figure.legend(loc="outside upper center", ncols=len(COLOURS), frameon=False)
    figure.savefig(path, dpi=110)
