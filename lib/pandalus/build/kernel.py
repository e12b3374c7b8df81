"""Runs one notebook through papermill, in this environment's Python."""

import logging
import os
import re
import sys
import threading
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import papermill
import psutil
from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import AsyncKernelManager
from papermill.exceptions import PapermillExecutionError

from pandalus import workspace
from pandalus.build.notebook import Notebook
from pandalus.errors import BuildError, InputError

_COMMAND = [sys.executable, "-m", "ipykernel_launcher", "-f", "{connection_file}"]
_OPTIONS = ["--HistoryManager.enabled=False", "--IPKernelApp.log_level=ERROR"]
# Sections share the cores, and a sum must not depend on how many threads made it.
_ONE_THREAD = {f"{name}_NUM_THREADS": "1" for name in ("OMP", "OPENBLAS", "MKL")}
_ATTEMPTS = 3
_LONGEST_SOCKET_FOLDER = 90


class Kernels:
    """The kernels of one build."""

    def __init__(self) -> None:
        self._managers: list[AsyncKernelManager] = []
        self._stopping = threading.Event()

    @property
    def stopping(self) -> bool:
        return self._stopping.is_set()

    def stop(self) -> None:
        """Kill every kernel, which ends the threads that wait for them."""
        self._stopping.set()
        for manager in self._managers:
            process = getattr(manager.provisioner, "process", None)
            if process and process.poll() is None:
                with suppress(psutil.Error):
                    for worker in psutil.Process(process.pid).children(recursive=True):
                        worker.kill()
                process.kill()

    def execute(
        self,
        notebook: Notebook,
        executed: Path,
        parameters: Mapping[str, object],
        environment: Mapping[str, str],
    ) -> None:
        """Run `notebook` as it was read, saving it to `executed` even if it fails."""
        import nbformat

        logging.getLogger("papermill").setLevel(logging.ERROR)
        for attempt in range(_ATTEMPTS, 0, -1):
            try:
                with TemporaryDirectory(prefix="k", ignore_cleanup_errors=True) as sockets:
                    papermill.execute_notebook(
                        nbformat.reads(notebook.content, as_version=4),
                        str(executed),
                        dict(parameters),
                        kernel_name="pandalus",
                        language="python",
                        kernel_manager_class=self._manager_class(environment, sockets),
                        progress_bar=False,
                        request_save_on_cell_execute=False,
                        start_timeout=180,
                        shutdown_kernel="immediate",
                    )
                return
            except PapermillExecutionError as error:
                raise _failure(notebook, error) from None
            except RuntimeError as error:
                # Another program can take a port between its choice and its use.
                if "kernel_info" not in str(error) or attempt == 1 or self.stopping:
                    raise BuildError(
                        f"Section '{notebook.section}' lost its kernel ({error}). "
                        "Memory may have run out."
                    ) from None

    def _manager_class(
        self, environment: Mapping[str, str], sockets: str
    ) -> type[AsyncKernelManager]:
        kernels = self

        class Manager(AsyncKernelManager):
            @property
            def kernel_spec(self) -> KernelSpec:
                return KernelSpec(argv=_COMMAND + _OPTIONS, language="python")

            async def start_kernel(self, **options: Any) -> None:  # type: ignore[override]
                kernels._managers.append(self)
                if os.name == "posix" and len(os.fsencode(sockets)) < _LONGEST_SOCKET_FOLDER:
                    self.transport, self.ip = "ipc", f"{sockets}/k"  # no port to race for
                options["env"] = {**os.environ, **_ONE_THREAD, **environment}
                await super().start_kernel(**options, cwd=str(workspace.root()))
                if kernels.stopping:
                    kernels.stop()

        return Manager


def _failure(notebook: Notebook, error: PapermillExecutionError) -> Exception:
    # papermill counts from 0, and has added one cell after the parameters.
    parameters = next(cell.number for cell in notebook.cells if "parameters" in cell.tags)
    number = error.cell_index + (error.cell_index < parameters)
    where = (
        f"Section '{notebook.section}' failed in cell {number} of {workspace.shown(notebook.path)}"
    )
    if error.ename in ("InputError", "StockError", "UnknownValueError"):
        return InputError(f"{where}: {error.evalue}")
    trace = re.sub(r"\x1b\[[0-9;]*m", "", "\n".join(error.traceback))
    lines = [line for line in trace.splitlines() if re.match(r"-+> ", line)][:1]
    return BuildError("\n".join([f"{where}:", *lines, f"{error.ename}: {error.evalue}"]))
