"""Each model of pKw in 60 digits, read as docs/formulations.md says, and what follows from pKw."""

from collections.abc import Callable
from functools import partial

import water
from mpmath import cosh, exp, findroot, log, log10, mpf, pi, sqrt
from water import Real, decimals

MOLAR_MASS, GAS_CONSTANT = decimals("18.015268 8.314462618")


def gas_limit(t: Real) -> Real:
    """pKw at zero density: IAPWS R11-24, eq. 4, on the molal scale."""
    a, b, c, d = decimals("0.61415 48251.33 -67707.93 10102100")
    return a + b / t + c / t**2 + d / t**3 + 2 * log10(MOLAR_MASS / 1000)


def bandura_lvov(parameters: str, t: Real, rho: Real) -> Real:
    """Model II of Bandura and Lvov (2006); in IAPWS R11-24, eqs. 2 and 3."""
    alpha0, alpha1, alpha2, beta0, beta1, beta2 = decimals(parameters)
    d = rho / 1000
    z = d * exp(alpha0 + alpha1 / t + alpha2 / t**2 * d ** (mpf(2) / 3))
    return -12 * (log10(1 + z) - z / (z + 1) * d * (beta0 + beta1 / t + beta2 * d)) + gas_limit(t)


def bandura_lvov_model_i(t: Real, rho: Real) -> Real:
    """Model I of Bandura and Lvov (2006). Energies are in kJ/mol, and lengths in angstroms."""
    r_ci, r_cw0, e_ci, v_ci = decimals("3.93407 4.39515 -70.1901 8.51597")
    s_ci, omega_ci, phi_cw, psi_cw = decimals("-26.4898 1479.20 -18.8466 18.7534")
    r_w, gas_constant = r_ci / 3, mpf("8.31451e-3")

    def first_shell(t: Real, rho: Real) -> tuple[Real, Real, Real, Real, Real]:
        """The number density, and the results of eqs. 14, 28 (as ln), 29 (over R T) and 24."""
        rt, n = gas_constant * t, mpf("6.0221367e-4") * rho / MOLAR_MASS
        mu = rt * sum(water.residual(t, rho))
        surface = 4 * pi * r_ci**2 * s_ci * n ** (mpf(2) / 3) / t
        ln_z = log(n) - (e_ci - rt * log(v_ci) + surface - mu) / rt
        w = omega_ci / t / rt
        theta = mpf(1) / 2 + log(cosh(ln_z / 2 + 1) / cosh(ln_z / 2 - w / 2 - 1)) / (w + 4)
        return n, mu, ln_z, w, theta

    rt = gas_constant * t
    n, mu, ln_z, w, theta = first_shell(t, rho)
    n0, *_, theta0 = first_shell(mpf("298.15"), mpf("997.047039"))
    mixing = theta * (log(theta) - ln_z) + (1 - theta) * log(1 - theta)
    ion_shell = 6 * rt * (mixing + w * theta**2 / 2)  # Eq. 23.
    water_shell = 6 * theta * (sqrt(n) * (phi_cw - rt * psi_cw) - mu)  # Eq. 31.
    r_cw = (6 * (theta / n - theta0 / n0) * 3 / (4 * pi) + r_cw0**3) ** (mpf(1) / 3)  # Eq. 32.
    eta = 4 * pi / 3 * n * r_w**3

    def cavity(radius: Real) -> Real:
        """Eq. 15."""
        z = radius / r_w
        return rt * (
            2 * eta * z**3 / (1 - eta) ** 3
            + 3 * eta * z * z / (1 - eta) ** 2
            + 3 * eta * z * (1 + z - z * z) / (1 - eta)
            - (1 - 3 * z * z + 2 * z**3) * log(1 - eta)
        )

    # Eqs. 33 to 35.
    eps = water.permittivity(t, rho)
    b = findroot(
        lambda b: 2 * log(1 + 4 * b) + 4 * log(1 + b) - 6 * log(1 - 2 * b) - log(eps),
        (0, 0.4),
        solver="anderson",
    )
    polarization = -(1 - 1 / eps) / 2 * mpf("332.0637") / (r_ci + r_w * (1 - 6 * b / (1 + 4 * b)))
    energy = ion_shell - water_shell + cavity(r_ci) - cavity(r_cw) + polarization
    return gas_limit(t) + 2 * energy / (rt * log(10))


