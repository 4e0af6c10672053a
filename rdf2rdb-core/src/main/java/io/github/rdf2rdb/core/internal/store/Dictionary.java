package io.github.rdf2rdb.core.internal.store;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/** Numbers distinct byte strings densely from zero. Threads rarely meet, as each shard has its own lock. */
final class Dictionary {
    private static final int SHARD_BITS = 7;
    private static final long ADDRESS_MASK = (1L << Texts.ADDRESS_BITS) - 1;

    private final Texts texts;
    private final Shard[] shards = new Shard[1 << SHARD_BITS];
    private final AtomicInteger size = new AtomicInteger();

    Dictionary(Texts texts) {
        this.texts = texts;
        for (int i = 0; i < shards.length; i++) {
            shards[i] = new Shard();
        }
    }

    int size() {
        return size.get();
    }

    /** The number of the bytes, which are added if they are new. */
    int number(byte[] bytes, int from, int to, Texts.Appender appender) {
        long hash = Bytes.hash(bytes, from, to);
        Shard shard = shardOf(hash);
        synchronized (shard) {
            int slot = shard.add(hash, bytes, from, to, appender);
            return shard.numbers[slot] - 1;
        }
    }

    /** The one address of the bytes, which are added if they are new. */
    long address(byte[] bytes, Texts.Appender appender) {
        long hash = Bytes.hash(bytes, 0, bytes.length);
        Shard shard = shardOf(hash);
        synchronized (shard) {
            int slot = shard.add(hash, bytes, 0, bytes.length, appender);
            return shard.entries[slot] & ADDRESS_MASK;
        }
    }

    /** The number of the bytes, or -1. For use once nothing is added any more. */
    int find(byte[] bytes) {
        long hash = Bytes.hash(bytes, 0, bytes.length);
        Shard shard = shardOf(hash);
        return shard.numbers[shard.slotOf(hash, bytes, 0, bytes.length)] - 1;
    }

    /** The address of each number. For use once nothing is added any more. */
    long[] addresses() {
        long[] addresses = new long[size()];
        for (Shard shard : shards) {
            shard.copyAddressesTo(addresses);
        }
        return addresses;
    }

    private Shard shardOf(long hash) {
        return shards[(int) hash & (shards.length - 1)];
    }

    /** An open-addressed table. An entry is the top of the hash above the address; number zero marks a free slot. */
    private final class Shard {
        private long[] entries = new long[8];
        private int[] numbers = new int[8];
        private int used;

        int add(long hash, byte[] bytes, int from, int to, Texts.Appender appender) {
            if (used >= entries.length - entries.length / 4) {
                grow();
            }
            int slot = slotOf(hash, bytes, from, to);
            if (numbers[slot] == 0) {
                entries[slot] = (hash & ~ADDRESS_MASK) | appender.append(bytes, from, to);
                numbers[slot] = size.incrementAndGet();
                used++;
            }
            return slot;
        }

        int slotOf(long hash, byte[] bytes, int from, int to) {
            int slot = home(hash);
            while (numbers[slot] != 0 && !holds(entries[slot], hash, bytes, from, to)) {
                slot = (slot + 1) & (entries.length - 1);
            }
            return slot;
        }

        private boolean holds(long entry, long hash, byte[] bytes, int from, int to) {
            if (((entry ^ hash) & ~ADDRESS_MASK) != 0) {
                return false;
            }
            byte[] held = texts.bytes(entry & ADDRESS_MASK);
            return Arrays.equals(held, 0, held.length, bytes, from, to);
        }

        private int home(long hashOrEntry) {
            return (int) (hashOrEntry >>> Texts.ADDRESS_BITS) & (entries.length - 1);
        }

        private void grow() {
            long[] oldEntries = entries;
            int[] oldNumbers = numbers;
            entries = new long[oldEntries.length * 2];
            numbers = new int[entries.length];
            for (int old = 0; old < oldEntries.length; old++) {
                if (oldNumbers[old] != 0) {
                    int slot = home(oldEntries[old]);
                    while (numbers[slot] != 0) {
                        slot = (slot + 1) & (entries.length - 1);
                    }
                    entries[slot] = oldEntries[old];
                    numbers[slot] = oldNumbers[old];
                }
            }
        }

        void copyAddressesTo(long[] addresses) {
            for (int slot = 0; slot < entries.length; slot++) {
                if (numbers[slot] != 0) {
                    addresses[numbers[slot] - 1] = entries[slot] & ADDRESS_MASK;
                }
            }
        }
    }
}
