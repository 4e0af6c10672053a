package io.github.rdf2rdb.runtime.shop;

import io.github.rdf2rdb.runtime.Binding;
import io.github.rdf2rdb.runtime.Entity;
import io.github.rdf2rdb.runtime.Ref;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/** {@code http://example.org/Publisher}. Written by hand in the shape of generated code. */
public final class Publisher extends Entity {
    static final Binding<Publisher> BINDING = new Binding<>("publisher", Publisher::new);

    static {
        BINDING.value("name", String.class, Publisher::getName, Publisher::setName);
        BINDING.value("rating", Double.class, Publisher::getRating, Publisher::setRating);
        BINDING.value("active", Boolean.class, Publisher::getActive, Publisher::setActive);
        BINDING.value("logo", byte[].class, Publisher::getLogo, Publisher::setLogo);
        BINDING.value("audited", LocalDateTime.class, Publisher::getAudited, Publisher::setAudited);
        BINDING.reference("parent", Publisher::new, Publisher::getParent, Publisher::setParent);
        BINDING.references("featured", Book::new, Publisher::getFeatured, Publisher::setFeatured);
        BINDING.inverses("books", Book::new);
        BINDING.inverses("imprints", Publisher::new);
    }

    private String name;
    private Double rating;
    private Boolean active;
    private byte[] logo;
    private LocalDateTime audited;
    private Ref<Publisher> parent;
    private List<Ref<Book>> featured = new ArrayList<>();

    @Override
    protected Binding<Publisher> binding() {
        return BINDING;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public Double getRating() {
        return rating;
    }

    public void setRating(Double rating) {
        this.rating = rating;
    }

    public Boolean getActive() {
        return active;
    }

    public void setActive(Boolean active) {
        this.active = active;
    }

    public byte[] getLogo() {
        return logo;
    }

    public void setLogo(byte[] logo) {
        this.logo = logo;
    }

    public LocalDateTime getAudited() {
        return audited;
    }

    public void setAudited(LocalDateTime audited) {
        this.audited = audited;
    }

    public Ref<Publisher> getParent() {
        return parent;
    }

    public void setParent(Ref<Publisher> parent) {
        this.parent = parent;
    }

    public List<Ref<Book>> getFeatured() {
        return featured;
    }

    public void setFeatured(List<Ref<Book>> featured) {
        this.featured = featured;
    }

    public List<Book> getBooks() {
        return inverses("books", Book.class);
    }

    public List<Publisher> getImprints() {
        return inverses("imprints", Publisher.class);
    }
}
