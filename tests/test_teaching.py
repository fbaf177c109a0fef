"""`drivelib exercises` and `drivelib mark`, as a teacher uses them."""

import csv
import json
import re
from html import escape
from math import pi
from pathlib import Path
from xml.etree import ElementTree

import openpyxl
import pytest
from samples import SHEETS

import drivelib
from drivelib import cli
from drivelib.tables.headings import heading
from tools.book import ROOT

BRAKE = "chaban-1.9"
RESULTS = ["normal_force", "air_pressure", "lining_pressure"]
CLASS = ["Olena Bondar", "Daler Karimov", "Petra Novak"]
AWKWARD = ["=1+1", "<b>&", "@SUM(A1)", 'O\'Neil, "Jo"']
COURSE = (ROOT / "book/teaching.md").read_text(encoding="utf-8")


@pytest.fixture(autouse=True)
def in_a_temporary_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def run(capsys):
    def run(*arguments, status=0):
        found = cli.main([str(argument) for argument in arguments])
        printed = capsys.readouterr()
        assert found == status, printed.err
        return printed

    return run


@pytest.fixture
def make(run):
    def make(*options, names=None, id=BRAKE, folder="set", status=0):
        roster = ["--roster", write("class.csv", [["name"], *zip(names)])] if names else []
        return run("exercises", id, *options, *roster, "-o", folder, status=status)

    return make


@pytest.fixture
def mark(run):
    def mark(*rows, header=RESULTS, status=0):
        printed = run("mark", "set", write("in.csv", [["student", *header], *rows]), "--json", status=status)
        return {each.pop("student"): each for each in json.loads(printed.out)}, printed.err

    return mark


def write(name, rows, encoding="utf-8", delimiter=","):
    with Path(name).open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=delimiter).writerows(rows)
    return name


def read(name):
    with Path(name).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def text(name):
    return Path("set", name).read_text(encoding="utf-8")


def students(folder="set"):
    return json.loads(Path(folder, "set.json").read_bytes())["students"]


def contents(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir()}


def right(name):
    result = drivelib.calc(BRAKE, **students()[name])
    return [result[each] for each in RESULTS]


def score(mark):
    return mark["right"], mark["carried"], mark["first_wrong"]


# Making a set


@pytest.mark.parametrize("sheet", SHEETS, ids=lambda sheet: sheet.id)
def test_every_worksheet_gives_round_inputs_and_differing_answers_that_match_calc(sheet, make):
    make("--count", 3, id=sheet.id)
    example, answers = drivelib.calc(sheet.id), set()
    for row, inputs in zip(read("set/key.csv"), students().values(), strict=True):
        assert all(x == float(f"{x:.3g}") or x == example[name] for name, x in inputs.items())
        result = drivelib.calc(sheet.id, **{name: row[heading(q)] for name, q in sheet.inputs.items()})
        key = {name: float(row[heading(step)]) for name, step in sheet.steps.items()}
        assert key == pytest.approx(result.outputs, rel=1e-6, abs=1e-9)
        answers.add(tuple(f"{x:.4g}" for x in key.values()))
    assert len(answers) == 3


def test_the_same_seed_gives_identical_bytes_and_another_gives_other_data(make):
    for folder, seed in ("a", 7), ("b", 7), ("c", 8):
        make("--seed", seed, names=CLASS, folder=folder)
    assert contents("a") == contents("b")
    assert all(students("a")[name] != students("c")[name] for name in CLASS)


def test_a_higher_count_keeps_the_earlier_variants(make):
    make("--count", 10)
    before = students()
    assert make("--count", 11).err == ""
    assert list(students().items())[:-1] == list(before.items())


@pytest.mark.parametrize("place", range(len(CLASS) + 1))
def test_a_name_added_anywhere_changes_nobody_else(place, make):
    make(names=CLASS)
    before = students()
    assert make(names=[*CLASS[:place], "Sam Okafor", *CLASS[place:]]).err == ""
    assert {name: students()[name] for name in CLASS} == before


