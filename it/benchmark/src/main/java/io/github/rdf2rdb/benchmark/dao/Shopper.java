package io.github.rdf2rdb.benchmark.dao;

import io.github.rdf2rdb.benchmark.bsbm.ExploreMix;
import java.util.List;

/** Answers the explore mix through generated DAOs. */
public interface Shopper extends AutoCloseable {
    /** The rows that the SPARQL query would give. */
    List<List<?>> answer(ExploreMix.Call call);

    @Override
    void close();
}
