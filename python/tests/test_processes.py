import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import fractal_fft as ffft
import numpy as np
import pytest
from conftest import assert_close, random_signal
from fractal_fft import _helper

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="It needs signals or fork.")
LONG_WORK = "ffft.measure('barnsley-fern', window=(-40, 40), size=512)"


def test_plans_and_errors_can_be_pickled():
    plan, x = ffft.Plan("dyadic", 4, norm="ortho", centre=True), random_signal(16)
    copy = pickle.loads(pickle.dumps(plan))
    assert_close(copy.forward(x), np.fft.fft(x, norm="ortho"))
    assert copy.frequencies.min() == -8
    assert pickle.loads(pickle.dumps(ffft.FractalFftError("USAGE", "Words."))).code == "USAGE"


def test_threads_share_a_plan():
    plan, x = ffft.Plan("dyadic", 10), random_signal(200, 1024)
    with ThreadPoolExecutor(4) as pool:
        assert_close(np.array(list(pool.map(plan.forward, x))), np.fft.fft(x))


@posix_only
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_forked_children_have_their_own_helpers():
    plan, x = ffft.Plan("dyadic", 4), random_signal(6, 16)
    parents = _helper._process.pid
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert_close(np.array(pool.map(plan.forward, x)), np.fft.fft(x))
    assert ffft.check("cantor-4")["complete"]
    assert _helper._process.pid == parents


@posix_only
@pytest.mark.parametrize("target", ["python", "helper"])
def test_the_package_works_after_ctrl_c_or_the_helpers_death(target):
    plan = ffft.PatternPlan([0.0, 0.25], at=[1])
    victim = (os.getpid(), signal.SIGINT) if target == "python" else (_helper._process.pid, signal.SIGKILL)
    threading.Timer(0.3, os.kill, victim).start()
    with pytest.raises(KeyboardInterrupt if target == "python" else ffft.FractalFftError) as caught:
        eval(LONG_WORK)
    assert target == "python" or caught.value.code == "WORKER_FAILED"
    assert_close(plan.forward([1, 1]), np.array([1 - 1j]))


def is_running(pid):
    state = subprocess.run(["/bin/ps", "-o", "stat=", "-p", pid], capture_output=True, text=True).stdout.strip()
    return state != "" and not state.startswith("Z")


@posix_only
def test_a_busy_helper_does_not_outlive_a_killed_python():
    script = f"import fractal_fft as ffft; ffft.catalog(); print(ffft._helper._process.pid, flush=True); {LONG_WORK}"
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE, text=True) as python:
        helper = python.stdout.readline().strip()
        time.sleep(0.3)
        assert is_running(helper)
        python.kill()
    for _ in range(100):
        if not is_running(helper):
            return
        time.sleep(0.1)
    pytest.fail("The helper is still running.")


def test_the_command_serves_the_workbench():
    command = [Path(sys.executable).with_name("ffft"), "workbench", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as server:
        try:
            address = next(word for line in server.stdout for word in line.split() if word.startswith("http://"))
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address.rstrip(".,")) as page:
                assert b"<script" in page.read()
        finally:
            server.terminate()
