"""What each subcommand does. Each returns the exit status."""

import json
import shlex
import sys
from argparse import Namespace
from collections.abc import Hashable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from .._clean.entries import refusals_of
from .._clean.report import Report
from .._diagnostics.quoting import counted_noun, plain, shown
from .._files.drafts import draft_of, save_text
from .._files.layout import InputError, Layout
from .._files.opening import checked
from .._files.source import Source
from .._functions import report as report_of
from .._recipes import applying, updating
from .._recipes.allowing import Allowed
from .._recipes.columns import Contents, Seen, with_seen
from .._recipes.comparison import Comparison, Filled
from .._recipes.recipe import Recipe
from .._recipes.update_advice import Spell
from .._standard.errors import DriftError
from . import outputs
from .flags import as_flag, override_flag, update_command
from .outputs import check_replaceable, locked
from .side_file import SideFile
from .table_writing import CsvWriter, parquet_writer, with_progress, write_table

SUCCESS, NEEDS_A_PERSON, INVALID_INPUT = range(3)
_FILE_FLAGS = {"encoding": None, "delimiter": None, "header": "infer", "sheet": 0}


def report(arguments: Namespace) -> int:
    for path, kind in ((arguments.save, outputs.RECIPE), (arguments.html, outputs.PAGE)):
        if path:
            check_replaceable(path, kind, [arguments.file])
    found = _report(arguments)
    print(found)
    with ExitStack() as drafts:
        if arguments.html:
            page = outputs.PAGE_START + f"<title>Report</title>\n{found._repr_html_()}\n"
            drafts.enter_context(draft_of(arguments.html)).write_text(
                page, "utf-8", "backslashreplace"
            )
        if arguments.save and not found.questions:
            save_text(arguments.save, str(found.recipe))
    if found.questions:
        return _open_question("No recipe was saved. " if arguments.save else "")
    return SUCCESS


def check(arguments: Namespace) -> int:
    recipe = Recipe.load(arguments.recipe)
    with _open(arguments, "checking", recipe) as source:
        changes = recipe.check(source.data())
    if arguments.json:
        print(json.dumps(changes.to_dict("records"), default=str))
    else:
        for column, change, _, detail in changes.itertuples(index=False):
            print(f"{shown(column)}, {change}: {detail}")
        print(f"{counted_noun(len(changes), 'change')}.")
    return NEEDS_A_PERSON if len(changes) else SUCCESS


def update(arguments: Namespace) -> int:
    with locked(arguments.recipe):
        old = Recipe.load(arguments.recipe)
        new = _updated(old, arguments)
        new.save(arguments.recipe)
    _print_diff(new, old)
    return SUCCESS


def convert(arguments: Namespace) -> int:
    output, side_path = arguments.output, arguments.output.with_suffix(".refused.csv")
    suffix, inputs = output.suffix.lower(), [arguments.file, *filter(None, [arguments.recipe])]
    if suffix not in (".parquet", ".pq", ".csv"):
        raise InputError(f"the output {output} must end in .parquet or .csv")
    check_replaceable(output, outputs.CSV if suffix == ".csv" else outputs.PARQUET, inputs)
    check_replaceable(side_path, outputs.SIDE_FILE, inputs)
    if arguments.update or not arguments.recipe:
        _check_it_reads_again(arguments.file)
    with ExitStack() as stack:
        if arguments.update:
            stack.enter_context(locked(arguments.recipe))
        if not arguments.recipe:
            found = _report(arguments)
            if found.questions:
                print(found)
                return _open_question("Nothing was written. ")
            _warn_of(found)
        recipe = old = (
            Recipe.load(arguments.recipe) if arguments.recipe else _expecting_nothing(found.recipe)
        )
        if arguments.update:
            recipe = _updated(old, arguments)
            # Drafts are renamed from the last to the first, so the recipe follows the output.
            stack.enter_context(draft_of(arguments.recipe)).write_text(
                str(recipe), "utf-8", newline=""
            )
        summary = _write(arguments, recipe, side_path, stack)
    if arguments.update:
        _print_diff(recipe, old)
    print(summary)
    return SUCCESS


def _write(arguments: Namespace, recipe: Recipe, side_path: Path, stack: ExitStack) -> str:
    """Write drafts, which the stack renames. Return a summary."""
    output, allowed, side = arguments.output, arguments.allow, None
    has_a_side_file = any(
        "refused" in each for each in (allowed.everywhere, *allowed.by_label.values())
    )
    draft = stack.enter_context(draft_of(output))
    with _open(arguments, "converting", recipe) as source, ExitStack() as files:
        # A side file from an earlier run would otherwise be mistaken for this run's.
        if has_a_side_file or side_path.exists():
            side_draft = stack.enter_context(draft_of(side_path))
            text = files.enter_context(side_draft.open("w", encoding="utf-8-sig", newline=""))
            side = SideFile(text, source, {str(k): v for k, v in recipe.options.items()})
        side = side if has_a_side_file else None
        writer = partial(CsvWriter if output.suffix.lower() == ".csv" else parquet_writer, draft)
        advise = partial(_advice, arguments, recipe)
        written = write_table(source, recipe, allowed, writer, side, advise)
    if side and side.rows and not written and "unreadable" not in allowed.everywhere:
        raise DriftError(f"every row is refused, such as {side.first_reason}")
    refused = f", and {side.rows:,} to {side_path}" if side else ""
    return f"{counted_noun(written, 'row')} written to {output}{refused}"


