package org.gatehold.studies.fleet;

import static org.gatehold.scenario.InputProblem.quote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatehold.files.FileErrors;
import org.gatehold.files.JsonFile;
import org.gatehold.files.Row;
import org.gatehold.files.Table;
import org.gatehold.files.scenario.Samples;
import org.gatehold.scenario.About;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Limits;
import org.gatehold.scenario.Numbers;
import org.gatehold.scenario.UnreadableException;
import org.gatehold.studies.fleet.method.FleetInstance;
import org.gatehold.studies.fleet.method.ModelledFares;

/** Reads a network for fleet assignment: flight.json, fleet.json, market.json and, if there is one, products.csv. */
public final class FleetInstanceReader {
    static final String PRODUCTS = "products.csv";
    private static final List<String> PRODUCT_COLUMNS = List.of("market", "leg1", "leg2", "fare", "attraction");

    private static final int FORMAT = 1;
    private static final int MOST_MARKETS = 50_000;
    private static final double LARGEST = 1e7;
    /** The logit model needs some way out of every market. */
    private static final double LEAST_RIVALS = 1e-3;

    private static final Pattern CLOCK = Pattern.compile("([01]?\\d|2[0-4]):?([0-5]\\d)");

    private final Path folder;
    private final List<InputProblem> findings = new ArrayList<>();

    private FleetInstanceReader(Path folder) {
        this.folder = folder;
    }

    /** A small made-up network that is packed with the program. */
    public static FleetInstance sample(int turnMinutes, boolean keepAll) {
        return Samples.packed("org/gatehold/studies/fleet/fleet-sample", folder -> read(folder, turnMinutes, keepAll))
                .withAbout(new About("Sample network", "", List.of("flights", "fleets", "demand", "fare products")));
    }

