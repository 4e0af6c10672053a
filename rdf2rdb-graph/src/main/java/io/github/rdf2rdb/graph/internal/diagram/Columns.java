package io.github.rdf2rdb.graph.internal.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Lays nodes out in columns, with lines running from left to right between the boxes and crossing seldom. */
final class Columns {
    private static final double COLUMN_GAP = 64;
    private static final double ROW_GAP = 18;
    private static final double WAYPOINT_GAP = 7;
    private static final int SWEEPS = 12;

    private final List<List<Node>> columns = new ArrayList<>();
    private final Map<List<Node>, List<Node>> routes = new HashMap<>();
    private final Map<Node, Map<Integer, Node>> waypoints = new HashMap<>();

    /** {@code links} has the nodes that each node refers to, other than itself. */
    Columns(Map<Node, List<Node>> links) {
        List<Node> order = referrersFirst(links);
        Map<Node, Set<Node>> later = new HashMap<>();
        links.forEach((from, targets) -> targets.forEach(to -> {
            boolean forward = order.indexOf(from) < order.indexOf(to);
            later.computeIfAbsent(forward ? from : to, key -> new LinkedHashSet<>())
                    .add(forward ? to : from);
        }));
        assignColumns(order, later);
        for (Node from : order) {
            later.getOrDefault(from, Set.of()).stream()
                    .sorted(Comparator.comparingInt(order::indexOf))
                    .forEach(to -> routes.put(List.of(from, to), lay(from, to)));
        }
        arrange();
    }

    /** The nodes on the way between two linked nodes, from left to right. */
    List<Node> route(Node a, Node b) {
        return Objects.requireNonNull(routes.get(a.column < b.column ? List.of(a, b) : List.of(b, a)));
    }

    double width() {
        return nodes().mapToDouble(node -> node.x + node.span).max().orElse(0);
    }

    double height() {
        return nodes().mapToDouble(node -> node.y + node.height / 2).max().orElse(0);
    }

    private Stream<Node> nodes() {
        return columns.stream().flatMap(List::stream);
    }

    /** Takes the node with the fewest referrers left, again and again, which breaks cycles where it costs least. */
    private static List<Node> referrersFirst(Map<Node, List<Node>> links) {
        Map<Node, Integer> referrers = new LinkedHashMap<>();
        links.keySet().forEach(node -> referrers.put(node, 0));
        links.values().forEach(targets -> targets.forEach(target -> referrers.merge(target, 1, Integer::sum)));
        List<Node> order = new ArrayList<>();
        while (!referrers.isEmpty()) {
            Node next = Collections.min(referrers.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            referrers.remove(next);
            links.getOrDefault(next, List.of())
                    .forEach(target -> referrers.computeIfPresent(target, (key, count) -> count - 1));
            order.add(next);
        }
        return order;
    }

    private void assignColumns(List<Node> order, Map<Node, Set<Node>> later) {
        for (Node node : order) {
            node.column = Math.max(node.column, 0);
            later.getOrDefault(node, Set.of()).forEach(next -> next.column = Math.max(next.column, node.column + 1));
        }
        // A node that nothing refers to moves up to its targets, which shortens its lines.
        for (Node node : order) {
            if (node.column == 0) {
                node.column = later.getOrDefault(node, Set.of()).stream()
                        .mapToInt(next -> next.column - 1)
                        .min()
                        .orElse(0);
            }
            add(node);
        }
    }

    private void add(Node node) {
        while (columns.size() <= node.column) {
            columns.add(new ArrayList<>());
        }
        columns.get(node.column).add(node);
    }

    /** Lines to the same node share their waypoints, so that a much-used table draws one bundle. */
    private List<Node> lay(Node from, Node to) {
        List<Node> route = new ArrayList<>(List.of(from));
        for (int column = from.column + 1; column < to.column; column++) {
            route.add(waypoints.computeIfAbsent(to, key -> new HashMap<>()).computeIfAbsent(column, at -> {
                Node waypoint = new Node(0, 0);
                waypoint.column = at;
                add(waypoint);
                return waypoint;
            }));
        }
        route.add(to);
        for (int i = 1; i < route.size(); i++) {
            route.get(i - 1).connect(route.get(i));
        }
        return route;
    }

    private void arrange() {
        double x = 0;
        for (List<Node> column : columns) {
            double span = column.stream().mapToDouble(node -> node.width).max().orElse(0);
            for (Node node : column) {
                node.x = x;
                node.span = span;
            }
            x += span + COLUMN_GAP;
            spread(column);
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            boolean rightwards = sweep % 2 == 0;
            for (int i = 0; i < columns.size(); i++) {
                List<Node> column = columns.get(rightwards ? i : columns.size() - 1 - i);
                for (Node node : column) {
                    List<Node> neighbours = rightwards ? node.left : node.right;
                    node.y = neighbours.stream()
                            .mapToDouble(neighbour -> neighbour.y)
                            .average()
                            .orElse(node.y);
                }
                column.sort(Comparator.comparingDouble(node -> node.y));
                spread(column);
            }
        }
        double top = nodes().mapToDouble(node -> node.y - node.height / 2).min().orElse(0);
        nodes().forEach(node -> node.y -= top);
    }

    /** Moves the nodes of a column apart, as little as their order allows. */
    private static void spread(List<Node> column) {
        double[] offsets = new double[column.size()];
        for (int i = 1; i < offsets.length; i++) {
            double heights = column.get(i - 1).height + column.get(i).height;
            offsets[i] = offsets[i - 1] + heights / 2 + (heights == 0 ? WAYPOINT_GAP : ROW_GAP);
        }
        record Block(int size, double top) {}
        Deque<Block> blocks = new ArrayDeque<>();
        for (int i = 0; i < offsets.length; i++) {
            Block block = new Block(1, column.get(i).y - offsets[i]);
            while (!blocks.isEmpty() && blocks.getLast().top > block.top) {
                Block above = blocks.removeLast();
                int size = above.size + block.size;
                block = new Block(size, (above.top * above.size + block.top * block.size) / size);
            }
            blocks.addLast(block);
        }
        int i = 0;
        for (Block block : blocks) {
            for (int end = i + block.size; i < end; i++) {
                column.get(i).y = block.top + offsets[i];
            }
        }
    }
}
