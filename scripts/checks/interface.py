"""Writes a Rust program that uses every public item of some crates, from rustdoc's JSON.

The program calls each function with its exact types, builds each struct, matches each enum and
names each trait that a type has. It compiles for as long as a caller's program would.
"""

import json
import sys
from collections import defaultdict
from collections.abc import Callable, Iterator
from operator import itemgetter
from pathlib import Path
from typing import Any

Json = Any

HEADER = """\
//! A program that uses every public item of a release. `scripts/record-interface` wrote it, and
//! it is never edited: if it does not compile, the change would break other people's programs too.

#![allow(warnings, clippy::all)]

/// Compiles only where the value has exactly the type `T`.
fn same<T>(_: *const T) -> T {
    unreachable!()
}
"""
# Rustdoc names an item by the module that defines it, which is often private.
PUBLIC_MODULES = {
    "futures_core": "futures_util",
    "serde_core": "serde",
    "serde_json": "serde_json",
    "sqlx_core": "sqlx",
    "sqlx_postgres": "sqlx::postgres",
    "tachys": "leptos::prelude",
    "tantivy": "tantivy",
}
PRELUDE = set(
    "AsRef Box Clone Copy Default DoubleEndedIterator Eq Fn FnMut FnOnce From Into IntoIterator Iterator Option Ord "
    "PartialEq PartialOrd Send Sized String Sync ToString Unpin Vec".split()
)
# A stable compiler lets no caller ask for these traits.
UNNAMEABLE_TRAITS = {"Drop", "Freeze", "StructuralPartialEq", "UnsafeUnpin"}


def tagged(value: Json) -> tuple[str, Json]:
    """Splits one of rustdoc's enums into its variant and its content."""
    return (value, None) if isinstance(value, str) else next(iter(value.items()))


def angled(parts: list[str]) -> str:
    return f"<{', '.join(parts)}>" if parts else ""


class Crate:
    """One crate's JSON, with every path by which a caller can name each item."""

    def __init__(self, file: Path) -> None:
        self.json: Json = json.loads(file.read_text())
        root = self.item(self.json["root"])
        self.name: str = root["name"]
        self.public = sorted(self.walk(root, self.name), key=lambda it: it[0])

    def item(self, number: int) -> Json:
        return self.json["index"].get(str(number))

    def defined_at(self, number: int) -> tuple[str, ...]:
        return tuple(self.json["paths"][str(number)]["path"])

    def walk(self, module: Json, path: str) -> Iterator[tuple[str, int]]:
        for number in module["inner"]["module"]["items"]:
            name, use = self.item(number)["name"], self.item(number)["inner"].get("use")
            if use:
                name, number = use["name"], use["id"]
            is_module = "module" in (self.item(number) or {"inner": {}})["inner"]
            if use and use["is_glob"]:
                yield from self.walk(self.item(number), path)
                continue
            yield f"{path}::{name}", number
            if is_module:
                yield from self.walk(self.item(number), f"{path}::{name}")


