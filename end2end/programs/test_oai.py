import time
from xml.etree import ElementTree

import pytest
from conftest import assert_valid
from sickle import Sickle, oaiexceptions


def volume(count, changed=()):
    return "\n".join(f"{n} Членот {n}{'!' * (n in changed)}. – МЈ 4, 1953, 1–2." for n in range(1, count + 1))


def ids(items):
    return [getattr(item, "header", item).identifier.removeprefix("oai:bmj:") for item in items]


@pytest.mark.parametrize("prefix, method", [("oai_dc", "GET"), ("marcxml", "POST"), ("edm", "GET")])
def test_sickle_harvests_everything(site, prefix, method):
    harvested = Sickle(site.url + "/oai", http_method=method).ListRecords(metadataPrefix=prefix)
    assert ids(harvested) == [record["id"] for record in site.records()]


def test_a_set_has_the_records_that_name_it(site):
    sickle = Sickle(site.url + "/oai")
    headers = list(sickle.ListIdentifiers(metadataPrefix="oai_dc"))
    for spec in [entry.setSpec for entry in sickle.ListSets()]:
        try:
            found = ids(sickle.ListIdentifiers(metadataPrefix="oai_dc", set=spec))
        except oaiexceptions.NoRecordsMatch:
            found = []
        assert found == ids(header for header in headers if spec in header.setSpecs), spec
    assert "2/1107" in ids(sickle.ListIdentifiers(metadataPrefix="oai_dc", set="class-2-2"))


def test_a_later_harvest_gets_only_what_changed(empty):
    sickle = Sickle(empty.url + "/oai")
    empty.add(volume(5), 1)
    time.sleep(1.1)  # Datestamps are whole seconds.
    since = sickle.harvest(verb="Identify").xml.findtext("{*}responseDate")
    first = sickle.Identify().earliestDatestamp
    empty.add(volume(6, changed=[2]), 1)
    assert ids(sickle.ListRecords(metadataPrefix="oai_dc", **{"from": since})) == ["1/2", "1/6"]
    assert ids(sickle.ListRecords(metadataPrefix="oai_dc", until=first)) == ["1/1", "1/3", "1/4", "1/5"]
    assert len(ids(sickle.ListRecords(metadataPrefix="oai_dc", **{"from": first[:10], "until": "2999-01-01"}))) == 6


def test_a_token_survives_edits_and_a_restart_and_a_full_last_page_ends_the_list(empty):
    empty.add(volume(200), 1)
    pages = Sickle(empty.url + "/oai").ListIdentifiers(metadataPrefix="oai_dc")
    empty.add(volume(200, changed=[1, 150]), 1)
    empty.stop()
    empty.start(empty.url.removeprefix("http://"))
    assert ids(pages) == [f"1/{number}" for number in range(1, 201)]
    last = pages.resumption_token
    assert (last.token, last.cursor, last.complete_list_size) == (None, "100", "200")


@pytest.mark.parametrize(
    "query, error",
    [
        ("verb=Identify", None),
        ("verb=ListSets", None),
        ("verb=ListMetadataFormats&identifier=oai:bmj:2/1107", None),
        ("verb=GetRecord&identifier=oai:bmj:4/2&metadataPrefix=oai_dc", None),
        ("verb=ListRecords&metadataPrefix=marcxml", None),
        ("verb=ListIdentifiers&metadataPrefix=edm&set=volume-3&from=2000-01-01T00:00:00Z", None),
        ("", "badVerb"),
        ("verb=Identify&verb=Identify", "badVerb"),
        ("verb=%00%3C", "badVerb"),
        ("verb=Identify&%01%3C=1", "badArgument"),
        ("verb=ListRecords", "badArgument"),
        ("verb=ListRecords&metadataPrefix=edm&metadataPrefix=edm", "badArgument"),
        ("verb=ListRecords&metadataPrefix=edm&from=2026-02-30", "badArgument"),
        ("verb=ListRecords&metadataPrefix=edm&from=2002-01-01&until=2001-01-01", "badArgument"),
        ("verb=ListRecords&metadataPrefix=edm&from=2001-01-01&until=2002-01-01T00:00:00Z", "badArgument"),
        ("verb=ListRecords&metadataPrefix=edm&resumptionToken=x", "badArgument"),
        ("verb=GetRecord&metadataPrefix=edm&identifier=a%22%00", "badArgument"),
        ("verb=ListRecords&resumptionToken=%00%EF%BF%BF", "badResumptionToken"),
        ("verb=ListSets&resumptionToken=x", "badResumptionToken"),
        ("verb=ListRecords&metadataPrefix=mods", "cannotDisseminateFormat"),
        ("verb=GetRecord&identifier=oai:bmj:9/9&metadataPrefix=edm", "idDoesNotExist"),
        ("verb=ListMetadataFormats&identifier=oai:other:1", "idDoesNotExist"),
        ("verb=ListRecords&metadataPrefix=edm&until=1990-01-01", "noRecordsMatch"),
        ("verb=ListRecords&metadataPrefix=edm&from=9999-12-31", "noRecordsMatch"),
        ("verb=ListRecords&metadataPrefix=edm&set=other", "noRecordsMatch"),
    ],
)
def test_every_answer_is_valid(site, query, error):
    answer = site.get(f"/oai?{query}")
    assert [found.get("code") for found in ElementTree.fromstring(answer).iterfind("{*}error")] == [error] * bool(error)
    assert_valid(answer, "oai-pmh-all.xsd")
