package org.gatehold.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.inputs.Values;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Turns declared inputs into a command's options, and what was given for them into values. */
final class Flags {

    private Flags() {}

    static void declare(CommandLine command) {
        if (command.getCommandSpec().userObject() instanceof Subcommand subcommand) {
            subcommand.options().forEach(input -> command.getCommandSpec().addOption(option(input)));
        }
        command.getSubcommands().values().forEach(Flags::declare);
    }

    /** An option that may stand before or after any command's name. */
    static void declareThroughout(CommandLine root, Input<?> input) {
        root.getCommandSpec()
                .addOption(option(input).toBuilder()
                        .scopeType(CommandLine.ScopeType.INHERIT)
                        .build());
    }

    private static CommandLine.Model.OptionSpec option(Input<?> input) {
        CommandLine.Model.OptionSpec.Builder option = CommandLine.Model.OptionSpec.builder(input.flag())
                .description(input.description().replace("%", "%%"))
                .required(input.required())
                .paramLabel(input.type().placeholder());
        return (switch (input.type().shape()) {
                    case SWITCH -> option.type(boolean.class).initialValue(false);
                    case LIST, FILES ->
                        option.type(List.class).auxiliaryTypes(String.class).arity("1");
                    case PATHS ->
                        option.type(List.class).auxiliaryTypes(String.class).arity("1..*");
                    default -> option.type(String.class);
                })
                .build();
    }

    static Values read(CommandSpec command, List<Input<?>> inputs) {
        Values values = Values.NONE;
        for (Input<?> input : inputs) {
            CommandLine.Model.OptionSpec option = command.findOption(input.flag());
            if (!option.originalStringValues().isEmpty()) {
                values = values.typed(
                        input,
                        input.type().shape() == Type.Shape.SWITCH
                                ? option.<Object>getValue().toString()
                                : String.join(
                                        input.type().shape() == Type.Shape.LIST ? "," : "\n",
                                        option.originalStringValues()));
                if (!values.has(input) && !input.usualText().isEmpty()) {
                    throw values.refuse(input, "it is blank", "Give a value, or leave the flag out");
                }
            }
        }
        return values.checked(inputs);
    }

    /** Every path among a command's own words and these inputs. */
    static List<Path> sources(CommandSpec command, List<Input<?>> inputs) {
        Values values = read(command, inputs);
        return paths(Stream.concat(
                command.positionalParameters().stream().map(given -> given.<Object>getValue()),
                inputs.stream().filter(values::has).<Object>map(values::find)));
    }

    private static List<Path> paths(Stream<?> values) {
        return values.<Object>flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
                .filter(Path.class::isInstance)
                .map(Path.class::cast)
                .toList();
    }
}
