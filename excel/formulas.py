"""A worksheet whose formulas are stored with their results, which the shared library computes."""

import ctypes
import itertools
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from xlsxwriter.utility import xl_cell_to_rowcol

Value = float | str
Grid = list[list[Value]]

# The kinds of a packed cell: see src/vba/packed.rs.
NUMBER, OMITTED = -1, -4
LONGEST_MESSAGE = 255


@dataclass(frozen=True)
class Term:
    """Part of a formula, and its value."""

    text: str
    values: Grid


Argument = Term | Value | None


def evaluate(library: ctypes.CDLL, function: str, arguments: Sequence[Term]) -> Grid:
    """What the VBA module would get. An error in any cell is raised."""
    shapes: list[int] = []
    cells: list[tuple[int, float]] = []
    text = b""
    for argument in arguments:
        grid = argument.values
        shapes += [len(grid), len(grid[0])] if grid else [1, 1]
        cells += [] if grid else [(OMITTED, 0)]
        for value in itertools.chain(*grid):
            if isinstance(value, str):
                units = value.encode("utf-16-le")
                cells.append((len(units) // 2, len(text) // 2))
                text += units
            else:
                cells.append((NUMBER, value))

    n = len(cells)
    integers, doubles = ctypes.c_int32 * n, ctypes.c_double * n
    shape, kinds, numbers = (ctypes.c_int32 * 2)(), integers(), doubles()
    words = ctypes.create_string_buffer(2 * n * LONGEST_MESSAGE)
    status = library.ionprod_vba_call(
        f"{function}\0".encode("utf-16-le"),
        *(len(arguments), (ctypes.c_int32 * len(shapes))(*shapes)),
        *(n, integers(*(kind for kind, _ in cells)), doubles(*(number for _, number in cells))),
        *(text, len(text) // 2),
        *(shape, kinds, numbers, words, n * LONGEST_MESSAGE),
    )
    if status < 0 or min(kinds) < NUMBER:
        raise ValueError(f"{function} refuses {[argument.text for argument in arguments]}")

    def unpacked(i: int) -> Value:
        if kinds[i] == NUMBER:
            return numbers[i]
        return words.raw[2 * int(numbers[i]) :][: 2 * kinds[i]].decode("utf-16-le")

    rows, columns = shape
    return [[unpacked(row * columns + k) for k in range(columns)] for row in range(rows)]


def as_term(argument: Argument) -> Term:
    if isinstance(argument, Term):
        return argument
    if argument is None:
        return Term("", [])
    return Term(f'"{argument}"' if isinstance(argument, str) else str(argument), [[argument]])


class Sheet:
    """It remembers each cell's value, for the formulas that refer to it."""

    def __init__(self, library: ctypes.CDLL, book: Any, name: str) -> None:
        self.library, self.book, self.name = library, book, name
        self.page = book.add_worksheet(name)
        self.values: dict[tuple[int, int], Value] = {}

    def __getitem__(self, reference: str) -> Term:
        corners = reference.split(":")
        (top, left), (bottom, right) = map(xl_cell_to_rowcol, [corners[0], corners[-1]])
        rows, columns = range(top, bottom + 1), range(left, right + 1)
        return Term(reference, [[self.values[row, k] for k in columns] for row in rows])

    def write(self, corner: str, grid: Sequence[Sequence[Value]], **style: object) -> None:
        top, left = xl_cell_to_rowcol(corner)
        for row, values in enumerate(grid, top):
            for column, value in enumerate(values, left):
                self.values[row, column] = value
                self.page.write(row, column, value, self.book.add_format(style))

    def column(self, top: str, values: Sequence[Value], **style: object) -> None:
        self.write(top, [[value] for value in values], **style)

    def call(self, corner: str, function: str, *arguments: Argument, **style: object) -> None:
        """Writes a dynamic array, even of one cell: Excel 365 puts an @ before any other call."""
        terms = [as_term(argument) for argument in arguments]
        formula = f"={function}({','.join(term.text for term in terms)})"
        grid = evaluate(self.library, function, terms)
        top, left = xl_cell_to_rowcol(corner)
        area = (top, left, top + len(grid) - 1, left + len(grid[0]) - 1)
        self.page.write_dynamic_array_formula(
            *area, formula, self.book.add_format(style), grid[0][0]
        )
        # The cells that it spills into hold only their values.
        for row, values in enumerate(grid, top):
            for column, value in enumerate(values, left):
                self.values[row, column] = value
                if (row, column) != (top, left):
                    self.page.write(row, column, value, self.book.add_format(style))

    def joined(self, first: str, second: str) -> Term:
        """The texts of two cells, with a space between them."""
        [[left]], [[right]] = self[first].values, self[second].values
        return Term(f'{first}&" "&{second}', [[f"{left} {right}"]])

    def copy(self, cell: str, source: str, **style: object) -> None:
        """Shows the value of another cell."""
        [[value]] = self[source].values
        self.page.write_formula(cell, f"={source}", self.book.add_format(style), value)

    def difference(self, cell: str, first: str, second: str, **style: object) -> None:
        [[left]], [[right]] = self[first].values, self[second].values
        value = float(left) - float(right)
        self.page.write_formula(cell, f"={first}-{second}", self.book.add_format(style), value)
