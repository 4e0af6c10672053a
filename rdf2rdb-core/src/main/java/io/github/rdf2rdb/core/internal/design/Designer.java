package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.Layout;
import io.github.rdf2rdb.core.internal.NaturalOrder;
import io.github.rdf2rdb.core.internal.analyze.Analysis;
import io.github.rdf2rdb.core.internal.analyze.Ontology;
import io.github.rdf2rdb.core.internal.analyze.Shape;
import io.github.rdf2rdb.core.internal.name.Proposals;
import io.github.rdf2rdb.core.internal.name.SqlNames;
import io.github.rdf2rdb.core.internal.name.Words;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.schema.View;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Designs the schema: groups the resources into tables, plans their fields, and names everything. */
public final class Designer {
    /** With more, one Java class could not offer them all, and PostgreSQL could not create them in one transaction. */
    private static final int MAX_TABLES = 500;

    private final Analysis analysis;
    private final DesignSettings settings;
    private final Ontology ontology;
    private final ClassGrouping classGrouping;
    private final List<Group> groups;

    /** The settings have to be resolved. */
    public Designer(Analysis analysis, DesignSettings settings, Ontology ontology) {
        this.analysis = analysis;
        this.settings = settings;
        this.ontology = ontology;
        classGrouping = new ClassGrouping(analysis.shapes(), settings, ontology);
        List<Group> all = new ArrayList<>(classGrouping.groups());
        all.addAll(UntypedGrouping.group(classGrouping.rest(), analysis.statements()));
        if (settings.layout() != Layout.PER_CLASS) {
            all = new Families(settings, ontology).unite(all);
        }
        all.sort(Group.LARGEST_FIRST);
        groups = withinLimit(all);
    }

    private List<Group> withinLimit(List<Group> largestFirst) {
        if (largestFirst.size() <= MAX_TABLES) {
            return largestFirst;
        }
        List<Group> ranked = largestFirst.stream()
                .sorted(Comparator.comparing(
                        group -> group.classIri() == null || !settings.tables().contains(group.classIri())))
                .toList();
        List<Group> kept = new ArrayList<>(ranked.subList(0, MAX_TABLES - 1));
        kept.add(Group.merge(
                ranked.subList(MAX_TABLES - 1, ranked.size()),
                null,
                "A schema has at most " + MAX_TABLES + " entity tables, so the smallest share this one."));
        return kept;
    }

    public Design design(String baseIri, Map<String, Set<String>> declaredPrefixes) {
        List<IntList> members = groups.stream().map(Designer::members).toList();
        int[] tableOf = new int[analysis.statements().resourceCount()];
        Arrays.fill(tableOf, -1);
        for (int i = 0; i < groups.size(); i++) {
            int table = i;
            members.get(table).forEach(resource -> tableOf[resource] = table);
        }
        FieldPlanner planner = new FieldPlanner(analysis, settings, tableOf);
        List<List<FieldPlan>> plans = groups.stream().map(planner::plan).toList();

        Map<String, Set<Integer>> holders = tablesOfViewClasses();
        List<String> viewClasses = holders.keySet().stream()
                .sorted(Comparator.comparing(classIri -> !settings.renames().containsKey(classIri)))
                .toList();
        Proposals proposals = new Proposals(ontology, settings.renames());
        TableNames names = new TableNames(groups, viewClasses, proposals);
        TableBuilder builder = new TableBuilder(groups, plans, names, proposals, settings, ontology);
        List<Table> tables =
                IntStream.range(0, groups.size()).mapToObj(builder::build).toList();

        Map<String, String> reasons = new TreeMap<>();
        for (int i = 0; i < tables.size(); i++) {
            reasons.put(tables.get(i).name(), groups.get(i).reason());
        }
        List<View> views = new ArrayList<>();
        for (int i = 0; i < viewClasses.size(); i++) {
            String classIri = viewClasses.get(i);
            List<Table> holding = Objects.requireNonNull(holders.get(classIri)).stream()
                    .map(tables::get)
                    .toList();
            Words name = names.view(i);
            views.add(new View(
                    name.lowerCamel(),
                    SqlNames.table(name),
                    classIri,
                    ontology.comment(classIri).orElse(null),
                    holding.stream().map(Table::name).sorted().toList()));
            reasons.put(name.lowerCamel(), whyAView(classIri, holding));
        }
        views.sort(Comparator.comparing(View::name, NaturalOrder::compare));
        List<Integer> order = IntStream.range(0, tables.size())
                .boxed()
                .sorted(Comparator.comparing(i -> tables.get(i).name(), NaturalOrder::compare))
                .toList();
        Schema schema = new Schema(
                baseIri,
                prefixes(declaredPrefixes),
                order.stream().map(tables::get).toList(),
                views);
        return new Design(schema, order.stream().map(members::get).toList(), reasons);
    }

    private static IntList members(Group group) {
        IntList members = new IntArrayList(group.size());
        group.shapes().forEach(shape -> members.addAll(shape.members()));
        return members;
    }

    /** For each class that no table is named after, the tables that hold its members. */
    private Map<String, Set<Integer>> tablesOfViewClasses() {
        Map<String, Set<Integer>> holders = new TreeMap<>();
        for (int table = 0; table < groups.size(); table++) {
            for (Shape shape : groups.get(table).shapes()) {
                for (String classIri : shape.classes()) {
                    holders.computeIfAbsent(classIri, key -> new TreeSet<>()).add(table);
                }
            }
        }
        groups.stream().map(Group::classIri).filter(Objects::nonNull).forEach(holders::remove);
        return holders;
    }

    private String whyAView(String classIri, List<Table> holding) {
        if (settings.views().contains(classIri)) {
            return "The setting 'views' names it.";
        }
        if (holding.size() > 1) {
            return (classGrouping.isCatchAll(classIri) ? "It is a catch-all for unlike things" : "It tags rows")
                    + " in " + holding.size() + " tables.";
        }
        Table table = holding.get(0);
        return table.impliedClasses().contains(classIri)
                ? "It has the same members as " + table.name() + "."
                : "It only tags some rows of " + table.name() + ".";
    }

    private static Map<String, String> prefixes(Map<String, Set<String>> declared) {
        Map<String, String> prefixes = new TreeMap<>();
        declared.forEach((prefix, namespaces) -> prefixes.put(prefix, Collections.min(namespaces)));
        return prefixes;
    }
}
