package org.gatehold.holding;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class EnginePageTest {
    @Test
    void everyNameOnThePageIsInTheCode() throws IOException {
        Set<String> names = new HashSet<>();
        for (JavaClass type : new ClassFileImporter()
                .importPackages("org.gatehold.holding", "org.gatehold.plan", "org.gatehold.solver")) {
            String name =
                    type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
            names.add(name);
            type.getMembers().forEach(member -> names.addAll(List.of(member.getName(), name + "." + member.getName())));
            names.add(type.getPackageName());
            names.add(type.getPackageName().substring("org.gatehold.".length()));
        }
        assertThat(Pattern.compile("`([\\w.]+)`")
                        .matcher(Files.readString(Path.of("docs/methods/engine.md")))
                        .results()
                        .map(found -> found.group(1))
                        .filter(name -> !name.equals("code")))
                .hasSizeGreaterThan(40)
                .filteredOn(name -> !names.contains(name))
                .isEmpty();
    }
}
