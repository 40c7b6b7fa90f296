import shutil

import pytest

import radhaz
from radhaz.documents.page import Page
from radhaz.documents.prose.conclusion import conclusion_names
from radhaz.documents.stored import stored_names
from tests.support import EXAMPLES, ROOT, TRUCK, b_pages, files, pages, save, study, truck, words

LOGO = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="20"><text y="15">Logo</text></svg>'
)


@pytest.mark.slow
def test_one_template_is_overridden_and_the_rest_fall_back(tmp_path):
    save(
        "<p>Clear past {{ cases[0].mount.clearance.text }}, é.</p>".encode("cp1252"),
        tmp_path / "conclusion.html",
    )
    printed = " ".join(b_pages(TRUCK, tmp_path))
    assert "Clear past 0.889 m, é." in printed and "Power density by region" in printed
    assert "commits" not in printed


@pytest.mark.slow
def test_no_override_loses_the_draft_mark(tmp_path):
    for name in ("conclusion.html", "letterhead.html", "style.css"):
        save("", tmp_path / name)
    result = files(truck(mount={"min_elevation": 5}), "pdf", templates=tmp_path)
    assert all("DRAFT" in page for page in pages(result["exhibit.pdf"]))


@pytest.mark.slow
def test_copies_of_the_built_in_templates_change_nothing(tmp_path):
    for name in ("conclusion.html", "letterhead.html"):
        shutil.copy(ROOT / "templates" / name, tmp_path)
    save('{% include "builtin/style.css" %}', tmp_path / "style.css")
    assert files(TRUCK, "html", templates=tmp_path) == files(TRUCK, "html")


@pytest.mark.slow
def test_a_logo_in_the_folder_is_embedded(tmp_path):
    save(LOGO, tmp_path / "logo.svg")
    save('<img src="logo.svg" alt="Us"><h1>{{ exhibit.name }}</h1>', tmp_path / "letterhead.html")
    result = files(TRUCK, templates=tmp_path)
    assert b'src="data:image/svg+xml' in result["exhibit.html"]
    assert "Logo" in pages(result["exhibit-b.pdf"])[0]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "fault", "cause"),
    [
        ("conclusion.html", "{% if %}", "Expected an expression"),
        ("conclusion.html", "{{ station.nmae }}", "nmae"),
        ("conclusion.html", "{{ 1 / 0 }}", "division by zero"),
        ("conclusion.html", "{{ outcome | nonsense }}", "nonsense"),
        ("conclusion.html", "{{ outcome.__class__.__mro__ }}", "unsafe"),
        ("letterhead.html", '{% include "../secret.svg" %}', "no template is named"),
        ("letterhead.html", '<img src="../secret.svg">', "not a file in the templates' folder"),
        ("letterhead.html", '<img src="missing.png">', "not a file in the templates' folder"),
        ("style.css", "h1 { background: url(../secret.svg) }", "not a file in the templates"),
        ("style.css", '@import "file:../secret.svg";', "not a file in the templates"),
    ],
)
def test_a_fault_in_a_template_names_its_file_and_line(tmp_path, name, fault, cause):
    save(LOGO, tmp_path / "secret.svg")
    save(f"\n\n{fault}\n", tmp_path / "own" / name)
    with pytest.raises(radhaz.RadhazError, match=f"{name}:3: .*{cause}"):
        files(TRUCK, "html", templates=tmp_path / "own")


def test_a_script_that_the_font_lacks_is_warned_of(tmp_path):
    with pytest.warns(UserWarning, match='lacks "東"'):
        radhaz.render(study(truck(name="Truck 東")), tmp_path, formats=["html"])


def test_the_manual_lists_every_name_that_a_template_is_given():
    manual = (ROOT / "docs" / "templates.md").read_text(encoding="utf-8")
    low = truck(band={"duty_cycle": 0.9}, mount={"min_elevation": 5})
    page = Page(study(low), None)
    stored = stored_names(page)
    (case,) = stored["cases"]
    records = [case, case.mount, case.mount.ground, case.cure, *case.duty_cycles, case.mount.height]
    names = {*stored, *conclusion_names(page), *vars(page.context["station"])}
    names |= {name for record in records for name in vars(record)}
    assert len(names) > 40 and [name for name in names if f"`{name}`" not in manual] == []


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "warning"),
    [
        ("conclusion.txt", "no logo .* none of the templates"),
        ("page.css", "may change"),
        ("sentences.html", "there is no block"),
    ],
)
def test_a_folder_without_a_promised_template_is_warned_of(tmp_path, name, warning):
    save("", tmp_path / name)
    with pytest.warns(UserWarning, match=warning):
        radhaz.render(study(TRUCK), tmp_path / "out", formats=["html"], templates=tmp_path)


def text_with(templates, descriptor):
    page = files(descriptor, "html", templates=templates)["exhibit-b.html"]
    return words(page.decode().partition("<body>")[2])


@pytest.mark.slow
@pytest.mark.filterwarnings("error")
def test_one_outcomes_conclusion_is_overridden_alone(tmp_path):
    save("<p>Beware {{ feed_space }}.</p>", tmp_path / "conclusion" / "feed_only.html")
    assert "Beware the space between the feed" in text_with(tmp_path, EXAMPLES["office-vsat"])
    assert text_with(tmp_path, TRUCK) == text_with(None, TRUCK)
    radhaz.render(study(TRUCK), tmp_path / "out", formats=["html"], templates=tmp_path)


def test_one_stock_sentence_is_overridden_alone(tmp_path):
    save(
        "{% block warning_signs %}We sign {{ antenna }}.{% endblock %}", tmp_path / "sentences.html"
    )
    text = text_with(tmp_path, TRUCK)
    assert "We sign the antenna." in text and "signs will be posted" not in text
    assert "The path of the beam will be kept clear" in text


def test_a_misspelt_stock_sentence_is_warned_of(tmp_path):
    save("{% block warning_sings %}We sing.{% endblock %}", tmp_path / "sentences.html")
    with pytest.warns(UserWarning, match="warning_sings is not a stock sentence.*warning_signs"):
        radhaz.render(study(TRUCK), tmp_path / "out", formats=["html"], templates=tmp_path)
