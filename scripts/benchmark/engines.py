"""Times the same searches in bmj, Xapian and PostgreSQL, each inside its own process."""

import subprocess
from pathlib import Path
from urllib.parse import urlencode

from . import queries
from .corpus import Record, searched_text
from .report import median_and_p95, row
from .site import Site, seconds

WARM_UP, MEASURED = 300, 2_000
Timings = list[tuple[float, int]]

TABLE = """
CREATE TABLE texts (year text, text text, words tsvector GENERATED ALWAYS AS (to_tsvector('simple', text)) STORED);
COPY texts (year, text) FROM STDIN;
{rows}\\.
CREATE INDEX ON texts USING gin (words);
VACUUM ANALYZE texts;
"""

SEARCH = """
SET jit = off;
SET client_min_messages = warning;
SET work_mem = '64MB';
CREATE FUNCTION timed(asked text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  start timestamptz := clock_timestamp();
  query tsquery := plainto_tsquery('simple', asked);
  answer record;
BEGIN
  WITH hits AS MATERIALIZED (SELECT year, text, ts_rank(words, query) AS rank FROM texts WHERE words @@ query)
  SELECT (SELECT count(*) FROM hits) AS total,
         ARRAY (SELECT text FROM hits ORDER BY rank DESC LIMIT 20) AS best,
         ARRAY (SELECT (year, count(*)) FROM hits GROUP BY year) AS years INTO answer;
  RETURN 1000 * extract(epoch FROM clock_timestamp() - start) || ' ' || answer.total;
END $$;
"""


def output(command: list[str | Path], given: str) -> str:
    return subprocess.run(command, input=given, stdout=subprocess.PIPE, text=True, check=True).stdout


def timings(command: list[str | Path], lines: list[str]) -> Timings:
    measured = output(command, "\n".join(lines) + "\n").splitlines()[WARM_UP:]
    return [(float(took), int(total)) for took, total in map(str.split, measured)]


def compare(site: Site, records: list[Record]) -> None:
    examples, xapian = site.programs / "examples", site.folder / "xapian"
    rows = "".join(f"{record['year'] or ''}\t{searched_text(record)}\n" for record in records)
    psql: list[str | Path] = ["psql", "-qAtX", "-v", "ON_ERROR_STOP=1", "-h", site.folder / "postgres", "-U", "bmj"]
    output([*psql, "postgres"], "CREATE DATABASE rival TEMPLATE template0 LC_CTYPE 'C.UTF-8'")
    row("Indexing: Xapian", f"{seconds(output, [examples / 'xapian', 'index', xapian], rows):.2f} s")
    row("Indexing: PostgreSQL", f"{seconds(output, [*psql, 'rival'], TABLE.format(rows=rows)):.2f} s")

    def ours(counting: str, searches: list[str]) -> Timings:
        return timings([examples / "time_searches", site.folder, counting], searches)

    words = queries.plain(records, WARM_UP + MEASURED, seed=1)
    found = {
        "bmj": ours("years", [urlencode({"q": asked, "match": "exact"}) for asked in words]),
        "Xapian": timings([examples / "xapian", "search", xapian], words),
        "PostgreSQL": timings([*psql, "rival"], [SEARCH] + [f"SELECT timed('{asked}');" for asked in words]),
    }
    for engine, own in found.items():
        same = sum(one[1] == other[1] for one, other in zip(own, found["Xapian"], strict=True)) / len(own)
        hits = f"{sum(total for _, total in own) / len(own):.0f} hits on average, {same:.0%} of counts as Xapian's"
        row(f"Plain work: {engine}", f"{median_and_p95([took for took, _ in own])}; {hits}")
    mixed = queries.mixed(records, WARM_UP + MEASURED, seed=2)
    for name, searches in [("the same words", [urlencode({"q": asked}) for asked in words]), ("all kinds", mixed)]:
        row(f"Full search: {name}", median_and_p95([took for took, _ in ours("facets", searches)]))
