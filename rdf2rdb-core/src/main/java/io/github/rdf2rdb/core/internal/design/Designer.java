package io.github.rdf2rdb.core.internal.design;

import io.github.rdf2rdb.core.Layout;
import io.github.rdf2rdb.core.internal.NaturalOrder;
import io.github.rdf2rdb.core.internal.analyze.Analysis;
import io.github.rdf2rdb.core.internal.analyze.Ontology;
import io.github.rdf2rdb.core.internal.name.Proposals;
import io.github.rdf2rdb.runtime.internal.schema.Schema;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.runtime.internal.schema.View;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Designs the schema: groups the resources into tables, plans their fields, and names everything. */
public final class Designer {
    /** With more, one Java class could not offer them all, and PostgreSQL could not create them in one transaction. */
    private static final int MAX_TABLES = 500;

    private final Analysis analysis;
    private final DesignSettings settings;
    private final Ontology ontology;
    private final Pins pins;
    private final ClassGrouping classGrouping;
    private final List<Group> groups;

    /** The settings have to be resolved. */
    public Designer(Analysis analysis, DesignSettings settings, Ontology ontology, Pins pins) {
        this.pins = pins;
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
        groups = PinnedGrouping.regroup(withinLimit(all), pins.schema());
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
        FieldPlanner planner = new FieldPlanner(analysis, settings, pins, tableOf);
        List<List<FieldPlan>> plans = groups.stream().map(planner::plan).toList();

        Views views = new Views(groups, pins.schema(), settings, ontology);
        Proposals proposals = new Proposals(ontology, settings.renames());
        TableNames names = new TableNames(groups, views.newClasses(), pins.schema(), proposals);
        TableBuilder builder = new TableBuilder(groups, plans, names, pins.schema(), proposals, settings, ontology);
        List<Table> tables =
                IntStream.range(0, groups.size()).mapToObj(builder::build).toList();
        List<View> allViews = views.build(names);

        Map<String, String> reasons = new TreeMap<>();
        Map<String, Table> byName = new HashMap<>();
        for (int i = 0; i < tables.size(); i++) {
            reasons.put(tables.get(i).name(), groups.get(i).reason());
            byName.put(tables.get(i).name(), tables.get(i));
        }
        allViews.forEach(view -> reasons.put(view.name(), whyAView(view, byName)));
        List<Integer> order = IntStream.range(0, tables.size())
                .boxed()
                .sorted(Comparator.comparing(i -> tables.get(i).name(), NaturalOrder::compare))
                .toList();
        Schema schema = new Schema(
                baseIri,
                prefixes(declaredPrefixes),
                order.stream().map(tables::get).toList(),
                allViews);
        return new Design(schema, order.stream().map(members::get).toList(), reasons);
    }

    private static IntList members(Group group) {
        IntList members = new IntArrayList(group.size());
        group.shapes().forEach(shape -> members.addAll(shape.members()));
        return members;
    }

    private String whyAView(View view, Map<String, Table> tables) {
        String classIri = view.classIri();
        List<String> holding = view.tables();
        if (settings.views().contains(classIri)) {
            return "The setting 'views' names it.";
        }
        if (holding.size() > 1) {
            return (classGrouping.isCatchAll(classIri) ? "It is a catch-all for unlike things" : "It tags rows")
                    + " in " + holding.size() + " tables.";
        }
        Table table = Objects.requireNonNull(tables.get(holding.get(0)));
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
