"""The peer: reads a file of lines `T p`; prints CoolProp's ns a state, then each IAPWS-95 density.

The second argument is `HEOS` for the equation itself, or `SVDSBTL` for CoolProp's tables. Those
take minutes to build the first time, and CoolProp then keeps them.
"""

import sys
import time

import CoolProp
import numpy as np

StatePairs = list[list[float]]


def equation(states: StatePairs) -> tuple[int, list[float]]:
    """The time of a loop of calls that do no work is taken off, so Python is not counted."""
    water, pair = CoolProp.AbstractState("HEOS", "Water"), CoolProp.PT_INPUTS
    times = []
    for _ in range(5):
        start = time.perf_counter_ns()
        densities = [water.update(pair, p, t) or water.rhomass() for t, p in states]
        middle = time.perf_counter_ns()
        _ = [water.T() and water.rhomass() for t, p in states]
        times.append((middle - start) - (time.perf_counter_ns() - middle))
    return min(times), densities


def tables(states: StatePairs) -> tuple[int, list[float]]:
    """One call takes all the states."""
    water = CoolProp.AbstractState("SVDSBTL&HEOS", "Water")
    t, p = np.array(states).T.copy()
    wanted = np.array([CoolProp.iDmass], dtype=np.int32)
    densities, statuses = np.empty((len(t), 1)), np.empty(len(t), dtype=np.int32)
    times = []
    for _ in range(20):
        start = time.perf_counter_ns()
        water.fast_evaluate(CoolProp.PT_INPUTS, p, t, wanted, densities, statuses)
        times.append(time.perf_counter_ns() - start)
    return min(times), densities.ravel().tolist()


def main() -> None:
    states = np.loadtxt(sys.argv[1]).tolist()
    nanoseconds, densities = {"HEOS": equation, "SVDSBTL": tables}[sys.argv[2]](states)
    print(nanoseconds / len(states), *densities)


if __name__ == "__main__":
    main()
