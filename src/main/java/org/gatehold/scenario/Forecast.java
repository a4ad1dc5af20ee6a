package org.gatehold.scenario;

import static org.gatehold.scenario.InputProblem.quote;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The outcomes that a scenario's forecast names. At the airports it mentions, they replace the scenario's weather. */
public record Forecast(List<Branch> branches) {
    public static final String FILE = "forecast.csv";

    /**
     * One outcome.
     *
     * @param probability its share of all the odds given
     * @param parent the place of the outcome it parts from, or -1
     */
    public record Branch(
            String name, double probability, @Nullable Instant knownAt, int parent, List<WeatherSpell> spells) {}

    /** Takes rows that have passed {@link #check}. */
    public static Forecast of(List<ForecastRow> rows) {
        Map<String, List<ForecastRow>> outcomes = byOutcome(rows);
        List<String> names = List.copyOf(outcomes.keySet());
        double total = outcomes.values().stream().mapToDouble(Forecast::odds).sum();
        List<Branch> branches = new ArrayList<>();
        outcomes.forEach((name, own) -> branches.add(new Branch(
                name,
                odds(own) / total,
                given(own, ForecastRow::knownAt).findFirst().orElse(null),
                given(own, Forecast::parentOf).findFirst().map(names::indexOf).orElse(-1),
                given(own, ForecastRow::spell).toList())));
        return new Forecast(List.copyOf(branches));
    }

    private static Map<String, List<ForecastRow>> byOutcome(List<ForecastRow> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(ForecastRow::outcome, LinkedHashMap::new, Collectors.toList()));
    }

    private static <T> Stream<T> given(List<ForecastRow> rows, Function<ForecastRow, @Nullable T> field) {
        return rows.stream().flatMap(row -> Stream.ofNullable(field.apply(row)));
    }

    private static @Nullable String parentOf(ForecastRow row) {
        return row.partsFrom().isEmpty() ? null : row.partsFrom();
    }

    private static double odds(List<ForecastRow> own) {
        return given(own, ForecastRow::probability).findFirst().orElse(0.0);
    }

    public List<String> airports() {
        return branches.stream()
                .flatMap(branch -> branch.spells.stream())
                .map(WeatherSpell::airport)
                .distinct()
                .toList();
    }

    /** The scenario as it is if one outcome comes true. At the airports named, programs and the rates called for bad weather end with it. */
    public Scenario realised(Scenario scenario, Branch branch) {
        List<String> named = airports();
        List<Program> programs = new ArrayList<>(scenario.programs());
        programs.removeIf(program -> named.contains(program.airport()));
        List<CalledRates> capacity = new ArrayList<>(scenario.capacity());
        capacity.removeIf(row -> named.contains(row.airport()));
        for (String airport : named) {
            List<CalledRates> called = scenario.capacity().stream()
                    .filter(row -> row.airport().equals(airport))
                    .toList();
            WeatherEnd end = WeatherEnd.ofWeather(branch.spells.stream()
                            .filter(spell -> spell.airport().equals(airport))
                            .toList())
                    .map(WeatherEnd::new)
                    .orElse(null);
            if (end == null) {
                called.stream()
                        .filter(row -> row.weather() == CalledRates.Weather.ANY)
                        .forEach(capacity::add);
            } else {
                programs.addAll(end.programs(scenario.programsAt(airport)));
                capacity.addAll(end.capacity(called));
            }
        }
        return scenario.withGdpEnd(null)
                .withPrograms(programs)
                .withCapacity(capacity)
                .withWeather(Stream.concat(
                                scenario.weather().stream().filter(spell -> !named.contains(spell.airport())),
                                branch.spells.stream())
                        .toList());
    }

    /** The first bulletin that tells two outcomes apart, if any does. */
    public Optional<Instant> bulletin(int one, int other) {
        List<Instant> times = new ArrayList<>();
        for (int later = Math.max(one, other), sooner = Math.min(one, other); later != sooner; ) {
            Branch branch = branches.get(later);
            if (branch.knownAt != null) {
                times.add(branch.knownAt);
            }
            later = Math.max(branch.parent, sooner);
            sooner = Math.min(branch.parent, sooner);
        }
        return times.stream().min(Comparator.naturalOrder());
    }

    /** Whether a total of probabilities is 1 or 100, but for rounding. */
    public static boolean isCertainty(double total) {
        return Math.abs(total - 1) <= 0.011 || Math.abs(total - 100) <= 1.1;
    }

    /** What does not fit together among the rows, apart from their spells. */
    static List<InputProblem> check(List<ForecastRow> rows) {
        List<InputProblem> findings = new ArrayList<>();
        Map<String, List<ForecastRow>> whole = byOutcome(rows);
        Map<String, List<ForecastRow>> seen = new LinkedHashMap<>();
        List<String> names = List.copyOf(whole.keySet());
        if (names.size() > Limits.FORECAST_OUTCOMES) {
            return List.of(InputProblem.error(
                    FILE,
                    0,
                    "outcome",
                    "there are more than the limit of " + Limits.FORECAST_OUTCOMES + " outcomes",
                    "Merge those that are alike"));
        }
        for (int place = 0; place < rows.size(); place++) {
            ForecastRow row = rows.get(place);
            long line = place + (long) Validation.FIRST_LINE;
            String name = quote(row.outcome());
            List<ForecastRow> before = seen.computeIfAbsent(row.outcome(), unseen -> new ArrayList<>());
            if (before.isEmpty() && odds(whole.getOrDefault(row.outcome(), List.of())) == 0) {
                findings.add(InputProblem.error(
                        FILE, line, "probability", name + " has no probability", "Give it one above 0, or remove it"));
            }
            if (row.spell() == null && row.outcome().matches("(?i)(grand )?totals?|sum")) {
                findings.add(InputProblem.error(
                        FILE,
                        line,
                        "outcome",
                        name + " looks like a sum of the rows, not an outcome",
                        "Remove the row, or rename it"));
            }
            BiConsumer<String, Function<ForecastRow, @Nullable Object>> agree = (column, field) -> {
                Object value = field.apply(row);
                if (value != null
                        && Forecast.<Object>given(before, field).anyMatch(earlier -> !earlier.equals(value))) {
                    findings.add(InputProblem.error(
                            FILE,
                            line,
                            column,
                            name + " has another value on an earlier line",
                            "Give it once, and leave it blank on the outcome's other lines"));
                }
            };
            agree.accept("probability", ForecastRow::probability);
            agree.accept("known_at", ForecastRow::knownAt);
            agree.accept("parts_from", Forecast::parentOf);
            if (!row.partsFrom().isEmpty()
                    && !names.subList(0, names.indexOf(row.outcome())).contains(row.partsFrom())) {
                findings.add(InputProblem.error(
                        FILE,
                        line,
                        "parts_from",
                        quote(row.partsFrom()) + " is not an earlier outcome",
                        "Name one listed above " + name + ", or leave it blank"));
            }
            before.add(row);
        }
        double total = whole.values().stream().mapToDouble(Forecast::odds).sum();
        if (!rows.isEmpty() && !isCertainty(total)) {
            findings.add(InputProblem.warning(
                    FILE,
                    0,
                    "probability",
                    "the probabilities do not add up to 1, so they are read as odds",
                    "Check for a missing outcome"));
        }
        return findings;
    }
}
