package org.gatehold.planner.view.levers;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.gatehold.decisions.Ordering;
import org.gatehold.flying.OrderKind;
import org.gatehold.inputs.LeverInputs;
import org.gatehold.workbench.controls.Controls;
import org.gatehold.workbench.controls.DropDown;
import org.gatehold.workbench.state.Workspace;

/** The levers that turn a plan into orders. Moving one flies the same plan again. */
final class OrderingView extends VBox {
    private static final int USUAL = -1;
    private static final List<Integer> PRESSURES =
            Stream.concat(Stream.of(USUAL), Ordering.PRESSURES.stream()).toList();
    private static final List<Integer> EPOCHS = List.of(15, 30, 60, 120, 180);

    private final Workspace workspace;
    private final DropDown<Integer> pressure;
    private final DropDown<Integer> epoch;
    private final Map<OrderKind, CheckBox> kinds = new EnumMap<>(OrderKind.class);

    OrderingView(Workspace workspace) {
        super(7);
        this.workspace = workspace;
        pressure = new DropDown<>(
                "pressure",
                choice -> choice == USUAL ? "Usual" : choice + " min",
                choice -> move(ordering -> ordering.withPressureMinutes(choice == USUAL ? null : choice)));
        epoch = new DropDown<>(
                "epoch", choice -> choice + " min", choice -> move(ordering -> ordering.withEpochMinutes(choice)));
        getChildren()
                .addAll(
                        Controls.row("Pressure", LeverInputs.PRESSURE.help(), pressure),
                        Controls.row("Epoch", LeverInputs.EPOCH.help(), epoch));
        for (OrderKind kind : OrderKind.OPTIONAL) {
            CheckBox box = new CheckBox(kind.label());
            box.setId("orders-" + kind);
            box.setTooltip(Controls.tip("Whether orders of this kind may be given. At least one kind must be."));
            box.setOnAction(event -> move(ordering -> ordering.withKinds(ticked())));
            kinds.put(kind, box);
            getChildren().add(box);
        }
        workspace
                .project()
                .addListener((property, before, project) ->
                        project.ifPresent(open -> show(open.levers().ordering())));
    }

    private Set<OrderKind> ticked() {
        return kinds.entrySet().stream()
                .filter(kind -> kind.getValue().isSelected())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    private void move(UnaryOperator<Ordering> change) {
        workspace.move(levers -> levers.withOrdering(change.apply(levers.ordering())));
    }

    private void show(Ordering ordering) {
        pressure.show(PRESSURES, Objects.requireNonNullElse(ordering.pressureMinutes(), USUAL));
        epoch.show(EPOCHS, ordering.epochMinutes());
        kinds.forEach((kind, box) -> {
            box.setSelected(ordering.kinds().contains(kind));
            box.setDisable(ordering.kinds().equals(Set.of(kind)));
        });
    }
}
