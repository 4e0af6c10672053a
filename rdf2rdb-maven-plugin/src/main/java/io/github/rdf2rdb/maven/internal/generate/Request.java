package io.github.rdf2rdb.maven.internal.generate;

import io.github.rdf2rdb.maven.internal.emit.ApiName;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Everything that the generated files depend on.
 *
 * @param plugin the plugin's version
 * @param conversion the value of each setting of the conversion
 * @param inputs every file that the conversion reads
 * @param locked whether a lock file is in force
 */
public record Request(
        String plugin,
        Map<String, String> conversion,
        List<Path> inputs,
        ApiName api,
        Folders folders,
        Path report,
        boolean locked) {

    Map<String, String> settings() {
        Map<String, String> settings = new TreeMap<>(conversion);
        settings.put("packageName", api.packageName());
        settings.put("name", api.name());
        settings.put("server", Boolean.toString(api.server()));
        settings.put("outputDirectory", folders.nameOf(folders.sources()));
        settings.put("report", folders.nameOf(report));
        return settings;
    }
}
