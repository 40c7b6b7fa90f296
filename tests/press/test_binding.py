"""The combined PDF, from either engine, has all that its parts have."""

import io
import re

import pikepdf
import pypdf
import pytest

from tests.press.support import ENGINES, opened, printed, three_dishes
from tests.support import pages

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module", params=ENGINES)
def pdfs(request):
    files = printed(three_dishes(), request.param).files
    return [files[f"exhibit{end}.pdf"] for end in ("-b", "-ba", "")]


def test_each_exhibit_keeps_its_own_page_numbers(pdfs):
    b, ba, both = map(pages, pdfs)
    assert both == b + ba and f"Page 1 of {len(ba)}" in both[len(b)]


def test_the_contents_give_true_pages(pdfs):
    for text in map(pages, pdfs[:2]):
        number = int(re.search(r"Contents.*3\. Dish C[ .]*(\d+)", text[0])[1])
        assert number > 1 and "3. Dish C" in text[number - 1]


def test_bookmarks_and_links_lead_to_the_same_pages(pdfs):
    def targets(data, shift=0):
        reader = pypdf.PdfReader(io.BytesIO(data))

        def flat(items):
            return [x for item in items for x in (flat(item) if type(item) is list else [item])]

        names = [note.get_object()["/Dest"] for p in reader.pages for note in p.get("/Annots", [])]
        found = [*flat(reader.outline), *(reader.named_destinations[name] for name in names)]
        assert len(names) >= 4
        return [(each.title, reader.get_destination_page_number(each) + shift) for each in found]

    b, ba, both = pdfs
    assert sorted(targets(both)) == sorted(targets(b) + targets(ba, len(pages(b))))


def test_each_page_and_link_finds_its_own_tags(pdfs):
    with opened(pdfs[2]) as pdf:
        root = pdf.Root.StructTreeRoot
        parents = pikepdf.NumberTree(root.ParentTree)
        for page in pdf.pages:
            tags = [tag for tag in parents[int(page.StructParents)] if "/Pg" in tag]
            assert page.obj.objgen in {tag.Pg.objgen for tag in tags}
            for link in page.get("/Annots", []):
                kids = parents[int(link.StructParent)].K
                cited = [kid.Obj.objgen for kid in kids if type(kid) is not int and "/Obj" in kid]
                assert link.objgen in cited
        tag = tags[len(tags) // 2]
        while "/P" in tag:
            tag = tag.P
        assert tag.objgen == root.objgen


def test_the_title_is_that_of_the_whole(pdfs):
    with opened(pdfs[2]) as pdf:
        title = str(pdf.docinfo.Title)
        assert title.startswith("Exhibits B and Ba")
        assert pdf.open_metadata().get("dc:title", title) == title
