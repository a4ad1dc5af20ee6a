package org.gatehold.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gatehold.Cases;
import org.junit.jupiter.api.Test;

class RulesOfTheDayTest {
    @Test
    void thirtyAnHourIsSpreadAsSevensAndEights() {
        Envelope envelope = new Envelope("A", "VMC", List.of(new Envelope.Corner(30, Envelope.UNLIMITED)));
        assertThat(IntStream.range(0, 4)
                        .map(t -> PeriodEnvelope.of(envelope, t, 4).maxArrivals()))
                .containsExactly(7, 8, 7, 8);
    }

    @Test
    void aHullAdmitsWhatLiesUnderSomeMixOfTwoCorners() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            List<Envelope.Corner> corners = IntStream.rangeClosed(0, random.nextInt(5))
                    .mapToObj(i -> new Envelope.Corner(random.nextInt(12), random.nextInt(12)))
                    .toList();
            PeriodEnvelope hull = PeriodEnvelope.of(new Envelope("A", "VMC", corners), 0, 1);
            for (int point = 0; point < 169; point++) {
                int x = point / 13;
                int y = point % 13;
                boolean inside = corners.stream()
                        .anyMatch(one -> corners.stream().anyMatch(other -> underMix(x, y, one, other)));
                assertThat(hull.admits(x, y)).isEqualTo(inside);
                assertThat(hull.sides().stream()
                                .allMatch(side -> side.perArrival() * x + side.perDeparture() * y <= side.limit()))
                        .isEqualTo(inside);
            }
        }
    }

    private static boolean underMix(int x, int y, Envelope.Corner one, Envelope.Corner other) {
        double width = other.arrivalsPerHour() - one.arrivalsPerHour();
        double share = width <= 0 ? 0 : Math.max(0, (x - one.arrivalsPerHour()) / width);
        return share <= 1
                && x <= one.arrivalsPerHour() + share * width + 1e-9
                && y <= one.departuresPerHour() + share * (other.departuresPerHour() - one.departuresPerHour()) + 1e-9;
    }

    @Test
    void onlyFlightsThatMeetAreLinkedAndATightScheduleShortensTheTurn() {
        Timetable timetable = new Timetable(new Cases()
                .flight("b", "N1", "B", "C", "09:15", "10:30", 1)
                .flight("a", "N1", "A", "B", "08:00", "09:00", 1)
                .flight("c", "N1", "X", "A", "12:00", "13:00", 1)
                .flight("d", "", "A", "B", "14:00", "15:00", 1)
                .flight("e", "", "B", "A", "16:00", "17:00", 1)
                .build());
        assertThat(IntStream.range(0, 5).map(timetable::previous)).containsExactly(1, -1, -1, -1, -1);
        assertThat(timetable.turn(0)).isEqualTo(1);
        assertThat(List.of(timetable.flex(0), timetable.flex(1)))
                .as("75 minutes round up, 60 down")
                .containsExactly(1, 0);
    }

    @Test
    void laterSpellsWinAndEndsCanBeMoved() {
        Scenario scenario = new Cases()
                .flight("a", "", "A", "B", "08:00", "09:00", 1)
                .envelope("B", "IMC", 4, 4)
                .spell("B", "08:00", "12:00", "IMC")
                .spell("B", "09:00", "10:00", "VMC")
                .build();
        assertThat(conditionsByHour(scenario)).containsExactly("IMC", "VMC", "IMC", "IMC", "VMC");
        assertThat(conditionsByHour(new WeatherEnd(Cases.at("11:00")).applyTo(scenario)))
                .containsExactly("IMC", "VMC", "IMC", "VMC", "VMC");
        assertThat(conditionsByHour(new WeatherEnd(Cases.at("13:00")).applyTo(scenario)))
                .containsExactly("IMC", "VMC", "IMC", "IMC", "IMC");
        assertThat(conditionsByHour(
                        new WeatherOverride("IMC", List.of(), Cases.at("09:00"), Cases.at("10:00")).applyTo(scenario)))
                .containsExactly("VMC", "IMC", "VMC", "VMC", "VMC");
    }

    private static List<String> conditionsByHour(Scenario scenario) {
        return IntStream.rangeClosed(8, 12)
                .mapToObj(hour -> new Capacities(scenario).condition("B", 4 * hour))
                .toList();
    }
}
