/** The generated DAOs beside hand-written JDBC, and beside TDB2. */
@NullMarked
package io.github.rdf2rdb.benchmark.dao;

import org.jspecify.annotations.NullMarked;
