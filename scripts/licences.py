#!/usr/bin/env python3
"""Writes static/licences.txt: the notices of everything in the page, from Cargo.lock. With --check, only compares."""

import json
import re
import subprocess
import sys
from pathlib import Path
from typing import TypedDict

ROOT = Path(__file__).resolve().parent.parent
NOTICES = ROOT / "static/licences.txt"
PAGE = ["--locked", "--no-default-features", "--features", "web"]
RULE = "=" * 72
APACHE = "The Apache License, Version 2.0, whose text is at the end of this file."
MIT = "The MIT licence, whose text is given above for Cutting Angle."
MIT_TERMS = re.compile(r"Permission\s+is\s+hereby\s+granted.*?DEALINGS\s+IN\s+THE\s+SOFTWARE\.", re.DOTALL)


class Package(TypedDict):
    name: str
    version: str
    license: str
    repository: str | None
    manifest_path: str


def cargo(*arguments: str) -> str:
    return subprocess.run(["cargo", *arguments], cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True).stdout


def packages_in_page() -> list[Package]:
    """Macros and build scripts only run in the compiler, so they are left out."""
    edges = ["--target", "wasm32-unknown-unknown", "--edges", "normal,no-proc-macro"]
    tree = cargo("tree", *PAGE, *edges, "--prefix", "none", "--color", "never")
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()[1:]}
    known: list[Package] = json.loads(cargo("metadata", *PAGE, "--format-version", "1"))["packages"]
    found = [package for package in known if (package["name"], "v" + package["version"]) in linked]
    return sorted(found, key=lambda package: (package["name"], package["version"]))


def read(path: Path) -> str:
    return "\n".join(line.rstrip() for line in path.read_text(encoding="utf-8").splitlines()).strip("\n")


def shortened(text: str) -> str:
    """The two usual licences are the same for all, but for their copyright lines."""
    own_terms = MIT_TERMS.findall(read(ROOT / "LICENSE-MIT"))[0].split()
    text = MIT_TERMS.sub(lambda terms: MIT if terms[0].split() == own_terms else terms[0], text)
    if "TERMS AND CONDITIONS FOR USE" not in text or "Permission is hereby granted" in text or MIT in text:
        return text
    return "\n".join([*re.findall(r"(?m)^\s*(Copyright (?:\(c\) )?\d.*)$", text), APACHE])


def mit_licence(holders: str) -> str:
    return f"Copyright (c) {holders}\n\n{MIT}"


def notices_of(package: Package) -> list[str]:
    folder = Path(package["manifest_path"]).parent
    named = re.compile(r"(un)?licen[cs]e|copying|copyright|notice", re.IGNORECASE)
    files = sorted(path for path in folder.iterdir() if path.is_file() and named.match(path.name))
    if files:
        return [shortened(read(path)) for path in files]
    # The package names its licence, but does not hold the text.
    if "Apache-2.0" in package["license"]:
        return [APACHE]
    if package["license"] == "MIT":
        return [mit_licence(f"the authors of {package['name']}")]
    sys.exit(f"error: {package['name']} holds no text for its licence, {package['license']}")


def notices() -> str:
    packages = packages_in_page()
    users: dict[str, list[str]] = {
        read(ROOT / "LICENSE-MIT"): ["Cutting Angle"],
        read(ROOT / "static/fonts/OFL.txt"): ["The fonts"],
        mit_licence("The Rust Project Contributors"): ["Rust's standard library"],
    }
    for package in packages:
        for text in notices_of(package):
            users.setdefault(text, []).append(package["name"])
    listed = [f"{p['name']} {p['version']}: {p['license']}. {p['repository'] or ''}".strip() for p in packages]
    opening = "Cutting Angle is under the MIT licence or the Apache License 2.0, as you choose. It holds these crates:"
    sections = [f"{RULE}\n{', '.join(dict.fromkeys(names))}\n{RULE}\n\n{text}" for text, names in users.items()]
    return "\n\n".join([opening, "\n".join(listed), *sections, RULE, read(ROOT / "LICENSE-APACHE")]) + "\n"


if __name__ == "__main__":
    if "--check" not in sys.argv:
        NOTICES.write_text(notices(), encoding="utf-8")
    elif NOTICES.read_text(encoding="utf-8") != notices():
        sys.exit("error: static/licences.txt does not match Cargo.lock. Run scripts/licences.py")
