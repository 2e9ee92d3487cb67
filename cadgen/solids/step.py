"""STEP files with names and colours. Each part is one product, however often it is placed."""

import re
from pathlib import Path

import cadquery as cq
from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_DocumentTool

from cadgen.model.assembly import Assembly
from cadgen.model.part import Part
from cadgen.solids.shapes import Shapes, location
from cadgen.solids.step_styles import with_sorted_styles
from cadgen.spec.errors import BuildError
from cadgen.spec.writing import write_file

_TIME_STAMP = re.compile(rb"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d")
_OCCURRENCE = re.compile(rb"(?<=NEXT_ASSEMBLY_USAGE_OCCURRENCE\(')\d+([^;]*)")


class _Document:
    def __init__(self, shapes: Shapes) -> None:
        self.shapes = shapes
        self.document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
        self.tool = XCAFDoc_DocumentTool.ShapeTool_s(self.document.Main())
        self.colours = XCAFDoc_DocumentTool.ColorTool_s(self.document.Main())
        self.products: dict[str, TDF_Label] = {}

    def add_part(self, part: Part) -> TDF_Label:
        if part.name not in self.products:
            label = self.products[part.name] = self.tool.AddShape(self.shapes.of(part).wrapped, False)
            _name(label, part.name)
            self.colours.SetColor(label, Quantity_Color(*part.colour, Quantity_TOC_sRGB), XCAFDoc_ColorSurf)
        return self.products[part.name]

    def add_assembly(self, assembly: Assembly) -> TDF_Label:
        label = self.tool.NewShape()
        _name(label, assembly.name)
        for name, child in assembly.named_children():
            product = self.add_assembly(child) if isinstance(child, Assembly) else self.add_part(child.part)
            _name(self.tool.AddComponent(label, product, location(child.placement).wrapped), name)
        return label

    def write(self, path: Path) -> None:
        self.tool.UpdateAssemblies()
        for printer in Message.DefaultMessenger_s().Printers():
            printer.SetTraceLevel(Message_Gravity.Message_Fail)
        writer = STEPCAFControl_Writer()
        Interface_Static.SetIVal_s("write.surfacecurve.mode", 0)  # halves the file; readers rebuild these curves
        if not writer.Transfer(self.document) or writer.Write(str(path)) != IFSelect_RetDone:
            raise BuildError(f"The CAD kernel could not write {path.name}. Check that the disk has room.")
        write_file(path, with_sorted_styles(_repeatable(path.read_bytes())))


def _name(label: TDF_Label, name: str) -> None:
    TDataStd_Name.Set_s(label, TCollection_ExtendedString(name))


def _repeatable(text: bytes) -> bytes:
    """Without the clock, and without the kernel's counter that runs on from one file to the next."""
    numbers = iter(range(1, len(text)))
    text = _TIME_STAMP.sub(b"2000-01-01T00:00:00", text, count=1)
    # The counter's width also decided where its line was wrapped.
    return _OCCURRENCE.sub(lambda found: b"%d%s" % (next(numbers), re.sub(rb"\r?\n *", b"", found[1])), text)


def write_assembly(assembly: Assembly, shapes: Shapes, path: Path) -> None:
    document = _Document(shapes)
    document.add_assembly(assembly)
    document.write(path)


def write_part(part: Part, shapes: Shapes, path: Path) -> None:
    document = _Document(shapes)
    document.add_part(part)
    document.write(path)


def to_cadquery(assembly: Assembly, shapes: Shapes, name: str = "") -> cq.Assembly:
    result = cq.Assembly(name=name or assembly.name, loc=location(assembly.placement))
    for child_name, child in assembly.named_children():
        if isinstance(child, Assembly):
            result.add(to_cadquery(child, shapes, child_name))
        else:
            result.add(
                shapes.of(child.part),
                name=child_name,
                loc=location(child.placement),
                color=cq.Color(*child.part.colour),
            )
    return result
