package io.github.rdf2rdb.graph;

import io.github.rdf2rdb.runtime.ConflictException;
import java.util.Comparator;
import java.util.List;

/** A write was refused as a whole, and has changed nothing. The feedback has every reason. */
public final class WriteRejectedException extends ConflictException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_LINES = 20;

    private final transient Feedback feedback;

    /** Takes feedback that has an item whose action is to abort. */
    public WriteRejectedException(Feedback feedback) {
        super(summary(feedback.items()));
        this.feedback = feedback;
    }

    private static String summary(List<FeedbackItem> items) {
        StringBuilder text = new StringBuilder("The write was refused, and nothing was changed:");
        items.stream()
                .sorted(Comparator.comparing(FeedbackItem::level).reversed())
                .limit(MAX_LINES)
                .forEach(item -> text.append("\n  ").append(item));
        if (items.size() > MAX_LINES) {
            text.append("\n  and ").append(items.size() - MAX_LINES).append(" more");
        }
        return text.toString();
    }

    /** Every item, also those that alone would not have stopped the write. */
    public Feedback feedback() {
        return feedback;
    }
}
