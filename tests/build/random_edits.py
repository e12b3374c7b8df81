"""Edits the toy workspace at random, and compares each cached run with a fresh one.

It is a script, as the watch on files cannot be taken off a process. It prints each comparison.
"""

import importlib
import json
import os
import random
import shutil
import sys
from pathlib import Path

from quick_kernels import QuickKernels

from pandalus import workspace
from pandalus.build import runner
from pandalus.build.accesses import watch
from pandalus.stock.folder import Stock

FILES = [
    *("data/toy/trips/a.csv", "data/toy/trips/b.csv", "data/toy/trips/deep/c.csv"),
    *("data/toy/fix", "jupyter/site-packages/price", "../beside/rate.dat", "helper.py"),
]


class WatchedKernels(QuickKernels):
    """Gives each notebook the watch as a new kernel would have it."""

    def execute(self, *arguments):
        accesses, threads = watch(), watch()._thread
        with accesses.paused():
            accesses.__init__()
            accesses._thread = threads
        sys.modules.pop("helper", None)
        sys.path_importer_cache.clear()
        importlib.invalidate_caches()
        super().execute(*arguments)


def run(out, use_cache):
    states = []
    job = runner.Run(Stock("toy", 2001), Path(out), 1, use_cache, lambda _, s, *r: states.append(s))
    results = runner.run_sections(job).values()
    return {k: v.value for result in results for k, v in result.values.items()}, "ran" in states


def edit(rng, step):
    root, path = workspace.root(), Path(rng.choice(FILES))
    action = rng.choices(["write", "remove", "copy", "move"], [12, 5, 1, 1])[0]
    if action == "write":
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"X = {rng.randrange(1, 4)}", encoding="utf-8")
    elif action == "remove":
        path.unlink(missing_ok=True)
    else:
        there = root.parent.with_name(f"place-{step}")
        os.chdir(root.parents[1])
        (shutil.copytree if action == "copy" else shutil.move)(root.parent, there)
        os.chdir(there / root.name)
    return f"{action} {path}"


def main(seed, steps):
    rng = random.Random(seed)
    runner._kernels = WatchedKernels
    importlib.import_module("pandalus.section")
    library = runner.library_digests()
    runner.library_digests = lambda: library
    watch()._thread.is_paused = True  # this thread is the build, not a kernel
    sys.path.insert(0, "")
    for step in range(steps):
        done = edit(rng, f"{seed}-{step}")
        (cached, _), (_, reran) = run("_output", True), run("_output", True)
        fresh, _ = run(workspace.root().parents[1] / "fresh", False)
        print(json.dumps({"edit": done, "cached": cached, "fresh": fresh, "reran": reran}))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
