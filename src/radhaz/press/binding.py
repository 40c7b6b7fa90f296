"""Bind PDFs into one. Each keeps its page numbers, bookmarks, links and tags.

This takes a tenth of the time that drawing the same pages again would.
"""

import io
from collections.abc import Sequence

from pikepdf import (
    Array,
    Dictionary,
    Name,
    NameTree,
    NumberTree,
    Object,
    ObjectStreamMode,
    Pdf,
    String,
)


def bind(pdfs: Sequence[bytes], title: str) -> bytes:
    """Bind one engine's PDFs. The whole claims to be PDF/A only if every part does."""
    whole, *others = (Pdf.open(io.BytesIO(data)) for data in pdfs)
    for other in others:
        first_page = len(whole.pages)
        # pikepdf would bring these from 10.18 on, but a Mac has an older one.
        bookmarks = other.Root.get(Name.Outlines)
        other.Root.Outlines = Dictionary()
        whole.add_pages_from(other)
        if bookmarks is not None and Name.First in bookmarks:
            _add_bookmarks(whole, whole.copy_foreign(bookmarks))
        _add_tags(whole, other, first_page)
        if Name.Metadata in whole.Root and Name.Metadata not in other.Root:
            del whole.Root.Metadata
    whole.docinfo.Title = title
    if Name.Metadata in whole.Root:
        with whole.open_metadata(set_pikepdf_as_editor=False, update_docinfo=False) as metadata:
            metadata["dc:title"] = title
    return saved(whole)


def saved(pdf: Pdf) -> bytes:
    file = io.BytesIO()
    pdf.save(file, deterministic_id=True, object_stream_mode=ObjectStreamMode.generate)
    return file.getvalue()


def _listed(item: Object) -> list[Object]:
    return list(item.as_list()) if isinstance(item, Array) else [item]


def _add_bookmarks(whole: Pdf, theirs: Object) -> None:
    """Chain the copied bookmarks after the whole's own. Each leads to the copy of its page."""
    ours = whole.Root.get(Name.Outlines)
    if ours is None or Name.Last not in ours:
        whole.Root.Outlines = theirs
        return
    ours.Last.Next, theirs.First.Prev = theirs.First, ours.Last
    ours.Last, ours.Count = (
        theirs.Last,
        int(ours.get(Name.Count, 0)) + int(theirs.get(Name.Count, 0)),
    )
    item: Object | None = theirs.First
    while item is not None:
        item.Parent = ours
        item = item.get(Name.Next)


def _add_tags(whole: Pdf, other: Pdf, first_page: int) -> None:
    """Add the tags, which pikepdf leaves behind. A copied tag refers to the copy of its page."""
    if Name.StructTreeRoot not in whole.Root or Name.StructTreeRoot not in other.Root:
        return
    if Name.IDTree in other.Root.StructTreeRoot:
        _prefix_tag_names(other, f"{first_page}-")
    ours, theirs = whole.Root.StructTreeRoot, whole.copy_foreign(other.Root.StructTreeRoot)
    document = _listed(ours.K)[0]
    for part in _listed(theirs.K):
        part.S, part.P = Name.Part, document
    document.K = Array([*_listed(document.K), *_listed(theirs.K)])
    # Pages and links find their tags by number, and each file counted from 0.
    parents = NumberTree(ours.ParentTree)
    shift = max(parents, default=-1) + 1
    for number, tags in NumberTree(theirs.ParentTree).items():
        parents[number + shift] = tags
    ours.ParentTreeNextKey = max(parents, default=-1) + 1
    for page in whole.pages[first_page:]:
        for each in (page.obj, *_listed(page.obj.get(Name.Annots, Array()))):
            for key in {"/StructParent", "/StructParents"} & each.keys():
                each[key] = int(each[key]) + shift
    if Name.IDTree in theirs:
        if Name.IDTree not in ours:
            ours.IDTree = NameTree.new(whole).obj
        names = NameTree(ours.IDTree)
        for _, tag in NameTree(theirs.IDTree).items():
            names[str(tag.ID)] = tag


def _prefix_tag_names(pdf: Pdf, prefix: str) -> None:
    """Rename the tags by which cells cite their headings; a browser repeats them in every file."""
    for tag in pdf.objects:
        if isinstance(tag, Dictionary) and tag.get(Name.Type) == Name.StructElem:
            if Name.ID in tag:
                tag.ID = String(f"{prefix}{tag.ID}")
            for each in _listed(tag.get(Name.A, Array())):
                if Name.Headers in each:
                    each.Headers = Array([f"{prefix}{name}" for name in _listed(each.Headers)])
