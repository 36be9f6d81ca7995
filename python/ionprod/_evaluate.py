"""Computes any number of states, and tells the caller of those that are not ok."""

import math
import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np

from ._arrays import Layout
from ._native import Call, word

# The stack level of the user's own line: above `evaluate`, `_call` and the public function.
_CALLER = 4


class StatusWarning(UserWarning):
    """Some of a call's results are NaN, or need care. The message says which, and why."""

    __module__ = "ionprod"


def evaluate(
    call: Call, arguments: Mapping[str, Any], width: int, status: bool
) -> tuple[list[Any], Any]:
    """Each of the `width` results in the caller's form, and the statuses if they are asked for."""
    layout = Layout(arguments)
    values = [np.empty(layout.shape) for _ in range(width)]
    codes = np.empty(layout.shape, np.int16)
    tally = call.fill(layout.columns, [it.reshape(-1) for it in values], codes.reshape(-1))

    if tally and not layout.shape:
        cause = call.explain(tally[0][0], layout.numbers(0))
        if all(math.isnan(value) for value in values):
            raise ValueError(cause)
        if not status:
            warnings.warn(cause, StatusWarning, stacklevel=_CALLER)
    elif tally and not status:
        summary = _summary(call, layout, tally, codes.size)
        warnings.warn(summary, StatusWarning, stacklevel=_CALLER)

    results = [layout.result(value) for value in values]
    if not status:
        return results, None
    words = np.empty(layout.shape, object)
    words.fill(word(0))
    for code, _, _ in tally:
        words[codes == code] = word(code)
    return results, layout.result(words)


def _summary(call: Call, layout: Layout, tally: list[tuple[int, int, int]], n: int) -> str:
    """A line for each outcome: the refusals first, and the most frequent of each sort."""
    total = sum(count for _, count, _ in tally)
    lines = [f"{total} of {n} states are not ok (status=True gives the status of each):"]
    for code, count, first in sorted(tally, key=lambda row: (row[0] >= 0, -row[1])):
        cause = call.explain(code, layout.numbers(first))
        lines.append(f"{count} {word(code)}, the first at {layout.place(first)}: {cause}")
    return "\n  ".join(lines)