def test_a_newcomer_who_draws_the_answers_of_another_student_gives_way(make):
    one_input = ["error_count=6", "clearance_angle=1.14"]
    drawn = {}
    for name in (f"Student {number}" for number in range(40)):
        make(*one_input, id="mozgov-tolerance", names=[name])
        if (twin := drawn.setdefault(students()[name]["part_tolerance"], name)) != name:
            break
    before = students()[name]
    for names in [twin, name], ["Sam Okafor", twin, name]:
        assert make(*one_input, id="mozgov-tolerance", names=names).err == ""
        assert list(students()) == names
        assert students()[twin] != students()[name] == before


def test_a_new_name_leaves_the_spare_variants_as_they_were(make):
    make("--count", 60, names=CLASS)
    before = students()
    newcomers = [f"Student {number}" for number in range(30)]
    assert make("--count", 90, names=[*newcomers, *CLASS]).err == ""
    assert {name: students()[name] for name in before} == before


@pytest.mark.parametrize("options", [["--seed", 1], ["drum_diameter=555"], ["--ask", "normal_force"]])
def test_other_options_give_the_same_set_as_in_a_new_folder(options, make):
    make(names=CLASS)
    for folder in "set", "new":
        make(*options, names=CLASS, folder=folder)
    assert contents("set") == contents("new")


def test_a_fixed_input_is_the_same_for_everyone(make):
    make("drum_diameter=0.555m", "--count", 4)
    assert [each["drum_diameter"] for each in students().values()] == pytest.approx([555] * 4)


def test_a_task_has_only_the_checks_that_its_steps_can_decide(make):
    for result, shown in ("normal_force", False), ("lining_pressure", True):
        make("--count", 1, "--ask", result)
        assert ("The linings bear the pressure" in text("tasks.html")) == shown


def test_only_the_solutions_give_the_answers(make):
    make(names=CLASS)
    for name in CLASS:
        answer = drivelib.calc(BRAKE, **students()[name]).text("air_pressure", 4).split()[0]
        assert answer in text("solutions.html")
        assert answer not in text("tasks.html") + text("answers.csv")


# Class lists


def test_a_roster_in_windows_1251_with_surnames_and_first_names(make):
    rows = [["№", "Прізвище", "Ім'я"], [1, "Бондар", "Олена"], [2, "Їжакевич", "Євген"]]
    make("--roster", write("class.csv", rows, "cp1251", ";"))
    assert list(students()) == ["Бондар Олена", "Їжакевич Євген"]


def test_a_workbook_with_a_title_gives_the_same_set_as_a_plain_list(make):
    book = openpyxl.Workbook()
    for row in [["Group 31"], [], ["First name", "Surname", "Year"], *([*name.split(), 3] for name in CLASS)]:
        book.active.append(row)
    book.save("class.xlsx")
    make("--roster", "class.xlsx", folder="a")
    make(names=CLASS, folder="b")
    assert contents("a") == contents("b")


def test_an_accent_stored_apart_from_its_letter_gives_the_same_set(make):
    make(names=["Zo\u00eb"], folder="a")
    make(names=["Zoe\u0308"], folder="b")
    assert contents("a") == contents("b")


def test_namesakes_each_get_a_variant_and_a_warning(make):
    assert "repeats a name" in make(names=["Ann Lee", "Ann Lee (2)", "ann lee", "Ann Lee"]).err
    assert list(students()) == ["Ann Lee", "Ann Lee (2)", "ann lee (3)", "Ann Lee (4)"]


def test_a_spare_variant_does_not_take_a_listed_name(make):
    make("--count", 2, names=["variant 1"])
    assert list(students()) == ["variant 1", "Variant 2"]


def test_awkward_names_stay_text_in_html_xml_and_csv(make):
    make(names=AWKWARD)
    for page in text("tasks.html"), text("solutions.html"):
        assert all(f">{escape(name)}<" in page for name in AWKWARD)
        assert "<b>&" not in page
    questions = ElementTree.parse("set/moodle.xml").findall("question/name/text")
    assert [each.text for each in questions] == [f"{name}: lining_pressure" for name in AWKWARD]
    for table in "set/key.csv", "set/answers.csv":
        assert [row["student"] for row in read(table)] == ["'=1+1", "<b>&", "'@SUM(A1)", AWKWARD[3]]


