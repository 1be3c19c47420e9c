"""Measures an editor's small steps in a catalogue that is one large draft, and then the publishing of that draft."""

import shutil
import time
from concurrent.futures import ThreadPoolExecutor, wait
from itertools import count
from pathlib import Path
from statistics import median

from .report import row
from .site import Client, Site, seconds, wait_until

LINE = "Ридов, Ана: Членот во езерските говори. – Збор 4, 1953, 1–9."
BULK_LIMIT = 100_000
# A preview gets this long to start its work before another editor saves.
HEAD_START = 0.2

numbers = count(1)


def completions(site: Site) -> None:
    """Types a word one letter at a time, without waiting for the answers, while a reader requests result pages."""
    reader, waits = site.client(), list[float]()
    # The first search loads the thesaurus, which is no part of this measurement.
    reader.get("/search?q=grammar")
    for field in ["publisher", "place"]:
        # The last word is in no value, so that every value is compared with it.
        typed = [(site.editor(), text) for text in ["u", "un", "uni", "univ", "unive", "univexq"]]
        with ThreadPoolExecutor(len(typed)) as pool:
            answers = []
            for editor, text in typed:
                answers.append(pool.submit(seconds, editor.get, f"/admin/completions?field={field}&q={text}"))
                time.sleep(0.12)
                waits.append(seconds(reader.get, "/search?q=grammar"))
            while wait(answers, timeout=0.02).not_done:
                waits.append(seconds(reader.get, "/search?q=grammar"))
        row(f"The first completions of a {field}, the slowest", f"{max(each.result() for each in answers):.3f} s")
    row("A result page meanwhile, the slowest", f"{max(waits):.3f} s")


def spellings(editor: Client) -> None:
    for name, field in [("publishers", "publisher"), ("places", "place"), ("periodicals", "source")]:
        times = [seconds(editor.get, f"/admin/suggestions/spellings?of={field}") for _ in range(2)]
        row(f"Spellings of {name}: first, again", "{:.3f} and {:.3f} s".format(*times))


def pasted_line(editor: Client) -> None:
    def preview(volume: str) -> float:
        url = editor.submit("/admin/uploads", {"pasted": LINE, "volume": volume})
        return median(seconds(editor.get, url) for _ in range(3))

    new, large = preview("2"), preview("1")
    row(
        "Preview of one line into the large volume and into a new one, medians of 3",
        f"{large:.3f} and {new:.3f} s, {large / new:.1f} times",
    )


def small_save(editor: Client) -> float:
    fields = {"do": "save", "volume": "9", "kind": "book", "title": f"Трски {next(numbers)}", "year": "1967"}
    return seconds(editor.post, "/admin/new", editor.with_token(fields), 303)


def saves_during_previews(site: Site, records: int) -> None:
    editor, other = site.editor(), site.editor()
    other.submit("/admin/volumes", {"volume": "9", "confirmed": "yes"})
    row("A small save, the median of 5", f"{median(small_save(other) for _ in range(5)):.3f} s")
    bulk = {"job": "add-keyword", "added_keyword": "k", "records": f"1/1-{min(records, BULK_LIMIT)}"}
    for name, path, fields in [
        ("a change of all records", "/admin?q=bulk", bulk),
        ("a renumbering", "/admin/volumes/1", {"do": "renumber"}),
    ]:
        with ThreadPoolExecutor(1) as pool:
            preview, saves = pool.submit(seconds, editor.post, path, editor.with_token(fields), 200), list[float]()
            while not wait([preview], timeout=HEAD_START).done or not saves:
                saves.append(small_save(other))
        row(
            f"Preview of {name}, and the slowest small save meanwhile", f"{preview.result():.2f} and {max(saves):.3f} s"
        )


def publishing(site: Site, name: str) -> str:
    """Times publishing until the redirect, and returns the action's number."""
    editor = site.editor()
    fields = editor.with_token({"do": "publish", "confirmed": "yes"})
    start = time.perf_counter()
    editor.post("/admin/volumes/1", fields, 303)
    row(name, f"{time.perf_counter() - start:.2f} s")
    site.run("check")
    return editor.headers["location"].split("done=")[1]


def measure(site: Site, file: Path, records: int) -> None:
    site.run("import", "--draft", "--volume", "1", file)
    with site.serving():
        # The daily backup and the index of the draft must be ready, so that they do not slow the measurements.
        wait_until(lambda: list(site.folder.glob("backups/daily-*")))
        editor = site.editor()
        wait_until(lambda: editor.send("/admin/volumes")[0] == 200)
        # Each step signs in again, because the server closes a connection that has been idle.
        action = publishing(site, "Publishing the draft")
        completions(site)
        spellings(site.editor())
        pasted_line(site.editor())
        site.editor().submit(f"/admin/history/{action}", {"do": "undo", "confirmed": "yes"})
        saves_during_previews(site, records)
        edit = {"job": "add-keyword", "added_keyword": "k", "record": "1/1", "confirmed": "yes"}
        site.editor().submit("/admin?q=bulk", edit)
        publishing(site, "Publishing the draft after one of its records was edited")
    shutil.rmtree(site.folder)
