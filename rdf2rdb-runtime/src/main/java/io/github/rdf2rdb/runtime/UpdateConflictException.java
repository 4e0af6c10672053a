package io.github.rdf2rdb.runtime;

import java.util.List;

/** The source and the application have changed the same things, so the update has changed nothing. */
public final class UpdateConflictException extends ConflictException {
    private static final long serialVersionUID = 1L;

    private final String[] conflicts;

    public UpdateConflictException(List<String> conflicts) {
        super("The update has " + conflicts.size() + (conflicts.size() == 1 ? " conflict" : " conflicts")
                + ", and changed nothing:\n  " + String.join("\n  ", conflicts)
                + "\nSet onConflict to keep for the application's side, or to overwrite for the source's");
        this.conflicts = conflicts.toArray(String[]::new);
    }

    /** One line for each, with the resource and what either side did. */
    public List<String> conflicts() {
        return List.of(conflicts);
    }
}
