"""The ion product of water, pKw, and the pH of plant water, for numbers, NumPy, pandas and xarray.

>>> import ionprod
>>> round(ionprod.pkw(573.15, 15.5e6), 9)
11.194558715
>>> ionprod.ph([290, 300, 310], 155, boron=1200, lithium=2.2, units="C bar ppm").round(3)
array([6.652, 6.719, 6.799])

`pkw` describes the arguments that the functions share. `MODELS` lists the models,
`PROPERTIES` gives each property's SI unit, `SOLUTES` the formula that each is weighed as, and
`REAGENTS` the moles of each solute in a mole of each reagent. `SOLUTE_PROPERTIES` has the
properties of one solute, and `SPECIES` the formulas of each solute's `species_1` and so on.
"""

from types import MappingProxyType

from . import _native
from ._calls import dose, infer, ph, pkw, properties
from ._evaluate import ConductivityWarning, StatusWarning

__all__ = [
    "MODELS",
    "PROPERTIES",
    "REAGENTS",
    "SOLUTES",
    "SOLUTE_PROPERTIES",
    "SPECIES",
    "ConductivityWarning",
    "StatusWarning",
    "dose",
    "infer",
    "ph",
    "pkw",
    "properties",
]
__version__ = _native.VERSION

MODELS = tuple(_native.MODELS)
PROPERTIES = MappingProxyType(dict(_native.PROPERTIES))
REAGENTS = MappingProxyType({name: MappingProxyType(dict(it)) for name, it in _native.REAGENTS})
SOLUTES = MappingProxyType(dict(_native.SOLUTES))
SOLUTE_PROPERTIES = MappingProxyType(dict(_native.SOLUTE_PROPERTIES))
SPECIES = MappingProxyType({name: tuple(formulas) for name, formulas in _native.SPECIES})