def test_awkward_names_come_back_from_the_key_with_full_marks_and_as_text(make, run):
    make(names=AWKWARD)
    for output in "marks.csv", "marks.xlsx":
        run("mark", "set", "set/key.csv", "-o", output)
    assert [(row["student"], row["right"]) for row in read("marks.csv")][:2] == [("'=1+1", "3"), ("<b>&", "3")]
    rows = openpyxl.load_workbook("marks.xlsx").active.iter_rows(min_row=2)
    assert [(row[0].value, row[0].data_type, row[1].value) for row in rows] == [(name, "s", 3) for name in AWKWARD]


# Moodle


def test_moodle_has_a_category_for_each_asked_result_and_a_numerical_question_for_each_student(make):
    make("--ask", RESULTS[0], "--ask", RESULTS[1], "--within", 2, names=CLASS)
    quiz = ElementTree.parse("set/moodle.xml").getroot()
    assert quiz.tag == "quiz"
    assert [each.get("type") for each in quiz] == ["category", *["numerical"] * 3] * 2
    for i, (category, *questions) in enumerate((quiz[:4], quiz[4:])):
        assert category.findtext("category/text").startswith(f"$course$/top/drivelib/{BRAKE} {RESULTS[i]}")
        for name, question in zip(CLASS, questions, strict=True):
            assert f"{students()[name]['drum_diameter']:g}" in question.findtext("questiontext[@format='html']/text")
            answer = question.find("answer[@fraction='100']")
            assert float(answer.findtext("text")) == pytest.approx(right(name)[i])
            assert float(answer.findtext("tolerance")) == pytest.approx(0.02 * right(name)[i], rel=1e-3)


# Marking


@pytest.mark.parametrize(("factor", "count"), [(1.009, 1), (0.991, 1), (1.011, 0), (0.989, 0)])
def test_an_answer_counts_within_one_per_cent(factor, count, make, mark):
    make(names=CLASS)
    marks, err = mark([CLASS[0], factor * right(CLASS[0])[0]], header=RESULTS[:1])
    assert (marks[CLASS[0]]["right"], marks[CLASS[0]]["out_of"]) == (count, 1)
    assert "no column gives air_pressure, lining_pressure" in err


@pytest.mark.parametrize(
    ("factor", "remark"),
    [
        (1000, "1,000 times too large"),
        (1 / 1000, "1,000 times too small"),
        (1 / 9.81, "9.81 times too small"),
        (2 * pi, "2π times too large"),
        (-1, "the sign is wrong"),
    ],
)
def test_a_slip_is_named_and_what_follows_from_it_is_carried(factor, remark, make, mark):
    make(names=CLASS)
    found = mark([CLASS[0], *(f"{factor * x:.4g}" for x in right(CLASS[0]))])[0][CLASS[0]]
    assert score(found) == (0, 2, "normal_force")  # both pressures go with the force
    assert remark in found["remark"]


def test_a_second_mistake_is_not_carried_and_an_odd_factor_gets_no_guess(make, mark):
    make(names=CLASS)
    force, air, lining = right(CLASS[0])
    found = mark([CLASS[0], 1.3 * force, 1.3 * air, 1.7 * lining])[0][CLASS[0]]
    assert score(found) == (0, 1, "normal_force")
    assert "times" not in found["remark"]


def test_a_blank_costs_only_its_own_step_and_an_absent_student_is_listed(make, mark):
    make(names=CLASS)
    marks, _ = mark([CLASS[0], "", *right(CLASS[0])[1:]], [CLASS[1], "", "", ""])
    assert [(each["right"], each["remark"]) for each in marks.values()] == [
        (2, "not answered"),
        (0, "not answered"),
        (0, "no answers"),
    ]


def test_an_unknown_student_and_a_bad_cell_are_reported_and_the_rest_is_marked(make, mark):
    make(names=CLASS)
    marks, err = mark(["Olena Bondr", 1, 2, 3], [CLASS[1], *right(CLASS[1])[:2], "see paper"], status=2)
    assert re.search(r"row 2: .Olena Bondr. is not in this set. Did you mean Olena Bondar", err)
    assert "row 3, column D" in err
    assert (marks[CLASS[1]]["right"], marks[CLASS[1]]["remark"]) == (2, "cannot be read")


