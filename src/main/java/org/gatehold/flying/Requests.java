package org.gatehold.flying;

import java.util.Arrays;

/** Flights that ask for a runway, by minute, then landings first, then by their place. It is a binary heap of longs. */
final class Requests {
    private static final long DEPARTURE = 1L << 31;

    /** The minute is in the upper half of each, and the kind and the flight in the lower. */
    private long[] heap = new long[256];

    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void add(int minute, boolean landing, int flight) {
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
        }
        long request = ((long) minute << 32) | (landing ? 0 : DEPARTURE) | flight;
        int place = size++;
        for (; place > 0 && heap[(place - 1) / 2] > request; place = (place - 1) / 2) {
            heap[place] = heap[(place - 1) / 2];
        }
        heap[place] = request;
    }

    /** Of the first request. */
    int minute() {
        return (int) (heap[0] >> 32);
    }

    boolean landing() {
        return (heap[0] & DEPARTURE) == 0;
    }

    /** Removes the first request, and returns its flight. */
    int take() {
        int flight = (int) (heap[0] & (DEPARTURE - 1));
        long last = heap[--size];
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            child += child + 1 < size && heap[child + 1] < heap[child] ? 1 : 0;
            if (heap[child] >= last) {
                break;
            }
            heap[place] = heap[child];
            place = child;
        }
        heap[place] = last;
        return flight;
    }
}
