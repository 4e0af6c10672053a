package io.github.rdf2rdb.server.internal.http;

import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.Map;

/** A refusal, sent as an RFC 9457 problem document. Its message says what is wrong and how to fix it. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final transient Map<String, Object> members = new LinkedHashMap<>();

    public Problem(int status, String detail) {
        super(detail, null, false, false);
        this.status = status;
    }

    /** A fault in one query parameter. */
    public static Problem inParameter(String name, String detail) {
        return new Problem(400, detail).with("parameter", name);
    }

    /** Adds a member that says where the fault is. */
    public Problem with(String name, Object value) {
        members.put(name, value);
        return this;
    }

    public int status() {
        return status;
    }

    public String title() {
        return HttpStatus.forStatus(status).getMessage();
    }

    public String detail() {
        return String.valueOf(getMessage());
    }

    Map<String, Object> document() {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("type", "about:blank");
        document.put("title", title());
        document.put("status", status);
        document.put("detail", detail());
        members.forEach(document::putIfAbsent);
        return document;
    }
}
