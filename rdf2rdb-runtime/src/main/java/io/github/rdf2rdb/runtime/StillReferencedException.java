package io.github.rdf2rdb.runtime;

import java.util.List;

/** A row was not deleted because others refer to it. */
public final class StillReferencedException extends ConflictException {
    private static final long serialVersionUID = 1L;

    private final Referrer[] referrers;

    /** The message names the first few of the referrers. */
    public StillReferencedException(String message, List<Referrer> referrers) {
        super(message);
        this.referrers = referrers.toArray(Referrer[]::new);
    }

    /** What refers to the row; at most the first hundred. */
    public List<Referrer> referrers() {
        return List.of(referrers);
    }
}
