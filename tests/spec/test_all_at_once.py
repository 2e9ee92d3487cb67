"""Every fault of a file is told in one go, and none is made up."""

import pytest
from support import EXAMPLES, SHAFT, SPINDLE, refusal

import cadgen
from cadgen.catalog.tables import ROW_TYPES, shipped_table
from cadgen.spec.document import dotted
from cadgen.spec.tables import read_table
from cadgen.spec.validation import validate


def problems(path, overrides=None, catalogs=()):
    with pytest.raises(cadgen.InputError) as caught:
        cadgen.design(cadgen.load(path, overrides), catalogs)
    return caught.value.problems


@pytest.mark.parametrize(
    ("spec", "changes", "keys"),
    [
        (SPINDLE, {"spindle.max_speed": "fast", "duty.1.teeth": 0, "colour": "red"}, None),
        (
            SPINDLE,
            {"duty.1.depth": "nan", "duty.1.width": 21, "duty.2.share": 0.5},
            {"duty.1.depth", "duty.1.width", "duty"},
        ),
        (SPINDLE, {"duty.1.operation": "sawing", "duty.2.share": 0.5}, {"duty.1.operation", "duty"}),
        (SHAFT, {"section.1.length": -1, "section.1.inner_diameter": 55, "section.1.fit": "H7"}, None),
        (SHAFT, {"speed": "5 kg", "support.1.position": "x", "support.2.position": 900, "load.1.position": 900}, None),
        (SHAFT, {"section.2.fillet": 5, "section.1.lenght": 1, "material.density": -1}, None),
        (EXAMPLES / "feed-axis.toml", {"payload.mass": -1, "duty.1.speed": 299, "duty.2.distance": 9000}, None),
    ],
)
def test_a_rule_between_keys_does_not_wait_for_the_other_keys(spec, changes, keys):
    assert sorted(problem.key for problem in problems(spec, changes)) == sorted(keys or changes)


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.toml")), ids=lambda path: path.stem)
def test_one_unreadable_key_breaks_no_rule(path):
    keys = {key for key, _ in dotted(cadgen.load(path).model_dump(mode="json"))}
    tables = {key.partition(".")[0] for key in keys}
    for key in sorted((keys | tables) - {"kind", "spindle", "spindle.use"}):  # these choose the model
        assert refusal(path, {key: float("nan")}).key.endswith(key.rpartition(".")[2])


@pytest.mark.parametrize("row_type", ROW_TYPES, ids=lambda kind: kind.file)
def test_one_unreadable_cell_breaks_no_rule(row_type):
    rows = list(read_table(shipped_table(row_type.file)).values())
    for cells in (rows[0], rows[-1]):
        for column in cells:
            with pytest.raises(cadgen.InputError) as caught:
                validate(row_type, cells | {column: {}}, "a.csv")
            assert [problem.key for problem in caught.value.problems] == [column]


def test_a_missing_duty_file_does_not_hide_the_specs_own_faults():
    found = problems(SPINDLE, {"duty": "none.csv", "spindle.tool_length": -5, "duty.1.share": 1})
    assert [(problem.file, problem.key) for problem in found] == [
        (str(EXAMPLES / "none.csv"), ""),
        (str(SPINDLE), "spindle.tool_length"),
    ]


def test_a_row_that_cannot_be_split_does_not_hide_the_others(tmp_path):
    (tmp_path / "duty.csv").write_text("share,speed,torque\n0.5,9000,1,5\n0.5,-9000,2\n")
    assert [p.key for p in problems(SPINDLE, {"duty": str(tmp_path / "duty.csv")})] == ["line 2", "line 3: speed"]
    header = "part,cord,groove_depth,groove_width,basis,source\n"
    (tmp_path / "rings.csv").write_text(header + "a,2,1,5,3,generic,test\nb,2,3,3 kg,generic,test\n")
    found = problems(SPINDLE, catalogs=[tmp_path / "rings.csv"])
    assert {problem.key for problem in found} == {"line 2", "line 3: groove_width", "line 3: groove_depth"}


def test_a_mistyped_use_is_not_judged_by_the_other_uses_keys():
    assert "'turning'" in refusal(EXAMPLES / "turning-spindle.toml", {"spindle.use": "turnig"}).cure
