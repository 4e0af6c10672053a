package io.github.rdf2rdb.core.internal.analyze;

import io.github.rdf2rdb.core.internal.Vocabulary;
import io.github.rdf2rdb.core.internal.store.Statements;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sorts every subject into its {@link Shape}. */
final class Shapes {
    private final Statements statements;
    private final RdfLists lists;
    private final int type;
    private final Int2ObjectMap<String> iris = new Int2ObjectOpenHashMap<>();
    private final Map<IntList, Shape> bySignature = new HashMap<>();
    private final IntArrayList signature = new IntArrayList();
    private final @Nullable Shape[] shapeOf;

    private Shapes(Statements statements, RdfLists lists) {
        this.statements = statements;
        this.lists = lists;
        type = statements.find(Vocabulary.TYPE);
        shapeOf = new Shape[statements.resourceCount()];
    }

    /** The shapes, largest first, in an order that does not depend on the order of the input. */
    static List<Shape> of(Statements statements, RdfLists lists) {
        Shapes shapes = new Shapes(statements, lists);
        for (int subject = 0; subject < statements.resourceCount(); subject++) {
            shapes.sort(subject);
        }
        for (int subject = 0; subject < statements.resourceCount(); subject++) {
            shapes.countLeadsFrom(subject);
        }
        shapes.bySignature.values().forEach(shapes::nameLeads);
        return shapes.bySignature.values().stream().sorted(Shape.ORDER).toList();
    }

    /** A signature has the properties as they are and the classes complemented, which makes them negative. */
    private void sort(int subject) {
        int end = statements.end(subject);
        if (statements.start(subject) == end || lists.isCell(subject)) {
            return;
        }
        signature.clear();
        int previous = -1;
        for (int statement = statements.start(subject); statement < end; statement++) {
            int predicate = statements.predicate(statement);
            if (predicate == type) {
                long object = statements.object(statement);
                if (Statements.isResource(object) && !statements.isBlank((int) object)) {
                    signature.add(~(int) object);
                }
            } else if (predicate != previous) {
                signature.add(predicate);
            }
            previous = predicate;
        }
        Arrays.sort(signature.elements(), 0, signature.size());
        Shape shape = bySignature.get(signature);
        shapeOf[subject] = shape != null ? shape : newShape();
        Objects.requireNonNull(shapeOf[subject]).add(subject);
    }

    private Shape newShape() {
        Shape shape = new Shape(
                sortedIris(signature.intStream().filter(id -> id < 0).map(id -> ~id)),
                sortedIris(signature.intStream().filter(id -> id >= 0)));
        bySignature.put(signature.clone(), shape);
        return shape;
    }

    private void countLeadsFrom(int subject) {
        int end = shapeOf[subject] == null ? 0 : statements.end(subject);
        for (int statement = statements.start(subject); statement < end; statement++) {
            int predicate = statements.predicate(statement);
            long object = statements.object(statement);
            if (lists.isList(object)) {
                lists.members(object).forEach(member -> countLead(predicate, statements.object(member)));
            } else {
                countLead(predicate, object);
            }
        }
    }

    private void countLead(int predicate, long object) {
        Shape shape = Statements.isResource(object) ? shapeOf[(int) object] : null;
        if (shape != null) {
            shape.leadsByPredicate.addTo(predicate, 1);
        }
    }

    private void nameLeads(Shape shape) {
        shape.leadsByPredicate.forEach(
                (predicate, count) -> shape.leadingProperties().put(iri(predicate), count));
    }

    private List<String> sortedIris(IntStream resources) {
        return resources.mapToObj(this::iri).sorted().toList();
    }

    private String iri(int resource) {
        String iri = iris.get(resource);
        if (iri == null) {
            iri = statements.iri(resource);
            iris.put(resource, iri);
        }
        return iri;
    }
}
