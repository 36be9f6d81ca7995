"""Refuses an argument whose own unit would be lost, or contradicts the unit in use."""

import re
from collections.abc import Mapping
from typing import Any

from ._native import is_other_unit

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
_WORD = re.compile(rf"\b({'|'.join(_PREFIXES)})?({'|'.join(_SYMBOLS)})s?\b")


def check_unit(name: str, given: Any, in_use: str) -> None:
    """Refuses a quantity, and an array that is labelled with a unit other than `in_use`."""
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
        if _is_other(text, in_use):
            taken = f"in {in_use}" if in_use else "as a pure number"
            raise ValueError(
                f'{name} has the {key} attribute "{text}", but would be read {taken}: '
                "name its unit in the call's units, or correct the attribute"
            )


def carries_unit(name: str) -> TypeError:
    return TypeError(f"{name} carries a unit: give its bare numbers, and name the unit in units")


def _is_other(label: str, in_use: str) -> bool:
    label = re.sub(r"\bmM\b", "millimolar", label)
    symbols = _WORD.sub(lambda it: _PREFIXES.get(it[1], "") + _SYMBOLS[it[2]], label.lower())
    return is_other_unit(re.sub("[*.]", " ", re.sub(r"\s*\*\*\s*", "^", symbols)), in_use)
