"""What include/ionprod.h declares."""

import re
import sys
from dataclasses import dataclass
from pathlib import Path

INCLUDE = Path(__file__).parent.parent.parent / "include"
CODE = re.sub(r"/\*.*?\*/", "", (INCLUDE / "ionprod.h").read_text(), flags=re.DOTALL)
# The functions whose bindings are written out in module.f90.in.
IN_TEMPLATE = ("status_message", "version", "self_test")


@dataclass(frozen=True)
class Parameter:
    """A parameter of a C function."""

    name: str
    real: bool
    pointer: bool
    constant: bool


def parse(pattern: str, text: str, declaration: str) -> tuple[str, ...]:
    """The groups of `pattern` in `text`, which is a part of `declaration`. A mismatch is fatal."""
    match = re.fullmatch(pattern, text.strip())
    if not match:
        sys.exit(f"include/ionprod.h: cannot make a Fortran binding for `{declaration}`")
    return match.groups("")


def constants() -> dict[str, int]:
    found = {}
    for line in re.findall(r"^#define (?!IONPROD_H$).*", CODE, re.MULTILINE):
        name, number, shift = parse(r"#define (\w+) \(?(-?\d+)(?: << (\d+))?\)?", line, line)
        found[name] = int(number) << int(shift or 0)
    return found


def calls() -> dict[str, list[Parameter]]:
    """The parameters of each function that computes something, by its name after "ionprod_"."""
    found: dict[str, list[Parameter]] = {}
    for text, name in re.findall(r"^(.*\bionprod_(\w+)[^;]*);", CODE, re.MULTILINE):
        if name in IN_TEMPLATE:
            continue
        function = " ".join(text.split())
        (parameters,) = parse(r"int32_t ionprod_\w+\((.*)\)", function, function)
        found[name] = []
        for each in parameters.split(","):
            pattern = r"(const )?(double|int32_t|size_t) (\*?)(\w+)"
            const, scalar, star, argument = parse(pattern, each, function)
            found[name].append(Parameter(argument, scalar == "double", bool(star), bool(const)))
    return found


CONSTANTS = constants()
CALLS = calls()


def kinds(stem: str) -> dict[str, list[str]]:
    """The ways to give a state to a family of single calls, and the arguments of each."""
    found = {}
    for name, parameters in CALLS.items():
        if name.startswith(f"{stem}_") and not name.endswith("_array"):
            names = [parameter.name for parameter in parameters]
            found[name.removeprefix(f"{stem}_")] = names[: names.index("options")]
    return found
