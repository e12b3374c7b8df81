"""Reference files as reference managers and people write them."""

import json
import re
import subprocess

import pytest

from pandalus import InputError
from pandalus.build.bibliography import bibliography
from pandalus.build.pandoc import pandoc_program
from pandalus.checks import find_problems, open_checked
from pandalus.stock.folder import Stock
from support import ESS, ROOT, visible_text, write

ONE = "@article{one, author = {Côté, É.}, year = {2019}, title = {Crevette}, journal = {J}}\n"
# Each entry, and what the English list prints for it.
PRINTED = {
    "@techreport{report, author={Alpha, A.}, year={2019}, title={A bank}, type={Res. Doc.}, "
    "number={2019/999}, pages={iv + 20}}": "Alpha, A. 2019. A bank. Res. Doc. 2019/999. iv + 20 p.",
    "@article{csasdown, author={DFO}, year={2019a}, title={Advice}, journal={Sci. Advis. Rep.}, "
    "volume={2019/041}, pages={vii +~970~p}}": "DFO. 2019. Advice. Sci. Advis. Rep. 2019/041. "
    "vii + 970 p.",
    "@article{caps, author={Mu, MJ and Nu SJ and others}, year=2012, title={The Gulf of St. "
    "Lawrence: Shrimp}, journal=cj # {.}, volume=2, number=3, pages={1-2}}": "Mu, M.J., Nu, S.J., "
    "et al. 2012. The Gulf of St. Lawrence: Shrimp. Can. J. 2(3): 1–2.",
    "@Book(book, Editor={van Dam, T.}, Year={1999}, Title={Counts (all)}, Edition={Second}, "
    "Volume={3}, Publisher={Chapman and Hall}, Address={Halifax},)": "van Dam, T. (Editor). 1999. "
    "Counts (all). 2nd ed. Vol. 3. Chapman and Hall, Halifax.",
    "@incollection{Smith:2001/é.b, author={Pi, P.}, title={Part}, pages={5--9}, "
    "crossref={book}}": "Pi, P. 1999. Part. In Counts (all). 2nd ed. Vol. 3. Edited by T. van Dam. "
    "Chapman and Hall, Halifax. pp. 5–9.",
    "@phdthesis{2001thesis, author={Rho, R.}, year={2001}, title={Growth}, university={Dalhousie}"
    "}": "Rho, R. 2001. Growth. Ph.D. thesis. Dalhousie.",
    "@online{web, author={Northwest Atlantic Fisheries Organization,}, title={Catches}, "
    "url={https://example.org/a\\_b}, urldate={2021-03-04}}": "Northwest Atlantic Fisheries "
    "Organization. n.d. Catches. [accessed March 4, 2021].",
    "@dataset{data, author={Fisheries and Oceans Canada}, date={2020-05}, title={Tows}, "
    "version={2}, publisher={Open Data}, doi={https://doi.org/10.1/a\\_b}}": "Fisheries and Oceans "
    "Canada. 2020. Tows. Version 2. Open Data.",
    "@article{press, author={Tau, T.}, year={in press}, title={Soon}, journaltitle={J}, "
    "type={Journal Article}, note={Publisher: NRC\nIn French}}": "Tau, T. In press. Soon. J. "
    "In French.",
    r"@misc{signs, author={Xi, X.}, year={2000}, title={5% & 7 M$ or 9 M$, $\delta^{13}$C a_b "
    r"\textendash{} \odd{kept}}}": "Xi, X. 2000. 5% & 7 M$ or 9 M$, δ13C a_b – kept.",
    r"@misc{code, author={Zeta, Z.}, year={2000}, title={<script>x</script> \href{javascript:a}"
    r"{b}}, url={javascript:a}, note={URL: data:a}}": "Zeta, Z. 2000. <script>x</script> b. "
    "URL: data:a.",
}


@pytest.fixture
def folder(toy):
    return toy / "data" / "toy"


def sources(lang="en"):
    return bibliography(Stock("toy"), lang)


def items(lang="en"):
    return {item["id"]: item for item in json.loads(sources(lang).content)}


def cite(markdown, lang, folder):
    (found := sources(lang)).write(folder)
    style = ROOT / "documents/styles/cjfas.csl"
    options = [f"--bibliography={found.file_name}", f"--csl={style}", f"--metadata=lang:{lang}-CA"]
    command = [pandoc_program(), "--citeproc", "--fail-if-warnings", "--wrap=none", *options]
    done = subprocess.run(command, input=markdown.encode(), cwd=folder, capture_output=True)
    assert not done.returncode, done.stderr
    return done.stdout.decode().replace("\u00a0", " ")


