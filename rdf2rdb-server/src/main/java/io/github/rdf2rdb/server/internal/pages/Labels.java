package io.github.rdf2rdb.server.internal.pages;

import io.github.rdf2rdb.runtime.LangString;
import io.github.rdf2rdb.runtime.internal.entity.Row;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.runtime.internal.schema.Table;
import io.github.rdf2rdb.server.internal.http.Addresses;
import io.github.rdf2rdb.server.internal.http.Tables;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what to call resources on one page, with one query for each table that they lie in. */
final class Labels {
    /** Where a resource's page is, and what it is called. */
    record Target(String address, String label) {}

    /** The local names of the properties that name a thing, best first. */
    private static final List<String> NAMING = List.of("prefLabel", "label", "name", "title");

    private static final int IDS_PER_QUERY = 500;
    private static final int MAX_LOOKUPS = 200;

    private final Tables tables;
    private final List<String> languages = new ArrayList<>();
    private final Map<Source, Set<Long>> wanted = new HashMap<>();
    private final Map<String, Optional<Target>> targets = new HashMap<>();
    private int lookups;

    Labels(Tables tables, Context context) {
        this.tables = tables;
        for (String range : Objects.requireNonNullElse(context.header("Accept-Language"), "")
                .split(",", -1)) {
            languages.add(range.strip().replaceFirst("[-;].*", "").toLowerCase(Locale.ROOT));
        }
        languages.addAll(List.of("", "en"));
    }

    static List<Member> namingFields(Source source) {
        List<Member> fields = new ArrayList<>();
        for (String name : NAMING) {
            source.members().stream()
                    .filter(member -> !member.isKey()
                            && !member.isReference()
                            && member.values().format().type().isText())
                    .filter(member -> member.name().equals(name)
                            || localName(member.field().property()).equals(name))
                    .forEach(fields::add);
        }
        return fields;
    }

    /** Notes a row, so that all of its table's are read together. */
    void want(@Nullable Source table, @Nullable Long id) {
        if (table != null && id != null) {
            wanted.computeIfAbsent(table, unused -> new HashSet<>()).add(id);
        }
    }

    /** The row that has the IRI, if any. Past a budget of single lookups, the rest are left for a click to look up. */
    Optional<Target> find(String iri) {
        wanted.forEach(this::read);
        wanted.clear();
        if (!targets.containsKey(iri) && lookups++ >= MAX_LOOKUPS) {
            return Optional.of(new Target(Addresses.lookup(iri), brief(iri)))
                    .filter(target -> Values.isWebAddress(iri));
        }
        return targets.computeIfAbsent(iri, unused -> tables.findByIri(iri)
                .map(row -> of(tables.source(row.table()).orElseThrow(), row)));
    }

    private void read(Source table, Set<Long> ids) {
        String fields = Stream.concat(
                        Stream.of(Table.ID), namingFields(table).stream().map(Member::name))
                .collect(Collectors.joining(","));
        List<String> all = ids.stream().map(String::valueOf).toList();
        for (int from = 0; from < all.size(); from += IDS_PER_QUERY) {
            String some = String.join(",", all.subList(from, Math.min(all.size(), from + IDS_PER_QUERY)));
            for (Row row : tables.dao(table.name())
                    .where("id=in=(" + some + ")")
                    .select(fields)
                    .list()) {
                targets.put(row.getIri(), Optional.of(of(table, row)));
            }
        }
    }

    Target of(Source source, Row row) {
        long id = Objects.requireNonNull(row.getId());
        String iri = Objects.requireNonNull(row.getIri());
        String table = source.spansTables() ? row.table() : source.table().name();
        String label = namingFields(source).stream()
                .flatMap(field -> Values.of(row, field).stream()
                        .map(value -> value instanceof LangString text ? text : new LangString(value.toString(), null))
                        .filter(text -> !text.text().isBlank())
                        .sorted(Comparator.comparingInt(this::rank)))
                .map(LangString::text)
                .findFirst()
                .orElseGet(() -> iri.startsWith(Table.BLANK_PREFIX) || !Values.isWebAddress(iri)
                        ? table + " " + id
                        : localName(iri));
        return new Target(Addresses.row(table, id), label);
    }

    private int rank(LangString text) {
        int rank = languages.indexOf(Objects.requireNonNullElse(text.lang(), "")
                .replaceFirst("-.*", "")
                .toLowerCase(Locale.ROOT));
        return rank < 0 ? languages.size() : rank;
    }

    /** The IRI with a prefix of the data in place of its namespace, where one fits. */
    String brief(String iri) {
        return tables.schema().prefixes().entrySet().stream()
                .filter(prefix -> !prefix.getKey().isEmpty() && iri.equals(prefix.getValue() + localName(iri)))
                .map(prefix -> prefix.getKey() + ":" + localName(iri))
                .findFirst()
                .orElse(iri);
    }

    static String localName(String iri) {
        String name = iri.substring(Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#')) + 1);
        return name.isEmpty() ? iri : name;
    }
}
