"""`pandalus verify`, and the appendix."""

from support import edit, pandalus, sections_run, visible_text, write, write_notebook

PUBLISHED = """\
format: 1
figures:
  - year: 2001
    what: {en: "total <b>{year}</b> | *t*", fr: somme}
    source: A paper
    key: first.total_t
    published: 2500
  - year: 2001
    what: {en: scaled, fr: produit}
    source: A paper
    key: second.scaled_t
    published: 5100.5
    difference:
      expected: 5000
      explanation: {en: A misprint @here., fr: Une coquille.}
  - year: 2002
    what: {en: a later total, fr: somme ultérieure}
    source: A paper
    key: first.total_t
    published: 11500
"""


def test_published_figures_are_compared_and_never_used(toy):
    assert "Nothing to verify" in pandalus("verify", "toy", cwd=toy)
    file, folder = toy / "data/toy/published.yml", toy / "_output/toy/2001"
    write(file, PUBLISHED)
    pandalus("build", "toy", 2001, "--renderer", "pandoc", cwd=toy)
    en, fr = (
        visible_text((folder / f"resdoc-{lang}.html").read_text(encoding="utf-8"))
        for lang in ("en", "fr")
    )
    assert "1 entry is matched, 1 explained and 0 unexplained" in en
    assert "Total <b>{year}</b> | *t*\u00a0[1] 2,500 2,500" in en
    assert "[1]\u00a0A paper." in en
    assert "A misprint @here." in en
    assert "5\u00a0100,5 5\u00a0000,0 0 écart expliqué" in fr
    assert "later total" not in en.lower()
    assert "2 matched, 1 explained, 0 unexplained" in pandalus("verify", "toy", cwd=toy)

    kept = [(folder / name).read_bytes() for name in ("values.json", "record.json")]
    edit(file, "published: 2500", "published: 2600")
    output = pandalus("verify", "toy", cwd=toy, status=1)
    assert "published.yml, line 3" in output
    assert "published 2,600, recomputed 2,500" in output
    assert not sections_run(output + pandalus("run", "toy", 2001, cwd=toy))
    assert (folder / "values.json").read_bytes() == kept[0]
    assert b"published" not in kept[1]
    assert not (folder / "record-previous.json").exists()


def test_a_faulty_file_is_bad_input_before_anything_runs(toy):
    write(toy / "data/toy/published.yml", PUBLISHED.replace("2002", "2020"))
    for command in (["verify", "toy"], ["check", "toy"], ["build", "toy", 2001]):
        output = pandalus(*command, cwd=toy, status=2)
        assert "published.yml, line 16: The stock has no data for 2020." in output
        assert not sections_run(output)


def test_a_notebook_that_opens_the_file_is_refused(toy):
    write(toy / "data/toy/published.yml", PUBLISHED)
    write_notebook(toy, "first", '(section.stock.folder / "published.yml").read_bytes()')
    edit(toy / "data/toy/stock.yml", "[first, second]", "[first]")
    assert "'first' reads published.yml" in pandalus("verify", "toy", cwd=toy, status=2)


def test_the_scotian_shelf_is_reproduced(ess_2014, out):
    output = pandalus("verify", "ess", "--out", out)
    assert "16 matched, 0 explained, 10 of unknown cause, 0 unexplained" in output
    assert "independent calculations: 18 cross-checked." in output
    assert not sections_run(output)
    page = visible_text((ess_2014 / "resdoc-fr.html").read_text(encoding="utf-8"))
    assert "16 concordances et 0 écart expliqué." in page
    assert "S’y ajoutent 10 écarts de cause inconnue" in page


def test_3lno_is_reproduced(lno_2012, out):
    output = pandalus("verify", "3lno", "--out", out)
    assert "7 matched, 4 explained, 1 of unknown cause, 0 unexplained" in output
    assert "45 values → matching: 45" in output
