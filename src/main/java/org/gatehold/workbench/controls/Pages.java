package org.gatehold.workbench.controls;

import atlantafx.base.theme.Styles;
import java.util.IdentityHashMap;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;

/** Tabs that keep only the chosen page in the window, so that hidden views do no work. */
public final class Pages extends TabPane {
    private final IdentityHashMap<Tab, Node> pages = new IdentityHashMap<>();

    public Pages() {
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        getStyleClass().add(Styles.DENSE);
        getSelectionModel().selectedItemProperty().addListener((property, before, tab) -> {
            if (before != null) {
                before.setContent(null);
            }
            tab.setContent(pages.get(tab));
        });
    }

    public Pages add(String name, String meaning, Node page) {
        Tab tab = new Tab(name);
        tab.setId("tab-" + name.toLowerCase(Locale.ROOT).replace(' ', '-'));
        tab.setTooltip(Controls.tip(meaning));
        pages.put(tab, page);
        getTabs().add(tab);
        return this;
    }
}
