"""Writes Rust that names every public item of a release, from rustdoc's JSON.

usage: write_callers.py CHECKOUT FOLDER

Each line compiles only while one item keeps its path, signature, fields, variants or traits.
It stops at a kind of item that it does not know, so that none is left out unseen.
"""

import json
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Json = Any

# What the compiler implements, but stable Rust cannot name.
UNSTABLE = {"Freeze", "StructuralPartialEq", "TrivialClone", "UnsafeUnpin"}
PRELUDE = {"Clone", "Copy", "Default", "Eq", "Fn", "FnMut", "FnOnce", "From", "Into"}
PRELUDE |= {"Iterator", "Option", "PartialEq", "Send", "String", "Sync", "Unpin", "Vec"}


def document(checkout: Path) -> list[Json]:
    """Rustdoc's JSON for each library of the workspace that is published."""
    metadata = json.loads(
        subprocess.check_output(
            ["cargo", "metadata", "--no-deps", "--format-version=1"], cwd=checkout
        )
    )
    libraries = {
        package["name"]: target["name"]
        for package in metadata["packages"]
        for target in package["targets"]
        if package["publish"] != [] and target["kind"] == ["lib"]
    }
    unstable = {
        "RUSTC_BOOTSTRAP": "1",
        "RUSTDOCFLAGS": "-Z unstable-options --output-format json",
    }
    subprocess.run(
        ["cargo", "doc", "--locked", "--no-deps", "--lib"]
        + [f"--package={name}" for name in libraries],
        cwd=checkout,
        env=os.environ | unstable,
        check=True,
    )
    folder = Path(metadata["target_directory"], "doc")
    return [
        json.loads((folder / f"{name}.json").read_text()) for name in libraries.values()
    ]


def tagged(value: Json) -> tuple[str, Json]:
    """An enum of rustdoc's, as its variant and what that holds."""
    return (value, None) if isinstance(value, str) else next(iter(value.items()))


def angled(parts: list[str]) -> str:
    return f"<{', '.join(parts)}>" if parts else ""