    /** With {@code keepAll}, no flight may be dropped. */
    public static FleetInstance read(Path folder, int turnMinutes, boolean keepAll) {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(
                    folder.toString(),
                    "there is no such folder",
                    "Give the one that holds flight.json, fleet.json and market.json");
        }
        FleetInstanceReader reader = new FleetInstanceReader(folder);
        List<FleetInstance.Service> services = reader.entries(
                "flight.json", FleetInstance.MOST_SERVICES, (id, fields) -> service(id, fields, keepAll));
        List<FleetInstance.Type> types = reader.entries(
                "fleet.json",
                FleetInstance.MOST_TYPES,
                (name, fields) -> new FleetInstance.Type(
                        name,
                        cabin(fields, "FCAP")
                                + cabin(fields, "CCAP")
                                + JsonFile.asWhole(field(fields, "YCAP"), 0, Limits.SEATS),
                        JsonFile.asWhole(field(fields, "availability"), 0, 100_000),
                        JsonFile.asNumber(field(fields, "hourly_cost"), 0, LARGEST)));
        List<FleetInstance.Market> markets = reader.entries("market.json", MOST_MARKETS, (name, fields) -> {
            double demand = JsonFile.asNumber(field(fields, "total_demand"), 0, LARGEST);
            return new FleetInstance.Market(
                    name,
                    demand,
                    Math.max(LEAST_RIVALS * (1 + demand), JsonFile.asNumber(field(fields, "OA_demand"), 0, LARGEST)));
        });
        BadInputException.throwAny(reader.findings);
        boolean priced = Files.exists(folder.resolve(PRODUCTS));
        FleetInstance bare = new FleetInstance(
                new About(
                        String.valueOf(folder.toAbsolutePath().normalize().getFileName()),
                        "",
                        priced ? List.of() : List.of("fare products")),
                services,
                types,
                markets,
                List.of(),
                turnMinutes);
        List<FleetInstance.Product> products =
                priced ? products(folder.resolve(PRODUCTS), bare) : ModelledFares.of(bare);
        if (products.isEmpty() || products.size() > FleetInstance.MOST_PRODUCTS) {
            throw new BadInputException(
                    "market.json",
                    products.isEmpty()
                            ? "the flights serve none of its markets"
                            : "its markets need more than the limit of " + FleetInstance.MOST_PRODUCTS + " products",
                    "List the markets to sell, each named by its two airports run together, like BOSJFK");
        }
        return bare.withProducts(products);
    }

    private <T> List<T> entries(String name, int most, BiFunction<String, JsonNode, T> parser) {
        Path file = folder.resolve(name);
        try {
            JsonFile json = new JsonFile(file, findings);
            json.requireFormat(FORMAT);
            List<String> keys = json.keys();
            if (keys.isEmpty() || keys.size() > most) {
                throw new BadInputException(
                        name,
                        String.format(Locale.ROOT, "it must have from 1 to %,d entries", most),
                        "Add some, or use a smaller part of the network");
            }
            return keys.stream()
                    .flatMap(key -> Stream.ofNullable(json.find(key, fields -> parser.apply(key, fields))))
                    .toList();
        } catch (IOException failure) {
            throw FileErrors.reading(file, failure);
        }
    }

    private static Optional<JsonNode> optional(JsonNode fields, String name) {
        return fields.properties().stream()
                .filter(entry -> Table.key(entry.getKey()).equals(Table.key(name))
                        && !entry.getValue().isNull())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static JsonNode field(JsonNode fields, String name) {
        return optional(fields, name).orElseThrow(() -> new UnreadableException("it has no " + name, "Add one"));
    }

    private static int cabin(JsonNode fields, String name) {
        return optional(fields, name)
                .map(seats -> JsonFile.asWhole(seats, 0, Limits.SEATS))
                .orElse(0);
    }

    private static FleetInstance.Service service(String id, JsonNode fields, boolean keepAll) {
        String origin = Numbers.trim(JsonFile.asText(field(fields, "origin")));
        String destination = Numbers.trim(JsonFile.asText(field(fields, "destination")));
        int departure = minute(fields, "deptime");
        int block = Math.floorMod(minute(fields, "arrtime") - departure, FleetInstance.DAY_MINUTES);
        if (block == 0 || origin.isEmpty() || destination.isEmpty() || origin.equals(destination)) {
            throw new UnreadableException(
                    "it must take some time, between two airports", "Check origin, destination, deptime and arrtime");
        }
        JsonNode optional = optional(fields, "optional").orElse(null);
        if (optional != null && !optional.asText().matches("(?i)true|false")) {
            throw new UnreadableException("its optional is " + quote(optional.asText()), "Write true or false");
        }
        return new FleetInstance.Service(
                id,
                origin,
                destination,
                departure,
                block,
                !keepAll && (optional == null || optional.asText().equalsIgnoreCase("true")));
    }

    private static int minute(JsonNode fields, String name) {
        String text = Numbers.trim(JsonFile.asText(field(fields, name)));
        Matcher parts = CLOCK.matcher(text.matches("\\d{1,2}") ? "0".repeat(3 - text.length()) + text : text);
        if (!parts.matches()) {
            throw new UnreadableException(
                    "its " + name + ", " + quote(text) + ", is not a time of day", "Write it like \"1730\"");
        }
        return (60 * Integer.parseInt(parts.group(1)) + Integer.parseInt(parts.group(2))) % FleetInstance.DAY_MINUTES;
    }

    private static List<FleetInstance.Product> products(Path file, FleetInstance instance) {
        Map<String, Integer> markets = places(instance.markets(), FleetInstance.Market::name);
        Map<String, Integer> services = places(instance.services(), FleetInstance.Service::id);
        Set<String> names = new HashSet<>(markets.keySet());
        names.addAll(services.keySet());
        return Table.rows(file, PRODUCT_COLUMNS, names, FleetInstance.MOST_PRODUCTS, row -> {
            List<Integer> legs = (row.isBlank("leg2") ? Stream.of("leg1") : Stream.of("leg1", "leg2"))
                    .map(leg -> place(row, leg, services, "flight.json"))
                    .toList();
            if (legs.size() > 1
                    && !instance.services()
                            .get(legs.get(0))
                            .destination()
                            .equals(instance.services().get(legs.get(1)).origin())) {
                throw row.refuse("leg2", "the legs do not meet", "Choose a second leg from where the first lands");
            }
            return new FleetInstance.Product(
                    place(row, "market", markets, "market.json"),
                    legs,
                    row.number("fare", 0, LARGEST),
                    row.number("attraction", 1e-12, LARGEST));
        });
    }

    private static <T> Map<String, Integer> places(List<T> items, Function<T, String> name) {
        return IntStream.range(0, items.size())
                .boxed()
                .collect(Collectors.toMap(place -> name.apply(items.get(place)), place -> place));
    }

    private static int place(Row row, String column, Map<String, Integer> places, String file) {
        return Optional.ofNullable(places.get(row.text(column)))
                .orElseThrow(() ->
                        row.refuse(column, quote(row.text(column)) + " is not in " + file, "Use a name from there"));
    }
}
