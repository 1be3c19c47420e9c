"""Measures the response times of readers' and editors' pages, over HTTP on the loopback interface."""

import json
import random
import re
import subprocess
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path
from statistics import median
from urllib.parse import quote

from . import queries
from .corpus import Record
from .report import median_and_p95, row
from .site import Site, seconds, wait_until

LOAD = """
local paths, at = {}, 0
for line in io.lines(%s) do paths[#paths + 1] = wrk.format("GET", line, {["Accept-Encoding"] = "gzip", Host = "x"}) end
function request() at = at %% #paths + 1; return paths[at] end
"""


def results(site: Site, records: list[Record]) -> None:
    client, paths = site.client(), [f"/search?{query}" for query in queries.mixed(records, 2_300, seed=3)]
    row("Result page", median_and_p95([1000 * seconds(client.get, path) for path in paths][300:]))
    assets = re.findall(r'"(/assets/[^"]+\.(?:css|js|svg))"', client.text(paths[0]))
    largest = max(len(client.get(path)) for path in paths[:500])
    row("First visit, the largest of 500", f"{(largest + sum(len(client.get(path)) for path in assets)) / 1000:.1f} KB")
    paths = [f"/records/{record['id']}" for record in random.Random(4).sample(records, 300)]
    row("Record page", median_and_p95([1000 * seconds(client.get, path) for path in paths]))


def load(site: Site, records: list[Record]) -> None:
    paths, script = site.folder / "paths", site.folder / "load.lua"
    paths.write_text("".join(f"/search?{query}\n" for query in queries.mixed(records, 5_000, seed=5)))
    script.write_text(LOAD % json.dumps(str(paths)))
    command: list[str | Path] = ["wrk", "-t1", "-c64", "-d10s", "--timeout", "10s", "-s", script]
    printed = subprocess.check_output([*command, f"http://127.0.0.1:{site.port}"], text=True)
    errors = "; ".join(re.findall(r"Non-2xx.*|Socket errors.*", printed)) or "no error"
    rate = float(re.findall(r"Requests/sec:\s+(\S+)", printed)[0])
    row("64 connections", f"{rate:.0f} pages a second, {errors}")


def lists(site: Site, records: list[Record]) -> None:
    person = Counter(name for record in records for name in record["authors"]).most_common(1)[0][0]
    last = len(records) // 20
    for name, path in [
        ("List of persons", "/persons"),
        ("The most published person", f"/persons/{quote(person, safe='')}"),
        ("Last page of all records", f"/search?q=*&page={last}"),
        ("Middle page, by title", f"/search?q=*&sort=title&page={last // 2}"),
        ("Alias suggestions", "/admin/suggestions"),
        ("Duplicate suggestions", "/admin/suggestions/records"),
    ]:
        client = site.editor() if "admin" in path else site.client()
        row(f"{name}: first, again", "{:.3g} and {:.3g} s".format(*[seconds(client.get, path) for _ in range(2)]))


def two_servers(site: Site) -> None:
    editor, other = site.editor(), Site(site.programs, site.folder)
    editor.submit("/admin/volumes", {"volume": "9", "confirmed": "yes"})
    site.run("volume", "publish", "9")
    with other.serving():
        reader = other.client()

        def edit(title: str) -> None:
            editor.submit("/admin/new", {"do": "save", "volume": "9", "kind": "book", "title": title, "year": "1967"})
            wait_until(lambda: json.loads(reader.text(f"/api/v1/search?q={title}&match=exact"))["total"])

        slowest = max(seconds(edit, f"edit{number}x") for number in range(20))
    row("From an edit to another server's search, the slowest of 20", f"{slowest:.2f} s")


def bulk(site: Site) -> None:
    """Times a bulk change and its undo until search shows them, while a reader requests result pages."""
    editor, reader, waits = site.editor(), site.client(), []

    def beside_a_reader(path: str, fields: dict[str, str]) -> tuple[float, str]:
        with ThreadPoolExecutor(1) as pool:
            start, change = time.perf_counter(), pool.submit(editor.submit, path, fields | {"confirmed": "yes"})
            while not wait([change], timeout=0.02).done:
                waits.append(1000 * seconds(reader.get, "/search?q=grammar"))
            return time.perf_counter() - start, change.result().split("done=")[1]

    changes, undos = [], []
    for _ in range(3):
        took, action = beside_a_reader(
            "/admin?q=bulk", {"job": "add-keyword", "added_keyword": "k", "records": "1/1-8000"}
        )
        changes.append(took)
        undos.append(beside_a_reader(f"/admin/history/{action}", {"do": "undo"})[0])
    row("A change of 8,000 records and its undo, medians of 3", f"{median(changes):.2f} and {median(undos):.2f} s")
    row("A result page meanwhile", f"{median_and_p95(waits)}, the slowest {max(waits):.0f} ms")


def editing(site: Site, upload: Path) -> None:
    """Times an upload's preview and the undo of the whole import. The undo empties the catalogue, so this runs last."""
    editor = site.editor()
    row("Preview of 8,000 more", f"{seconds(editor.get, editor.submit('/admin/uploads', {}, upload)):.2f} s")
    took = seconds(editor.submit, "/admin/history/1", {"do": "undo", "confirmed": "yes"})
    row("Undo of the whole import", f"{took:.2f} s")
