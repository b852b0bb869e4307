"""The command as a scheduler or a terminal runs it."""

import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import pandas_numeral as pn

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs signals and terminals")


def start(line, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True} | options
    return subprocess.Popen([sys.executable, "-m", "pandas_numeral", *line.split()], **options)


def finish(process):
    out, err = process.communicate(timeout=120)
    return process.returncode, out, err


@pytest.mark.parametrize(("file", "expected"), [("jan.csv", 0), ("feb.csv", 1), ("r.toml.gz", 2)])
def test_each_status(recipe, file, expected):
    status, _, err = finish(start(f"convert {file} out.parquet --recipe r.toml"))
    assert (status, Path("out.parquet").exists()) == (expected, expected == 0)
    assert err.startswith("error: ") if expected else err == ""


def test_the_examples_of_help_run_in_order(run, folder):
    (folder / "january.csv").write_text("day,Open\nMon,$5\nTue,$7\n")
    (folder / "february.csv").write_text("day,Open Price\nMon,$6\nTue,$8\n")
    overview = finish(start("--help"))[1]
    for name, status in {"report": 0, "check": 1, "update": 0, "convert": 0}.items():
        example = re.search("example:\n  (.*)", run(f"{name} --help").out)[1]
        assert example in overview
        assert run(example).status == status


def test_a_terminal_shows_a_progress_bar(recipe):
    import pty
    import termios

    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    assert finish(start("convert jan.csv out.parquet --recipe r.toml", stderr=theirs))[0] == 0
    shown = os.read(ours, 4096).decode()
    for each in (ours, theirs):
        os.close(each)
    assert re.search(r"converting: +\d+%\|", shown)


def test_a_console_without_the_script_is_no_error(folder):
    (folder / "in.csv").write_text("قیمت\n۵ تومان\n", "utf-8")
    status, out, _ = finish(start("report in.csv", env=os.environ | {"PYTHONIOENCODING": "ascii"}))
    assert (status, r"\u0642" in out) == (0, True)


def test_a_pipe_is_read_once(recipe, folder):
    process = start("convert /dev/stdin out.parquet --recipe r.toml", stdin=subprocess.PIPE)
    assert process.communicate((folder / "jan.csv").read_text())[0].startswith("2 rows")


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT])
def test_a_signal_leaves_no_file(recipe, folder, number):
    before = set(folder.iterdir())
    process = start(
        "convert /dev/stdin out.parquet --recipe r.toml",
        stdin=subprocess.PIPE,
        # A background job inherits SIGINT as ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    # This is more than a pipe holds, so it returns only once the command is reading.
    process.stdin.write("id;town;sales\n" + "01;Kiel;$12K\n" * 50_000)
    process.stdin.flush()
    assert set(folder.iterdir()) > before
    process.send_signal(number)
    status, _, err = finish(process)
    assert (status, "Traceback" in err) == (128 + number, False)
    assert set(folder.iterdir()) == before


def test_two_updates_at_once_keep_what_each_learned(recipe, folder):
    (folder / "mar.csv").write_text("id;town;sales;tax\n01;Kiel;$15K;x\n02;Ulm;$900K;y\n")
    flags = "--recipe r.toml --update --allow absent new"
    runs = [start(f"convert {name}.csv {name}.parquet {flags}") for name in ("feb", "mar")]
    assert [finish(each)[0] for each in runs] == [0, 0]
    assert pn.Recipe.load(recipe).options["sales"]["magnitudes"].keys() == {"K", "M"}
    assert "tax" in recipe.read_text("utf-8")
