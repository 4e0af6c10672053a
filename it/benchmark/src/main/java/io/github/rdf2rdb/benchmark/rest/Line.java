package io.github.rdf2rdb.benchmark.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** One kept-alive HTTP connection. The JDK's client would use more of the machine than the servers do. */
final class Line implements AutoCloseable {
    record Reply(int status, Map<String, String> headers, String body) {
        Reply expect(int expected) throws IOException {
            if (status != expected) {
                throw new IOException("Expected " + expected + ", got " + status + ": " + body);
            }
            return this;
        }
    }

    private final Socket socket;
    private final InputStream input;
    private final byte[] buffer = new byte[1 << 14];
    private int position;
    private int end;

    Line(int port) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(60_000);
        input = socket.getInputStream();
    }

    Reply get(String path, String accept) throws IOException {
        return exchange("GET " + path + " HTTP/1.1\r\nHost: localhost\r\nAccept: " + accept + "\r\n\r\n");
    }

    /** Sends JSON that is ASCII. Each of the {@code headers} ends with a line break. */
    Reply write(String method, String path, String headers, String json) throws IOException {
        return exchange(method + " " + path + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
                + headers + "Content-Length: " + json.length() + "\r\n\r\n" + json);
    }

    private Reply exchange(String request) throws IOException {
        socket.getOutputStream().write(request.getBytes(UTF_8));
        int status = Integer.parseInt(readLine().split(" ", 3)[1]);
        Map<String, String> headers = new HashMap<>();
        for (String line = readLine(); !line.isEmpty(); line = readLine()) {
            int colon = line.indexOf(':');
            headers.put(
                    line.substring(0, colon).toLowerCase(Locale.ROOT),
                    line.substring(colon + 1).strip());
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        if (headers.containsKey("transfer-encoding")) {
            int size;
            do {
                size = Integer.parseInt(readLine(), 16);
                copy(size, body);
                readLine();
            } while (size > 0);
        } else {
            copy(Integer.parseInt(headers.getOrDefault("content-length", "0")), body);
        }
        return new Reply(status, headers, body.toString(UTF_8));
    }

    private String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        while (true) {
            fill();
            char c = (char) buffer[position++];
            if (c == '\n') {
                return line.substring(0, line.length() - 1);
            }
            line.append(c);
        }
    }

    private void copy(int length, ByteArrayOutputStream body) throws IOException {
        for (int left = length; left > 0; ) {
            fill();
            int part = Math.min(left, end - position);
            body.write(buffer, position, part);
            position += part;
            left -= part;
        }
    }

    private void fill() throws IOException {
        if (position == end) {
            position = 0;
            end = input.read(buffer);
            if (end < 0) {
                throw new EOFException("The server closed the connection");
            }
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
