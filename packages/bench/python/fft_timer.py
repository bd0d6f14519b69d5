"""Races the Python package against other FFTs on one thread. Usage: fft_timer.py ROUNDS DEPTH… It prints JSON."""

import ctypes
import importlib
import json
import os
import sys
import timeit
from collections.abc import Callable

os.environ["MKL_NUM_THREADS"] = os.environ["OMP_NUM_THREADS"] = "1"

import fractal_fft as ffft  # noqa: E402
import numpy as np  # noqa: E402

ROUND_SECONDS = 0.005
PEERS = {"scipy.fft": ("fft", {}), "ducc0.fft": ("c2c", {"nthreads": 1}), "mkl_fft": ("fft", {})}


def race(runs: dict[str, Callable[[], object]], rounds: int) -> dict[str, float]:
    """The microseconds of each one's best round. They take turns."""
    repeats = {name: int(ROUND_SECONDS / min(timeit.repeat(run, number=1, repeat=2))) + 1 for name, run in runs.items()}
    times = [{name: timeit.timeit(run, number=repeats[name]) for name, run in runs.items()} for _ in range(rounds)]
    return {name: 1e6 * min(each[name] for each in times) / repeats[name] for name in runs}


def compare(depth: int, rounds: int) -> dict[str, float]:
    plan = ffft.Plan("dyadic", depth, engine="native")
    x = np.random.default_rng(0).standard_normal(2 * plan.size).view(complex)
    runs: dict[str, Callable[[], object]] = {"ours": lambda: plan.forward(x)}
    for name, (function, keywords) in PEERS.items():
        try:
            peer = getattr(importlib.import_module(name), function)
        except ImportError:
            continue
        runs[name] = lambda peer=peer, keywords=keywords: peer(x, **keywords)
        if not np.linalg.norm(runs[name]() - plan.forward(x)) <= 1e-12 * np.linalg.norm(plan.forward(x)):
            sys.exit(f"{name} differs from our result, so the comparison is void.")
    return race(runs, rounds)


def call_cost(rounds: int) -> float:
    """A call with `out`, less the C alone. The C's time is that of a batch that is so long that its call is nothing."""
    plan, batch = ffft.Plan("dyadic", 4, engine="native"), 256
    x, out = np.ones((2, batch, plan.size), complex)
    program, addresses = plan._programs["forward"], [ctypes.addressof(ctypes.c_char.from_buffer(a)) for a in (x, out)]
    first, first_out = x[0], out[0]
    times = race(
        {"call": lambda: plan.forward(first, out=first_out), "c": lambda: program.run(*addresses, batch)}, rounds
    )
    return times["call"] - times["c"] / batch


ROUNDS, *DEPTHS = map(int, sys.argv[1:])
print(json.dumps({"rows": [compare(depth, ROUNDS) for depth in DEPTHS], "callCost": call_cost(ROUNDS)}))
