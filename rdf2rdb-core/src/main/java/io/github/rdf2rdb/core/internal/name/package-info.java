/** Proposes names from IRIs, repairs them for Java and SQL, and settles clashes. */
@NullMarked
package io.github.rdf2rdb.core.internal.name;

import org.jspecify.annotations.NullMarked;
