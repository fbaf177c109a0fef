"""What a second build runs again."""

import shutil

from tools import book

PAGE = """---
jupytext:
  text_representation: {extension: .md, format_name: myst}
kernelspec: {display_name: Python 3, language: python, name: python3}
---
# NAME

```{code-cell}
with open("runs.txt", "a") as log:
    log.write("NAME ")
```
"""


def test_an_edit_reruns_that_page_alone_and_a_library_change_reruns_all(tmp_path):
    book.small_book(tmp_path, {name: PAGE.replace("NAME", name) for name in ("first", "second")})
    shutil.copytree(book.ROOT / "drivelib", tmp_path / "drivelib")  # found first, as the build runs in this folder

    def pages_run():
        (tmp_path / "runs.txt").write_text("")
        done = book.build(tmp_path, "-W", "-q")
        assert done.returncode == 0, done.stderr
        return sorted((tmp_path / "runs.txt").read_text().split())

    def append(path):
        with (tmp_path / path).open("a") as file:
            file.write("\n## More\n")

    assert pages_run() == ["first", "second"]
    append("second.md")
    assert pages_run() == ["second"]
    append("drivelib/elements/brakes.py")
    assert pages_run() == ["first", "second"]
