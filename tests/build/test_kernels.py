"""A kernel that does not start is tried again, and the message names the cause."""

import sys

import pytest

from pandalus.build import kernel
from pandalus.build.notebook import read_notebook
from pandalus.errors import BuildError
from support import edit, write_notebook

COUNT = "import sys, time\nopen('tries', 'a').write('x')\n"


def execute(toy):
    parameters = {"stock": "toy", "year": 2001}
    kernel.Kernels().execute(read_notebook("first"), toy / "ran.ipynb", parameters, {})


@pytest.mark.parametrize(
    ("script", "cause"),
    [("time.sleep(60)", "did not answer within 1 s"), ("sys.exit('No DLL')", "status 1.*No DLL")],
)
def test_a_kernel_that_never_answers(toy, monkeypatch, script, cause):
    monkeypatch.setattr(kernel, "_COMMAND", [sys.executable, "-c", COUNT + script])
    monkeypatch.setattr(kernel, "_START_S", 1 if "sleep" in script else 60)
    monkeypatch.setattr(kernel, "_ATTEMPTS", 2)
    with pytest.raises(BuildError, match=f"(?s)start Python in 2 tries.*{cause}") as raised:
        execute(toy)
    assert "emory" not in str(raised.value)


def test_a_python_that_cannot_be_run(toy, monkeypatch):
    monkeypatch.setattr(kernel, "_COMMAND", [str(toy / "gone")])
    with pytest.raises(BuildError, match="Check that you may run"):
        execute(toy)


def test_a_failed_start_is_retried_but_a_crash_in_a_cell_is_not(toy, monkeypatch):
    second_time = (
        "if open('tries').read() == 'x': sys.exit(1)\n"
        "from ipykernel import kernelapp\nkernelapp.launch_new_instance()"
    )
    command = [sys.executable, "-c", COUNT + second_time, *kernel._COMMAND[-2:]]
    monkeypatch.setattr(kernel, "_COMMAND", command)
    write_notebook(toy, "first")
    edit(toy / "notebooks/first.ipynb", "from pandalus import", "import os; os._exit(7) #")
    with pytest.raises(BuildError, match=r"status 7\. Its code crashed"):
        execute(toy)
    assert (toy / "tries").read_text(encoding="utf-8") == "xx"
