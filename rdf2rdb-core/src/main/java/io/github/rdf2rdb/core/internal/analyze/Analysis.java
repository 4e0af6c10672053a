package io.github.rdf2rdb.core.internal.analyze;

import io.github.rdf2rdb.core.internal.Progress;
import io.github.rdf2rdb.core.internal.store.Statements;
import java.util.List;

/** What the later steps know about the statements. */
public record Analysis(Statements statements, Kinds kinds, RdfLists lists, List<Shape> shapes, BlankLabels labels) {

    /** {@code outlierShare} is how rare values must be for the others of their property to disregard them. */
    public static Analysis of(Statements statements, double outlierShare, Progress progress) {
        Kinds kinds = new Kinds(statements, outlierShare, progress.start("Analysing", statements.size(), "triples"));
        RdfLists lists = new RdfLists(statements, kinds);
        return new Analysis(statements, kinds, lists, Shapes.of(statements, lists), new BlankLabels(statements));
    }

    /** The kind of a statement's object. An empty list counts as a reference. */
    public Kind kindOf(int statement) {
        long object = statements.object(statement);
        return lists.isList(object) ? lists.kindOf(object) : kinds.of(statement);
    }
}
