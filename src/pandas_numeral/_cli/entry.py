"""Run a subcommand, and turn whatever goes wrong into a message and an exit status."""

import gc
import io
import os
import signal
import sys
import warnings
from collections.abc import Sequence
from typing import Any

import pyarrow as pa

from .._standard.errors import AmbiguousFormatError, DriftError
from . import subcommands
from .flags import with_flags
from .parser import parse
from .subcommands import INVALID_INPUT, NEEDS_A_PERSON

# A shell reports a process that a signal ended with this status plus the signal's number.
_BY_SIGNAL = 128


def main(words: Sequence[str] | None = None) -> int:
    # A console may lack the script of a unit or a label.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    if words is None:
        # The process is ours. At exit, Python would spend 0.15 s collecting the modules of pandas.
        gc.freeze()
    arguments = parse(words)
    stop_at_signals(lambda number: _BY_SIGNAL + number)
    try:
        with warnings.catch_warnings():
            warnings.showwarning = _show_warning
            status: int = getattr(subcommands, arguments.command)(arguments)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return _failed("it was interrupted", _BY_SIGNAL + signal.SIGINT)
    except BrokenPipeError:  # as under `| head`. Python would complain again when it exits
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return INVALID_INPUT
    except (DriftError, AmbiguousFormatError) as error:
        return _failed(str(error), NEEDS_A_PERSON)
    except OSError as error:
        where = "" if error.filename is None else f"{error.filename}: "
        return _failed(f"{where}{error.strerror or error}", INVALID_INPUT)
    except (KeyError, TypeError, ValueError, ImportError, pa.ArrowException) as error:
        message = str(error.args[0]) if isinstance(error, KeyError) else str(error)
        return _failed(with_flags(message), INVALID_INPUT)
    return status


def stop_at_signals(status_of: Any) -> None:
    """Let these signals remove the drafts, as Ctrl-C does. Under nohup, SIGHUP stays ignored."""
    for each in {signal.SIGTERM, getattr(signal, "SIGHUP", signal.SIGTERM)}:
        if signal.getsignal(each) != signal.SIG_IGN:
            signal.signal(each, lambda number, _: sys.exit(status_of(number)))


def _show_warning(message: Warning | str, *_: Any, **__: Any) -> None:
    print(f"warning: {with_flags(str(message))}", file=sys.stderr)


def _failed(message: str, status: int) -> int:
    print(f"error: {message}", file=sys.stderr)
    return status
