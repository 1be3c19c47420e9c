"""Runs the real binary, which BMJ names, for programs that we did not write."""

import json
import os
import subprocess
import time
import urllib.error
import urllib.request
from pathlib import Path

import pytest

PROJECT = Path(__file__).parents[2]
BMJ = os.environ.get("BMJ", PROJECT / "target/debug/bmj")


def corpus(name):
    if "BMJ_CORPUS" not in os.environ:
        pytest.skip("BMJ_CORPUS is not set")
    return Path(os.environ["BMJ_CORPUS"]) / name


def assert_valid(xml, schema):
    """Offline, against the schemas of the corpus."""
    catalog = {"XML_CATALOG_FILES": str(corpus("schemas/catalog.xml"))}
    command = ["xmllint", "--nonet", "--noout", "--schema", corpus("schemas") / schema, "-"]
    checked = subprocess.run(command, input=xml, env=os.environ | catalog, capture_output=True, check=False)
    assert checked.returncode == 0, checked.stderr.decode()[-3000:]


def libreoffice(folder, name, content, *flags):
    """Converts a file into the folder `out`."""
    (folder / name).write_bytes(content)
    profile = f"-env:UserInstallation={(folder / 'office').as_uri()}"
    subprocess.run(["soffice", profile, "--headless", *flags, name, "--outdir", "out"], cwd=folder, check=True)


def parsed(file):
    return [
        json.loads(line)
        for line in subprocess.check_output([BMJ, "parse", file], stderr=subprocess.DEVNULL).splitlines()
    ]


class Site:
    def __init__(self, folder):
        self.folder = folder
        self.environment = os.environ | {"BMJ_DATA_DIR": str(folder / "data"), "DATABASE_URL": ""}
        self.start("127.0.0.1:0")

    def start(self, address):
        command = [BMJ, "serve", "--listen", address]
        self.server = subprocess.Popen(command, env=self.environment, stdout=subprocess.PIPE, text=True)
        self.url = self.server.stdout.readline().split()[-1].rstrip("/")
        self.wait_until_healthy()

    def wait_until_healthy(self):
        for _ in range(600):
            try:
                return self.get("/healthz")
            except urllib.error.HTTPError:
                time.sleep(0.1)
        raise AssertionError("never healthy")

    def stop(self):
        self.server.terminate()
        self.server.communicate()

    def run(self, *arguments):
        return subprocess.run([BMJ, *arguments], env=self.environment, capture_output=True, check=False)

    def succeed(self, *arguments):
        ran = self.run(*arguments)
        assert ran.returncode == 0, ran.stderr.decode()
        return ran.stdout

    def add(self, text, volume):
        (self.folder / "file").write_text(text)
        self.succeed("import", self.folder / "file", "--volume", str(volume))

    def export(self, format, *flags):
        return self.succeed("export", "--format", format, *flags)

    def records(self, *flags):
        return [json.loads(line) for line in self.export("jsonl", *flags).splitlines()]

    def get(self, path):
        with urllib.request.urlopen(self.url + path) as answer:
            return answer.read()


@pytest.fixture
def empty(tmp_path):
    site = Site(tmp_path)
    yield site
    site.stop()


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The sample volumes, invented records with markup in them as volume 4, and real ones as volume 5."""
    site = Site(tmp_path_factory.mktemp("site"))
    site.succeed("import", PROJECT / "samples/bmj-2.docx", PROJECT / "samples/bmj-3.docx")
    text = '<b>&amp;]]> -- "x" 50% $_#'
    common = {"title": text, "authors": ["Smith, J.", "Група 3"], "year": 1999, "publisher": text, "place": "X"}
    invented = [
        common | {"kind": "book", "doi": "10.5555/1", "isbn": "9989-649-12-3", "edition": "second, revised edition"},
        common | {"kind": "chapter", "doi": "10.5555/2", "collection": "4/1", "pages": "1–9"},
        common
        | {
            "kind": "article",
            "doi": "10.5555/(3)",
            "source": "МЈ",
            "issn": "0025-1089",
            "issue": "4/2",
            "date": "1999-05-02",
        },
        common | {"kind": "article", "doi": "none", "source": text, "language": "Old Church Slavonic"},
    ]
    site.add("\n".join(json.dumps(record | {"number": at}) for at, record in enumerate(invented, 1)), 4)
    if "BMJ_CORPUS" in os.environ:
        site.succeed("import", corpus("bibtex/slavic-balkan.bib"), "--volume", "5")
    yield site
    site.stop()
