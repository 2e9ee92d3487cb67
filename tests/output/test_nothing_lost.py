"""The output folder under failures, kills and the user's own files."""

import csv
import errno
import html
import os
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import ezdxf
import pypdf
import pytest
from support import EXAMPLES, SHAFT

import cadgen
from cadgen.output.folder import staged
from cadgen.report.csv_file import write_csv
from cadgen.solids.kernel import load_kernel
from cadgen.spec.errors import InputWarning

FIRST = {"bom.csv": "1", "parts/a.step": "1", "stale/b.dxf": "1"}
SECOND = {"bom.csv": "2", "parts/a.step": "2", "parts/c.step": "2"}
KILLED_AT_A_MOVE = """
import os, pathlib, sys
from cadgen.output.folder import staged
moves, replace = iter(range(int(sys.argv[2]), -1, -1)), pathlib.Path.replace
pathlib.Path.replace = lambda *paths: replace(*paths) if next(moves) else os._exit(9)
with staged(pathlib.Path(sys.argv[1])) as place:
    (place / "bom.csv").write_text("2")
    (place / "new.csv").write_text("2")
"""


def deliver(folder, files):
    with staged(folder) as place:
        for name, text in files.items():
            (place / name).parent.mkdir(exist_ok=True)
            (place / name).write_text(text)


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != ".cadgen-files")
    return {path.relative_to(folder).as_posix(): path.read_bytes().decode("latin-1") for path in files}


def test_a_rebuild_removes_only_its_own_stale_files(tmp_path):
    deliver(tmp_path, FIRST)
    (tmp_path / "parts" / "mine.step").write_text("mine")
    deliver(tmp_path, SECOND)
    assert contents(tmp_path) == SECOND | {"parts/mine.step": "mine"}
    assert not (tmp_path / "stale").exists()


def test_edited_files_and_the_users_own_are_kept(tmp_path):
    deliver(tmp_path, FIRST)
    for name in ("bom.csv", "stale/b.dxf", "parts/c.step"):
        (tmp_path / name).write_text("mine")
    with pytest.warns(InputWarning, match=r"kept as \w+\.kept-1"):
        deliver(tmp_path, SECOND)
    assert contents(tmp_path) == SECOND | dict.fromkeys(
        ("bom.kept-1.csv", "stale/b.dxf", "parts/c.kept-1.step"), "mine"
    )


def test_a_list_without_digests_still_counts_but_never_outside_the_folder(tmp_path):
    deliver(tmp_path / "out", FIRST)
    (tmp_path / "mine").write_text("mine")
    (tmp_path / "out" / ".cadgen-files").write_text("\n".join([*FIRST, "../mine"]))
    deliver(tmp_path / "out", SECOND)
    assert contents(tmp_path / "out") == SECOND and (tmp_path / "mine").exists()


@pytest.mark.parametrize("failing", range(9))
def test_a_file_that_cannot_be_moved_leaves_the_last_build(tmp_path, monkeypatch, failing):
    deliver(tmp_path, FIRST)
    calls, replace = iter(range(100)), Path.replace

    def locked(source, target):
        if next(calls) == failing:
            raise PermissionError(errno.EACCES, "In use", str(source))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(cadgen.BuildError, match="In use"):
        deliver(tmp_path, SECOND)
    assert contents(tmp_path) == FIRST


@pytest.mark.parametrize("move", [0, 3, 7])
def test_the_next_build_undoes_a_killed_one_even_if_it_fails_itself(tmp_path, move):
    deliver(tmp_path, FIRST)
    assert subprocess.run([sys.executable, "-c", KILLED_AT_A_MOVE, tmp_path, str(move)], check=False).returncode == 9
    with pytest.raises(ZeroDivisionError), staged(tmp_path):
        raise ZeroDivisionError
    assert contents(tmp_path) == FIRST


def test_a_running_build_is_not_taken_for_a_killed_one(tmp_path):
    with staged(tmp_path) as place:
        (place / "bom.csv").write_text("slow")
        deliver(tmp_path, FIRST)
    assert contents(tmp_path) == {"bom.csv": "slow"}


