package io.github.rdf2rdb.core.internal.store;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Hands out buffers off the heap: native memory up to a budget, and then parts of one temporary file. */
final class Memory implements AutoCloseable {
    private static final int REGION_SIZE = 16 << 20;
    private static final int ZEROS_SIZE = 256 << 10;

    private final Path directory;
    private long budget;
    private @Nullable FileChannel file;
    private ByteBuffer region = ByteBuffer.allocate(0);

    Memory(long budget, Path directory) {
        this.budget = budget;
        this.directory = directory;
    }

    /** Whether an array of this size is too small to matter, both to the heap and to the budget. */
    synchronized boolean sparesHeap(long size) {
        return size <= Math.min(budget, Runtime.getRuntime().maxMemory() / 32);
    }

    synchronized ByteBuffer allocate(int size) {
        if (size <= budget) {
            try {
                budget -= size;
                return ByteBuffer.allocateDirect(size).order(ByteOrder.nativeOrder());
            } catch (OutOfMemoryError e) {
                // Others in this process have used up the native memory.
                budget = 0;
            }
        }
        if (region.remaining() < size) {
            region = mapRegion(Math.max(size, REGION_SIZE));
        }
        ByteBuffer buffer = region.slice(region.position(), size).order(ByteOrder.nativeOrder());
        region.position(region.position() + size);
        return buffer;
    }

    private ByteBuffer mapRegion(int size) {
        try {
            if (file == null) {
                Files.createDirectories(directory);
                file = FileChannel.open(
                        Files.createTempFile(directory, "rdf2rdb-", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
            }
            // A full disk fails a write with an exception, but a store into a sparse mapping with a signal.
            long start = file.size();
            ByteBuffer zeros = ByteBuffer.allocate(ZEROS_SIZE);
            long end = start;
            while (end < start + size) {
                end += file.write(zeros.clear(), end);
            }
            return file.map(FileChannel.MapMode.READ_WRITE, start, size);
        } catch (IOException e) {
            throw new OutOfSpaceException(directory, e);
        }
    }

    @Override
    public synchronized void close() {
        if (file == null) {
            return;
        }
        try (FileChannel closing = file) {
            // Gives the disk space back now, and not when the mappings are collected.
            closing.truncate(0);
        } catch (IOException e) {
            // Windows does not shorten a mapped file. It deletes it when the last mapping goes.
        } finally {
            file = null;
        }
    }
}
