package org.gatehold.cli;

import java.util.List;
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
            subcommand.inputs().forEach(input -> command.getCommandSpec().addOption(option(input)));
        }
        command.getSubcommands().values().forEach(Flags::declare);
    }

    private static CommandLine.Model.OptionSpec option(Input<?> input) {
        CommandLine.Model.OptionSpec.Builder option = CommandLine.Model.OptionSpec.builder(input.flag())
                .description(input.description().replace("%", "%%"))
                .required(input.required())
                .paramLabel(input.type().placeholder());
        return (switch (input.type().shape()) {
                    case SWITCH -> option.type(boolean.class).initialValue(false);
                    case LIST ->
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
                                        input.type().shape() == Type.Shape.PATHS ? "\n" : ",",
                                        option.originalStringValues()));
                if (!values.has(input) && !input.usualText().isEmpty()) {
                    throw values.refuse(input, "it is blank", "Give a value, or leave the flag out");
                }
            }
        }
        return values.checked(inputs);
    }
}