def test_a_full_disk_names_the_file(tmp_path):
    deliver(tmp_path, FIRST)
    with pytest.raises(cadgen.BuildError) as caught, staged(tmp_path) as place:
        raise OSError(errno.ENOSPC, "No space left on device", str(place / "report.html"))
    assert str(caught.value).startswith(f"{tmp_path / 'report.html'}: cannot be written: No space")
    assert contents(tmp_path) == FIRST


@pytest.mark.slow
def test_a_kernel_failure_names_the_part(tmp_path, monkeypatch, shaft_design):
    deliver(tmp_path, FIRST)
    import_module("cadgen.solids.meshes")  # or else it would import the broken function for good
    monkeypatch.setattr("cadgen.solids.shapes.body_solids", lambda body: 1 / 0)
    with pytest.raises(cadgen.BuildError, match="the part 'shaft'"):
        cadgen.build(shaft_design(), tmp_path)
    assert contents(tmp_path) == FIRST


def test_a_missing_library_names_its_package(tmp_path, monkeypatch):
    (tmp_path / "cadquery.py").write_text("raise ImportError('libGL.so.1: cannot open shared object file')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "cadquery", raising=False)
    with pytest.raises(cadgen.BuildError, match="apt-get install libgl1"):
        load_kernel()


def test_ctrl_c_while_the_kernel_loads_is_no_fault_of_the_installation(tmp_path, monkeypatch):
    (tmp_path / "cadquery.py").write_text("raise ImportError('initialization failed') from KeyboardInterrupt()")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "cadquery", raising=False)
    with pytest.raises(KeyboardInterrupt):
        load_kernel()


def test_no_cell_is_a_formula(tmp_path):
    write_csv(["a"], [["=1+1", " @x", "a;=1", "-1+2", "-1.5", "a; b"]], tmp_path / "a.csv")
    _, row = csv.reader((tmp_path / "a.csv").read_text("utf-8").splitlines())
    assert row == ["'=1+1", "' @x", "a;'=1", "'-1+2", "-1.5", "a; b"]


@pytest.mark.slow
def test_an_awkward_name_stays_text_and_two_runs_give_the_same_bytes(tmp_path):
    """The runs differ in their hash seed and in their locale's encoding."""
    name = "Vřeteno <b>=1+1 {\\P} ../x"
    steel = f"part,treatment,yield_strength,tensile_strength,basis,source\n={name},nitrided,500,800,generic,A test\n"
    (tmp_path / "steel.csv").write_text(steel, "utf-8")
    text = SHAFT.read_text("utf-8").replace('"Two-bearing spindle shaft"', f"'{name}'")
    (tmp_path / "a.toml").write_text(text.replace("[material]", f"[material]\nname = '={name}'"), "utf-8")
    command = [sys.executable, "-m", "cadgen", "build", "a.toml", "--catalog", "steel.csv"]
    command += ["--prices", EXAMPLES / "prices" / "prices.toml"]
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    for folder, more in (("1", {}), ("2", ascii_only)):
        environment = os.environ | {"PYTHONHASHSEED": folder} | more
        subprocess.run([*command, "-o", folder], cwd=tmp_path, env=environment, check=True, capture_output=True)
    built = tmp_path / "1"
    assert contents(built) == contents(tmp_path / "2")
    assert {path.name for path in tmp_path.iterdir()} == {"steel.csv", "a.toml", "1", "2"}
    report = (built / "report.html").read_text("utf-8")
    assert html.escape(name) in report and "<b>=" not in report
    assert f"'={name}" in (built / "bom.csv").read_text("utf-8") and f"'={name}" in (built / "cost.csv").read_text(
        "utf-8"
    )
    assert all(name in page.extract_text() for page in pypdf.PdfReader(built / "drawings.pdf").pages)
    texts = ezdxf.readfile(built / "drawings" / "shaft.dxf").modelspace().query("TEXT MTEXT")
    assert name.replace("\\", "⧵") in [text.plain_text() for text in texts]  # some viewers act on \P even in TEXT
