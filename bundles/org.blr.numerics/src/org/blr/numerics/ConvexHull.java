package org.blr.numerics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Position;

/** The smallest convex body around points in space, grown one point at a time. */
public final class ConvexHull {
    /** A point this near a face, in metres, lies in it. It keeps rounding from tearing the surface. */
    private static final double FLAT_M = 1e-3;

    private record Edge(Position from, Position to) {}

    /** Its corners run anticlockwise as seen from outside. */
    private record Face(Position a, Position b, Position c, Position normal) {
        static Face of(Position a, Position b, Position c) {
            return new Face(a, b, c, Vectors.cross(b.minus(a), c.minus(a)));
        }

        double heightM(Position point) {
            return normal.dot(point.minus(a)) / normal.normM();
        }

        Face facingAwayFrom(Position inside) {
            return heightM(inside) > 0 ? of(a, c, b) : this;
        }

        Stream<Edge> edges() {
            return Stream.of(new Edge(a, b), new Edge(b, c), new Edge(c, a));
        }
    }

    private ConvexHull() {}

    /** Zero for fewer than four points, and for points in one plane. */
    public static double volumeM3(Collection<Position> points) {
        if (points.size() < 4) {
            return 0;
        }
        Position a = points.iterator().next();
        Position b = farthest(points, point -> point.minus(a).normM());
        Position c = farthest(
                points, point -> Vectors.cross(b.minus(a), point.minus(a)).normM());
        Face base = Face.of(a, b, c);
        Position d = farthest(points, point -> Math.abs(base.heightM(point)));
        if (!(Math.abs(base.heightM(d)) > FLAT_M)) {
            return 0;
        }
        List<Face> faces = new ArrayList<>(List.of(
                base.facingAwayFrom(d),
                Face.of(a, b, d).facingAwayFrom(c),
                Face.of(a, c, d).facingAwayFrom(b),
                Face.of(b, c, d).facingAwayFrom(a)));
        points.forEach(point -> grow(faces, point));
        return faces.stream()
                        .mapToDouble(face -> face.normal().dot(face.a().minus(a)))
                        .sum()
                / 6;
    }

    /** Replaces the faces that the point sees by a cone from their rim to the point. */
    private static void grow(List<Face> faces, Position point) {
        Predicate<Face> seen = face -> face.heightM(point) > FLAT_M;
        Set<Edge> edges =
                faces.stream().filter(seen).flatMap(Face::edges).collect(Collectors.toCollection(LinkedHashSet::new));
        faces.removeIf(seen);
        edges.stream()
                .filter(edge -> !edges.contains(new Edge(edge.to(), edge.from())))
                .forEach(rim -> faces.add(Face.of(rim.from(), rim.to(), point)));
    }

    private static Position farthest(Collection<Position> points, ToDoubleFunction<Position> distance) {
        return Collections.max(points, Comparator.comparingDouble(distance));
    }
}