class Printer:
    """Writes one crate's types as Rust."""

    def __init__(self, crate: Crate, public_paths: dict[tuple[str, ...], str]) -> None:
        self.crate, self.public_paths = crate, public_paths
        self.self_type = ""
        self.elided = ""
        self.more_bounds: list[str] = []

    def name(self, number: int) -> str:
        path = self.crate.defined_at(number)
        if path[0] in ("alloc", "core", "std"):
            return path[-1] if path[-1] in PRELUDE else f"std::{path[1]}::{path[-1]}"
        if path[0] in PUBLIC_MODULES:
            return f"{PUBLIC_MODULES[path[0]]}::{path[-1]}"
        # A type can be public without having a public path. The compiler then has to infer it.
        return self.public_paths.get(path, "_" if path[0] == self.crate.name else "::".join(path))

    def lifetime(self, name: str | None) -> str:
        return self.elided or name or "" if name in (None, "'_") else str(name)

    def call_signature(self, inputs: list[Json], output: Json) -> str:
        # A closure's elided lifetimes are its own, not those of the function that takes it.
        elided, self.elided = self.elided, ""
        text = f"({', '.join(map(self.type, inputs))})" + (f" -> {self.type(output)}" if output else "")
        self.elided = elided
        return text

    def path(self, path: Json, more: tuple[str, ...] = ()) -> str:
        kind, args = tagged(path["args"] or {"angle_bracketed": {"args": [], "constraints": []}})
        if kind == "parenthesized":
            return self.name(path["id"]) + self.call_signature(args["inputs"], args["output"])
        write: dict[str, Callable[[Json], str]] = {
            "lifetime": self.lifetime,
            "type": self.type,
            "const": itemgetter("expr"),
        }
        parts = [write[kind](value) for kind, value in map(tagged, args["args"])]
        parts += [f"{it['name']} = {self.type(it['binding']['equality']['type'])}" for it in args["constraints"]]
        name = self.name(path["id"])
        return name if name == "_" else name + angled([*parts, *more])

    def bounds(self, bounds: list[Json]) -> str:
        parts = []
        for kind, bound in map(tagged, bounds):
            if kind == "trait_bound":
                parts.append(("?" if bound["modifier"] == "maybe" else "") + self.path(bound["trait"]))
            elif kind == "use":
                parts.append(f"use<{', '.join(self.lifetime(tagged(it)[1]) for it in bound)}>")
            else:
                parts.append(self.lifetime(bound))
        return " + ".join(parts + self.more_bounds)

    def type(self, value: Json) -> str:
        kind, it = tagged(value)
        match kind:
            case "resolved_path":
                return self.path(it)
            case "generic" | "primitive":
                return str({"Self": self.self_type, "never": "!"}.get(it, it))
            case "tuple":
                return f"({', '.join(map(self.type, it))}{',' * (len(it) == 1)})"
            case "slice":
                return f"[{self.type(it)}]"
            case "array":
                return f"[{self.type(it['type'])}; {it['len']}]"
            case "impl_trait":
                return f"impl {self.bounds(it)}"
            case "dyn_trait":
                traits = [self.path(each["trait"]) for each in it["traits"]]
                return "dyn " + " + ".join(filter(None, [*traits, it["lifetime"]]))
            case "function_pointer":
                signature = self.call_signature([type for _, type in it["sig"]["inputs"]], it["sig"]["output"])
                return f"for<{', '.join(each['name'] for each in it['generic_params'])}> fn{signature}"
            case "qualified_path":
                return f"<{self.type(it['self_type'])} as {self.path(it['trait'])}>::{it['name']}"
            case "borrowed_ref":
                inner = self.type(it["type"])
                words = [self.lifetime(it["lifetime"]), "mut" * it["is_mutable"]]
                is_sum = inner.startswith(("impl ", "dyn "))
                return "&" + " ".join(filter(None, [*words, f"({inner})" if is_sum else inner]))
        raise NotImplementedError(f"a type of the kind {kind}")

    def generics(self, *all_generics: Json, lifetimes: tuple[str, ...] = ()) -> tuple[str, str]:
        """Returns the parameters and the `where` clause of an impl and its function together."""
        names, types, predicates = list(lifetimes), [], []
        for generics in all_generics:
            for parameter in generics["params"]:
                name, (kind, it) = parameter["name"], tagged(parameter["kind"])
                if kind == "lifetime":
                    names.append(name)
                    predicates += [f"{name}: {longer}" for longer in it["outlives"]]
                elif kind == "const":
                    types.append(f"const {name}: {self.type(it['type'])}")
                elif not it["is_synthetic"]:
                    types.append(f"{name}: {self.bounds(it['bounds'])}".removesuffix(": "))
            for predicate in generics["where_predicates"]:
                it = predicate["bound_predicate"]
                predicates.append(f"{self.type(it['type'])}: {self.bounds(it['bounds'])}")
        return angled(names + types), f" where {', '.join(predicates)}" if predicates else ""


