package org.gatehold.flying;

import java.util.Arrays;

/** Flights that are due for something, by minute and then by their place. It is a binary heap of longs. */
final class Requests {
    /** The minute is in the upper half of each, and the flight in the lower. */
    private long[] heap = new long[64];

    private int size;

    void add(int minute, int flight) {
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
        }
        long request = ((long) minute << 32) | flight;
        int place = size++;
        for (; place > 0 && heap[(place - 1) / 2] > request; place = (place - 1) / 2) {
            heap[place] = heap[(place - 1) / 2];
        }
        heap[place] = request;
    }

    /** Of the first request; {@link Policy#NEVER} if there is none. */
    int minute() {
        return size == 0 ? Policy.NEVER : (int) (heap[0] >> 32);
    }

    /** Removes the first request, and returns its flight. */
    int take() {
        int flight = (int) heap[0];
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