def marshall_franck_terms(t: Real) -> tuple[Real, Real]:
    """lg Kw at 1 g/cm3, and its slope in lg density: Marshall and Franck (1981), eq. 4."""
    a, b, c, d, e, f, g = decimals("-4.098 -3245.2 2.2362e5 -3.984e7 13.957 -1262.3 8.5641e5")
    return a + b / t + c / t**2 + d / t**3, e + f / t + g / t**2


def marshall_franck(t: Real, rho: Real) -> Real:
    a, b = marshall_franck_terms(t)
    return -a - b * log10(rho / 1000)


def marshall_franck_modified(t: Real, rho: Real) -> Real:
    """Bandura and Lvov (2006), eqs. 42 and 44."""
    a, b = marshall_franck_terms(t)
    return gas_limit(t) - b * log10(1 + rho / 1000 * 10 ** ((a + gas_limit(t)) / b))


def jie_sah(t: Real, rho: Real) -> Real:
    """Jie and Sah (2016), eqs. 3 and 6."""
    d0, e0, ions_per_cm3 = decimals("2.2502e36 6016.79 6.02214e20")
    return -log10(d0 * (t / 300) ** 3 * exp(-e0 / (t * rho / 1000)) / ions_per_cm3**2)


# pKw from temperature and density, by each model's name in the data files.
MODELS: dict[str, Callable[[Real, Real], Real]] = {
    "iapws_2024": partial(bandura_lvov, "-0.702132 8681.05 -24145.1 0.813876 -51.4471 -0.469920"),
    "bandura_lvov_2006": partial(
        bandura_lvov, "-0.864671 8659.19 -22786.2 0.642044 -56.8534 -0.375754"
    ),
    "bandura_lvov_model_i": bandura_lvov_model_i,
    "marshall_franck_1981": marshall_franck,
    "marshall_franck_modified": marshall_franck_modified,
    "jie_sah_2016": jie_sah,
}


def properties(model: str, t: Real, p: Real, rho: Real) -> dict[str, Real]:
    """pKw, its derivatives by central differences, and the properties of the reaction."""
    pkw_at, h = MODELS[model], mpf("1e-12")
    pkw, warm, cool = pkw_at(t, rho), t * (1 + h), t * (1 - h)
    up, down = (pkw_at(x, water.density_near(x, p, rho)) for x in (warm, cool))
    d_t, d_tt = (up - down) / (2 * t * h), (up - 2 * pkw + down) / (t * h) ** 2
    d_rho = (pkw_at(t, rho * (1 + h)) - pkw_at(t, rho * (1 - h))) / (2 * rho * h)
    d_p, r_ln10 = d_rho / water.dp_drho(t, rho), GAS_CONSTANT * log(10)
    gibbs, enthalpy, volume = r_ln10 * t * pkw, -r_ln10 * t * t * d_t, r_ln10 * t * d_p
    return {
        "pkw": pkw,
        "dpkw_dt_p": d_t,
        "dpkw_dp_t": d_p,
        "dpkw_dt_rho": (pkw_at(warm, rho) - pkw_at(cool, rho)) / (2 * t * h),
        "dpkw_drho_t": d_rho,
        "delta_g": gibbs,
        "delta_h": enthalpy,
        "delta_s": (enthalpy - gibbs) / t,
        "delta_cp": -r_ln10 * t * (2 * d_t + t * d_tt),
        "delta_v": volume,
        "delta_u": enthalpy - p * volume,
    }
