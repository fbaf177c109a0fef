format: jb-book
root: book/welcome
parts:
- caption: Knitting machines
  chapters:
  - file: notebooks/knitting/brakes
- caption: Reference
  chapters:
  - file: book/notation
  - file: book/bibliography
