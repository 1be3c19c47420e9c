"""Measures the recall and speed of the forgiving search over HTTP, beside Meilisearch if that is installed."""

import json
import shutil
import socket
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from statistics import mean
from urllib.parse import urlencode

from . import queries
from .corpus import Record, searched_text
from .report import median_and_p95, row
from .site import Client, Site, seconds, wait_until

WARM_UP, MEASURED = 200, 1_000


@contextmanager
def meilisearch(site: Site, records: list[Record]) -> Iterator[Client]:
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    folder = site.folder / "meilisearch"
    folder.mkdir()
    command = ["meilisearch", "--no-analytics", "--http-addr", f"127.0.0.1:{port}", "--log-level", "ERROR"]
    command += ["--http-payload-size-limit", "1GB"]

    def is_up() -> bool:
        with suppress(ConnectionError):
            return Client(port).send("/health")[0] == 200
        return False

    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as server:
        try:
            wait_until(is_up)
            documents = [
                {"id": at, "title": record["title"], "authors": record["authors"], "text": searched_text(record)}
                for at, record in enumerate(records)
            ]
            Client(port).send("/indexes/records/documents", json.dumps(documents).encode(), "application/json")
            wait_until(lambda: json.loads(Client(port).text("/tasks/0"))["finishedAt"], pause=1)
            yield Client(port, "identity")
        finally:
            server.terminate()


def measure(engine: str, client: Client, path: str, records: list[Record]) -> None:
    items = queries.known_items(records, WARM_UP + MEASURED, seed=6)
    are_telling = queries.tell_apart(records, [item[1] for item in items[WARM_UP:]])
    for name, asked in [("as spelt", [item[1] for item in items]), ("with a typo", [item[2] for item in items])]:
        paths = [path + urlencode({"q": words, "limit": 20}) for words in asked]
        times = [1000 * seconds(client.get, path) for path in paths][WARM_UP:]
        answers = [json.loads(client.text(own))["hits"][:10] for own in paths[WARM_UP:]]
        found = [
            queries.plain_title(record["title"]) in [queries.plain_title(hit["title"] or "") for hit in hits]
            for (record, _, _), hits in zip(items[WARM_UP:], answers, strict=True)
        ]
        fair = [is_found for is_found, can_tell in zip(found, are_telling, strict=True) if can_tell]
        shares = f"{mean(found):.1%} found; {mean(fair):.1%} of the {len(fair)} that tell their work apart"
        row(f"A name and two words, {name}: {engine}", f"{median_and_p95(times)}; {shares}")


def slowest(site: Site) -> None:
    """Times the most expensive queries that the limits allow. A refused query is timed like any other."""
    letters = "abcdefghijklmnopqrstuvwxyz"
    starts = [one + other for one in "scpmadt" for other in "aeiourthnl"][:64]
    common = "language grammar languages dictionary linguistic study phonology dialect description notes".split()
    unknown = [f"lan{one}gu{other}stics" for one in letters[:8] for other in letters[:8]]
    worst = [
        " ".join(words) for words in [starts, common, common[:8], unknown, unknown[:8], [f"{it}*" for it in starts]]
    ]
    worst += [
        " OR ".join(f"{it}*" for it in letters),
        '"' + " ".join(["a*"] * 64) + '"',
        " ".join(f"-{it}*" for it in letters),
    ]
    worst += [" OR ".join(f'"{one}* {other}*"' for one in "asd" for other in "otmpcne")]
    client = site.client()
    took, words = max((seconds(client.send, f"/search?{urlencode({'q': words})}"), words) for words in worst)
    row("The slowest query at the limits", f"{took:.2f} s: {words[:40]}")


def compare(site: Site, records: list[Record]) -> None:
    measure("bmj", Client(site.port, "identity"), "/api/v1/search?match=best&", records)
    slowest(site)
    if not shutil.which("meilisearch"):
        return row("Meilisearch", "skipped: it is not installed")
    if site.folder.name == "real":
        with meilisearch(site, records) as client:
            measure("Meilisearch", client, "/indexes/records/search?", records)
