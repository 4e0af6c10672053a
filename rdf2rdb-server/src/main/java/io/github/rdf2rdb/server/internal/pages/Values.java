package io.github.rdf2rdb.server.internal.pages;

import io.github.rdf2rdb.runtime.LangString;
import io.github.rdf2rdb.runtime.Ref;
import io.github.rdf2rdb.runtime.Statement;
import io.github.rdf2rdb.runtime.internal.entity.Row;
import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.value.ValueText;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows values: text with its language, and references as links that bear their target's label. */
final class Values {
    private final Html html;
    private final Labels labels;
    private final int maxLength;

    /** Text beyond {@code maxLength} characters is cut off. */
    Values(Html html, Labels labels, int maxLength) {
        this.html = html;
        this.labels = labels;
        this.maxLength = maxLength;
    }

    /** A field's values, however many it can have. */
    static List<?> of(Row row, Member field) {
        Object value = row.get(field.name());
        return value == null ? List.of() : value instanceof List<?> list ? list : List.of(value);
    }

    /** Only these become links. Other schemes, such as javascript and data, can run code. */
    static boolean isWebAddress(String iri) {
        return iri.regionMatches(true, 0, "http://", 0, 7) || iri.regionMatches(true, 0, "https://", 0, 8);
    }

    static String count(long number, String thing) {
        return String.format(Locale.ROOT, "%,d %s%s", number, thing, number == 1 ? "" : "s");
    }

    /** Announces references, so that their labels are read together. */
    void prepare(Member field, List<?> values) {
        for (Object value : values) {
            if (value instanceof Ref<?> ref) {
                labels.want(field.target(), ref.getId());
            }
        }
    }

    void show(Object value) {
        if (value instanceof Ref<?> ref) {
            resource(Objects.requireNonNullElse(ref.getIri(), ""));
        } else if (value instanceof LangString text) {
            text(text.text(), text.lang());
        } else if (value instanceof byte[] bytes) {
            html.element("span", count(bytes.length, "byte"), "class", "muted");
        } else if (value instanceof Statement statement) {
            statement(statement);
        } else {
            text(value instanceof BigDecimal number ? number.toPlainString() : ValueText.write(value), null);
        }
    }

    private void statement(Statement statement) {
        String datatype = statement.datatype();
        if (statement.kind() == Statement.Kind.RESOURCE) {
            resource(statement.object());
        } else {
            text(
                    statement.object(),
                    statement.lang() != null || datatype == null ? statement.lang() : Labels.localName(datatype));
        }
    }

    void resource(String iri) {
        labels.find(iri).ifPresentOrElse(this::link, () -> outside(iri, labels.brief(iri)));
    }

    void link(Labels.Target target) {
        html.open("a", "href", target.address())
                .element("bdi", cut(target.label()))
                .close("a");
    }

    void outside(String iri, String text) {
        if (isWebAddress(iri)) {
            html.element("a", cutInMiddle(text), "href", iri, "rel", "noreferrer nofollow");
        } else {
            html.text(cut(text));
        }
    }

    private void text(String text, @Nullable String note) {
        html.element("bdi", cut(text));
        if (note != null) {
            html.element("span", note, "class", "note");
        }
    }

    /** The end of an address says more than its middle. */
    private String cutInMiddle(String address) {
        int kept = maxLength / 4;
        if (address.codePointCount(0, address.length()) / 2 <= kept) {
            return address;
        }
        return address.substring(0, address.offsetByCodePoints(0, kept)) + "…"
                + address.substring(address.offsetByCodePoints(address.length(), -kept));
    }

    private String cut(String text) {
        return text.codePointCount(0, text.length()) <= maxLength
                ? text
                : text.substring(0, text.offsetByCodePoints(0, maxLength)) + "…";
    }
}
