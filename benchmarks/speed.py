"""Check each contender's result, then time them in turns. Prints a Markdown table."""

import argparse
import cProfile
import gc
import pstats
import re
import statistics
import time
from pathlib import Path

import call_cases
import column_cases
import job_cases
import numpy as np
import pandas as pd
import table_cases
from chart import draw
from contenders import ONE_THREAD, OURS

# A contender that takes longer than this is timed three times, not `--rounds` times.
SLOW_SECONDS = 0.9


def as_list(column):
    cells = column.to_pylist() if hasattr(column, "to_pylist") else list(column)
    return [None if pd.isna(cell) else cell for cell in cells]


def check(case):
    """The contenders whose floats are off in the last digits. Any other difference is fatal."""
    expected, inexact = as_list(case.expected), set()
    for name, run in case.contenders.items():
        if name == case.yardstick:
            continue
        result = as_list(run())
        if result == expected:
            continue
        if name in (OURS, ONE_THREAD) or not np.allclose(result, expected, rtol=1e-11, atol=0):
            raise SystemExit(f"{case.name}: {name} gives a wrong result")
        inexact.add(name)
    return inexact


def measure(case, rounds):
    """Median seconds. Taking turns spreads the machine's moods over all contenders."""
    times = {name: [] for name in case.contenders}
    for _ in range(rounds):
        for name, run in case.contenders.items():
            if len(times[name]) < 3 or min(times[name]) < SLOW_SECONDS:
                start = time.perf_counter()
                for _ in range(case.calls):
                    result = run()
                times[name].append(time.perf_counter() - start)
                del result
    return {name: statistics.median(each) for name, each in times.items()}


def where_the_time_goes(case, rounds):
    """The functions with the largest shares of our time, on one thread."""
    with cProfile.Profile() as profile:
        for _ in range(rounds):
            case.contenders.get(ONE_THREAD, case.contenders[OURS])()
    stats = pstats.Stats(profile)
    own = sorted(((row[2], name) for (_, _, name), row in stats.stats.items()), reverse=True)
    return ", ".join(f"{name} {seconds / stats.total_tt:.0%}" for seconds, name in own[:8])


def shown(ratio):
    return f"{ratio:.2f}" if ratio < 1.5 else f"{ratio:.1f}"


def table_row(name, seconds, inexact):
    peers = (
        f"{peer} {shown(taken / seconds[OURS])}×{'†' if peer in inexact else ''}"
        for peer, taken in seconds.items()
        if peer not in (OURS, ONE_THREAD)
    )
    times = (
        f"{1000 * seconds[each]:.0f}" if each in seconds else "" for each in (OURS, ONE_THREAD)
    )
    own = " | ".join(times)
    return f"| {name} | {own} | {', '.join(peers)} |"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--rounds", type=int, default=15)
    parser.add_argument("--only", default="", help="run the cases whose name matches this pattern")
    parser.add_argument("--chart", type=Path, help="draw the headline ratios into this file")
    parser.add_argument("--profile", action="store_true", help="also say where our time goes")
    arguments = parser.parse_args()

    print("| Work | ms | ms on 1 thread | Peer's time over ours |\n|---|--:|--:|---|")
    results, notes = {}, []
    modules = column_cases, call_cases, table_cases, job_cases
    for name, make in (case for each in modules for case in each.cases(arguments.rows).items()):
        if re.search(arguments.only, name):
            case = make(name)
            inexact = check(case)
            gc.collect()
            results[name] = measure(case, arguments.rounds)
            print(table_row(name, results[name], inexact), flush=True)
            if inexact:
                notes.append(f"† {name}: some of that peer's floats are wrong in the last digits.")
            if arguments.profile:
                notes.append(f"{name}: {where_the_time_goes(case, arguments.rounds)}")
    print("", *notes, sep="\n")
    if arguments.chart:
        draw(results, arguments.chart)


if __name__ == "__main__":
    main()
