package io.github.rdf2rdb.runtime.shop;

import io.github.rdf2rdb.runtime.NumberField;
import io.github.rdf2rdb.runtime.Relation;
import io.github.rdf2rdb.runtime.TextField;
import io.github.rdf2rdb.runtime.ValueField;
import java.time.LocalDateTime;

/** The fields and relations of {@link Publisher}, for queries. */
public final class PublisherFields {
    public static final NumberField<Publisher, Long> ID = new NumberField<>("id");
    public static final TextField<Publisher> IRI = new TextField<>("iri");
    public static final TextField<Publisher> NAME = new TextField<>("name");
    public static final NumberField<Publisher, Double> RATING = new NumberField<>("rating");
    public static final ValueField<Publisher, Boolean> ACTIVE = new ValueField<>("active");
    public static final ValueField<Publisher, byte[]> LOGO = new ValueField<>("logo");
    public static final ValueField<Publisher, LocalDateTime> AUDITED = new ValueField<>("audited");
    public static final Relation<Publisher, Publisher> PARENT = new Relation<>("parent");
    public static final Relation<Publisher, Book> FEATURED = new Relation<>("featured");
    public static final Relation<Publisher, Book> BOOKS = new Relation<>("books");
    public static final Relation<Publisher, Publisher> IMPRINTS = new Relation<>("imprints");

    private PublisherFields() {}
}
