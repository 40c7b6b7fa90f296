"""The manual says what the product does."""

import re

from tests.support import ROOT, study

PAGES = {
    path: path.read_text(encoding="utf-8")
    for path in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
}


def test_the_first_filing_goes_as_it_is_told():
    page = PAGES[ROOT / "docs/first-filing.md"]
    descriptor, remedy, signature = re.findall(r"```yaml\n(.*?)```", page, re.S)
    assert study(descriptor).unmet == [" ".join(re.findall(r"(?m)^> (.*)", page))]
    filing = study(descriptor.replace("    min_elevation: 5 deg\n", remedy) + signature)
    assert filing.compliant and filing.warnings == []
    assert f"is {filing.public_total.magnitude:.1%} of the general" in page


def test_every_link_leads_to_a_file_and_a_heading():
    broken = []
    for path, text in PAGES.items():
        for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
            target = (path.parent / name).resolve() if name else path
            titles = re.findall(r"(?m)^#+ (.*)", PAGES.get(target, ""))
            anchors = {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in titles}
            if not target.exists() or (anchor and anchor not in anchors):
                broken.append(f"{path.name}: {name}#{anchor}")
    assert broken == []
