import pytest

from pandalus.errors import InputError
from pandalus.stock.folder import Stock
from pandalus.stock.inputs import read_samples
from support import write

HEADER = "year,set,stage,length_mm,count,sample_kg\n"


def read(folder, content, table="lengths", settings=""):
    write(folder / "stock.yml", "format: 1\nname: {en: a, fr: a}\nsections: [lengths]\n" + settings)
    tows = "year,set,stratum,distance_nm,wingspread_m,catch_kg\n2000,1,A,1,17,5\n"
    write(folder / "tows.csv", tows)
    write(folder / f"{table}.csv", content)
    return read_samples(Stock(folder, 2000), table)


def test_french_rows_without_a_count_are_single_shrimp(tmp_path):
    rows = "Année;Trait;Stade;Longueur (mm)\n2000;1;Mâle;18,25\n2000;1;F2;24,1\n2001;9;?;20\n"
    found = read(tmp_path, rows, settings="lengths: {stage_codes: {F2: multiparous}}")
    assert found[["stage", "length_mm", "count"]].to_numpy().tolist() == [
        ["male", 18.25, 1],
        ["multiparous", 24.1, 1],
    ]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("2000,1,female,20,1,", "row 3, column stage: 'female' is no stage"),
        ("2000,2,male,20,1,", "row 3, column set: Set '2' of 2000 is not in tows.csv"),
        ("2000,1,male,20,,", "row 3, column count: This cell is empty"),
        ("2000,1,male,20,1,3", "row 3, column sample_kg: An earlier row"),
        ("2000,1,male,200,1,", "row 3, column length_mm: '200' is impossible"),
    ],
)
def test_a_faulty_row_is_named(tmp_path, row, message):
    with pytest.raises(InputError, match=f"lengths.csv, {message}"):
        read(tmp_path, f"{HEADER}2000,1,male,19,4,2\n{row}\n")


def test_classes_wider_than_the_setting_are_refused(tmp_path):
    rows = HEADER + "".join(f"2000,1,male,{mm},4,\n" for mm in range(12, 24))
    with pytest.raises(InputError, match=r"Set lengths\.class_mm in stock\.yml to 1\."):
        read(tmp_path, rows)
    assert len(read(tmp_path, rows, settings="lengths: {class_mm: 1}")) == 12


def test_only_an_empty_bag_has_no_length(tmp_path):
    header = "year,set,length_mm,count\n"
    assert read(tmp_path, header + "2000,1,,0\n", "belly_bag")["count"].tolist() == [0]
    with pytest.raises(InputError, match="row 2, column length_mm"):
        read(tmp_path, header + "2000,1,,5\n", "belly_bag")
