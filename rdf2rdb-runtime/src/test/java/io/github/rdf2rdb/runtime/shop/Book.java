package io.github.rdf2rdb.runtime.shop;

import io.github.rdf2rdb.runtime.Binding;
import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.LangString;
import io.github.rdf2rdb.runtime.Ref;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;

/** {@code http://example.org/Book}. Written by hand in the shape of generated code. */
public final class Book extends Entity {
    static final Binding<Book> BINDING = new Binding<>("book", Book::new);

    static {
        BINDING.value("title", String.class, Book::getTitle, Book::setTitle);
        BINDING.value("class", String.class, Book::getClassValue, Book::setClassValue);
        BINDING.value("pages", Long.class, Book::getPages, Book::setPages);
        BINDING.value("price", BigDecimal.class, Book::getPrice, Book::setPrice);
        BINDING.value("published", LocalDate.class, Book::getPublished, Book::setPublished);
        BINDING.value("stocked", OffsetDateTime.class, Book::getStocked, Book::setStocked);
        BINDING.values("blurb", LangString.class, Book::getBlurb, Book::setBlurb);
        BINDING.values("tag", String.class, Book::getTag, Book::setTag);
        BINDING.reference("publisher", Publisher::new, Book::getPublisher, Book::setPublisher);
        BINDING.references("cites", Book::new, Book::getCites, Book::setCites);
        BINDING.reference("homepage", Book::getHomepage, Book::setHomepage);
        BINDING.references("type", Book::getType, Book::setType);
        BINDING.inverses("citedBy", Book::new);
        BINDING.inverse("featuredBy", Publisher::new);
    }

    private String title;
    private String classValue;
    private Long pages;
    private BigDecimal price;
    private LocalDate published;
    private OffsetDateTime stocked;
    private List<LangString> blurb = new ArrayList<>();
    private List<String> tag = new ArrayList<>();
    private Ref<Publisher> publisher;
    private List<Ref<Book>> cites = new ArrayList<>();
    private Ref<Entity> homepage;
    private List<Ref<Entity>> type = new ArrayList<>();

    @Override
    protected Binding<Book> binding() {
        return BINDING;
    }

    public String getTitle() {
        return title;
    }

    public void setTitle(String title) {
        this.title = title;
    }

    public String getClassValue() {
        return classValue;
    }

    public void setClassValue(String classValue) {
        this.classValue = classValue;
    }

    public Long getPages() {
        return pages;
    }

    public void setPages(Long pages) {
        this.pages = pages;
    }

    public BigDecimal getPrice() {
        return price;
    }

    public void setPrice(BigDecimal price) {
        this.price = price;
    }

    public LocalDate getPublished() {
        return published;
    }

    public void setPublished(LocalDate published) {
        this.published = published;
    }

    public OffsetDateTime getStocked() {
        return stocked;
    }

    public void setStocked(OffsetDateTime stocked) {
        this.stocked = stocked;
    }

    public List<LangString> getBlurb() {
        return blurb;
    }

    public void setBlurb(List<LangString> blurb) {
        this.blurb = blurb;
    }

    public List<String> getTag() {
        return tag;
    }

    public void setTag(List<String> tag) {
        this.tag = tag;
    }

    public Ref<Publisher> getPublisher() {
        return publisher;
    }

    public void setPublisher(Ref<Publisher> publisher) {
        this.publisher = publisher;
    }

    public List<Ref<Book>> getCites() {
        return cites;
    }

    public void setCites(List<Ref<Book>> cites) {
        this.cites = cites;
    }

    public Ref<Entity> getHomepage() {
        return homepage;
    }

    public void setHomepage(Ref<Entity> homepage) {
        this.homepage = homepage;
    }

    public List<Ref<Entity>> getType() {
        return type;
    }

    public void setType(List<Ref<Entity>> type) {
        this.type = type;
    }

    /** The books whose {@code cites} has this one. Loaded on request. */
    public List<Book> getCitedBy() {
        return inverses("citedBy", Book.class);
    }

    /** The publisher whose {@code featured} has this book, or null. Loaded on request. */
    public Publisher getFeaturedBy() {
        return inverse("featuredBy", Publisher.class);
    }
}
