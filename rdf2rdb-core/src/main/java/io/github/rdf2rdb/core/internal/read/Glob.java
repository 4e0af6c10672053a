package io.github.rdf2rdb.core.internal.read;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import java.io.File;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A pattern for files below a folder. As in Maven, two stars and a slash also match no folder at all. */
record Glob(Path root, String pattern, PathMatcher matcher) {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    static boolean isGlob(String source) {
        return WILDCARD.matcher(source).find();
    }

    static Glob parse(String source, Path base) {
        String text = source.replace(File.separatorChar, '/');
        int rootEnd = rootLength(text, base);
        Path root = base.resolve(text.substring(0, rootEnd)).normalize();
        String pattern = text.substring(rootEnd);
        try {
            return new Glob(
                    root, pattern, root.getFileSystem().getPathMatcher("glob:" + pattern.replace("**/", "{**/,}")));
        } catch (PatternSyntaxException e) {
            throw new Rdf2RdbException(
                    source + ": not a valid glob (" + e.getDescription() + "); correct it in sources", e);
        }
    }

    /** How much of the text is plain folders. Brackets in the name of a folder that exists are no wildcards. */
    private static int rootLength(String text, Path base) {
        Matcher wildcard = WILDCARD.matcher(text);
        int length = 0;
        while (wildcard.find()) {
            length = text.lastIndexOf('/', wildcard.start()) + 1;
            String folder = text.substring(0, text.indexOf('/', wildcard.start()) + 1);
            if (folder.isEmpty()
                    || folder.matches(".*[*?].*")
                    || !base.resolve(folder).toFile().isDirectory()) {
                break;
            }
            length = folder.length();
        }
        return length;
    }

    boolean matches(Path file) {
        return matcher.matches(root.relativize(file));
    }

    /** How many levels below the root a match can lie. */
    int depth() {
        return pattern.contains("**")
                ? Integer.MAX_VALUE
                : 1 + (int) pattern.chars().filter(c -> c == '/').count();
    }

    /** Whether the user says how the names end, and so vouches that the files are RDF. */
    boolean namesEnding() {
        return !pattern.endsWith("*");
    }

    @Override
    public String toString() {
        return root + File.separator + pattern;
    }
}
