"""Imports run one way."""

import re

import pytest

from tools.book import ROOT

ABOVE_THE_CORE = "knitting|sewing|designs|tables|teaching|display|publishing|figures|cli|commands|catalogue|calculation"
FORBIDDEN = {
    **dict.fromkeys(("worksheet", "elements", "dynamics"), ABOVE_THE_CORE),
    **dict.fromkeys(("knitting", "sewing", "designs", "tables"), "teaching|display|publishing|figures|cli|commands"),
}


@pytest.mark.parametrize("layer", FORBIDDEN)
def test_a_layer_does_not_import_those_above_it(layer):
    upward = re.compile(rf"^\s*(from|import) drivelib(\.| import .*)({FORBIDDEN[layer]})\b", re.MULTILINE)
    paths = (ROOT / "drivelib" / layer).rglob("*.py")
    assert [path.name for path in paths if upward.search(path.read_text(encoding="utf-8"))] == []
