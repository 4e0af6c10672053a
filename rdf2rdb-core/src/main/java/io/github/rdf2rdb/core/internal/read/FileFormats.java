package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a file's syntax. The content decides between XML, JSON and the Turtle family; the name decides within it. */
final class FileFormats {
    private static final Set<String> NEUTRAL_EXTENSIONS = Set.of("", "txt", "xml", "json");
    private static final Set<String> UNREAD_EXTENSIONS =
            Set.of("trix", "rj", "hdt", "trdf", "rpb", "owx", "ofn", "omn");

    private static final Pattern COMPRESSION_SUFFIX = Pattern.compile("\\.(gz|gzip|bz2|bzip2|xz)$");
    private static final Pattern XML = Pattern.compile("<\\?[\\w-]++\\s|<!(--|DOCTYPE)|<[\\w.:-]++\\s[^<>]*?xmlns");
    private static final Pattern JSON = Pattern.compile("\\{\\s*+\"|\\[\\s*+\\{");
    private static final Pattern TURTLE =
            Pattern.compile("(?i)@(prefix|base|version)\\b|prefix\\s++\\S*:|base\\s*+<|version\\s++[\"']|graph\\s++<"
                    + "|(<(?=>|[^<>]*[:#])[^<>\\n]*+>|_:\\S++|\\[\\s*+]?)\\s*+(<[^<>\\n]*+>|a\\s|\\{)|<<|\\{\\s*+[<_]");
    private static final Pattern QUAD = Pattern.compile("(?m)^(<[^<>\\n]*+>|_:\\S++)[ \\t]*+<[^<>\\n]*+>[ \\t]*+"
            + "(<[^<>\\n]*+>|_:\\S++|\"[^\\n]*\"(@[\\w-]++|\\^\\^<[^<>\\n]*+>)?+)[ \\t]*+"
            + "(<[^<>\\n]*+>|_:\\S+)[ \\t]*+\\.[ \\t]*+$");
    private static final Pattern HTML = Pattern.compile("(?i)<(!doctype\\s++html|html[\\s>]|head>|body[\\s>])");
    private static final Pattern OWL_XML = Pattern.compile("<Ontology\\s[^>]*?ontologyIRI=");

    private FileFormats() {}

    /** Whether a file that was found in a folder should be read. */
    static boolean seemsRdf(Path file) throws IOException {
        String extension = extension(file);
        if (byExtension(extension) != null || UNREAD_EXTENSIONS.contains(extension)) {
            return true;
        }
        if (!NEUTRAL_EXTENSIONS.contains(extension)) {
            return false;
        }
        String head;
        try (InputStream bytes = Archives.open(file, count -> {})) {
            head = Encodings.preview(bytes.readNBytes(Source.HEAD_SIZE));
        } catch (IOException e) {
            // Reading it will say what is wrong.
            return true;
        }
        String start = withoutComments(head);
        if (JSON.matcher(start).lookingAt()) {
            return head.contains("\"@context\"") || head.contains("\"@id\"") || head.contains("\"@graph\"");
        }
        if (XML.matcher(start).lookingAt()) {
            return head.contains("http://www.w3.org/1999/02/22-rdf-syntax-ns#")
                    && !HTML.matcher(start).lookingAt();
        }
        return isLfsPointer(head)
                || (TURTLE.matcher(start).lookingAt() && !HTML.matcher(start).lookingAt());
    }

    /** The format of a file that begins with this text. */
    static Format of(Path file, String head) {
        String start = withoutComments(head);
        String extension = extension(file);
        refuseOtherContent(file, extension, start);
        if (XML.matcher(start).lookingAt()) {
            return Format.RDF_XML;
        }
        if (JSON.matcher(start).lookingAt()) {
            return Format.JSON_LD;
        }
        Format named = extension.equals("json") ? Format.JSON_LD : byExtension(extension);
        if (named != null
                && (named.isTurtleFamily()
                        || !(start.isEmpty() || TURTLE.matcher(start).lookingAt()))) {
            return named;
        }
        if (extension.equals("xml") && !TURTLE.matcher(start).lookingAt() && !start.isEmpty()) {
            return Format.RDF_XML;
        }
        // TriG takes in Turtle and N-Triples.
        return QUAD.matcher(start).find() && !start.contains("\"\"\"") ? Format.N_QUADS : Format.TRIG;
    }

    private static void refuseOtherContent(Path file, String extension, String start) {
        String problem = null;
        if (isLfsPointer(start)) {
            problem = "is a Git LFS pointer, not the data; fetch the data with git lfs pull";
        } else if (HTML.matcher(withoutXmlProlog(start)).lookingAt()
                && !start.matches("(?s)<\\w++>\\s*+<[^<>\\s]*+>\\s*+(<[^<>\\s]*+>|\"[^\\n]*\")\\s*+[.;,].*")) {
            problem = "is an HTML page, not RDF; download the raw file, not the page that shows it";
        } else if (UNREAD_EXTENSIONS.contains(extension)
                || OWL_XML.matcher(withoutXmlProlog(start)).lookingAt()
                || start.matches("(?s)(Prefix|Ontology)(\\(|: ).*")) {
            problem = "is in a syntax that is not read; save it as " + Format.EXTENSIONS;
        }
        if (problem != null) {
            throw new Rdf2RdbException(file + ": " + problem);
        }
    }

    private static boolean isLfsPointer(String head) {
        return head.startsWith("version https://git-lfs.");
    }

    private static String withoutComments(String head) {
        int at = 0;
        boolean inComment = false;
        for (; at < head.length(); at++) {
            char c = head.charAt(at);
            inComment = c == '#' || (inComment && c != '\n' && c != '\r');
            if (!inComment && c > ' ') {
                break;
            }
        }
        return head.substring(at);
    }

    private static String withoutXmlProlog(String start) {
        String rest = start;
        while (rest.startsWith("<?") || rest.startsWith("<!--")) {
            String close = rest.startsWith("<?") ? "?>" : "-->";
            int end = rest.indexOf(close);
            rest = end < 0 ? "" : rest.substring(end + close.length()).stripLeading();
        }
        return rest;
    }

    private static String extension(Path file) {
        String name = COMPRESSION_SUFFIX
                .matcher(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT))
                .replaceFirst("");
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    private static @Nullable Format byExtension(String extension) {
        return switch (extension) {
            case "ttl", "turtle", "n3" -> Format.TURTLE;
            case "trig" -> Format.TRIG;
            case "nt", "ntriples" -> Format.N_TRIPLES;
            case "nq", "nquads" -> Format.N_QUADS;
            case "rdf", "rdfs", "rdfxml", "owl", "skos" -> Format.RDF_XML;
            case "jsonld", "json-ld" -> Format.JSON_LD;
            default -> null;
        };
    }
}
