"""Times FINUFFT on one pattern, with its planning and sorting.

Usage: finufft_timer.py FOLDER DIMENSION [REACH SIZE]. FOLDER holds points, signal and, for a list, frequencies, as raw
doubles. It writes the pattern there, prints its version, and then answers each count of runs with their milliseconds.
"""

import sys
import time
from pathlib import Path

import finufft
import numpy as np

OPTIONS = {"eps": 1e-10, "isign": -1, "nthreads": 1}


def main() -> None:
    folder, dimension = Path(sys.argv[1]), int(sys.argv[2])
    points = np.fromfile(folder / "points").reshape(-1, dimension).T.copy()
    signal = np.fromfile(folder / "signal", complex)
    if len(sys.argv) > 3:
        reach, size = float(sys.argv[3]), int(sys.argv[4])
        step = 2 * reach / (size - 1)
        # FINUFFT's frequencies are whole numbers around 0. Moving the window there is not timed.
        signal = signal * np.exp(-2j * np.pi * (size // 2 * step - reach) * points.sum(axis=0))
        arguments = [*(2 * np.pi * step * points[::-1]).copy(), signal, (size,) * dimension]
        transform = getattr(finufft, f"nufft{dimension}d1")
    else:
        frequencies = np.fromfile(folder / "frequencies").reshape(-1, dimension).T.copy()
        arguments = [*(2 * np.pi * points), signal, *frequencies]
        transform = getattr(finufft, f"nufft{dimension}d3")
    transform(*arguments, **OPTIONS).tofile(folder / "pattern")
    print(finufft.__version__, flush=True)
    for line in sys.stdin:
        start = time.perf_counter()
        for _ in range(int(line)):
            transform(*arguments, **OPTIONS)
        print(1000 * (time.perf_counter() - start), flush=True)


main()
