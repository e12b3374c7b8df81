"""Gives a build's Quarto project the workspace's settings."""

from pathlib import Path

import yaml

from pandalus import workspace
from pandalus.stock.yaml_file import read_yaml

SCRIPT = "_render.py"


def copy_settings(folder: Path) -> None:
    """Copy `_quarto*.yml`, less the script that starts a build, which would start another."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, path in workspace.files("_quarto*.yml").items():
        content = path.read_bytes()
        if SCRIPT.encode() in content or b"bibliography" in content:
            settings = _without_script(read_yaml(path)[0] or {})
            settings.pop("bibliography", None)  # each document names its own language's
            content = yaml.safe_dump(settings, sort_keys=False, allow_unicode=True).encode()
        (folder / name).write_bytes(content)


def _without_script(settings: dict) -> dict:
    project = dict(settings.get("project") or {})
    scripts = project.pop("pre-render", [])
    listed = [scripts] if isinstance(scripts, str) else scripts
    others = [script for script in listed if SCRIPT not in script]
    return settings | {"project": project | ({"pre-render": others} if others else {})}
