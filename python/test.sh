#!/usr/bin/env bash
# Installs the package from a wheel into a new virtual environment, and tests it with and without a compiler.
# FFFT_VENV names the folder for that environment. SOURCE names something else to install, such as a git URL.
set -uo pipefail
cd "$(dirname "$0")/.." || exit 1
venv="${FFFT_VENV:-$(mktemp -d)/venv}"
"${FFFT_PYTHON:-python3}" -m venv "$venv" || exit 1
pip() { "$venv/bin/python" -m pip --quiet --disable-pip-version-check "$@"; }

[ -n "${SOURCE:-}" ] || pip wheel --no-deps --wheel-dir "$venv/wheels" ./python || exit 1
pip install "${SOURCE:-$(echo "$venv"/wheels/*.whl)}" pytest pytest-timeout scipy ruff mypy finufft ducc0 || exit 1

# The tests see no Node, and of the system's programs only the compiler's.
mkdir -p "$venv/compiler" reports/tests
for program in cc as ld; do ln -sf "$(command -v "$program")" "$venv/compiler/$program"; done
run_tests() {
  env -u CC PATH="$venv/bin$2" FFFT_EXPECTED_ENGINE="$1" \
    "$venv/bin/python" -m pytest -q --timeout 120 -p no:cacheprovider --junitxml "reports/tests/python-$1.xml" python/tests
}

status=0
run_tests native ":$venv/compiler" || status=1
run_tests simd "" || status=1
"$venv/bin/ruff" check . || status=1
"$venv/bin/ruff" format --check --quiet . || status=1
(cd python && "$venv/bin/mypy") || status=1
exit $status
