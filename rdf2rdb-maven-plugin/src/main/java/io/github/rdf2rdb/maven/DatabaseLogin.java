package io.github.rdf2rdb.maven;

import io.github.rdf2rdb.runtime.Rdf2RdbException;
import io.github.rdf2rdb.runtime.internal.sql.JdbcUrl;
import java.util.List;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.crypto.DefaultSettingsDecryptionRequest;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.apache.maven.settings.crypto.SettingsDecryptionResult;
import org.jspecify.annotations.Nullable;

/**
 * A database, and who logs in to it. Its text form holds no credentials, so it is safe to log.
 *
 * @param location a JDBC URL, or the absolute path of a SQLite file
 * @param user null for the environment's, and so is {@code password}
 */
record DatabaseLogin(
        String location, @Nullable String user, @Nullable String password) {

    static DatabaseLogin fromSettings(
            String location, String serverId, Settings settings, SettingsDecrypter decrypter) {
        Server server = settings.getServer(serverId);
        if (server == null) {
            List<String> ids = settings.getServers().stream().map(Server::getId).toList();
            throw new Rdf2RdbException("serverId: settings.xml has no server '" + serverId
                    + "'. Add one with that id, a username and a password"
                    + (ids.isEmpty() ? "" : ", or choose from: " + String.join(", ", ids)));
        }
        SettingsDecryptionResult result = decrypter.decrypt(new DefaultSettingsDecryptionRequest(server));
        if (!result.getProblems().isEmpty()) {
            throw new Rdf2RdbException("serverId: the password of the server '" + serverId
                    + "' cannot be decrypted. Check settings-security.xml, or run mvn --encrypt-password again");
        }
        return new DatabaseLogin(
                location, result.getServer().getUsername(), result.getServer().getPassword());
    }

    JdbcUrl url() {
        return JdbcUrl.of(location).withCredentials(user, password);
    }

    @Override
    public String toString() {
        return url().toString();
    }
}
