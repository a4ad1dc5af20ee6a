package org.gatehold.files.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gatehold.files.JsonFile;
import org.gatehold.files.TimeReader;
import org.gatehold.policies.desk.Decision;
import org.gatehold.scenario.BadInputException;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.Program;
import org.gatehold.scenario.ProgramAction;
import org.gatehold.scenario.Scope;

/** One decision as a JSON object. A program's keys are the columns of programs.csv. */
final class DecisionJson {
    private final String name;
    private final List<InputProblem> findings = new ArrayList<>();
    private final JsonFile json;

    private DecisionJson(String name, ObjectNode object) {
        this.name = name;
        json = new JsonFile(name, object, findings);
    }

    static void write(Decision decision, ObjectNode json) {
        json.put("time", TimeReader.write(decision.time()));
        if (decision instanceof Decision.OnProgram order) {
            write(order, json);
        } else if (decision instanceof Decision.Hold hold) {
            json.put("kind", "hold").put("flight", hold.flight()).put("until", TimeReader.write(hold.until()));
        } else if (decision instanceof Decision.Release release) {
            json.put("kind", "release").put("flight", release.flight());
        } else if (decision instanceof Decision.Advice advice) {
            json.put("kind", "advice");
            if (advice.until() != null) {
                json.put("until", TimeReader.write(advice.until()));
            }
        }
    }

    private static void write(Decision.OnProgram order, ObjectNode json) {
        ProgramAction action = order.action();
        if (action instanceof ProgramAction.Issue issue) {
            write(issue.program(), json.put("kind", "issue"));
        } else if (action instanceof ProgramAction.Extension extension) {
            json.put("kind", "extend")
                    .put("airport", order.airport())
                    .put("until", TimeReader.write(extension.until()));
        } else if (action instanceof ProgramAction.Compress) {
            json.put("kind", "compress").put("airport", order.airport());
        } else if (action instanceof ProgramAction.Substitute swap) {
            json.put("kind", "substitute")
                    .put("airport", order.airport())
                    .put("flight", swap.flight())
                    .put("other", swap.other());
        } else if (action instanceof ProgramAction.End) {
            json.put("kind", "cancel").put("airport", order.airport());
        } else if (action instanceof ProgramAction.Stop stopped) {
            Program stop = stopped.stop();
            if (stop.from().equals(order.time())
                    && order.equals(Decision.groundStop(order.time(), order.airport(), stop.until(), stop.scope()))) {
                json.put("kind", "stop")
                        .put("airport", stop.airport())
                        .put("until", TimeReader.write(stop.until()))
                        .put("scope", stop.scope().toString());
            } else {
                write(stop, json.put("kind", "issue"));
            }
        } else {
            throw new IllegalArgumentException("The desk does not offer " + action);
        }
    }

    private static void write(Program program, ObjectNode json) {
        json.put("airport", program.airport())
                .put("from", TimeReader.write(program.from()))
                .put("until", TimeReader.write(program.until()));
        program.rates().forEach(json.putArray("rates")::add);
        json.put("rateAfter", program.rateAfter())
                .put("scope", program.scope().toString())
                .put("groundStop", program.groundStop())
                .put("exemptMinutes", program.exemptMinutes());
        if (program.clockHours()) {
            json.put("clockHours", true);
        }
        if (program.issued() != null) {
            json.put("issued", TimeReader.write(program.issued()));
        }
        new TreeSet<>(program.exemptions()).forEach(json.putArray("exempt")::add);
        new TreeSet<>(program.carriers()).forEach(json.putArray("carriers")::add);
    }

    /** The name says which decision of which file it is. */
    static Decision read(String name, JsonNode node) {
        if (!(node instanceof ObjectNode object)) {
            throw new BadInputException(name, "it is not a decision", "Save the day again from the desk");
        }
        DecisionJson reader = new DecisionJson(name, object);
        Decision decision = reader.decision();
        BadInputException.throwAny(reader.findings);
        return decision;
    }

    private Decision decision() {
        Instant time = needed("time", DecisionJson::time);
        String kind = text("kind");
        return switch (kind) {
            case "issue" -> Decision.issue(time, program());
            case "extend" -> Decision.extend(time, text("airport"), until());
            case "compress" -> Decision.compress(time, text("airport"));
            case "substitute" -> Decision.substitute(time, text("airport"), text("flight"), text("other"));
            case "cancel" -> Decision.cancel(time, text("airport"));
            case "stop" -> groundStop(time, text("airport"), until(), scope());
            case "hold" -> new Decision.Hold(time, text("flight"), until());
            case "release" -> new Decision.Release(time, text("flight"));
            case "advice" -> new Decision.Advice(time, json.find("until", DecisionJson::time));
            default ->
                throw refuse(
                        "kind",
                        InputProblem.quote(kind) + " is not a kind of decision",
                        "Use issue, extend, compress, substitute, cancel, stop, hold, release or advice");
        };
    }

    private Decision groundStop(Instant time, String airport, Instant until, Scope scope) {
        return naming(() -> Decision.groundStop(time, airport, until, scope));
    }

    private Program program() {
        String airport = text("airport");
        Instant from = needed("from", DecisionJson::time);
        Instant until = until();
        List<Integer> rates =
                needed("rates", node -> JsonFile.asList(node, rate -> JsonFile.asWhole(rate, 0, Program.HIGHEST_RATE)));
        Scope scope = scope();
        return naming(() -> new Program(
                airport,
                from,
                until,
                rates,
                json.find("rateAfter", node -> JsonFile.asWhole(node, 1, Program.HIGHEST_RATE)),
                scope,
                json.find("issued", DecisionJson::time),
                names("exempt"),
                json.get("groundStop", false, JsonNode::asBoolean),
                names("carriers"),
                json.whole("exemptMinutes", 0, 0, Program.MOST_EXEMPT_MINUTES),
                json.get("clockHours", false, JsonNode::asBoolean)));
    }

    private Scope scope() {
        return naming(() -> Scope.parse(json.text("scope", "")));
    }

    /** Programs and scopes refuse by field, and do not know the file. */
    private <T> T naming(Supplier<T> make) {
        try {
            return make.get();
        } catch (BadInputException refusal) {
            InputProblem problem = refusal.findings().get(0);
            throw refuse(problem.file(), problem.problem(), problem.remedy());
        }
    }

    private Set<String> names(String key) {
        return Set.copyOf(json.get(key, List.of(), node -> JsonFile.asList(node, JsonFile::asText)));
    }

    private Instant until() {
        return needed("until", DecisionJson::time);
    }

    private String text(String key) {
        return needed(key, JsonFile::asText);
    }

    private static Instant time(JsonNode node) {
        return TimeReader.STRICT.instant(JsonFile.asText(node));
    }

    private <T> T needed(String key, Function<JsonNode, T> parser) {
        T value = json.find(key, parser);
        BadInputException.throwAny(findings);
        if (value == null) {
            throw refuse(key, "it is missing", "Save the day again from the desk");
        }
        return value;
    }

    private BadInputException refuse(String key, String problem, String remedy) {
        return new BadInputException(InputProblem.error(name, 0, key, problem, remedy));
    }
}