def test_every_kind_of_work_prints_what_was_typed(folder, toy):
    start = '% me@example.org\n@Comment{jabref-meta: {a};}\n@String{cj = "Can. J"}\n'
    write(folder / "own.bib", start + "\n".join(PRINTED))
    keys = [re.match(r"@\w+.([^,]+)", entry)[1] for entry in PRINTED]
    markdown = "[@book, p. 12] " + " ".join(f"@{key}" for key in keys)
    html = cite(markdown, "en", toy)
    english, french = visible_text(html), visible_text(cite(markdown, "fr", toy))
    assert [line for line in PRINTED.values() if line not in english] == []
    assert "(van Dam 1999, p. 12)" in english
    assert re.findall(r'href="([^"]*)"', html) == ["https://doi.org/10.1/a_b"]
    assert "<script" not in html
    for words in ("The Gulf of St. Lawrence: Shrimp", "Sous presse", "Thèse de doctorat", "p. 12"):
        assert words in french
    unlinked, bad = sources().warnings
    assert "the address is left out, as CSAS links only to a DOI" in unlinked
    assert "'code', 'url' is no web address" in bad


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("@article{a,\n author={A}\n year={2019}}", 2, "no comma follows 'author'. Add one"),
        ("@article{a,\n title={T {x},\n year={1}\n\n@book{b,\n title={U}}", 2, "'title' is never"),
        ("@article{a,\n title={T},\n\n@book{b, title={U}}", 1, "'a' is never closed"),
        ("@article{a,\n title={T}", 1, "'a' is never closed"),
        ("\n@article{Smith 2020,\n title={T}}", 2, "key without spaces"),
        ("@article{\n title={T}}", 1, "key without spaces"),
        ("@article{a,\n\n title {T}}", 3, "this is no field"),
        ("@article{a,\n title = Two words,\n}", 2, "one pair of braces"),
        ("@article{a,\n title = ,\n}", 2, "has no value"),
        ("\n@article a, title={T}}", 2, "Start an entry"),
        ("PK\0\0", 1, "not a text file"),
    ],
)
def test_a_broken_file_is_refused_by_line(folder, text, line, words):
    write(folder / "own.bib", text)
    with pytest.raises(InputError, match=rf"own\.bib, line {line}: .*{words}"):
        sources()


def test_check_gives_faults_and_warnings_but_a_document_does_not(folder):
    write(folder / "own.bib", "@book{a, title={T}},\n year={2019}}")
    assert "own.bib, line 2: This is in no BibTeX entry" in str(*find_problems("toy"))
    assert open_checked("toy", 2001)._warnings == []
    write(folder / "own.bib", "@book{a,\n title={T} year={2019}}")
    with pytest.raises(InputError, match=r"own\.bib, line 2: In 'a', no comma"):
        open_checked("toy", 2001)


def test_faulty_latex_loses_no_title(folder):
    write(folder / "own.bib", r"@book{a, title={Shrimp \[ at 5% \emph}}")
    assert items()["a"]["title"] == "Shrimp [ at 5% emph"
    assert "line 1: In 'a', 'title' has faulty LaTeX" in sources().warnings[0]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("Ma bibliothèque [2].BIB", ONE.encode("cp1252")),
        ("a.bib", ONE.replace(", ", ",\r\n").encode("utf-16")),
        ("a.bib", f"% a\r{ONE}".encode("utf-8-sig")),
        ("a.bib", "% é\n".encode("cp1252") + ONE.encode() * 2),
    ],
    ids=["windows", "utf-16", "mark", "mixed and repeated"],
)
def test_any_name_and_encoding_is_read(folder, name, content):
    (folder / name).write_bytes(content)
    for junk in ("~$a.bib", "._a.bib"):
        (folder / junk).write_bytes(b"\0")
    assert items()["one"]["author"] == [{"family": "Côté", "given": "É."}]
    assert sources().warnings == ()


def test_references_that_are_not_read_are_named(folder):
    unread = {
        "a.ris": "TY  - JOUR",
        "b.enl": "",
        "c.json": '[{"id": "a", "issued": {}}]',
        "d.txt": ONE,
        "refs/e.bib": ONE,
    }
    for name, text in (unread | {"notes.txt": "a@b", "map.json": "{}"}).items():
        write(folder / name, text)
    named = [re.search(r"(\w+\.\w+): These", each)[1] for each in sources().warnings]
    assert named == [name.removeprefix("refs/") for name in unread]


def test_another_work_under_a_bundled_key_keeps_both(folder):
    write(folder / "own.bib", "@book{dfo2009, title={A made-up bank in 2008}}")
    found = sources()
    new = found.renamed["dfo2009"]
    assert new in found.keys
    assert "own.bib, line 1: 'dfo2009' is also the key" in found.warnings[0]
    assert items()["dfo2009"]["title"] == items("fr")["dfo2009"]["title"] != items()[new]["title"]
    assert items("fr")[new]["author"] == [{"literal": "MPO"}]


def test_the_same_work_under_a_bundled_key_serves_both(folder):
    title = "A Fishery Decision Making Framework Incorporating the Precautionary Approach."
    write(folder / "own.bib", f"@book{{dfo2009, title={{{title}}}}}")
    assert (sources().renamed, sources().warnings) == ({}, ())
    assert items()["dfo2009"]["title"] == title
    assert items("fr")["dfo2009"]["author"] == [{"literal": "MPO"}]


def test_a_french_twin_replaces_its_entry_in_french(folder, toy):
    write(folder / "own.bib", "@book{a, author={{DFO}}, year={2020}, title={Advice}}")
    write(folder / "own.FR.bib", "@book{a, author={{MPO}}, year={2020}, title={Avis}}\n" + ONE)
    assert "(DFO 2020)" in cite("[@a] @one", "en", toy)
    assert "MPO. 2020. Avis." in visible_text(cite("[@a]", "fr", toy))
    assert "line 2: No other file has the key 'one'" in sources().warnings[0]


def test_no_bundled_source_is_dfo_in_french():
    found = bibliography(Stock(ESS), "fr")
    assert "DFO" not in found.content
    assert (found.warnings, found.renamed) == ((), {})


def test_of_two_works_with_one_key_the_later_serves_with_a_warning(folder):
    write(folder / "own.bib", "@book{a, title={Earlier}}\n@book{a, title={Later}}")
    found = bibliography(Stock(folder), "en")
    assert "Later" in found.content
    assert "Earlier" not in found.content
    assert re.search(r"line 2: .* another title, in .*own.bib, line 1", found.warnings[0])


def test_pages_with_thousands_stay_one_range(folder):
    write(folder / "own.bib", "@article{a, title={T}, journal={J}, pages={1,203--1,210}}")
    assert re.search(r'"page": ?"1203.1210"', bibliography(Stock(folder), "en").content)