class Crate:
    def __init__(self, doc: Json, public: dict[str, str]) -> None:
        """`public` is shared by all crates: from where an item is defined to its public path."""
        self.doc, self.public, self.own = doc, public, ""
        root = self.item(doc["root"])
        self.name: str = root["name"]
        self.exports = sorted(self.walk(root, self.name), key=lambda pair: pair[0])
        for path, item in self.exports:
            public["::".join(doc["paths"][str(item["id"])]["path"])] = path

    def item(self, number: int) -> Json:
        return self.doc["index"][str(number)]

    def walk(self, module: Json, path: str) -> Iterator[tuple[str, Json]]:
        for item in map(self.item, module["inner"]["module"]["items"]):
            name = item["name"]
            if use := item["inner"].get("use"):
                assert not use["is_glob"], use
                name, item = use["name"], self.item(use["id"])
            if "module" in item["inner"]:
                yield from self.walk(item, f"{path}::{name}")
            else:
                yield f"{path}::{name}", item

    def path(self, path: Json, more: tuple[str, ...] = ()) -> str:
        parts = self.doc["paths"][str(path["id"])]["path"]
        if parts[0] in ("core", "alloc", "std"):
            name = (
                parts[-1] if parts[-1] in PRELUDE else f"std::{parts[1]}::{parts[-1]}"
            )
        elif parts[0].startswith("rsforge"):
            name = self.public["::".join(parts)]
        else:
            name = f"{parts[0].removesuffix('_core')}::{parts[-1]}"
        kind, args = tagged(path["args"] or "none")
        if kind == "parenthesized":
            output = f" -> {self.type(args['output'])}" if args["output"] else ""
            return f"{name}({', '.join(map(self.type, args['inputs']))}){output}"
        listed = []
        if kind == "angle_bracketed":
            listed = [a.get("lifetime") or self.type(a["type"]) for a in args["args"]]
            listed += [
                f"{c['name']} = {self.type(c['binding']['equality']['type'])}"
                for c in args["constraints"]
            ]
        return f"{name}{angled([*listed, *more])}"

    def bounds(self, bounds: list[Json]) -> str:
        def bound(kind: str, value: Json) -> str:
            if kind == "outlives":
                return str(value)
            if kind == "use":
                return f"use<{', '.join(tagged(part)[1] for part in value)}>"
            return ("?" if value["modifier"] == "maybe" else "") + self.path(
                value["trait"]
            )

        return " + ".join(bound(*tagged(each)) for each in bounds)

    def type(self, node: Json) -> str:
        kind, value = tagged(node)
        match kind:
            case "primitive" | "generic":
                return self.own if value == "Self" else str(value)
            case "resolved_path":
                return self.path(value)
            case "tuple":
                return f"({', '.join(map(self.type, value))}{',' * (len(value) == 1)})"
            case "slice":
                return f"[{self.type(value)}]"
            case "array":
                return f"[{self.type(value['type'])}; {value['len']}]"
            case "impl_trait":
                return f"impl {self.bounds(value)}"
            case "dyn_trait":
                traits = [self.path(each["trait"]) for each in value["traits"]]
                return f"(dyn {' + '.join(filter(None, [*traits, value['lifetime']]))})"
            case "borrowed_ref":
                lifetime = f"{value['lifetime']} " if value["lifetime"] else ""
                target = self.type(value["type"])
                if target.startswith("impl ") and "+" in target:
                    target = f"({target})"
                return f"&{lifetime}{'mut ' * value['is_mutable']}{target}"
        raise NotImplementedError(node)

    def parameters(self, generics: Json) -> list[str]:
        assert not generics["where_predicates"], generics
        found = []
        for parameter in generics["params"]:
            kind, value = tagged(parameter["kind"])
            if kind == "lifetime":
                found.append(parameter["name"])
            elif not value["is_synthetic"]:
                found.append(f"{parameter['name']}: {self.bounds(value['bounds'])}")
        return found

    def call(self, path: str, function: Json, outer: list[str]) -> str:
        """A function of the same signature that calls this one."""
        inputs, output = function["sig"]["inputs"], function["sig"]["output"]
        types = [self.type(node) for _, node in inputs]
        result = f" -> {self.type(output)}" if output else ""
        parameters = outer + self.parameters(function["generics"])
        if inputs and inputs[0][0] == "self" and re.match("&(?!')", types[0]):
            # Without a `self`, the lifetime that the result borrows from it needs a name.
            types[0], parameters = "&'s " + types[0][1:], ["'s", *parameters]
            result = re.sub("&(?!')", "&'s ", result).replace("'_", "'s")
        names = [f"a{number}" for number in range(len(types))]
        declared = ", ".join(f"{name}: {text}" for name, text in zip(names, types))
        const = "const " * function["header"]["is_const"]
        body = f"{path}({', '.join(names)})"
        return f"{const}fn f{angled(parameters)}({declared}){result} {{ {body} }}"

    def pattern(self, path: str, shape: Json, is_open: bool) -> str:
        """A match arm that takes the fields apart. Only an open list may have more."""
        kind, value = tagged(shape)
        if value is None:
            return f"{path}{' { .. }' * is_open} => {{}}"
        numbers = value if kind == "tuple" else value["fields"]
        is_open |= None in numbers if kind == "tuple" else value["has_stripped_fields"]
        fields = [self.item(number) for number in numbers if number is not None]
        bound = [f"{field['name']}: f{i}" for i, field in enumerate(fields)]
        checks = [
            f"is::<{self.type(field['inner']['struct_field'])}>(&raw const f{i});"
            for i, field in enumerate(fields)
        ]
        return f"{path} {{ {', '.join(bound + ['..'] * is_open)} }} => {{ {' '.join(checks)} }}"

    def members(self, path: str, impls: list[Json]) -> Iterator[str]:
        traits: dict[str, list[str]] = {}
        for impl in impls:
            if impl["blanket_impl"] or impl["is_negative"]:
                continue
            self.own = self.type(impl["for"])
            outer = self.parameters(impl["generics"])
            items = [self.item(number) for number in impl["items"]]
            if impl["trait"] is None:
                for item in items:
                    yield from self.callers(f"{path}::{item['name']}", item, outer)
            elif impl["trait"]["path"].split("::")[-1] not in UNSTABLE:
                associated = tuple(
                    f"{item['name']} = {self.type(item['inner']['assoc_type']['type'])}"
                    for item in items
                    if "assoc_type" in item["inner"]
                )
                bound = self.path(impl["trait"], associated)
                bound = "for<'de> " * ("'de" in bound) + bound
                traits.setdefault(re.sub(r"'\w+", "'static", self.own), []).append(
                    bound
                )
        for own, bounds in traits.items():
            yield f"fn has<T: {' + '.join(sorted(bounds))}>() {{}} let _ = has::<{own}>;"

    def callers(self, path: str, item: Json, outer: list[str]) -> Iterator[str]:
        kind, inner = tagged(item["inner"])
        if kind == "function":
            yield self.call(path, inner, outer)
            return
        if kind in ("constant", "assoc_const"):
            yield f"const C: {self.type(inner['type'])} = {path};"
            return
        parameters = angled(self.parameters(inner["generics"]))
        self.own = path + parameters
        head = f"fn f{parameters}(v: {self.own})"
        is_open = "non_exhaustive" in item["attrs"]
        if kind == "type_alias":
            yield f"{head} {{ is::<{self.type(inner['type'])}>(&raw const v) }}"
            return
        if kind == "struct":
            arms = [self.pattern(path, inner["kind"], is_open)]
        elif kind == "enum":
            arms = [
                self.pattern(
                    f"{path}::{variant['name']}",
                    variant["inner"]["variant"]["kind"],
                    "non_exhaustive" in variant["attrs"],
                )
                for variant in map(self.item, inner["variants"])
            ] + ["_ => {}"] * is_open
        else:
            raise NotImplementedError(f"{path} is a {kind}")
        # A struct with no public field may become any other kind of type.
        is_opaque = kind == "struct" and arms[0].startswith(f"{path} {{ .. }}")
        body = "\n    ".join(["match v {", *arms]) + "\n}"
        yield f"{head} {{ {'' if is_opaque else body} }}"
        yield from self.members(
            path, [self.item(i)["inner"]["impl"] for i in inner["impls"]]
        )


def write(docs: list[Json], folder: Path) -> None:
    public: dict[str, str] = {}
    crates = [Crate(doc, public) for doc in docs]
    lines = ["// Written by write_callers.py. Do not edit: mend the library instead."]
    for crate in sorted(crates, key=lambda crate: crate.name):
        for path, item in crate.exports:
            lines.append("")
            lines += [
                f"const _: () = {{ {c} }};" for c in crate.callers(path, item, [])
            ]
    folder.mkdir(exist_ok=True)
    (folder / "callers.rs").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    write(document(Path(sys.argv[1])), Path(sys.argv[2]))
