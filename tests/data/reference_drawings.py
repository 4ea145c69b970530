"""Writes seeded drawings with ezdxf, and prints as JSON the lines in plan that ezdxf finds in each.

    reference_drawings.py FOLDER COUNT

Each has one curve in a tilted plane, within two nested blocks that are scaled unevenly, turned and mirrored. It
is saved as SEED.dxf, and in binary as SEED-binary.dxf. The kinds that Release 12 has are saved in that.
"""

import json
import random
import sys

import ezdxf
from ezdxf.math import OCS, ConstructionEllipse, Vec3
from scipy.interpolate import CubicSpline


def steps(start, end):
    return [start + (end - start) * i / 2000 for i in range(2001)]


def wander(pick, count):
    return [Vec3(12 * i + pick(-4, 4), pick(-15, 15), pick(-2, 2)) for i in range(count)]


def tilt(pick):
    return Vec3(pick(-1, 1), pick(-1, 1), random.choice([-1, 1])).normalize()


def polyline(block, pick):
    normal, height = tilt(pick), pick(-20, 20)
    line = block.add_polyline2d(
        [point.vec2 for point in wander(pick, 4)], dxfattribs={"extrusion": normal, "elevation": (0, 0, height)}
    )
    return [OCS(normal).to_wcs(vertex.replace(z=height)) for vertex in line.points()]


def arc(block, pick):
    drawn = block.add_arc(wander(pick, 1)[0], pick(5, 9), pick(0, 90), pick(120, 350), dxfattribs={"extrusion": tilt(pick)})
    return list(drawn.flattening(1e-5))


def circle(block, pick):
    return list(block.add_circle(wander(pick, 1)[0], pick(5, 9), {"extrusion": tilt(pick)}).flattening(1e-5))


def light_polyline(block, pick):
    attributes = {"extrusion": tilt(pick), "elevation": pick(-20, 20)}
    return list(block.add_lwpolyline([p.vec2 for p in wander(pick, 4)], dxfattribs=attributes).vertices_in_wcs())


def ellipse(block, pick):
    normal = tilt(pick)
    major = OCS(normal).to_wcs(Vec3.from_angle(pick(0, 6), 9))
    shape = ConstructionEllipse(wander(pick, 1)[0], major, normal, pick(0.3, 0.9), pick(3, 6), pick(0, 2))
    block.add_ellipse((0, 0)).apply_construction_tool(shape)
    return list(shape.flattening(1e-5))


def points_on(spline, first=0):
    tool = spline.construction_tool()
    knots = tool.knots()
    return list(tool.points(steps(knots[first], knots[-1 - first])))


def rational(block, pick):
    degree = random.randint(2, 5)
    knots = [0] * (degree + 1) + sorted(pick(0.1, 0.9) for _ in range(6 - degree)) + [1] * (degree + 1)
    return points_on(block.add_rational_spline(wander(pick, 7), [pick(0.5, 2) for _ in range(7)], degree, knots))


def around(pick):
    return [Vec3.from_deg_angle(72 * i, pick(8, 16)) for i in range(5)]


def periodic(block, pick):
    spline = block.add_spline()
    spline.set_closed(around(pick))
    return points_on(spline, 3)


def with_tangents(block, pick):
    tangents = {"start_tangent": Vec3.from_angle(pick(-1, 1)), "end_tangent": Vec3.from_angle(pick(-1, 1))}
    return points_on(block.add_spline(wander(pick, 5), dxfattribs=tangents))


def through(points, ends):
    """By SciPy, since ezdxf before 1.0 only estimates these two."""
    places = [0]
    for one, other in zip(points, points[1:]):
        places.append(places[-1] + one.distance(other))
    return Vec3.list(CubicSpline(places, [p.xyz for p in points], bc_type=ends)(steps(0, places[-1])).tolist())


def fitted(block, pick):
    points = wander(pick, 5)
    block.add_spline(points)
    return through(points, "natural")


def fitted_closed(block, pick):
    points = around(pick)
    block.add_spline(points).closed = True
    return through(points + points[:1], "periodic")


OLD_KINDS = [polyline, arc, circle]
KINDS = OLD_KINDS + [light_polyline, ellipse, rational, periodic, with_tangents, fitted, fitted_closed]


def draw(folder, seed):
    random.seed(seed)
    pick = random.uniform
    kind = KINDS[seed % len(KINDS)]
    drawing = ezdxf.new("R12" if kind in OLD_KINDS else random.choice(["R2000", "R2018"]))
    inner, outer = (drawing.blocks.new(name, (pick(-9, 9), pick(-9, 9))) for name in ("INNER", "OUTER"))
    points = kind(inner, pick)
    for block, layout in ((inner, outer), (outer, drawing.modelspace())):
        sizes = {axis: random.choice([-1, 1]) * pick(0.7, 1.5) for axis in ("xscale", "yscale")}
        use = layout.add_blockref(block.name, (pick(-50, 50), pick(-50, 50)), {"rotation": pick(0, 360), **sizes})
        points = list(use.matrix44().transform_vertices(points))
    use.set_xdata("ACAD", [(1000, "text"), (1004, b"\0\n\xff"), (1040, 1.5), (1070, 7), (1071, 70000)])
    drawing.saveas(f"{folder}/{seed}.dxf")
    drawing.saveas(f"{folder}/{seed}-binary.dxf", fmt="bin")
    return [[point.x, point.y] for point in points]


print(json.dumps([draw(sys.argv[1], seed) for seed in range(int(sys.argv[2]))]))
