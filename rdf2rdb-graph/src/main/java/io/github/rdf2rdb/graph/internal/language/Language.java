package io.github.rdf2rdb.graph.internal.language;

import java.util.List;

/** The mapping languages, and the properties that each has. */
public enum Language {
    R2RML(
            "rr",
            "http://www.w3.org/ns/r2rml#",
            "child class column constant datatype graph graphMap inverseExpression joinCondition language logicalTable"
                    + " object objectMap parent parentTriplesMap predicate predicateMap predicateObjectMap sqlQuery"
                    + " sqlVersion subject subjectMap tableName template termType"),
    R3M(
            "r3m",
            "http://ontoaccess.org/r3m#",
            "hasAttribute hasAttributeName hasConstraint hasObjectAttribute hasSubjectAttribute hasTable hasTableName"
                    + " hasValue jdbcDriver jdbcUrl mapsToClass mapsToDataProperty mapsToObjectProperty password references"
                    + " uriPattern uriPrefix username");

    private final String prefix;
    private final String namespace;
    private final String properties;

    Language(String prefix, String namespace, String properties) {
        this.prefix = prefix;
        this.namespace = namespace;
        this.properties = properties;
    }

    /** Whether a mapping can give literals this language. */
    public static boolean isTag(String tag) {
        return tag.matches("[a-zA-Z]{2,3}(-[a-zA-Z0-9]{1,8})*");
    }

    public String prefix() {
        return prefix;
    }

    public String namespace() {
        return namespace;
    }

    String term(String localName) {
        return namespace + localName;
    }

    List<String> properties() {
        return List.of(properties.split(" ", -1));
    }
}
