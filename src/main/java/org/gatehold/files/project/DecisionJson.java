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
        if (decision instanceof Decision.Issue issue) {
            write(issue.program(), json.put("kind", "issue"));
        } else if (decision instanceof Decision.Extend extend) {
            json.put("kind", "extend").put("airport", extend.airport()).put("until", TimeReader.write(extend.until()));
        } else if (decision instanceof Decision.Cancel cancel) {
            json.put("kind", "cancel").put("airport", cancel.airport());
        } else if (decision instanceof Decision.GroundStop stop) {
            json.put("kind", "stop")
                    .put("airport", stop.airport())
                    .put("until", TimeReader.write(stop.until()))
                    .put("scope", stop.scope().toString());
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

    private static void write(Program program, ObjectNode json) {
        json.put("airport", program.airport())
                .put("from", TimeReader.write(program.from()))
                .put("until", TimeReader.write(program.until()));
        program.rates().forEach(json.putArray("rates")::add);
        json.put("rateAfter", program.rateAfter())
                .put("scope", program.scope().toString())
                .put("groundStop", program.groundStop())
                .put("exemptMinutes", program.exemptMinutes());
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
            case "issue" -> new Decision.Issue(time, program());
            case "extend" -> new Decision.Extend(time, text("airport"), until());
            case "cancel" -> new Decision.Cancel(time, text("airport"));
            case "stop" -> new Decision.GroundStop(time, text("airport"), until(), scope());
            case "hold" -> new Decision.Hold(time, text("flight"), until());
            case "release" -> new Decision.Release(time, text("flight"));
            case "advice" -> new Decision.Advice(time, json.find("until", DecisionJson::time));
            default ->
                throw refuse(
                        "kind",
                        InputProblem.quote(kind) + " is not a kind of decision",
                        "Use issue, extend, cancel, stop, hold, release or advice");
        };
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
                json.whole("exemptMinutes", 0, 0, Program.MOST_EXEMPT_MINUTES)));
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
