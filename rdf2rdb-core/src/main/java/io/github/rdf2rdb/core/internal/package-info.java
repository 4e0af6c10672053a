/** What the steps of a conversion share. Neither this package nor those below it are API. */
@NullMarked
package io.github.rdf2rdb.core.internal;

import org.jspecify.annotations.NullMarked;
