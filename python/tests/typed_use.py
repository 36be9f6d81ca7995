"""What a type checker makes of the installed stubs. An ignore that is not needed is an error."""

from typing import Any

import numpy as np
from typing_extensions import assert_type

import ionprod

assert_type(ionprod.pkw(573.15, 15_500_000), float)
assert_type(ionprod.dose("Li", 310, 155, ph=7.2, boron=800, units="C bar ppm"), float)
assert_type(ionprod.properties("density", np.float32(500), saturated=True), float)
assert_type(ionprod.ph([300, 310], 155, boron=np.ones(2), units="C bar ppm"), Any)
assert_type(ionprod.pkw(573.15, 15.5e6, status=True), tuple[Any, Any])
assert_type(ionprod.ph(500, 2e7, **ionprod.infer("NH3", SC=8e-4, CC=6e-5)), float)


def mistakes() -> None:
    ionprod.pkw(573.15, 15.5e6, boron=1)  # type: ignore[call-overload]
    ionprod.ph(573.15, 15.5e6, units=1)  # type: ignore[call-overload]
