package io.github.rdf2rdb.benchmark;

/** Measurements that can be run on their own. */
@FunctionalInterface
public interface Suite {
    /** Adds rows to the workbench's results, and throws if the peers give different answers. */
    void run(Workbench bench) throws Exception;
}
