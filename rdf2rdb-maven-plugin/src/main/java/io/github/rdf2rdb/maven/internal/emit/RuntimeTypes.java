package io.github.rdf2rdb.maven.internal.emit;

import com.palantir.javapoet.ClassName;

/** The types of the runtime that generated code names. */
final class RuntimeTypes {
    static final ClassName BUNDLE = ClassName.get("io.github.rdf2rdb.runtime", "Bundle");
    static final ClassName DAO = ClassName.get("io.github.rdf2rdb.runtime", "Dao");
    static final ClassName DATABASE = ClassName.get("io.github.rdf2rdb.runtime", "Database");
    static final ClassName ENTITY = ClassName.get("io.github.rdf2rdb.runtime", "Entity");
    static final ClassName LOCATION = ClassName.get("io.github.rdf2rdb.runtime", "Location");
    static final ClassName MAPPING = ClassName.get("io.github.rdf2rdb.runtime", "Mapping");
    static final ClassName NUMBER_FIELD = ClassName.get("io.github.rdf2rdb.runtime", "NumberField");
    static final ClassName REF = ClassName.get("io.github.rdf2rdb.runtime", "Ref");
    static final ClassName RELATION = ClassName.get("io.github.rdf2rdb.runtime", "Relation");
    static final ClassName TEXT_FIELD = ClassName.get("io.github.rdf2rdb.runtime", "TextField");
    static final ClassName VALUE_FIELD = ClassName.get("io.github.rdf2rdb.runtime", "ValueField");

    private RuntimeTypes() {}
}
