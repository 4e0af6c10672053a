package io.github.rdf2rdb.maven.internal.emit;

import com.palantir.javapoet.ClassName;
import io.github.rdf2rdb.runtime.Binding;
import io.github.rdf2rdb.runtime.Bundle;
import io.github.rdf2rdb.runtime.Dao;
import io.github.rdf2rdb.runtime.Database;
import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.Location;
import io.github.rdf2rdb.runtime.NumberField;
import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.runtime.Relation;
import io.github.rdf2rdb.runtime.TextField;
import io.github.rdf2rdb.runtime.ValueField;

/** The types of the runtime that generated code names. */
final class RuntimeTypes {
    static final ClassName BUNDLE = ClassName.get(Bundle.class);
    static final ClassName DAO = ClassName.get(Dao.class);
    static final ClassName DATABASE = ClassName.get(Database.class);
    static final ClassName ENTITY = ClassName.get(Entity.class);
    static final ClassName LOCATION = ClassName.get(Location.class);
    static final ClassName BINDING = ClassName.get(Binding.class);
    static final ClassName NUMBER_FIELD = ClassName.get(NumberField.class);
    static final ClassName REF = ClassName.get(Ref.class);
    static final ClassName RELATION = ClassName.get(Relation.class);
    static final ClassName TEXT_FIELD = ClassName.get(TextField.class);
    static final ClassName VALUE_FIELD = ClassName.get(ValueField.class);

    private RuntimeTypes() {}
}
