/** What the modules of rdf2rdb share. Not API: it may change in any release. */
@NullMarked
package io.github.rdf2rdb.runtime.internal;

import org.jspecify.annotations.NullMarked;
