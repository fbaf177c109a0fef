format: jb-book
root: book/welcome
parts:
- caption: Knitting machines
  chapters:
  - file: notebooks/knitting/friction
    sections:
    - file: notebooks/knitting/variator
  - file: notebooks/knitting/spiral-springs
    sections:
    - file: notebooks/knitting/wire-springs
  - file: notebooks/knitting/brakes
- caption: Sewing machines
  chapters:
  - file: notebooks/sewing/pulley
    sections:
    - file: notebooks/sewing/idler
    - file: notebooks/sewing/bush
- caption: Reference
  chapters:
  - file: book/drive-file
  - file: book/notation
  - file: book/bibliography
