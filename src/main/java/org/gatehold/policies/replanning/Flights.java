package org.gatehold.policies.replanning;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** A list of flights' places, without boxing. */
final class Flights {
    private int[] places = new int[16];
    private int size;

    void add(int flight) {
        places = size == places.length ? Arrays.copyOf(places, 2 * size) : places;
        places[size++] = flight;
    }

    void clear() {
        size = 0;
    }

    void forEach(IntConsumer action) {
        for (int i = 0; i < size; i++) {
            action.accept(places[i]);
        }
    }

    /** Tests each once, in order. */
    void retain(IntPredicate kept) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (kept.test(places[i])) {
                places[count++] = places[i];
            }
        }
        size = count;
    }
}
