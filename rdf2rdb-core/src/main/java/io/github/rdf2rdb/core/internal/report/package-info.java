/** Tells a person, in JSON and HTML, what a conversion made and why. */
@NullMarked
package io.github.rdf2rdb.core.internal.report;

import org.jspecify.annotations.NullMarked;
