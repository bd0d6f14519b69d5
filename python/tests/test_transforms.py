from fractions import Fraction

import fractal_fft as ffft
import numpy as np
import pytest
from conftest import as_complex, assert_close, fixture, random_signal

SYSTEMS = {name: system for group in fixture("systems").values() for name, system in group.items()}
VECTORS = fixture("vectors")
SMALL = [{**case, "system": SYSTEMS[case["system"]]} for case in VECTORS["small"]] + fixture("levels")["small"]


def floats(rows):
    return np.array([[float(Fraction(entry)) for entry in row] for row in rows])


@pytest.mark.parametrize("case", SMALL)
def test_reference_vectors(case, engine):
    plan = ffft.Plan(case["system"], case["depth"], order=case["order"])
    signal = as_complex(case["input"])
    assert plan.engine == engine
    assert_close(plan.forward(signal), as_complex(case["forward"]), 1e-15)
    assert_close(plan.adjoint(as_complex(case.get("adjointInput", case["input"]))), as_complex(case["adjoint"]), 1e-15)
    if case.get("inverse") and case["order"] == "natural":
        assert_close(plan.inverse(signal), as_complex(case["inverse"]), 1e-12)
    np.testing.assert_allclose(plan.points, floats(case["points"]), rtol=1e-15)
    np.testing.assert_array_equal(plan.frequencies, floats(case["frequencies"]))


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("case", VECTORS["deep"][:3])
def test_deep_reference_vectors(case, threads):
    plan = ffft.Plan(SYSTEMS[case["system"]], case["depth"], threads=threads)
    k = np.arange(plan.size)
    signal = (k * k % 1009 - 504) + 1j * (k * 31 % 997 - 498)
    assert abs(plan.forward(signal)[case["rows"]] - as_complex(case["forward"])).max() < 2e-14 * np.linalg.norm(signal)


@pytest.mark.parametrize("norm", ["backward", "ortho"])
@pytest.mark.parametrize("shape", [(1,), (1097,), (6, 16), (16, 6, 257)])
def test_grid_is_numpys(shape, norm):
    x = random_signal(*shape)
    assert_close(ffft.forward("grid", x, norm=norm), np.fft.fftn(x, norm=norm))
    assert_close(ffft.inverse("grid", x, axis=0, norm=norm), np.fft.ifft(x, axis=0, norm=norm))


@pytest.mark.parametrize("dtype", [bool, "i2", "u8", "f2", ">f4", "f8", "c8", ">c16", np.clongdouble])
def test_any_dtype_axis_and_strides(dtype):
    x = (3 * abs(random_signal(3, 32, 4))).astype(dtype)[::-1, ::2, 1:]
    assert_close(ffft.forward("dyadic", x, axis=1), np.fft.fft(x.astype(complex), axis=1))


@pytest.mark.parametrize("threads", [1, 2])
def test_a_long_batch(threads):
    x = random_signal(2**12 + 3, 2**10)
    assert_close(ffft.Plan("dyadic", 10, threads=threads).forward(x), np.fft.fft(x))
    assert ffft.forward("dyadic", x[:0]).shape == (0, 2**10)


def test_outputs_may_overlap_or_have_any_layout():
    plan, x = ffft.Plan("dyadic", 4), random_signal(16)
    unaligned = np.zeros(16 * 16 + 1, np.uint8)[1:].view(complex)
    for shift in (0, 1, 15):
        room = np.concatenate([x, x])
        assert_close(plan.forward(room[:16], out=room[shift : shift + 16]), np.fft.fft(x))
    for out in (np.empty(16, complex), np.empty(32, complex)[::-2], unaligned):
        assert plan.forward(x, out=out) is out
        assert_close(out, np.fft.fft(x))
    x.flags.writeable = False
    assert_close(plan.forward(x), np.fft.fft(x))
    columns, out = random_signal(16, 3, 2), np.empty((16, 3, 2), complex)
    assert_close(plan.forward(columns, 0, out), np.fft.fft(columns, axis=0))