class Program(Printer):
    """Writes the functions that use one crate's items. A `#` stands for each function's number."""

    def function(self, callee: str, function: Json, *outer: Json) -> str:
        header, inputs, output = function["header"], function["sig"]["inputs"], function["sig"]["output"]
        # The result of a method borrows from `self`, which a free function must say by name.
        borrows_self = bool(inputs) and inputs[0][0] == "self" and "borrowed_ref" in inputs[0][1]
        own = "'this" if borrows_self and not inputs[0][1]["borrowed_ref"]["lifetime"] else ""
        self.more_bounds = ["Send", "Sync"] if header["is_async"] else []
        parameters, where = self.generics(*outer, function["generics"], lifetimes=(own,) if own else ())
        types = [self.type(type) for _, type in inputs]
        self.more_bounds, self.elided = [], own
        result = "()" if not output else self.type(output) if self.is_documented(output) else "impl Sized"
        if own:
            types[0] = self.type(inputs[0][1])
        self.elided = ""
        if header["is_async"]:
            can_be_sent = all("dyn " not in type or "Send" in type for type in types)
            result = f"impl Future<Output = {result}>" + " + Send" * can_be_sent
        arguments = ", ".join(f"a{at}: {type}" for at, type in enumerate(types))
        call = f"{callee}({', '.join(f'a{at}' for at in range(len(types)))})"
        return f"{'const ' * header['is_const']}fn #{parameters}({arguments}) -> {result}{where} {{ {call} }}"

    def constructor(self, path: str, kind: Json, is_open: bool) -> str:
        """Returns a match arm that takes a struct or a variant apart, and builds it again."""
        shape, content = tagged(kind)
        numbers = content["fields"] if isinstance(content, dict) else content or []
        fields = [self.crate.item(number) for number in numbers if number is not None]
        values = [f"same::<{self.type(it['inner']['struct_field'])}>(f{at})" for at, it in enumerate(fields)]
        names = [it["name"] for it in fields]
        pattern = ", ".join(f"{name}: f{at}" for at, name in enumerate(names))
        if is_open or None in numbers or (isinstance(content, dict) and content["has_stripped_fields"]):
            checks = "".join(f"{value}; " for value in values)
            return f"{path} {{ {pattern}{', ' * bool(pattern)}.. }} => {{ {checks}unreachable!() }}"
        if content is None:
            return f"{path} => {path}"
        if shape == "tuple":
            return f"{path} {{ {pattern} }} => {path}({', '.join(values)})"
        built = ", ".join(f"{name}: {value}" for name, value in zip(names, values, strict=True))
        return f"{path} {{ {pattern} }} => {path} {{ {built} }}"

    def shape(self, path: str, item: Json, type: str, parameters: str, where: str) -> Iterator[str]:
        kind, inner = tagged(item["inner"])
        is_open = "non_exhaustive" in item["attrs"]
        if kind == "struct":
            arms = [self.constructor("It", inner["kind"], is_open)]
        else:
            variants = [self.crate.item(number) for number in inner["variants"]]
            kinds = [it["inner"]["variant"]["kind"] for it in variants]
            arms = [
                self.constructor(f"It::{it['name']}", kind, "non_exhaustive" in it["attrs"])
                for it, kind in zip(variants, kinds, strict=True)
            ] + ["_ => unreachable!()"] * is_open
            if not is_open and all(kind == "plain" for kind in kinds):
                value, tests = -1, []
                for it in variants:
                    stated = it["inner"]["variant"]["discriminant"]
                    value = int(stated["value"]) if stated else value + 1
                    tests.append(f"It::{it['name']} as i128 == {value}")
                yield f"const _: () = {{ use {path} as It; assert!({' && '.join(tests)}) }};"
        body = f"use {path} as It; match it {{ {', '.join(arms)} }}"
        yield f"fn #{parameters}(it: &{type}) -> {type}{where} {{ {body} }}"

    def impls(self, numbers: list[int]) -> Iterator[str]:
        traits = defaultdict(list)
        for impl in (self.crate.item(number)["inner"]["impl"] for number in numbers):
            if impl["blanket_impl"] or impl["is_negative"]:
                continue
            self.self_type = self.type(impl["for"])
            members = [(it["name"], *tagged(it["inner"])) for it in map(self.crate.item, impl["items"])]
            if impl["trait"] is None:
                for name, kind, it in members:
                    member = f"<{self.self_type}>::{name}"
                    is_function = kind == "function"
                    yield self.function(member, it, impl["generics"]) if is_function else self.constant(member, it)
            elif self.crate.defined_at(impl["trait"]["id"])[-1] not in UNNAMEABLE_TRAITS:
                types = [(name, it["type"]) for name, kind, it in members if kind == "assoc_type"]
                named = tuple(f"{name} = {self.type(type)}" for name, type in types if self.is_documented(type))
                traits[(self.self_type, *self.generics(impl["generics"]))].append(self.path(impl["trait"], named))
        for (type, parameters, where), names in traits.items():
            yield f"fn #{parameters}(it: {type}) -> impl {' + '.join(names)}{where} {{ it }}"

    def is_documented(self, type: Json) -> bool:
        """Tells whether a caller may name the type. The builders that macros make are hidden."""
        return "resolved_path" not in type or str(type["resolved_path"]["id"]) in self.crate.json["paths"]

    def constant(self, path: str, constant: Json) -> str:
        return f"const _: {self.type(constant['type'])} = {path};"

    def uses(self, path: str, number: int) -> Iterator[str]:
        item = self.crate.item(number)
        # Another crate's item is used in full with that crate.
        kind, inner = tagged(item["inner"]) if item else ("module", {})
        match kind:
            case "module":
                yield f"use {path} as _;"
            case "function":
                yield self.function(path, inner)
            case "constant":
                yield self.constant(path, inner)
            case "static":
                yield f"fn #() {{ same::<{self.type(inner['type'])}>(&raw const {path}); }}"
            case "struct" | "enum" | "type_alias":
                arguments = angled([it["name"] for it in inner["generics"]["params"]])
                parameters, where = self.generics(inner["generics"])
                main = self.type(inner["type"]) if kind == "type_alias" else self.name(number) + arguments
                if kind == "enum":
                    yield f"const _: () = {{ use {path}::*; }};"
                if main != path + arguments:
                    yield f"fn #{parameters}(it: *const {path}{arguments}) -> *const ({main}){where} {{ it }}"
                else:
                    yield from self.shape(path, item, main, parameters, where)
                    yield from self.impls(inner["impls"])
            case _:
                raise NotImplementedError(f"{path} is a {kind}, which this script cannot use yet")


def program(files: list[Path]) -> str:
    """Returns the program for the crates that these JSON files describe."""
    crates = [Crate(file) for file in sorted(files)]
    public_paths: dict[tuple[str, ...], str] = {}
    for crate in crates:
        for path, number in crate.public:
            defined_at = crate.defined_at(number)
            # Of an item's several paths, the one most like its definition is its main name.
            is_main = path.split("::")[-2:] == list(defined_at[-2:]) or path == f"{crate.name}::{defined_at[-1]}"
            if crate.item(number) and (is_main or defined_at not in public_paths):
                public_paths[defined_at] = path
    modules = []
    for crate in crates:
        writer = Program(crate, public_paths)
        lines = [line for path, number in crate.public for line in writer.uses(path, number)]
        body = "".join(f"    {line.replace('fn #', f'fn f{at}')}\n" for at, line in enumerate(lines))
        modules.append(f"\n#[rustfmt::skip]\nmod uses_{crate.name} {{\n    use super::same;\n{body}}}\n")
    return HEADER + "".join(modules)


if __name__ == "__main__":
    print(program([Path(name) for name in sys.argv[1:]]), end="")
