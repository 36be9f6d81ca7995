"""Refuses an argument whose own unit would be lost, is unknown, or contradicts the unit in use."""

import re
from collections.abc import Mapping
from typing import Any

from ._native import is_same_unit

# The words that pint and the CF conventions spell out, and that our parser knows as symbols.
_PREFIXES = {"giga": "G", "mega": "M", "kilo": "k", "hecto": "h", "deci": "d", "centi": "c"}
_PREFIXES |= {"milli": "m", "micro": "u", "nano": "n"}
_SYMBOLS = {
    "centigrade": "C",
    "pascal": "Pa",
    "bar": "bar",
    "newton": "N",
    "atmosphere": "atm",
    "standard_atmosphere": "atm",
    "technical_atmosphere": "ata",
    "pound_force_per_square_inch": "psi",
    "force_kilogram": "kgf",
    "gram": "g",
    "pound": "lb",
    "mole": "mol",
    "molar": "mol/L",
    "meter": "m",
    "metre": "m",
    "meter_hg": "mHg",
    "inch_hg": "inHg",
    "foot": "ft",
    "liter": "L",
    "litre": "L",
    "siemens": "S",
    "mho": "S",
    "per": "/",
}
# Only a letter continues a word, so that `centimeter³` and `gram_per_liter` are read too.
_WORD = re.compile(
    rf"(?<![a-z])({'|'.join(_PREFIXES)})?({'|'.join(sorted(_SYMBOLS, key=len, reverse=True))})"
    "s?(?![a-z])",
    re.ASCII | re.IGNORECASE,
)


def check_unit(name: str, given: Any, in_use: str) -> None:
    """Refuses a quantity, and an array that is labelled with anything but the unit `in_use`."""
    attrs = getattr(given, "attrs", None)
    attrs = attrs if isinstance(attrs, Mapping) else None
    for key in ("units", "unit", "Units"):
        # pandas and xarray would give a row or a coordinate of that name as an attribute.
        label = getattr(given, key, None) if attrs is None or hasattr(type(given), key) else None
        # pint, astropy and unyt have an object for a unit. NumPy would keep only the number.
        if label is not None and (not isinstance(label, str) or hasattr(given, "to")):
            raise carries_unit(name)
        label = attrs.get(key, label) if attrs else label
        if label is None:
            continue
        text = label.decode(errors="replace") if isinstance(label, bytes) else str(label)
        if not text.strip() or (is_same := is_same_unit(_in_symbols(text), in_use)):
            continue
        found = f'{name} has the {key} attribute "{text}"'
        taken = f"would be read in {in_use}" if in_use else "would be read as a pure number"
        if is_same is None:
            naming = ", and name the unit in the call's units" if in_use else ""
            raise ValueError(
                f"{found}, which is not a known unit, and {taken}: "
                f"correct or delete the attribute{naming}"
            )
        raise ValueError(
            f"{found}, but {taken}: name its unit in the call's units, or correct the attribute"
        )


def carries_unit(name: str) -> TypeError:
    return TypeError(f"{name} carries a unit: give its bare numbers, and name the unit in units")


def _in_symbols(label: str) -> str:
    """The label as our parser reads it. Symbols keep their letter case, as `M` is not `m`."""

    def symbol(word: re.Match[str]) -> str:
        prefix, name = (part.lower() for part in word.groups(""))
        return _PREFIXES.get(prefix, "") + _SYMBOLS[name]

    return re.sub("[*.]", " ", re.sub(r"\s*\*\*\s*", "^", _WORD.sub(symbol, label)))
