package io.github.rdf2rdb.runtime.shop;

import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.NumberField;
import io.github.rdf2rdb.runtime.Relation;
import io.github.rdf2rdb.runtime.TextField;
import io.github.rdf2rdb.runtime.ValueField;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;

/** The fields and relations of {@link Book}, for queries. */
public final class BookFields {
    public static final NumberField<Book, Long> ID = new NumberField<>("id");
    public static final TextField<Book> IRI = new TextField<>("iri");
    public static final TextField<Book> TITLE = new TextField<>("title");
    public static final TextField<Book> CLASS_VALUE = new TextField<>("class");
    public static final NumberField<Book, Long> PAGES = new NumberField<>("pages");
    public static final NumberField<Book, BigDecimal> PRICE = new NumberField<>("price");
    public static final ValueField<Book, LocalDate> PUBLISHED = new ValueField<>("published");
    public static final ValueField<Book, OffsetDateTime> STOCKED = new ValueField<>("stocked");
    public static final TextField<Book> BLURB = new TextField<>("blurb");
    public static final TextField<Book> TAG = new TextField<>("tag");
    public static final Relation<Book, Publisher> PUBLISHER = new Relation<>("publisher");
    public static final Relation<Book, Book> CITES = new Relation<>("cites");
    public static final Relation<Book, Entity> HOMEPAGE = new Relation<>("homepage");
    public static final Relation<Book, Entity> TYPE = new Relation<>("type");
    public static final Relation<Book, Book> CITED_BY = new Relation<>("citedBy");
    public static final Relation<Book, Publisher> FEATURED_BY = new Relation<>("featuredBy");

    private BookFields() {}
}
