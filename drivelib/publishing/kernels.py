"""Running the book's pages side by side."""

import os
import secrets
import sys
import tempfile
from pathlib import Path
from typing import Any

from jupyter_client import AsyncKernelManager
from myst_nb.core.execute.inline import ModifiedNotebookClient
from sphinx.application import Sphinx

MOST_AT_ONCE = 4
# Jupyter Book always loads these. They keep nothing from reading a page for HTML, but do not say so.
UNDECLARED = {"sphinx_multitoc_numbering", "sphinx_jupyterbook_latex"}


class _SocketKernels(AsyncKernelManager):
    """Kernels that start together can race for a TCP port. Socket files of their own cannot collide."""

    def __init__(self, **options: Any) -> None:
        address = Path(tempfile.gettempdir()) / f"drivelib-{secrets.token_hex(6)}"
        super().__init__(transport="ipc", ip=str(address), **options)


def run_side_by_side(app: Sphinx) -> None:
    """Jupyter Book has no option for this. Sphinx does it by forking, which is safe only on Linux."""
    if sys.platform == "linux":
        ModifiedNotebookClient.kernel_manager_class = _SocketKernels
        for name in app.extensions.keys() & UNDECLARED:
            app.extensions[name].parallel_read_safe = True
        app.parallel = min(len(os.sched_getaffinity(0)), MOST_AT_ONCE)
