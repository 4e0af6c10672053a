/** The pages for a person with a browser, and the files that they need. */
@NullMarked
package io.github.rdf2rdb.server.internal.pages;

import org.jspecify.annotations.NullMarked;
