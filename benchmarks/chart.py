"""The README's chart."""

import numpy as np
from contenders import OURS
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
        texts = [
            f"{time:.0f} ms" if contender == OURS else f"{time:.0f} ms, {ratio:.1f} times as long"
            for time, ratio in zip(times, ratios, strict=True)
        ]
        axes.bar_label(bars, texts, padding=3, fontsize=8)
    axes.set_yticks(np.arange(len(names)) + 0.27, names)
    axes.invert_yaxis()
    axes.margins(x=0.3)
    axes.set_xlabel("milliseconds for one column of Persian numerals (shorter is better)")
    axes.spines[["top", "right"]].set_visible(False)
    figure.legend(loc="outside upper center", ncols=len(COLOURS), frameon=False)
    figure.savefig(path, dpi=110)
