"""Rules that the pages' text must keep."""

import re

import pytest
from pages import CHAPTERS, PAGES, TEXTS
from samples import SHEETS

from tools.book import ROOT


def test_every_page_is_in_the_table_of_contents():
    paths = [*ROOT.glob("book/*.md"), *ROOT.glob("notebooks/*/*.md")]
    assert sorted(path.relative_to(ROOT).with_suffix("").as_posix() for path in paths) == sorted(PAGES)


@pytest.mark.parametrize("sheet", SHEETS, ids=lambda sheet: sheet.id)
def test_every_worksheet_has_a_panel_in_a_chapter(sheet):
    assert any(re.search(rf'drivelib\.panel\(\s*"{sheet.id}"', TEXTS[name]) for name in CHAPTERS)


@pytest.mark.parametrize("name", [name for name in CHAPTERS if "drivelib.panel(" in TEXTS[name]])
def test_a_page_with_a_worked_example_has_three_solved_exercises(name):
    assert TEXTS[name].count("{solution-start}") == TEXTS[name].count("{exercise}") >= 3
