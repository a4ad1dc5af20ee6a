package org.gatehold.flying.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gatehold.Cases;
import org.gatehold.files.scenario.Samples;
import org.gatehold.flying.DelaySource;
import org.gatehold.flying.FlownDay;
import org.gatehold.flying.OrderKind;
import org.gatehold.flying.Orders;
import org.gatehold.flying.Policy;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.Sampling;
import org.gatehold.flying.World;
import org.gatehold.flying.accounts.FlightAccount.Spell;
import org.gatehold.flying.accounts.FlightAccount.Stage;
import org.gatehold.flying.accounts.GainSplit.Part;
import org.gatehold.scenario.Bookings;
import org.junit.jupiter.api.Test;

class AccountsTest {
    /** Two flights want one slot. Ten passengers of the small one connect, with no time to spare, to an aircraft that flies on. */
    private static final World WORLD = World.of(new Cases()
            .envelope("HUB", "VMC", 4, 40)
            .flight("small", "", "AAA", "HUB", "08:00", "09:00", 50)
            .flight("large", "", "BBB", "HUB", "08:00", "09:00", 200)
            .flight("on", "N1", "HUB", "CCC", "09:30", "10:30", 100)
            .flight("last", "N1", "CCC", "DDD", "11:00", "12:00", 100)
            .flight("spare", "", "HUB", "CCC", "12:30", "13:30", 100)
            .book(10, "small", "on")
            .book(150, "large", null)
            .book(20, "on", null)
            .book(4, "last", null)
            .build());

    private static FlownDay holding(boolean forConnection) {
        Orders orders = new Orders(WORLD);
        orders.hold(0, WORLD.departure(0) + 15, OrderKind.EDCT);
        if (forConnection) {
            orders.hold(2, WORLD.departure(2) + 15, OrderKind.AIRLINE);
        }
        return WORLD.fly(orders);
    }

    private static FlownDay smallFirst() {
        Orders orders = new Orders(WORLD);
        orders.hold(1, WORLD.departure(1) + 15, OrderKind.EDCT);
        return WORLD.fly(orders);
    }

    @Test
    void aHoldForAConnectionIsIntroductionWithAllThatItCosts() {
        GainSplit split = new GainSplit(holding(true), smallFirst());

        assertThat(split.minutes(Part.ALLOCATION, 1)).isEqualTo(150 * 15);
        assertThat(split.minutes(Part.ALLOCATION, 0)).isEqualTo(-10 * 180);
        assertThat(split.flights(Part.INTRODUCTION)).containsExactly(2);
        assertThat(split.minutes(Part.INTRODUCTION)).isEqualTo(10 * (180 - 15) - 20 * 15 - 4 * 15);
        assertThat(new GainSplit(holding(false), smallFirst()).flights(Part.INTRODUCTION))
                .isEmpty();
        assertThat(new GainSplit(holding(true), holding(false)).flights(Part.ALLOCATION))
                .isEmpty();
    }

    @Test
    void aFlightKnowsWhoTookItsPlaceAndWhomItWaitedFor() {
        FlownDay day = holding(true);

        assertThat(new FlightAccount(day, 0).overtaking(smallFirst(), true))
                .contains(new FlightAccount.Overtaking(List.of(1), 1));
        assertThat(new FlightAccount(day, 1).overtaking(smallFirst(), true)).isEmpty();
        assertThat(new FlightAccount(day, 2).waitedFor())
                .extracting(Bookings.Connection::first)
                .containsExactly(0);
        assertThat(new FlightAccount(day, 3).spells())
                .extracting(Spell::stage, Spell::minutes)
                .containsExactly(tuple(Stage.AIRCRAFT, 15), tuple(Stage.FLYING, 60));
    }

    @Test
    void regionalFlightsAreKeptApart() {
        FlownDay day = holding(false);

        assertThat(CarrierAccount.of(day, day::heldMinutes))
                .extracting(
                        CarrierAccount::regional,
                        CarrierAccount::flights,
                        CarrierAccount::longestHoldMinutes,
                        CarrierAccount::passengerMinutes)
                .containsExactly(tuple(false, 4, 0, 0L), tuple(true, 1, 15, 1800L));
    }

    @Test
    void everyAccountAddsUpUnderAnyOrders() {
        SampledDays days = new SampledDays(Samples.read(Samples.FOG), new Sampling(DelaySource.MODELLED, 5, 1));
        Random random = new Random(1);
        for (int sample = 0; sample < 5; sample++) {
            FlownDay day = days.fly(sample, anyOrders(days.world(), random));
            FlownDay other = days.fly(sample, anyOrders(days.world(), random));
            long passengers = day.figures().passengers().minutes();

            GainSplit split = new GainSplit(day, other);
            assertThat(Stream.of(Part.values()).mapToLong(split::minutes).sum())
                    .isEqualTo(other.figures().passengers().minutes() - passengers);
            List<CarrierAccount> carriers = CarrierAccount.of(day, day::heldMinutes);
            assertThat(carriers.stream()
                            .mapToLong(CarrierAccount::passengerMinutes)
                            .sum())
                    .isEqualTo(passengers);
            assertThat(carriers.stream()
                            .mapToLong(CarrierAccount::flightMinutes)
                            .sum())
                    .isEqualTo(day.figures().flightMinutes());
            for (int f = 0; f < day.times().day().size(); f++) {
                assertThat(new FlightAccount(day, f)
                                .spells().stream().mapToInt(Spell::minutes).sum())
                        .isEqualTo(
                                day.times().flown(f)
                                        ? day.times().arrival(f) - days.world().departure(f)
                                        : 0);
            }
        }
    }

    private static Policy anyOrders(World world, Random random) {
        Orders orders = new Orders(world);
        for (int f = 0; f < world.day().size(); f++) {
            if (random.nextInt(50) == 0) {
                orders.cancel(f);
            } else if (random.nextInt(3) == 0) {
                orders.hold(f, world.departure(f) + random.nextInt(60), OrderKind.OPTIONAL.get(random.nextInt(3)));
            }
        }
        return Policy.issuing(orders);
    }
}
