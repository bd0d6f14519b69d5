"""Prints, as JSON, what NumPy, SciPy, Pillow and h5py read from each file in a folder of samples."""

import io
import json
import sys
import warnings
from pathlib import Path

import h5py
import numpy as np
from PIL import Image
from scipy.io import loadmat, wavfile
from scipy.sparse import issparse


def as_riff(data):
    """Debian's SciPy does not read RF64, so the sizes are moved to where plain RIFF has them."""
    if data.startswith(b"RF64"):
        chunk = data.index(b"data")
        data = b"RIFF" + data[20:24] + data[8 : chunk + 4] + data[28:32] + data[chunk + 8 :]
    return io.BytesIO(data)


def read_mat(path):
    """Version 7.3 is HDF5 with the axes reversed. A row or a column is a vector."""
    if h5py.is_hdf5(path):
        with h5py.File(path) as file:
            variables = {name: dataset[()].T for name, dataset in file.items()}
    else:
        variables = {name: value for name, value in loadmat(path).items() if not name.startswith("__")}
    return {name: value.ravel() if value.ndim == 2 and 1 in value.shape else value for name, value in variables.items()}


def read(path):
    if path.suffix == ".mat":
        return read_mat(path)
    if path.suffix == ".npy":
        return {"": np.load(path)}
    if path.suffix == ".npz":
        return dict(np.load(path))
    if path.suffix == ".wav":
        data = wavfile.read(as_riff(path.read_bytes()))[1]
        if data.dtype.kind == "u":
            data = (data - 128.0) / 128
        elif data.dtype.kind == "i":
            data = data / 2.0 ** (8 * data.itemsize - 1)
        return {"": np.atleast_2d(data.T)}
    if path.suffix == ".png":
        image = Image.open(path)
        if image.mode.startswith("I"):
            return {"": np.asarray(image) / 65535}
        return {"": np.asarray(image.convert("RGB")) / 255 @ [0.2126, 0.7152, 0.0722]}
    return {}


def describe(array):
    if array.dtype.kind == "U":
        return {"refused": "text"}
    if issparse(array):
        return {"refused": "a sparse matrix"}
    if array.dtype.names:
        return {"refused": "a struct"}
    return {
        "shape": array.shape,
        "values": array.astype(complex if array.dtype.kind == "c" else float).ravel().view(float).tolist(),
    }


warnings.simplefilter("ignore")
folder = Path(sys.argv[1])
arrays = [
    {"file": str(path.relative_to(folder)), "member": member, **describe(array)}
    for path in sorted(folder.glob("*/*"))
    for member, array in read(path).items()
]
sunspots = np.loadtxt(folder / "csv/sunspots.csv", delimiter=",", skiprows=1)[:, 1]
spectra = {
    "sunspots": describe(np.fft.fft(sunspots, 512)),
    "batch": describe(np.fft.fft(np.load(folder / "npy/4x4x4x4x4-complex128.npy"))),
}
print(json.dumps({"arrays": arrays, **spectra}))
