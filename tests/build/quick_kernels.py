"""Stands in for the kernels of a build, running each notebook in this process."""

import json
import os
from unittest.mock import patch

from pandalus.build import traces
from pandalus.errors import BuildError


class Unwatched:
    """Sees no file, which spares the tests' own process the watch."""

    def __init__(self, stock, results):
        traces.save(results, {})

    def inputs(self):
        return {}


class QuickKernels:
    stopping = False

    def stop(self):
        pass

    def execute(self, notebook, executed, parameters, environment):
        cells = [{"cell_type": "code", "source": "pass", "outputs": [], "metadata": {}}]
        executed.write_text(json.dumps({"cells": cells * (len(notebook.code) + 1)}), "utf-8")
        names = {}
        with patch.dict(os.environ, environment):
            for cell in notebook.code:
                try:
                    exec(compile(cell.source, notebook.place(cell), "exec"), names)
                except ZeroDivisionError as error:
                    raise BuildError(str(error)) from None
                names |= parameters if "parameters" in cell.tags else {}
                if "section" in names:
                    names["section"]._after_cell(None)
        names["section"]._result.save()
