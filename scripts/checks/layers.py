"""Fails if the modules of a crate import each other in a circle.

An import counts for the file that defines the item, however it is re-exported. Circles are sought
among files, and among the files and folders that stand side by side.
"""

import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

type_path = re.compile(r"(?<![\w:$.])(?:\$?crate|super|self|[a-z_]\w*)(?:::\w+)+")
use_statement = re.compile(r"\b(pub(?:\([^)]*\))?\s+)?use\s+([^;]+);")
text_or_comment = re.compile(r"""//[^\n]*|\br(#*)".*?"\1|'(?:\\.|[^\\'])'|"(?:\\.|[^\\"])*\"""", re.DOTALL)

Module = tuple[str, ...]
Graph = dict[Module, set[Module]]


def used_paths(tree: str) -> Iterator[tuple[str, list[str]]]:
    """Yields each name that a `use` statement brings in, with the path that it stands for."""
    prefixes: list[list[str]] = [[]]
    for text, mark in re.findall(r"([^{},]*)([{},]|$)", tree):
        path, _, alias = " ".join(text.split()).partition(" as ")
        parts = prefixes[-1] + [part for part in path.split("::") if part and (part != "self" or not prefixes[-1])]
        if mark == "{":
            prefixes.append(parts)
            continue
        if path:
            yield alias or parts[-1], parts
        if mark == "}":
            prefixes.pop()


class Crate:
    """The files of one crate, and what each imports."""

    def __init__(self, source: Path) -> None:
        self.names: dict[Module, dict[str, list[str]]] = {}
        self.paths: dict[Module, list[list[str]]] = {}
        for file in source.rglob("*.rs"):
            parts = file.relative_to(source).with_suffix("").parts
            module = parts[:-1] if parts[-1] == "mod" or parts in [("lib",), ("main",)] else parts
            code = text_or_comment.sub('""', file.read_text()).partition("#[cfg(test)]\nmod tests {")[0]
            uses = [(public, *use) for public, tree in use_statement.findall(code) for use in used_paths(tree)]
            code = use_statement.sub("", code)
            self.names[module] = {name: path for _, name, path in uses}
            # A name that a file only re-exports is not one that it depends on.
            words = set(re.findall(r"\w+", code))
            self.paths[module] = [path for public, name, path in uses if not public or name in words]
            self.paths[module] += [path.lstrip("$").split("::") for path in type_path.findall(code)]

    def owner(self, module: Module, path: list[str], is_first: bool = True) -> Module | None:
        """Returns the module that defines what the path names, or None for another crate's item."""
        if not path:
            return module
        name, *rest = path
        if name in ("crate", "super", "self"):
            return self.owner({"crate": (), "super": module[:-1], "self": module}[name], rest, False)
        if (*module, name) in self.names:
            return self.owner((*module, name), rest, False)
        imported = self.names[module].get(name)
        if imported and imported[0] != name:
            return self.owner(module, imported + rest)
        return None if is_first else module

    def imports(self) -> Graph:
        """Returns the other files that each file imports from."""
        return {
            module: {owner for path in paths if (owner := self.owner(module, path)) not in (None, module)}
            for module, paths in self.paths.items()
        }


def among_siblings(files: Graph) -> Graph:
    """Counts a folder as one module, beside the other files and folders of its parent."""
    graph: Graph = defaultdict(set)
    for module, imported in files.items():
        for other in imported:
            depth = next((at for at, (own, its) in enumerate(zip(module, other, strict=False)) if own != its), None)
            if depth is not None:
                graph[module[: depth + 1]].add(other[: depth + 1])
    return graph


def circles(graph: Graph) -> Iterator[list[Module]]:
    """Yields circles, and removes one import of each, until none is left."""
    while True:
        try:
            TopologicalSorter({module: sorted(graph[module]) for module in sorted(graph)}).prepare()
            return
        except CycleError as error:
            circle: list[Module] = error.args[1][::-1]
            graph[circle[0]].discard(circle[1])
            yield circle


def main(sources: list[str]) -> int:
    """Prints the circles in these `src` folders, and returns the exit status."""
    found = set()
    for source in sources:
        files = Crate(Path(source)).imports()
        for circle in [*circles(among_siblings(files)), *circles(files)]:
            found.add(f"{source}: " + " -> ".join("::".join(module) or "crate" for module in circle))
    print(*sorted(found) or ["No circle of imports."], sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
