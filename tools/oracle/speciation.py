"""The properties of a solution's species and solutes, in a liquid or in wet steam."""

from dataclasses import replace

import chemistry
import water
from chemistry import RHO_25, T_25, Amounts, Balance
from mpmath import log10, mpf
from water import Real

MODEL = "iapws_2024"


def in_wet_steam(amounts: Amounts, t: Real, quality: Real) -> chemistry.Equilibria:
    return chemistry.equilibria(amounts, t, water.saturation(t)[1], MODEL, quality)


def dph_dt_sat(amounts: Amounts, t: Real) -> Real:
    dt = mpf("1e-9")
    up, down = (chemistry.balanced(in_wet_steam(amounts, x, 0)).ph for x in (t + dt, t - dt))
    return (up - down) / (2 * dt)


def dph_damount(balance: Balance, solute: str) -> Real:
    step, amounts = mpf("1e-25"), balance.equilibria.amounts
    more = replace(balance.equilibria, amounts=amounts | {solute: amounts[solute] + step})
    return (chemistry.balanced(more).ph - balance.ph) / step


def properties(amounts: Amounts, t: Real, p: Real, rho: Real, quality: Real) -> dict[str, Real]:
    """Those of the liquid. One that each solute has is a dict, and one that is undefined is ""."""
    balance = chemistry.balanced(chemistry.equilibria(amounts, t, rho, MODEL, quality))
    ph, strength, (h, oh, *others), equilibria = balance
    species = {name: [it for it in others if it.solute == name] for name in amounts}
    liquid = {name: sum(it.molality * it.moles for it in own) for name, own in species.items()}
    neutral = {n: sum(it.molality for it in own if not it.charge) for n, own in species.items()}
    conductivities = {f"{kind}conductivity_t": "" for kind in ("", "cation_", "degassed_")}
    if t <= mpf("373.15"):
        conductivities = chemistry.conductivities(liquid, t, rho, MODEL, "t")
    return {
        "ph_status": balance.status(t, p),
        "ph": ph,
        "ionic_strength": strength,
        "h_molality": h.molality,
        "oh_molality": oh.molality,
        "lg_gamma": -ph - log10(h.molality),
        "ph_25": chemistry.solve(liquid, T_25, RHO_25, MODEL).ph,
        **conductivities,
        "pk": {name: pks for name in amounts if (pks := equilibria.pks(name))},
        "lg_kd": {name: log10(kd) for name, kd in equilibria.kds.items() if kd},
        "in_liquid": liquid,
        "in_vapor": {name: kd * neutral[name] for name, kd in equilibria.kds.items()},
        "dph_damount": {name: dph_damount(balance, name) for name in amounts},
        "species": {name: [it.molality for it in own] for name, own in species.items()},
    }
