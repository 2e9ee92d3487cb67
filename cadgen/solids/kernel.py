"""The way in to the CAD kernel, with a clear message where a system library is missing."""

import re
from pathlib import Path

from cadgen.model.assembly import Assembly, Instance
from cadgen.model.mesh import Mesh
from cadgen.model.part import Part
from cadgen.spec.errors import BuildError

# The package that holds each library, on Debian and on Fedora.
_PACKAGES = {
    "libGL": ("libgl1", "mesa-libGL"),
    "libX11": ("libx11-6", "libX11"),
    "libXext": ("libxext6", "libXext"),
    "libXrender": ("libxrender1", "libXrender"),
    "libexpat": ("libexpat1", "expat"),
}


class Kernel:
    """What a build asks of the CAD kernel. Naming this class does not load the kernel; making one does."""

    def __init__(self) -> None:
        load_kernel()
        from cadgen.solids import meshes, shapes, step

        self._shapes, self._step, self._meshes = shapes.Shapes(), step, meshes

    def ready(self) -> None:
        """Returns once the kernel is loaded."""

    def make(self, part: Part, step: Path | None) -> Mesh:
        """Replaces any earlier solid of that name."""
        self._shapes.forget(part)
        if step:
            self._step.write_part(part, self._shapes, step)
        return self._meshes.part_mesh(part, self._shapes)

    def write_assembly(self, assembly: Assembly, path: Path) -> None:
        self._step.write_assembly(assembly, self._shapes, path)

    def shared_volume(self, first: Instance, second: Instance) -> float:
        return self._shapes.shared_volume(first, second)


def load_kernel() -> None:
    try:
        import cadquery  # noqa: F401
    except (ImportError, OSError) as error:
        if isinstance(stop := error.__cause__ or error.__context__, KeyboardInterrupt | SystemExit):
            raise stop from None  # the kernel's modules turn Ctrl-C into an ImportError
        cause = f"The CAD kernel does not load: {error}."
        raise BuildError(f"{cause} {_cure(str(error))} 'cadgen check' works without it.") from None


def _cure(error: str) -> str:
    library = re.search(r"(lib\w+)\.so", error)
    if library and library[1] in _PACKAGES:
        return "Install it with 'apt-get install {}' or 'dnf install {}'.".format(*_PACKAGES[library[1]])
    if library:
        return f"Install the system package that holds {library[0]}."
    if "DLL load failed" in error:
        return "Install the Microsoft Visual C++ Redistributable."
    return "Install cadgen again with pip."
