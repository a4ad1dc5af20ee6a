package org.gatehold.charts.comparison;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The last few answers, by question. It compares questions and never hashes them, as a scenario's hash reads all of it. */
final class Recent<K, V> {
    private final int room;
    private final Deque<Map.Entry<K, V>> entries = new ArrayDeque<>();

    Recent(int room) {
        this.room = room;
    }

    synchronized Optional<V> find(K question) {
        Optional<V> answer = entries.stream()
                .filter(entry -> entry.getKey().equals(question))
                .map(Map.Entry::getValue)
                .findFirst();
        answer.ifPresent(known -> keep(question, known));
        return answer;
    }

    synchronized V keep(K question, V answer) {
        entries.removeIf(entry -> entry.getKey().equals(question));
        entries.addFirst(Map.entry(question, answer));
        if (entries.size() > room) {
            entries.removeLast();
        }
        return answer;
    }

    /** Other threads do not wait for the work, and may repeat it. */
    V get(K question, Supplier<V> work) {
        return find(question).orElseGet(() -> keep(question, work.get()));
    }
}
