package io.github.rdf2rdb.server.internal.rest;

import io.github.rdf2rdb.runtime.internal.query.Member;
import io.github.rdf2rdb.runtime.internal.query.Source;
import io.github.rdf2rdb.server.internal.http.Addresses;
import java.util.Objects;

/**
 * The rows that an address stands for, before its parameters narrow them.
 *
 * @param path the address, percent-encoded
 * @param scope the RQL that they all pass; empty for a whole table or view
 * @param title what a person would call them
 */
public record Listing(Source source, String path, String scope, String title) {
    static Listing of(Source source) {
        return new Listing(source, Addresses.table(source.name()), "", source.name());
    }

    /** The rows that one relation of one row leads to. */
    static Listing related(Source owner, long id, Member relation) {
        Source target = Objects.requireNonNull(relation.target());
        Member back = target.members().stream()
                .filter(member -> !member.isKey() && member.isInverse() != relation.isInverse())
                .filter(member -> relation.owner().equals(member.target())
                        && member.field().equals(relation.field()))
                .findFirst()
                .orElseThrow();
        return new Listing(
                target,
                Addresses.row(owner.name(), id) + Addresses.table(relation.name()),
                back.name() + ".id==" + id,
                relation.name() + " of " + owner.name() + " " + id);
    }
}
