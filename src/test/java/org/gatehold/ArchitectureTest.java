package org.gatehold;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.gatehold");
    private static final List<List<String>> ROWS = List.of(
            List.of("scenario"),
            List.of("solver"),
            List.of("plan"),
            List.of("holding"),
            List.of(
                    "synthetic",
                    "lesson",
                    "recovery",
                    "voting",
                    "forecast",
                    "prediction",
                    "rerouting",
                    "queueing",
                    "fleet"),
            List.of("program", "disruption", "routing"),
            List.of("files"),
            List.of("charts"),
            List.of("cli", "workbench"));

    @Test
    void aPackageUsesOnlyThoseInRowsAboveIt() {
        for (int row = 0; row < ROWS.size(); row++) {
            for (String name : ROWS.get(row)) {
                String[] barred = ROWS.subList(row, ROWS.size()).stream()
                        .flatMap(List::stream)
                        .filter(other -> !other.equals(name))
                        .map(other -> "org.gatehold." + other + "..")
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage("org.gatehold." + name + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(barred)
                        .check(CLASSES);
            }
        }
    }

    @Test
    void everyPackageHasARow() {
        assertThat(CLASSES.stream()
                        .map(type -> type.getPackageName().split("\\.", -1))
                        .filter(parts -> parts.length > 2)
                        .map(parts -> parts[2])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        ROWS.stream().flatMap(List::stream).toList());
    }

    @Test
    void onlyTheWorkbenchKnowsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.gatehold.workbench..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CLASSES);
    }

    @Test
    void viewModelsTouchNoControls() {
        noClasses()
                .that()
                .resideInAPackage("..workbench.state..")
                .or()
                .haveNameMatching(".*workbench.*Model")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .check(CLASSES);
    }

    @Test
    void theWorkbenchsPackagesFormNoCycle() {
        slices().matching("org.gatehold.workbench.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void nothingUsesTheNetwork() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket.*|.*Connection|Inet.*)")
                .check(CLASSES);
    }
}
