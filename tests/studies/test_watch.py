"""Building again at each save."""

import os
from contextlib import closing

import pytest
from support import EXAMPLES, SHAFT, contents

import cadgen


def save(path, text):
    """With a later time than the last save's, however coarse the file system's clock is."""
    later = path.stat().st_mtime + 2
    path.write_text(text, "utf-8")
    os.utime(path, (later, later))


@pytest.mark.slow
def test_only_what_changed_is_made_again(tmp_path):
    text, spec, out = (EXAMPLES / "feed-axis.toml").read_text("utf-8"), tmp_path / "axis.toml", tmp_path / "out"
    spec.write_text(text, "utf-8")
    stroke = f'stroke = "{cadgen.load(spec).axis.stroke:g} mm"'
    with closing(cadgen.watch(spec, out)) as steps:
        first, good = next(steps), contents(out)
        save(spec, text.replace(stroke, "stroke = "))
        broken = next(steps)
        assert broken.design is None and "not valid TOML" in str(broken.error) and contents(out) == good
        save(spec, text + "\n# only a comment\n")
        same = next(steps)
        assert not same.parts and not same.sheets and contents(out) == good
        save(spec, text.replace(stroke, f"stroke = {cadgen.load(spec).axis.stroke + 20}"))
        longer, other = next(steps), contents(out)
        save(spec, text)
        again, back = next(steps), contents(out)
    assert "base" in longer.parts and "base" in longer.sheets and "slide" not in (*longer.parts, *longer.sheets)
    assert again.parts == longer.parts and len(longer.parts) < len(first.parts) / 2
    rounded = {"assembly.step", "assembly.glb", "preview.png", "report.html"}  # by what the kernel did before
    assert all(other[name] != good[name] for name in (*rounded, "parts/base.step", "drawings/base.dxf", "drawings.pdf"))
    assert back.keys() == good.keys() and {name for name in good if back[name] != good[name]} <= rounded


@pytest.mark.slow
def test_the_command_reports_each_save_and_ends_on_ctrl_c(run, tmp_path, monkeypatch):
    text, spec = SHAFT.read_text("utf-8"), tmp_path / "shaft.toml"
    spec.write_text(text.replace("speed", "sped"), "utf-8")
    watch = cadgen.api.watch

    def one_save(*arguments, **options):
        with closing(watch(*arguments, **options)) as steps:
            yield next(steps)
            save(spec, text)
            yield next(steps)
            raise KeyboardInterrupt

    monkeypatch.setattr(cadgen.api, "watch", one_save)
    result = run("build", spec, "--watch", "-o", tmp_path / "out")
    assert result.exit_code == 0 and "Did you mean 'speed'" in result.stderr and "PASSED" in result.stdout
    assert (tmp_path / "out" / "assembly.step").is_file()


def test_a_missing_spec_is_refused_not_awaited(run, tmp_path):
    result = run("build", tmp_path / "none.toml", "--watch", "-o", tmp_path)
    assert result.exit_code == 2 and "none.toml" in result.stderr