@pytest.mark.parametrize(
    ("x", "keywords", "code"),
    [
        (np.ones(15, complex), {}, "LENGTH_MISMATCH"),
        (np.ones(16, complex), {"out": np.ones(15, complex)}, "LENGTH_MISMATCH"),
        (np.ones(16, complex), {"out": np.ones(16)}, "INVALID_SIGNAL"),
        (np.ones(16, complex), {"out": np.frombuffer(bytes(256), complex)}, "INVALID_SIGNAL"),
        (np.ones(16, complex), {"axis": 1}, "INVALID_OPTION"),
        (["1"] * 16, {}, "INVALID_SIGNAL"),
        (np.ma.masked_less(np.arange(16), 1), {}, "INVALID_SIGNAL"),
    ],
)
def test_bad_arrays_are_refused(x, keywords, code):
    plan = ffft.Plan("dyadic", 4)
    plan.forward(np.ones(16))
    with pytest.raises(ffft.FractalFftError) as caught:
        plan.forward(x, **keywords)
    assert caught.value.code == code


@pytest.mark.parametrize(
    ("run", "words"),
    [
        (lambda: ffft.Plan("cantor-4"), "depth="),
        (lambda: ffft.Plan("koch-curve", 2), r"no exact transform|ffft\.pattern\(\)"),
        (lambda: ffft.Plan("cantor4", 2), "Did you mean cantor-4"),
        (lambda: ffft.Plan("dyadic", 99), "limit"),
        (lambda: ffft.forward("cantor-4", np.ones(5)), "4 or 8"),
        (lambda: ffft.Plan(SYSTEMS["singular"], 2).inverse(np.ones(4)), "inverse"),
        (lambda: ffft.pattern("dyadic", [1, 1], angles=(0, 9), size=2), "wavelength="),
        (lambda: ffft.pattern("dyadic", [1, 1], window=(0, 9)), "size="),
        (lambda: ffft.points({"matrix": float("nan"), "digits": [0, 1]}, 2), "NaN"),
    ],
)
def test_errors_name_keywords(run, words):
    with pytest.raises(ffft.FractalFftError, match=words) as caught:
        run()
    assert "--" not in str(caught.value)


def test_an_inverse_that_loses_digits_warns():
    with pytest.warns(ffft.FractalFftWarning, match="may lose"):
        ffft.inverse({"matrix": 100000, "digits": [0, 1], "frequencyDigits": [0, 1]}, np.ones(4))


def test_physical_frequencies_and_the_linear_operator():
    assert_close(ffft.Plan("dyadic", 4, spacing=1 / 8000).frequencies[:, 0], np.fft.fftfreq(16, 1 / 8000))
    plan = ffft.Plan("cantor-3-frame", 2)
    matrix = np.exp(-2j * np.pi * plan.frequencies @ plan.points.T)
    assert_close(plan.as_linear_operator() @ np.eye(4), matrix)
    assert_close(plan.as_linear_operator().H @ np.ones(9), matrix.conj().sum(0))


def test_one_call_reads_a_file_of_any_name_afresh(tmp_path):
    file, signal = tmp_path / "system.txt", np.arange(16.0)
    file.write_text('{"matrix": 4, "digits": [0, 2], "frequencyDigits": [0, 1]}')
    ffft.forward(file, signal)
    file.write_text('{"matrix": 2, "digits": [0, 1], "frequencyDigits": [0, 1]}')
    assert np.allclose(ffft.forward(file, signal), np.fft.fft(signal))
    ranged = {"matrix": 2, "digits": range(2), "frequencyDigits": range(2)}
    assert np.allclose(ffft.forward(ranged, signal), np.fft.fft(signal))


def test_a_wrong_spacing_is_refused_at_once():
    with pytest.raises(ffft.FractalFftError, match="spacing"):
        ffft.Plan("cantor-4", 2, spacing=-1)
