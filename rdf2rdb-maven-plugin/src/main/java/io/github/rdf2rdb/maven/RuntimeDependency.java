package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** Checks that a project has what generated code runs on, before the compiler fails on every line of it. */
final class RuntimeDependency {
    private static final String GROUP = "io.github.rdf2rdb";

    private RuntimeDependency() {}

    static void check(MavenProject project, String artifactId, String pluginVersion, Log log) {
        Artifact runtime = project.getArtifacts().stream()
                .filter(artifact -> artifact.getGroupId().equals(GROUP)
                        && artifact.getArtifactId().equals(artifactId))
                .findFirst()
                .orElseThrow(() -> missing(artifactId, pluginVersion));
        if (new ComparableVersion(runtime.getBaseVersion()).compareTo(new ComparableVersion(pluginVersion)) < 0) {
            log.warn(
                    artifactId + " " + runtime.getBaseVersion() + " is older than the plugin, so the generated code may"
                            + " not compile. Set its version to " + pluginVersion);
        }
    }

    private static Rdf2RdbException missing(String artifactId, String version) {
        return new Rdf2RdbException(String.join(
                "\n",
                "The generated code needs " + artifactId + ". Add it to the dependencies in the pom:",
                "<dependency>",
                "  <groupId>" + GROUP + "</groupId>",
                "  <artifactId>" + artifactId + "</artifactId>",
                "  <version>" + version + "</version>",
                "</dependency>",
                ""));
    }
}
