"""Lists what notebooks may rely on. To add to the list: python tests/public_api.py"""

import ast
import inspect
from importlib import import_module

import pandalus
from pandalus.stock.folder import Stock
from support import ROOT, code_of

LIST = ROOT / "docs" / "api.txt"


def resolve(name):
    """Return the object that a dotted name stands for."""
    found = pandalus
    for part in name.split(".")[1:]:
        found = (
            getattr(found, part)
            if hasattr(found, part)
            else import_module(f"{found.__name__}.{part}")
        )
    return found


def used_by(notebook):
    """Return the names that a notebook imports from the library or takes from its modules."""
    tree = ast.parse(code_of(notebook))
    imported = {
        alias.asname or alias.name: f"{node.module}.{alias.name}"
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and node.module.startswith("pandalus")
        for alias in node.names
    }
    modules = {own: name for own, name in imported.items() if inspect.ismodule(resolve(name))}
    taken = {
        f"{modules[node.value.id]}.{node.attr}"
        for node in ast.walk(tree)
        if isinstance(node, ast.Attribute) and getattr(node.value, "id", None) in modules
    }
    return taken | {name for own, name in imported.items() if own not in modules}


def arguments(thing):
    """Return a function's arguments, with = after an optional one; None for anything else."""
    try:
        parameters = inspect.signature(thing).parameters.values()
    except (TypeError, ValueError):
        return None
    parameters = [each for each in parameters if not each.name.startswith("_")]
    stars = {inspect.Parameter.VAR_POSITIONAL: "*", inspect.Parameter.VAR_KEYWORD: "**"}
    return [
        stars.get(p.kind, "") + p.name + "=" * (p.default is not p.empty)
        for p in parameters
        if p.name != "self"
    ]


def members(name):
    """Return the public methods and properties that a class itself defines."""
    thing = resolve(name)
    if not inspect.isclass(thing):
        return set()
    kinds = (property, classmethod, type(members))
    return {f"{name}.{n}" for n, m in vars(thing).items() if n[0] != "_" and isinstance(m, kinds)}


def current():
    names = {f"pandalus.{name}" for name in pandalus.__all__}
    names = names.union(*map(used_by, ROOT.glob("notebooks/*.ipynb")))
    return names.union(*map(members, [*names, f"{Stock.__module__}.Stock"]))


def promised():
    """Return each listed name with its arguments."""
    lines = (line.partition("(") for line in LIST.read_text(encoding="utf-8").splitlines())
    return {name: rest[:-1].replace(",", "").split() if rest else None for name, _, rest in lines}


if __name__ == "__main__":
    listed = {name: arguments(resolve(name)) for name in current() | set(promised())}
    lines = (
        name + ("" if a is None else f"({', '.join(a)})") for name, a in sorted(listed.items())
    )
    LIST.write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")
