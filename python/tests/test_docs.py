"""Runs the docstrings' examples, and each `python` block of the manual, which must print what follows each `# →`."""

import doctest
import re

import fractal_fft as ffft
import pytest
from conftest import ROOT

PAGES = [(ROOT / page).read_text("utf-8") for page in ("README.md", "docs/python.md")]


@pytest.mark.parametrize("module", [ffft, ffft._plan, ffft._patterns, ffft._analyses])
def test_docstrings(module):
    failed, tried = doctest.testmod(module)
    assert tried > 0
    assert failed == 0


@pytest.mark.parametrize("block", [block for page in PAGES for block in re.findall(r"```python\n(.*?)```", page, re.S)])
def test_manual(block, capsys):
    exec(block, {})
    assert capsys.readouterr().out.splitlines() == re.findall("# → (.*)", block) != []