def _advice(
    arguments: Namespace, recipe: Recipe, comparison: Comparison, filled: Filled
) -> list[str]:
    changes = comparison.changes(filled, with_hidden=True)
    names = dict.fromkeys(each.change for each in changes)
    side_file = " Refused rows then go to a side file." if "refused" in names else ""
    going_on = f"To continue anyway, add --allow {' '.join(names)}.{side_file}"
    if not arguments.recipe:
        return [going_on, "To see what would read these cells, run pandas-numeral report."]
    if not arguments.file.is_file():
        return [*applying.update_calls(comparison, filled, _spelling(arguments)), going_on]
    try:
        _updated(recipe, Namespace(**vars(arguments) | {"allow": Allowed()}))
    except DriftError as error:
        return [*str(error).split("\n")[1 + len(error.changes) :], going_on]
    except InputError:  # a row that is too long
        return [going_on]
    return ["These changes are harmless. To learn them, add --update.", going_on]


def _updated(recipe: Recipe, arguments: Namespace) -> Recipe:
    overrides, rename = dict(arguments.override), dict(arguments.rename)
    with _open(arguments, "checking", recipe, list(rename)) as source:
        data, spell = source.data(), _spelling(arguments)
        return Recipe._of(
            updating.update(recipe._contents, data, arguments.allow, overrides, rename, spell)
        )


def _spelling(arguments: Namespace) -> Spell:
    given = (name for name, usual in _FILE_FLAGS.items() if getattr(arguments, name) != usual)
    start = [shlex.quote(str(arguments.file)), as_flag("recipe", arguments.recipe)]
    return partial(update_command, start=start + [as_flag(n, getattr(arguments, n)) for n in given])


def _print_diff(new: Recipe, old: Recipe) -> None:
    for column, setting, was, now in new.diff(old).itertuples(index=False):
        values = (json.dumps(each, ensure_ascii=False) for each in (was, now))
        print(f"{'' if column is None else f'{shown(column)}: '}{setting}: {' -> '.join(values)}")


def _report(arguments: Namespace) -> Report:
    """Return the report, which writes its answers as flags."""

    def with_overrides(overrides: dict[Hashable, Any]) -> Report:
        with _open(arguments, "reading") as source:
            return report_of(source.data(), locale=arguments.locale, overrides=overrides)

    found = with_overrides(dict(arguments.override))
    if arguments.accept and found.answers:
        _check_it_reads_again(arguments.file)
        print("Accepted:", *(override_flag(*each) for each in found.answers.items()), end="\n\n")
        found = with_overrides(dict(arguments.override) | found.answers)
    for entry in found._entries:
        entry["as_flag"] = override_flag
    return found


def _warn_of(found: Report) -> None:
    """Tell what `clean` would warn of."""
    for entry in found._entries:
        if entry["is_assumed"]:
            print(f"warning: {shown(entry['label'])}: {plain(entry['why'])}", file=sys.stderr)
        if entry["refusals"]:
            print(
                f"warning: {shown(entry['label'])} has no number in {plain(refusals_of(entry))}",
                file=sys.stderr,
            )


def _expecting_nothing(recipe: Recipe) -> Recipe:
    """No person has seen this report, so a refused cell with digits must still stop the job."""
    columns = [
        with_seen({**each, "allow": []}, Seen(), ["patterns"]) for each in recipe._contents.columns
    ]
    return Recipe._of(Contents.of(columns, recipe._contents.table))


def _open_question(result: str) -> int:
    advice = "Pass the --override of an answer, or --accept for the first answers."
    print(f"\nA question is open. {result}{advice}", file=sys.stderr)
    return NEEDS_A_PERSON


def _check_it_reads_again(path: Path) -> None:
    if path.exists() and not path.is_file() and not path.is_dir():
        raise InputError(
            f"{path} can be read only once, but two passes are needed: save it as a file first"
        )


@contextmanager
def _open(
    arguments: Namespace, step: str, recipe: Recipe | None = None, more_names: Sequence[str] = ()
) -> Iterator[Source]:
    columns = recipe._contents.columns if recipe else ()
    names = [name for each in columns for name in (each["label"], *each.get("aliases", ()))]
    layout = Layout(
        **{name: getattr(arguments, name) for name in _FILE_FLAGS},
        wanted=list(map(str, [*names, *more_names])),
        spell=as_flag,
        stops_at_guesses=True,
        keeps_long_rows=arguments.command == "convert" and "refused" in arguments.allow.everywhere,
    )
    with with_progress(arguments.file, checked(layout), step) as source:
        yield source
