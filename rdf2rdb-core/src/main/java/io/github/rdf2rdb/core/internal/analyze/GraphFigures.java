package io.github.rdf2rdb.core.internal.analyze;

import io.github.rdf2rdb.core.internal.Vocabulary;
import io.github.rdf2rdb.core.internal.store.Statements;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The figures by which Schröder et al. describe a dataset. As they do, it counts a property as an object property, as
 * a datatype property, or as both, and counts {@code rdf:type} as many-to-many.
 *
 * @param typesPerMultiTyped how many classes the resources with more than one have
 */
public record GraphFigures(
        int classes,
        Spread typesPerMultiTyped,
        int objectProperties,
        int datatypeProperties,
        int oneToOne,
        int manyToOne,
        int oneToMany,
        int manyToMany) {

    /** The size, mean and standard deviation of a sample. */
    public record Spread(long count, double mean, double deviation) {
        public static Spread of(IntStream sample) {
            double[] sums = new double[3];
            sample.forEach(value -> {
                sums[0]++;
                sums[1] += value;
                sums[2] += (double) value * value;
            });
            double mean = sums[0] == 0 ? 0 : sums[1] / sums[0];
            double variance = sums[0] < 2 ? 0 : (sums[2] - sums[1] * mean) / (sums[0] - 1);
            return new Spread((long) sums[0], mean, Math.sqrt(Math.max(variance, 0)));
        }
    }

    /** One property. */
    private static final class Use {
        boolean resources;
        boolean literals;
        boolean manyValues;

        /** The hashes of the objects so far, until one comes a second time. */
        @Nullable
        LongSet objects = new LongOpenHashSet(2);
    }

    public static GraphFigures of(Analysis analysis) {
        Collection<Use> uses = uses(analysis.statements());
        List<Shape> shapes = analysis.shapes();
        return new GraphFigures(
                (int) shapes.stream()
                        .flatMap(shape -> shape.classes().stream())
                        .distinct()
                        .count(),
                Spread.of(shapes.stream()
                        .filter(shape -> shape.classes().size() > 1)
                        .flatMapToInt(shape -> IntStream.range(0, shape.size())
                                .map(member -> shape.classes().size()))),
                count(uses, use -> use.resources),
                count(uses, use -> use.literals),
                count(uses, use -> !use.manyValues && use.objects != null),
                count(uses, use -> !use.manyValues && use.objects == null),
                count(uses, use -> use.manyValues && use.objects != null),
                count(uses, use -> use.manyValues && use.objects == null));
    }

    private static int count(Collection<Use> uses, Predicate<Use> test) {
        return (int) uses.stream().filter(test).count();
    }

    private static Collection<Use> uses(Statements statements) {
        Int2ObjectMap<Use> uses = new Int2ObjectOpenHashMap<>();
        for (int subject = 0; subject < statements.resourceCount(); subject++) {
            int previous = -1;
            for (int statement = statements.start(subject); statement < statements.end(subject); statement++) {
                int property = statements.predicate(statement);
                long object = statements.object(statement);
                Use use = uses.computeIfAbsent(property, key -> new Use());
                boolean literal = !Statements.isResource(object) && !statements.isTripleTerm(object);
                use.literals |= literal;
                use.resources |= !literal;
                use.manyValues |= property == previous;
                if (use.objects != null
                        && !use.objects.add(
                                Statements.isResource(object) ? object : TermHashes.of(statements, object))) {
                    use.objects = null;
                }
                previous = property;
            }
        }
        Use type = uses.get(statements.find(Vocabulary.TYPE));
        if (type != null) {
            type.manyValues = true;
            type.objects = null;
        }
        return uses.values();
    }
}
