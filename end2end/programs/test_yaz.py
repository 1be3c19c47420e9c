"""Index Data's YAZ, which most library systems are built on."""

import subprocess
import unicodedata

import pytest
from conftest import parsed


@pytest.mark.parametrize("method", ["get", "post"])
def test_yaz_client_searches_and_copies_records(site, method):
    commands = [f"sru {method} 1.2", f"open {site.url}/sru", "querytype cql", "explain"]
    commands += [
        "find dc.creator=Milicic and dc.date=1967",
        "schema marcxml",
        "show 1",
        "schema dc",
        "show 1",
        "find colour=red",
    ]
    said = subprocess.run(["yaz-client"], input="\n".join(commands), text=True, capture_output=True, check=True).stdout
    for part in [
        "<indexInfo>",
        "Number of hits: 1",
        ">bmj-2-1107</controlfield>",
        "<dc:creator>Миличиќ, Владимир<",
        "diagnostic/1/16",
    ]:
        assert part in said, said


def record(title):
    """In ISO 2709, with a leader that says MARC-8."""
    field = b"00\x1fa" + title + b"\x1e"
    return b"%05dnam  2200037 a 4500245%04d00000\x1e%s\x1d" % (38 + len(field), len(field), field)


def test_yaz_marcdump_agrees_on_every_set_of_marc_8(tmp_path):
    codes = range(0x21, 0x7F)
    titles = [b"a" + bytes([code]) + b"b" for code in range(0xA1, 0xFF) if code not in b"\xeb\xec\xfa\xfb"]
    titles += [b"\xebt\xecs", b"\xfan\xfbg", b"\xe2\xe3a", b"\x1b)N\xd7\xcf\x1b)E\xe2a", b"\x1b)Q\x1b(NN\xc8\x1b(B"]
    titles += [b"\x1b(%c%c\x1b(Bb" % (final, code) for final in b"NQS234" for code in codes]
    titles += [b"\x1b%c%c\x1bs" % (final, code) for final in b"gbp" for code in codes]
    titles += [b"\x1b$1!%c%c\x1b(B" % (middle, low) for middle in b"0;K" for low in codes]
    (tmp_path / "marc8.mrc").write_bytes(b"".join(record(b"\xb1 \xb2 " + title + b" x") for title in titles))
    converted = subprocess.check_output(
        ["yaz-marcdump", "-f", "marc8", "-t", "utf8", "-o", "marcxml", tmp_path / "marc8.mrc"]
    )
    (tmp_path / "utf8.xml").write_bytes(converted)
    ours, theirs = (
        [unicodedata.normalize("NFC", each["title"] or "") for each in parsed(tmp_path / name)]
        for name in ["marc8.mrc", "utf8.xml"]
    )
    # YAZ drops a code that has no character, where we write U+FFFD and warn.
    assert [
        (title, one, other)
        for title, one, other in zip(titles, ours, theirs, strict=True)
        if one.replace("\ufffd", "").split() != other.split()
    ] == []
    assert sum("\ufffd" not in title for title in ours) > 800