def test_names_and_units_may_be_written_the_students_way(make, mark):
    make("--count", 4, names=CLASS)
    force, air, lining = right(CLASS[0])
    marks, _ = mark(["BONDAR  olena", f"{force / 1e3} kN", f"{air * 1e3} kPa", lining], [1, *right("Variant 1")])
    assert marks[CLASS[0]]["right"] == marks["Variant 1"]["right"] == 3


def test_a_name_in_another_order_is_not_guessed_between_two_students(make, mark):
    make(names=["Li Wei An", "Wei Li An"])
    assert "not in this set" in mark(["An Li Wei", 1, 2, 3], status=2)[1]


# Keeping what the teacher has


@pytest.fixture
def filled(make):
    make(names=CLASS)
    write("set/answers.csv", [["student", *RESULTS], [CLASS[0], *right(CLASS[0])]])
    return contents("set")


def test_filled_answers_survive_a_new_student(filled, make):
    assert "answers.csv has been filled in" in make(names=["Sam Okafor", *CLASS]).err
    assert contents("set")["answers.csv"] == filled["answers.csv"]
    assert len(students()) == 4


@pytest.mark.parametrize("options", [["--seed", 1], ["--ask", "lining_pressure"], ["drum_diameter=500"]])
def test_filled_answers_keep_their_set(options, filled, make):
    assert "it has answers" in make(*options, names=CLASS, status=2).err
    assert contents("set") == filled


@pytest.mark.parametrize("source", ["set/answers.csv", "set/key.csv"])
@pytest.mark.parametrize("output", ["set/answers.csv", "set/key.csv"])
def test_marks_never_replace_the_answers_or_the_key(source, output, filled, run):
    run("mark", "set", source, "-o", output, status=2)
    assert contents("set") == filled


def test_a_file_that_is_not_from_a_set_is_not_replaced(make):
    write("answers.csv", [["mine"]])
    make("--count", 2, folder=".", status=2)
    assert list(contents(".")) == ["answers.csv"]


def test_a_stored_set_of_format_1_still_opens(run):
    force = 2 * 500 / (0.25 * 0.5)
    write("in.csv", [["student", "normal_force"], ["Бондар Олена", force]])
    [found] = json.loads(run("mark", ROOT / "tests/data/set-format-1", "in.csv", "--json").out)
    assert score(found) == (1, 0, "")


@pytest.mark.parametrize(("record", "message"), [('{"format": 2}', "reads format 1"), ('{"format": 1', "damaged")])
def test_a_later_or_damaged_record_is_refused(record, message, run):
    Path("set.json").write_text(record)
    assert message in run("mark", ".", "in.csv", status=2).err


# The course


@pytest.mark.parametrize("line", re.findall(r"\*\*Variants:\*\* `(.*)`", COURSE), ids=lambda line: line.split()[0])
def test_each_weeks_variants_can_be_made_for_a_class_and_differ_in_every_answer(line, make):
    id, *options = line.split()
    make(*options, "--count", 12, id=id)
    key = read("set/key.csv")
    assert all(len({row[column] for row in key}) > 3 for column in read("set/answers.csv")[0])


def test_the_course_names_real_exercises():
    chapters = "".join(page.read_text(encoding="utf-8") for page in ROOT.glob("notebooks/*/*.md"))
    named = re.findall(r"\{ref\}`.*? <(\S+)>`", COURSE)
    assert named
    assert [label for label in named if f":label: {label}\n" not in chapters] == []


def test_each_projects_marks_add_up_to_100():
    guides = (ROOT / "book/laboratories.md").read_text(encoding="utf-8").split("| For | Marks |")[1:]
    marks = [re.findall(r"\| (\d+) \|$", guide.partition("**Total**")[0], re.MULTILINE) for guide in guides]
    assert [sum(map(int, each)) for each in marks] == [100] * 3
