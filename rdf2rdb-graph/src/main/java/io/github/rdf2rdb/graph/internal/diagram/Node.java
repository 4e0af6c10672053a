package io.github.rdf2rdb.graph.internal.diagram;

import java.util.ArrayList;
import java.util.List;

/** A table's box, or a waypoint that leads lines between the boxes of a column. */
final class Node {
    final double width;
    final double height;
    final List<Node> left = new ArrayList<>();
    final List<Node> right = new ArrayList<>();
    int column = -1;
    double x;

    /** The middle of the node. */
    double y;

    /** The width of the node's column, which a line has to cross before it may bend. */
    double span;

    Node(double width, double height) {
        this.width = width;
        this.height = height;
    }

    void connect(Node next) {
        if (!right.contains(next)) {
            right.add(next);
            next.left.add(this);
        }
    }
}
