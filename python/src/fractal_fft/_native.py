"""Runs a plan's compiled C in this process, as `packages/adapter-native/src/executor.ts` does in Node."""

import ctypes
import math
import tempfile
from ctypes import c_int, c_longlong, c_void_p
from pathlib import Path
from typing import Any

import numpy as np

from ._errors import FractalFftError

_PAGE_BYTES = 4096
_VALUE_BYTES = 16
# Python sees Ctrl-C only between calls into C.
_VALUES_PER_CALL = 2**22
_CLAIMS_PER_THREAD = 16


def _load(library: dict[str, Any]) -> ctypes.CDLL:
    try:
        return ctypes.CDLL(library["path"])
    except OSError:
        pass
    # The cache could not be written, or has dropped the file since.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        path = Path(folder, Path(library["path"]).name)
        path.write_bytes(library["bytes"].tobytes())
        try:
            return ctypes.CDLL(str(path))
        except OSError as error:
            message = f'The compiled plan did not load: {error}. Name another compiler in CC, or use engine="simd".'
            raise FractalFftError("ENGINE_UNAVAILABLE", message) from None


def _aligned(byte_count: int) -> "np.ndarray[Any, Any]":
    padded = np.zeros(byte_count + _PAGE_BYTES, np.uint8)
    return padded[-padded.ctypes.data % _PAGE_BYTES :]


class Program:
    """One direction of a plan. Its callers check the arrays: it is given only addresses."""

    def __init__(self, compiled: dict[str, Any], sizes: tuple[int, int], threads: int) -> None:
        library = _load(compiled["library"])
        self._run, self._run_whole = library.run, library.runWhole
        self._run_whole.argtypes, self._run_whole.restype = [c_void_p] * 3, None
        self._tables = _aligned(compiled["tables"].size)
        self._tables[: compiled["tables"].size] = compiled["tables"]
        self._tasks: list[int] = compiled["tasks"]
        self._sizes, self._threads, self._slot_bytes = sizes, threads, compiled["slotBytes"]
        self._sharing = compiled.get("sharing")
        self._work_stride = 0 if self._sharing and self._sharing["partsSignal"] else compiled["workBytes"]
        self._slots_start = compiled["workBytes"] + (threads - 1) * self._work_stride
        self._signals_per_call = math.ceil(_VALUES_PER_CALL / max(sizes))
        self._fewest_shared = math.inf
        if self._sharing:
            self._share = _load(self._sharing["library"]).share
            self._share.argtypes, self._share.restype = [c_void_p] * 6 + [c_int] * 4 + [c_longlong] * 2, None
            self._fewest_shared = self._sharing["fewestSignals"]
            if self._sharing["partsSignal"] and self._fewest_shared > 1:
                self._fewest_shared = math.inf
        # A thread takes one for the length of a call. Taking from a list needs no lock, so a fork cannot deadlock.
        self._idle: list[tuple[Any, int, Any]] = []

    def _new_scratch(self) -> tuple[Any, int, Any]:
        memory = _aligned(self._slots_start + self._threads * self._slot_bytes)
        start = memory.ctypes.data
        context = (c_longlong * 4)(self._tables.ctypes.data, start, start + self._slots_start, 1)
        return context, ctypes.addressof(context), memory

    def _run_shared(self, source: int, target: int, context: Any, batch: int) -> None:
        steps, first = sum(self._tasks), 0
        stretches = [(batch, steps)] if self._work_stride else [(count, 1) for count in self._tasks] * batch
        for units, each in stretches:
            end, grain = first + units * each, each * math.ceil(units / (_CLAIMS_PER_THREAD * self._threads))
            strides = (self._work_stride, self._slot_bytes)
            self._share(self._run, source, target, *context[:3], first, end, grain, self._threads, *strides)
            first = end

    def run(self, source: int, target: int, batch: int) -> None:
        try:
            scratch = self._idle.pop()
        except IndexError:
            scratch = self._new_scratch()
        context = scratch[0]
        if batch == 1 < self._fewest_shared:
            # The usual call, in which the loop below would take a microsecond.
            context[3], batch = 1, 0
            self._run_whole(source, target, scratch[1])
        while batch:
            count = context[3] = batch if batch < self._signals_per_call else self._signals_per_call
            if count < self._fewest_shared:
                self._run_whole(source, target, scratch[1])
            else:
                self._run_shared(source, target, context, count)
            batch -= count
            if batch:
                source += _VALUE_BYTES * count * self._sizes[0]
                target += _VALUE_BYTES * count * self._sizes[1]
        self._idle.append(scratch)
