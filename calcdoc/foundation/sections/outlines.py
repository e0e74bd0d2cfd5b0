"""Outlines of sections, for drawing."""

import math

from calcdoc.drawings import Outline, Point


def circle(diameter: float) -> Outline:
    angles = (2 * math.pi * n / 120 for n in range(120))
    return tuple((diameter / 2 * math.cos(a), diameter / 2 * math.sin(a)) for a in angles)


def rectangle(width: float, height: float) -> Outline:
    corners = ((1, 1), (-1, 1), (-1, -1), (1, -1))
    return tuple((y * width / 2, z * height / 2) for y, z in corners)


def i_shape(h: float, b: float, t_w: float, t_f: float, r: float, centre: float = 0) -> Outline:
    angles = (math.pi / 2 * n / 8 for n in range(9))
    fillet = [(t_w / 2 + r - r * math.cos(a), h / 2 - t_f - r + r * math.sin(a)) for a in angles]
    quarter = [*fillet, (b / 2, h / 2 - t_f), (b / 2, h / 2)]
    half = quarter + [(-y, z) for y, z in reversed(quarter)]
    return tuple((centre + y, z) for y, z in half + [(y, -z) for y, z in reversed(half)])


def _rounded(before: Point, corner: Point, after: Point, radius: float) -> list[Point]:
    start, end = (math.atan2(p[1] - corner[1], p[0] - corner[0]) for p in (before, after))
    opening = (end - start + math.pi) % (2 * math.pi) - math.pi
    middle, distance = start + opening / 2, radius / abs(math.sin(opening / 2))
    centre = corner[0] + distance * math.cos(middle), corner[1] + distance * math.sin(middle)
    sweep = math.copysign(math.pi - abs(opening), opening)
    angles = (middle + math.pi + sweep * (0.5 - n / 16) for n in range(17))
    return [(centre[0] + radius * math.cos(a), centre[1] + radius * math.sin(a)) for a in angles]


def channel(h: float, b: float, t_w: float, t_f: float, r: float, r_2: float) -> Outline:
    """From the back of the web. The flanges taper, and have the thickness t_f near their middle."""
    taper, from_tip = (0.08, b / 2) if h <= 0.3001 else (0.05, (b - t_w) / 2)
    root = t_w, h / 2 - t_f - taper * (b - from_tip - t_w)
    tip = b, min(h / 2 - t_f + taper * from_tip, h / 2)
    half = [
        *_rounded((t_w, 0), root, tip, r),
        *_rounded(root, tip, (b, h), min(r_2, h / 2 - tip[1])),
        (b, h / 2),
        (0, h / 2),
    ]
    return (*half, *((y, -z) for y, z in reversed(half)))
