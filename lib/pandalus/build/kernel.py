"""Runs one notebook through papermill, in this environment's Python."""

import logging
import os
import re
import sys
import threading
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from subprocess import Popen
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
_OPTIONS = [
    "--HistoryManager.enabled=False",
    "--IPKernelApp.log_level=ERROR",
    "--IPKernelApp.extra_extensions=pandalus.build.accesses",
    "--IPKernelApp.reraise_ipython_extension_failures=True",
]
# Sections share the cores, and a sum must not depend on how many threads made it.
_ONE_THREAD = {f"{name}_NUM_THREADS": "1" for name in ("OMP", "OPENBLAS", "MKL")}
_ATTEMPTS = 3
_START_S = 180
_LINES_SHOWN = 5
_KILLED = (-9, 0xC0000017)  # SIGKILL, and Windows's STATUS_NO_MEMORY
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
        logging.getLogger("papermill").setLevel(logging.CRITICAL)
        for attempt in range(1, _ATTEMPTS + 1):
            with TemporaryDirectory(prefix="k", ignore_cleanup_errors=True) as scratch:
                launch = _Launch(Path(scratch))
                manager = self._manager(environment, launch)
                try:
                    return _run(notebook, executed, parameters, manager, launch.answer)
                except PapermillExecutionError as error:
                    raise _failure(notebook, error) from None
                except (RuntimeError, OSError) as error:
                    if launch.has_answered and isinstance(error, OSError):
                        raise
                    if launch.has_answered or attempt == _ATTEMPTS or self.stopping:
                        cause = launch.explain(error)
                        raise BuildError(f"Section '{notebook.section}' {cause}") from None

    def _manager(
        self, environment: Mapping[str, str], launch: "_Launch"
    ) -> type[AsyncKernelManager]:
        kernels, sockets = self, launch.folder

        class Manager(AsyncKernelManager):
            @property
            def kernel_spec(self) -> KernelSpec:
                return KernelSpec(argv=_COMMAND + _OPTIONS, language="python")

            async def start_kernel(self, **options: Any) -> None:  # type: ignore[override]
                kernels._managers.append(self)
                if os.name == "posix" and len(os.fsencode(sockets)) < _LONGEST_SOCKET_FOLDER:
                    self.transport, self.ip = "ipc", f"{sockets}/k"  # no port to race for
                options["env"] = {**os.environ, **_ONE_THREAD, **environment}
                with launch.log.open("wb") as log:
                    await super().start_kernel(**options, cwd=str(workspace.root()), stderr=log)
                launch.process = getattr(self.provisioner, "process", None)
                if kernels.stopping:
                    kernels.stop()

        return Manager


@dataclass
class _Launch:
    """One try at starting a kernel."""

    folder: Path
    process: Popen | None = None
    has_answered: bool = False

    @property
    def log(self) -> Path:
        return self.folder / "stderr.txt"

    def answer(self, **notebook: object) -> None:
        self.has_answered = True

    def explain(self, error: Exception) -> str:
        status = self.process.poll() if self.process else None
        said = self.log.read_text("utf-8", "replace").strip() if self.log.is_file() else ""
        last = "".join(f"\n  {line}" for line in said.splitlines()[-_LINES_SHOWN:])
        if self.has_answered:
            cause = "Memory may have run out" if status in _KILLED else "Its code crashed or quit"
            return f"lost its kernel, which ended with status {status}. {cause}.{last}"
        opening = f"could not start Python in {_ATTEMPTS} tries"
        if self.process is None:
            return f"{opening} ({error}). Check that you may run {sys.executable}."
        if "respond" in str(error):
            return (
                f"{opening}: it did not answer within {_START_S} s. The machine may be busy, or a "
                f"virus scanner or firewall may be holding it up. Try again with --jobs 1.{last}"
            )
        return (
            f"{opening}: it ended with status {status} before it answered. Check that "
            f"`{sys.executable} -m ipykernel --version` works, or install again.{last}"
        )


def _run(
    notebook: Notebook,
    executed: Path,
    parameters: Mapping[str, object],
    manager: type[AsyncKernelManager],
    on_start: Callable[..., None],
) -> None:
    import nbformat

    papermill.execute_notebook(
        nbformat.reads(notebook.content, as_version=4),
        str(executed).replace("{", "{{").replace("}", "}}"),  # papermill fills in a path's fields
        dict(parameters),
        kernel_name="pandalus",
        language="python",
        kernel_manager_class=manager,
        on_notebook_start=on_start,
        progress_bar=False,
        request_save_on_cell_execute=False,
        start_timeout=_START_S,
        shutdown_kernel="immediate",
    )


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
