package org.gatehold.files;

import static org.gatehold.scenario.InputProblem.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.Forecast;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.UnreadableException;

/** Reads chances as people type them: 0.3, 30 or 30%, alone or in a list such as "45:0.5, 180:0.5". */
public final class Odds {
    private static final double LEAST = 1e-6;

    /** Something that may happen, as it was typed. */
    public record Entry(String what, double probability) {}

    private Odds() {}

    public static double chance(String text) {
        String typed = Numbers.trim(text);
        boolean percentage = typed.endsWith("%");
        String figure = percentage ? typed.substring(0, typed.length() - 1) : typed;
        String digits = Numbers.withPoint(figure);
        if (digits == null || digits.startsWith("-")) {
            throw new UnreadableException(quote(text) + " is not a probability", "Write it like 0.3 or 30%");
        }
        double value = Numbers.number(figure) / (percentage ? 100 : 1);
        if (value > 100 || (value > 0 && value < LEAST)) {
            throw new UnreadableException(
                    quote(text) + " is out of range", "Write a probability from 0.000001 to 1, or a percentage");
        }
        return value;
    }

    /**
     * Reads entries between commas. Their chances must add up to 1 or 100, and are equal if none is given.
     *
     * @param source what to call the list in an error
     * @param separator what stands between an entry and its chance
     */
    public static List<Entry> list(String source, String text, char separator, String example, int most) {
        String remedy = "Write it like " + example;
        List<String> items = Stream.of(text.split("[,;]", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
        if (items.isEmpty() || items.size() > most) {
            throw new BadInputException(source, "it must list from 1 to " + most + " outcomes", remedy);
        }
        if (items.stream().allMatch(item -> item.indexOf(separator) < 0)) {
            return items.stream()
                    .map(item -> new Entry(item, 1.0 / items.size()))
                    .toList();
        }
        List<Entry> entries = new ArrayList<>();
        for (String item : items) {
            int at = item.lastIndexOf(separator);
            if (at < 0) {
                throw new BadInputException(
                        source, quote(item) + " has no probability", remedy + ", with a point in decimals");
            }
            try {
                entries.add(new Entry(item.substring(0, at).strip(), chance(item.substring(at + 1))));
            } catch (UnreadableException unreadable) {
                throw new BadInputException(source, unreadable.problem(), remedy);
            }
        }
        double total = entries.stream().mapToDouble(Entry::probability).sum();
        if (!Forecast.isCertainty(total)) {
            throw new BadInputException(
                    source,
                    "the probabilities add up to " + Numbers.plain(Decimals.round(total, 4)) + ", not 1",
                    remedy);
        }
        return entries.stream()
                .filter(entry -> entry.probability > 0)
                .map(entry -> new Entry(entry.what, entry.probability / total))
                .toList();
    }
}
