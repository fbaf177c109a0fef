"""What turns the pages into the book: the Sphinx extension and its directives. It needs the book's toolchain."""
