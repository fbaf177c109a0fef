import json
import tomllib
from pathlib import Path

import pytest

from drivelib.cli import main


def test_the_audit_has_a_row_for_each_printed_value_with_its_status_and_cause(capsys):
    expected = {}
    for path in (Path(__file__).parent / "reference").glob("*.toml"):
        for name, row in tomllib.loads(path.read_text())["outputs"].items():
            if "printed" in row:
                expected[path.stem, name] = {
                    "unit": row.get("unit", ""),
                    "printed": float(row["printed"]),
                    "recomputed": pytest.approx(row["recomputed"], rel=1e-3),
                    "status": "differs" if "cause" in row else "agrees",
                    "cause": row.get("cause"),
                }
    assert main(["audit", "--json"]) == 0
    assert {(row.pop("id"), row.pop("name")): row for row in json.loads(capsys.readouterr().out)} == expected


def test_the_table_can_be_narrowed_by_a_word(capsys):
    assert main(["audit", "2.3-spring"]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert lines[1].split() == ["chaban-2.3-spring", "startup_time", "0.693", "6.802", "s", "differs:", "arithmetic"]
    assert lines[-1] == "Of 9 printed values, 5 agree and 4 differ."
