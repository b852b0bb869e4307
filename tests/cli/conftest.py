import os
import shlex
from typing import NamedTuple

import pytest

from pandas_numeral._cli import entry


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The working directory, with two months of a feed."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "jan.csv").write_text("Sales\nid;town;sales\n01;Kiel;$12K\n02;Ulm;$980K\n")
    (tmp_path / "feb.csv").write_text("Sales\nid;town;sales\n01;Kiel;$1.2M\n02;Ulm;$40K\n")
    return tmp_path


@pytest.fixture
def run(folder, capsys, monkeypatch):
    """Run a command line in this process, which is quicker. A failed run must write nothing."""
    monkeypatch.setattr(entry, "stop_at_signals", lambda _: None)

    def files():
        return {each: each.read_bytes() for each in folder.iterdir() if os.path.isfile(each)}

    def run(line):
        before = files()
        try:
            status = entry.main(shlex.split(line.removeprefix("pandas-numeral ")))
        except SystemExit as stop:
            status = stop.code
        assert status == 0 or files() == before or "--html" in line
        return Outcome(status, *capsys.readouterr())

    return run


@pytest.fixture
def recipe(run, folder):
    assert run("report jan.csv --save r.toml").status == 0
    return folder / "r.toml"
