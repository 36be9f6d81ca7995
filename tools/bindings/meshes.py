"""The module's procedures for arrays. Fortran 2008 has no templates, so each is written out for
each rank. All of them end in `fill_column` of module.f90.in.
"""

from dataclasses import dataclass
from enum import Enum
from itertools import product

import declared

MOST_RANK = 3
# These kinds of state stop at rank 1, since each rank adds to the time that the module takes to
# compile.
WET_STEAM = ("tx", "px")


class Wanted(Enum):
    """Which properties a procedure computes. Each value is their ids as a Fortran array."""

    PKW = "[IONPROD_PROP_PKW]"
    PH = "[IONPROD_PROP_PH]"
    ONE = "[id]"
    MANY = "ids"


@dataclass(frozen=True)
class Generic:
    """A public procedure, which has a generic name for each way to give a state."""

    stem: str
    family: str  # The C family whose array calls do its work.
    output: str
    wanted: Wanted
    is_function: bool

    @property
    def has_solutes(self) -> bool:
        return self.family == "solution"

    @property
    def kinds(self) -> dict[str, list[str]]:
        return declared.kinds("ph" if self.has_solutes else "pkw")

    @property
    def id_argument(self) -> dict[str, int]:
        """The argument that names the properties, if there is one, with its rank."""
        return {Wanted.ONE: {"id": 0}, Wanted.MANY: {"ids": 1}}.get(self.wanted, {})


GENERICS = [
    Generic("pkw", "pkw", "pkw", Wanted.PKW, is_function=True),
    Generic("get_pkw", "pkw", "pkw", Wanted.PKW, is_function=False),
    Generic("property", "properties", "found", Wanted.ONE, is_function=True),
    Generic("get_properties", "properties", "values", Wanted.MANY, is_function=False),
    Generic("ph", "solution", "ph", Wanted.PH, is_function=True),
    Generic("get_ph", "solution", "ph", Wanted.PH, is_function=False),
    Generic("solution", "solution", "found", Wanted.ONE, is_function=True),
    Generic("get_solution", "solution", "values", Wanted.MANY, is_function=False),
]


def shape(rank: int) -> str:
    return f"({', '.join(':' * rank)})" if rank else ""


def forms(generic: Generic, kind: str) -> list[dict[str, int]]:
    """The rank of each input in each specific procedure, not counting the list of solutes."""
    names = generic.kinds[kind] + ["amounts"] * generic.has_solutes
    found = []
    for rank in range(1, (1 if kind in WET_STEAM else MOST_RANK) + 1):
        for ranks in product([rank, 0], repeat=len(names)):
            form = dict(zip(names, ranks, strict=True))
            # One state may have a list of compositions, but not a mesh of them.
            if any(form[name] for name in generic.kinds[kind]) or form.get("amounts") == 1:
                found.append(form)
    return found


def specific_name(generic: Generic, kind: str, form: dict[str, int]) -> str:
    return f"{generic.stem}_{kind}_" + "".join(map(str, form.values()))


def filling(generic: Generic, kind: str, form: dict[str, int]) -> str:
    """The statement that fills a specific procedure's output."""
    state, rank = generic.kinds[kind], max(form.values())
    arrays = [name for name in state if form[name]] or [f"[{state[0]}]"]
    # A saturated state has one quantity, which is passed as both x and y.
    inputs = {"x": state[0], "y": state[-1]}
    scalars = "".join(f", {place}={name}" for place, name in inputs.items() if not form[name])
    contents = f"no_solutes, no_amounts_{rank}"
    if generic.has_solutes:
        once = f"reshape(amounts, [{'1, ' * rank}size(amounts)])"
        contents = f"solutes, {'amounts' if form['amounts'] else once}"
    many = generic.wanted is Wanted.MANY
    return (
        f"call fill_{'many' if many else 'one'}_{rank}("
        f"ask({generic.family}_{kind}_array, options{scalars}), {arrays[0]}, {arrays[-1]}, "
        f"{contents}, {generic.wanted.value}, {generic.output}"
        f"{'' if generic.is_function else ', status'})"
    )


def specific(generic: Generic, kind: str, form: dict[str, int]) -> str:
    state, rank, output = generic.kinds[kind], max(form.values()), generic.output
    name = specific_name(generic, kind, form)
    reals = ", ".join(name + shape(own + (name == "amounts")) for name, own in form.items())
    solutes = {"solutes": 1} if generic.has_solutes else {}
    arguments = [*state, *solutes, *["amounts"] * generic.has_solutes, *generic.id_argument]
    integers = [name + shape(own) for name, own in (solutes | generic.id_argument).items()]
    inputs = [
        f"real(wp), intent(in) :: {reals}",
        *[f"integer(ik), intent(in) :: {', '.join(integers)}"] * bool(integers),
        "integer(ik), intent(in), optional :: options",
    ]
    if generic.is_function:
        mesh = next(name for name in form if form[name])
        head = f"{name}({', '.join(arguments)}, options) result({output})"
        outputs = [
            f"real(wp), allocatable :: {output}{shape(rank)}",
            f"allocate({output}({', '.join(f'size({mesh}, {i + 1})' for i in range(rank))}))",
        ]
    else:
        head = f"{name}({', '.join(arguments)}, {output}, options, status)"
        outputs = [
            f"real(wp), intent(out) :: {output}{shape(rank + (generic.wanted is Wanted.MANY))}",
            f"integer(ik), intent(out), optional :: status{shape(rank)}",
        ]
    body = "".join(f"  {line}\n" for line in [*inputs, *outputs, filling(generic, kind, form)])
    keyword = "function" if generic.is_function else "subroutine"
    return f"pure recursive {keyword} {head}\n{body}end {keyword}"


def filler(rank: int, many: bool) -> str:
    """The subroutine that checks shapes and fills a mesh by columns, for one property or many."""
    name, mesh = f"fill_{'many' if many else 'one'}", shape(rank)
    extents = f"[{', '.join(f'size(values, {i + 1})' for i in range(rank))}]"
    if rank == 1:
        work = f"""call fill_column(job, x, y, solutes, amounts, ids, \
size(values, 1, c_int64_t), status, {"many" if many else "one"}=values)"""
    else:
        whole = ":, " * (rank - 1)
        call = f"""call {name}_{rank - 1}(job, x({whole}i), y({whole}i), solutes, \
amounts({whole}min(i, size(amounts, {rank})), :), ids, values({whole}i{", :" * many})"""
        work = f"""do i = 1, size(values, {rank})
    if (present(status)) then
      {call}, status({whole}i))
    else
      {call})
    end if
  end do"""
    counter = "\n  integer(ik) :: i" * (rank > 1)
    columns = f"size(values, {rank + 1}) == size(ids) .and. " * many
    return f"""pure recursive subroutine {name}_{rank}(job, x, y, solutes, amounts, ids, values, \
status)
  type(request), intent(in) :: job
  real(wp), intent(in) :: x{mesh}, y{mesh}, amounts{shape(rank + 1)}
  integer(ik), intent(in) :: solutes(:), ids(:)
  real(wp), intent(out) :: values{shape(rank + many)}
  integer(ik), intent(out), optional :: status{mesh}{counter}
  logical :: fits
  fits = {columns}conform(job, {extents}, shape(x), shape(y), shape(amounts), size(solutes), \
size(ids))
  if (present(status)) fits = fits .and. all(shape(status) == {extents})
  if (.not. fits) then
    values = nan
    if (present(status)) status = IONPROD_ERR_LENGTH
    return
  end if
  {work}
end subroutine"""
