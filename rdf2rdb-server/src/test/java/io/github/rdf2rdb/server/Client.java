package io.github.rdf2rdb.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Calls one server. Headers are given as name, value, name, value. */
record Client(URI address) {
    static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .build();
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    record Reply(HttpResponse<String> response) {
        int status() {
            return response.statusCode();
        }

        String body() {
            return response.body();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse(null);
        }

        Reply expect(int status) {
            assertThat(status()).as("%s: %s", response.uri(), body()).isEqualTo(status);
            return this;
        }

        JsonNode json() {
            return Client.json(body());
        }

        /** The problem document of a refusal with this status. */
        JsonNode problem(int status) {
            assertThat(expect(status).header("Content-Type")).startsWith("application/problem+json");
            assertThat(json().path("status").asInt()).isEqualTo(status);
            assertThat(body()).doesNotContain("SELECT", "INSERT", "Exception", "java.", "jackson");
            return json();
        }

        String detail(int status) {
            return problem(status).path("detail").asText();
        }

        /** One member of each item of a list. */
        List<String> column(String pointer) {
            return expect(200)
                    .json()
                    .get("items")
                    .valueStream()
                    .map(item -> item.at(pointer).asText())
                    .toList();
        }
    }

    Client(Server server) {
        this(server.address());
    }

    /** Single quotes may stand for double ones. */
    static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw new AssertionError(text, e);
        }
    }

    /** A path with its parameters, given as name=value. */
    static String url(String path, String... parameters) {
        StringJoiner query = new StringJoiner("&", path + "?", "");
        for (String parameter : parameters) {
            int equals = parameter.indexOf('=') + 1;
            query.add(parameter.substring(0, equals) + URLEncoder.encode(parameter.substring(equals), UTF_8));
        }
        return query.toString();
    }

    Reply get(String path, String... headers) {
        return send("GET", path, BodyPublishers.noBody(), headers);
    }

    Reply query(String path, String... parameters) {
        return get(url(path, parameters));
    }

    Reply call(String method, String path, String... headers) {
        return send(method, path, BodyPublishers.noBody(), headers);
    }

    Reply write(String method, String path, String json, String... headers) {
        String[] all = Stream.concat(Stream.of("Content-Type", "application/json"), Stream.of(headers))
                .toArray(String[]::new);
        return send(method, path, BodyPublishers.ofString(json(json).toString()), all);
    }

    Reply send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(address.resolve(path).toASCIIString()))
                .timeout(Duration.ofMinutes(2))
                .method(method, body);
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        try {
            return new Reply(HTTP.send(request.build(), BodyHandlers.ofString(UTF_8)));
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(method + " " + path, e);
        }
    }

    /** Sends what HttpClient refuses to, and gives the whole response. */
    String raw(String requestLine, String... headers) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.setSoTimeout(120_000);
            String head =
                    requestLine + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(head.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
