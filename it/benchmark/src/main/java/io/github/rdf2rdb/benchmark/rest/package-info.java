/** Measures the REST server under load, beside a hand-written route and Fuseki. */
@NullMarked
package io.github.rdf2rdb.benchmark.rest;

import org.jspecify.annotations.NullMarked;
