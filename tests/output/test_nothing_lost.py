"""The output folder under failures, kills and the user's own files."""

import errno
import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from pathlib import Path

import pytest
from support import SHAFT, contents

import cadgen
from cadgen.output.folder import staged
from cadgen.solids.kernel import load_kernel
from cadgen.spec.errors import InputWarning
from cadgen.spec.writing import replace_file

FIRST = {"bom.csv": "1", "parts/a.step": "1", "stale/b.dxf": "1"}
SECOND = {"bom.csv": "2", "parts/a.step": "2", "parts/c.step": "2"}
CRASH_AT_A_FILE = """
import os, sys
sys.addaudithook(lambda event, what: event == "open" and str(what[0]).endswith("{}") and os.abort())
"""
KILLED_AT_A_MOVE = """
import os, pathlib, sys
if sys.argv[3] == 'with its keeper':
    sys.executable = ''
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


def kill_at(move, folder, how):
    assert subprocess.run([sys.executable, "-c", KILLED_AT_A_MOVE, folder, str(move), how], check=False).returncode == 9


@pytest.mark.parametrize("move", [0, 3, 7])
def test_a_kill_within_the_moves_is_undone_at_once(tmp_path, move):
    deliver(tmp_path, FIRST)
    kill_at(move, tmp_path, "alone")
    patience = time.monotonic() + 30
    while any(tmp_path.glob(".cadgen-build-*")) and time.monotonic() < patience:
        time.sleep(0.02)
    assert contents(tmp_path) == FIRST


@pytest.mark.parametrize("move", [0, 3, 7])
def test_the_next_build_undoes_what_a_power_cut_left_even_if_it_fails_itself(tmp_path, move):
    deliver(tmp_path, FIRST)
    kill_at(move, tmp_path, "with its keeper")
    assert contents(tmp_path) != FIRST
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


def build_with(startup, folder):
    """`startup` runs first in the command's process and in each of its workers."""
    (folder / "sitecustomize.py").write_text(startup)
    deliver(folder / "out", FIRST)
    command = [sys.executable, "-m", "cadgen", "build", SHAFT, "-o", folder / "out"]
    return subprocess.run(command, env=os.environ | {"PYTHONPATH": str(folder)}, capture_output=True, text=True)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "told"),
    [("shaft.step", "making the part 'shaft'"), ("assembly.step", "writing assembly.step"), ("shaft.dxf", "drawings")],
)
def test_a_crash_says_what_was_being_made(tmp_path, file, told):
    result = build_with(CRASH_AT_A_FILE.format(file), tmp_path)
    assert result.returncode == 2 and told in result.stderr.splitlines()[-1] and "Traceback" not in result.stderr
    assert contents(tmp_path / "out") == FIRST


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="limits a file's size by a POSIX call")
def test_a_write_that_the_system_refuses_names_the_file(tmp_path):
    result = build_with("import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (4000, 4000))", tmp_path)
    assert result.returncode == 2 and "shaft.step" in result.stderr and "Traceback" not in result.stderr
    assert contents(tmp_path / "out") == FIRST


@pytest.mark.slow
def test_a_build_needs_no_second_process(tmp_path):
    assert build_with("import sys; sys.executable = ''", tmp_path).returncode == 0
    assert {"assembly.step", "drawings.pdf"} <= contents(tmp_path / "out").keys()


def test_a_single_file_stays_whole_if_its_successor_cannot_be_written(tmp_path, monkeypatch):
    def full_disk(path, content):
        path.write_text("half")
        raise OSError(errno.ENOSPC, "No space left on device")

    replace_file(tmp_path / "a.toml", "good")
    monkeypatch.setattr(Path, "write_bytes", full_disk)
    with pytest.raises(cadgen.BuildError, match=r"a\.toml: cannot be written: No space"):
        replace_file(tmp_path / "a.toml", "new")
    assert contents(tmp_path) == {"a.toml": "good"}


def test_a_study_keeps_an_edited_pick_and_the_build_beside_it(tmp_path):
    deliver(tmp_path, FIRST)
    found = cadgen.optimize(cadgen.load(SHAFT), minimize="mass", budget=2, executor=ThreadPoolExecutor(1))
    found.write(tmp_path)
    (tmp_path / "pick.toml").write_text("mine")
    with pytest.warns(InputWarning, match="pick.kept-1.toml"):
        found.write(tmp_path)
    assert contents(tmp_path).items() >= (FIRST | {"pick.kept-1.toml": "mine"}).items()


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
