module org.example.orchard {
    requires com.fasterxml.jackson.databind;
    requires io.github.rdf2rdb.runtime;
    requires java.sql;

    // Only for reading POJOs from JSON.
    exports org.example.orchard to
            com.fasterxml.jackson.databind;
}
