import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from . import corpus, drafts, engines, forgiving, pages
from .report import row
from .site import Site, peak_megabytes, seconds, wait_until

SIZES = ["small", "real", "large"]


def small_volume(site: Site, corpora: Path, real: Path) -> bytes:
    """Builds the small corpus as a Word file, which is the format that real volumes come in."""
    cyrillic = site.parse(corpora / "bibtex/cyrillic.bib") + site.parse(corpora / "bibtex/macedonian.bib")
    latin = [record for record in site.parse(real) if record["authors"] and record["title"] and record["year"]]
    source = site.folder.with_suffix(".jsonl")
    source.write_text("\n".join(corpus.like_the_bibliography(cyrillic, latin, 8_000)))
    site.run("import", source)
    return site.run("export", "--format", "docx")


def export_memory(site: Site, name: str) -> str:
    """Measures an export's peak memory through /proc, because getrusage would count this process's memory too."""
    command: list[str | Path] = [site.programs / "bmj", "export", "--format", name]
    peak = 0.0
    with subprocess.Popen(command, env=site.environment, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as export:
        while export.stdout and export.stdout.read(1 << 16):
            peak = max(peak, peak_megabytes(export.pid))
    return f"{name} {peak:.0f} MB"


def import_thrice(site: Site, file: Path) -> None:
    """Imports the file three times and reports the median, because one timing can be off by a quarter."""
    creations, imports = [], []
    for _ in range(3):
        shutil.rmtree(site.folder, ignore_errors=True)
        os.sync()
        creations.append(seconds(site.run, "user", "list"))
        imports.append(seconds(site.run, "import", file))
    row("Creating the database", f"{median(creations):.2f} s")
    row("File to searchable", f"{median(imports):.2f} s, the median of {', '.join(f'{took:.2f}' for took in imports)}")


def import_renumbered(site: Site) -> None:
    """Imports the records as a printed volume, then times the import of an edition in which every number has moved."""
    other = Site(site.programs, site.folder.with_name("renumbered"))
    first, second = (site.folder.with_name(name) for name in ["first.txt", "second.txt"])
    first.write_bytes(site.run("export", "--format", "text"))
    second.write_text(corpus.renumbered(first.read_text()))
    other.run("user", "list")
    first_import = seconds(other.run, "import", first)
    start = time.perf_counter()
    counts = other.run("import", second).decode().split(": ")[-1].strip()
    took = time.perf_counter() - start
    row("A renumbered edition", f"{took:.2f} s, {took / first_import:.2f} times its first import; {counts}")
    shutil.rmtree(other.folder)


def measure(site: Site, file: Path, upload: Path) -> None:
    records = site.parse(file)
    print(f"\n| {len(records):,} records | |\n|---|---|")
    import_thrice(site, file)
    import_renumbered(site)
    with site.serving():
        # The daily backup must finish first, so that it does not slow the measurements.
        wait_until(lambda: list(site.folder.glob("backups/daily-*")))
        row("Rebuilding the index", f"{seconds(site.run, 'reindex'):.2f} s")
        engines.compare(site, records)
    with site.serving() as start:
        row("Start to healthy", f"{start:.2f} s")
        pages.results(site, records)
        pages.load(site, records)
        row("The server's peak memory", f"{peak_megabytes(site.pid):.0f} MB")
        forgiving.compare(site, records)
        pages.lists(site, records)
        row("An export's peak memory", ", ".join(export_memory(site, name) for name in ["bibtex", "marcxml", "docx"]))
        row("Backup", f"{seconds(site.run, 'backup', site.folder / 'backup'):.2f} s")
        pages.bulk(site)
        pages.two_servers(site)
        pages.editing(site, upload)
    drafts.measure(Site(site.programs, site.folder.with_name("draft")), file, len(records))


def main(programs: Path, corpora: Path, sizes: list[str]) -> None:
    if not set(sizes) <= set(SIZES):
        sys.exit(f"The sizes are {', '.join(SIZES)}.")
    with tempfile.TemporaryDirectory(prefix="bmj-bench-") as name:
        folder, bibtex = Path(name), corpus.real_bibtex(corpora)
        files = {"small": folder / "small.docx", "real": folder / "real.bib", "large": folder / "large.bib"}
        files["real"].write_text(bibtex)
        files["small"].write_bytes(small_volume(Site(programs, folder / "source"), corpora, files["real"]))
        if "large" in sizes:
            files["large"].write_text(bibtex + "".join(corpus.varied_copy(bibtex, copy) for copy in range(1, 10)))
        for size in sizes:
            measure(Site(programs, folder / size), files[size], files["small"])


main(Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3:] or SIZES)
