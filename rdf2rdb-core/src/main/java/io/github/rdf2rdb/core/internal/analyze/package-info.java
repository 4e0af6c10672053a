/** Finds out what the statements are like: their classes, lists, kinds of value and ontology. */
@NullMarked
package io.github.rdf2rdb.core.internal.analyze;

import org.jspecify.annotations.NullMarked;
