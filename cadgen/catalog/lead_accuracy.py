"""The lead grades of ball screws."""

from cadgen.catalog.bands import size_band

LEAD_GRADES = ("C7", "C5", "C3")
MAPPED = ", mapped"  # after a grade: the control corrects the screw's measured mean deviation


def lead_error(grade: str, travel: float) -> float:
    """How far a ball nut may be from its nominal place, in um: the mean deviation and half the variation."""
    band = size_band("lead_accuracy", travel)
    if grade.endswith(MAPPED):
        return band[f"{grade[:2].lower()}_variation"] / 2
    if grade == "C7":
        return band["c7_per_300"] * max(1.0, travel / 300)
    return band[f"{grade.lower()}_deviation"] + band[f"{grade.lower()}_variation"] / 2
