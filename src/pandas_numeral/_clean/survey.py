"""Take the census of a table's text."""

from collections.abc import Hashable, Iterator, Mapping
from functools import reduce

from .._census.census import SHORT_COLUMN, Census, rows_by_shape
from .._census.shape_caps import Caps
from .._columns.sources import Column, all_cells, length_of
from .._frames.counters import ShapeCounter
from .._frames.interfaces import Frame
from .._inference.evidence.draft import Observation
from .._inference.judging.finding import Counted
from .._inference.judging.status import observation_on_text, why_plainly_text
from .._options.read_options import Options, Request
from .._recipes.remembering import is_blank


class Survey:
    """The census of each label that has one of these columns, once its `counters` are filled."""

    def __init__(
        self,
        frame: Frame,
        requests: Mapping[int, Request],
        overrides: Mapping[int, Options],
        for_report: bool = False,
    ) -> None:
        self._labels, self._requests, self._overrides = frame.labels, requests, overrides
        self._groups, self._holds_objects = _groups_to_count(frame, requests), frame.holds_objects
        self._reasons: dict[int, Observation] = {}
        self.counters: dict[int, ShapeCounter] = {}
        with_ends = for_report and not frame.is_in_memory
        for asked, positions in self._groups.items():
            request = requests[asked]
            for position in positions:
                is_forced = asked in overrides
                if not is_forced and (
                    reason := _reason_before_counting(frame, position, request, for_report)
                ):
                    self._reasons.setdefault(asked, reason)
                else:
                    self.counters[position] = ShapeCounter(
                        request.reader, Census(_caps_for(request), with_ends, for_report)
                    )

    def counted(self, filled: Mapping[int, ShapeCounter]) -> dict[Hashable, Counted]:
        found = {}
        for asked, positions in self._groups.items():
            label, parts = (
                self._labels[asked],
                [filled[p].census for p in positions if p in self.counters],
            )
            census = (
                parts[0]
                if len(parts) == 1
                else reduce(Census.merge, parts, Census(_caps_for(self._requests[asked])))
            )
            override, reason = self._overrides.get(asked), self._reasons.get(asked)
            request = self._requests[asked]
            objects = self._holds_objects and "dtype_backend" not in request.options
            found[label] = Counted(label, census, parts, request, override, reason, objects)
        return found


def _caps_for(request: Request) -> Caps:
    """A number with a remark looks like prose, but under `notes="all"` it is to be judged."""
    usual = Caps()
    return usual._replace(prose=usual.figures) if request.reader.settings.notes == "all" else usual


def _groups_to_count(head: Frame, requests: Mapping[int, Request]) -> dict[int, list[int]]:
    """Return the columns of each label, keyed by the first of them that was requested.

    Options are given per label, so all columns with that label are counted, text or not. A label
    is left out if it has a column of another type, such as dates.
    """
    groups = {}
    for positions in head.by_label.values():
        asked = [position for position in positions if position in requests]
        others = (position for position in positions if position not in requests)
        if asked and all(head.holds(p, "text") or head.holds(p, "numbers") for p in others):
            groups[asked[0]] = positions
    return groups


def _reason_before_counting(
    frame: Frame, position: int, request: Request, for_report: bool
) -> Observation | None:
    """Return the reason, if a column in memory is plainly text."""
    column = frame.column_in_memory(position)
    if column is None or (shapes := rows_by_shape(column)) is None:
        return None
    if for_report and all(is_blank(shape.decode(errors="replace")) for shape in shapes):
        return None  # a recipe notes that it is empty
    topic = why_plainly_text(shapes, notes=request.reader.settings.notes)
    return observation_on_text(topic, _cells(column), request) if topic else None


def _cells(column: Column) -> Iterator[object]:
    for start in range(0, length_of(column), SHORT_COLUMN):
        yield from all_cells(column[start : start + SHORT_COLUMN])
