"""Searches as readers type them, among real records. A score may rise, and must not fall."""

import json
import re
from collections import Counter
from urllib.parse import urlencode

from conftest import PROJECT, corpus


def test_readers_find_no_less(empty):
    cases = list(map(json.loads, corpus("search/readers.jsonl").read_text().splitlines()))
    empty.stop()
    empty.succeed("import", PROJECT / "samples/bmj-2.txt", PROJECT / "samples/bmj-3.txt")
    for volume, name in enumerate(["macedonian", "slavic-balkan", "cyrillic"], 4):
        empty.succeed("import", corpus(f"bibtex/{name}.bib"), "--volume", str(volume))
    empty.start("127.0.0.1:0")

    def hits(words):
        return json.loads(empty.get("/api/v1/search?" + urlencode({"q": words, "match": "best", "limit": 10})))["hits"]

    failures = Counter()
    for case in cases:
        found = {hit["id"] for hit in hits(case["q"])}
        failures[case["kind"]] += not (found & set(case["ids"]) if case["ids"] else not found)
    assert failures.total() <= 3 and failures["absent"] == 0, failures

    grammar = hits("Lunt 1952")[0]["id"]
    related = re.findall(r'href="/records/([\d/]+)" class="title"', empty.get(f"/records/{grammar}").decode())
    titles = [json.loads(empty.get(f"/api/v1/records/{id}"))["title"] for id in related]
    assert len(titles) == 5 and all(re.search("(?i)ma[ck]edon|македон", title) for title in titles), titles
