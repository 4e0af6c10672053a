package io.github.rdf2rdb.core.internal;

import io.github.rdf2rdb.runtime.internal.value.Datatypes;
import java.util.Set;

/** The standard terms that a conversion gives a meaning to. */
public final class Vocabulary {
    public static final String RDF = Datatypes.RDF;
    public static final String RDFS = "http://www.w3.org/2000/01/rdf-schema#";
    public static final String OWL = "http://www.w3.org/2002/07/owl#";
    public static final String SKOS = "http://www.w3.org/2004/02/skos/core#";
    public static final String TYPE = RDF + "type";
    public static final String FIRST = RDF + "first";
    public static final String REST = RDF + "rest";
    public static final String NIL = RDF + "nil";

    /** Classes that say nothing about their members. */
    public static final Set<String> TOP_CLASSES = Set.of(OWL + "Thing", OWL + "NamedIndividual", RDFS + "Resource");

    private Vocabulary() {}
}
