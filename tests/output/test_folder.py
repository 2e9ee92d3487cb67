import pypdf
import pytest
from support import contents

import cadgen

pytestmark = pytest.mark.slow


def test_a_rebuild_gives_the_same_bytes_and_keeps_the_users_files(shaft_design, tmp_path):
    cadgen.build(shaft_design(), tmp_path)
    (tmp_path / "drawings" / "my notes.txt").write_text("keep")
    before, manifest = contents(tmp_path), (tmp_path / ".cadgen-files").read_bytes()
    cadgen.build(shaft_design(), tmp_path)
    assert contents(tmp_path) == before and (tmp_path / ".cadgen-files").read_bytes() == manifest


def test_a_failing_design_is_built_and_marked_on_every_page(shaft_design, tmp_path):
    design = cadgen.build(shaft_design(speed="90000 rpm"), tmp_path)
    assert not design.passed
    assert all("FAIL" in page.extract_text().upper() for page in pypdf.PdfReader(tmp_path / "drawings.pdf").pages)
