package org.gatehold.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;

/** Lists the commands in the help by task, each with what it does and without the files that it writes. */
public final class CommandGroups implements CommandLine.IHelpSectionRenderer {
    private static final int NAME_WIDTH = 14;

    /** Some commands, by name, under a heading. One with no names takes those that no other group has. */
    public record Group(String heading, List<String> names) {}

    private final List<Group> groups;

    private CommandGroups(List<Group> groups) {
        this.groups = groups;
    }

    public static CommandLine list(CommandLine gatehold, List<Group> groups) {
        gatehold.getHelpSectionMap().remove(CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
        gatehold.getHelpSectionMap()
                .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST, new CommandGroups(groups));
        return gatehold;
    }

    @Override
    public String render(CommandLine.Help help) {
        Map<String, CommandLine.Help> commands = help.subcommands();
        List<String> rest = new ArrayList<>(commands.keySet());
        groups.forEach(group -> rest.removeAll(group.names));
        StringBuilder text = new StringBuilder();
        for (Group group : groups) {
            CommandLine.Help.TextTable table = CommandLine.Help.TextTable.forColumns(
                    help.colorScheme(),
                    new CommandLine.Help.Column(NAME_WIDTH, 2, CommandLine.Help.Column.Overflow.SPAN),
                    new CommandLine.Help.Column(
                            help.commandSpec().usageMessage().width() - NAME_WIDTH,
                            0,
                            CommandLine.Help.Column.Overflow.WRAP));
            for (String name : group.names.isEmpty() ? rest : group.names) {
                String description = Objects.requireNonNull(commands.get(name))
                        .commandSpec()
                        .usageMessage()
                        .description()[0];
                table.addRowValues(name, description.replaceFirst("(, and writes \\w+\\.\\w|\\. ).*", "."));
            }
            text.append(String.format("%n%s:%n%s", group.heading, table));
        }
        return text + String.format("%nSee 'gatehold COMMAND --help' for a command's options and files.%n");
    }
}
