package org.gatehold.teaching.method;

import static org.gatehold.teaching.method.Classroom.WHOLE_DAY;
import static org.gatehold.teaching.method.Classroom.figure;
import static org.gatehold.teaching.method.Classroom.passengerHours;
import static org.gatehold.teaching.method.Classroom.waits;
import static org.gatehold.teaching.method.Step.HUB;

import java.util.List;
import java.util.Locale;
import org.gatehold.holding.LookAhead;
import org.gatehold.holding.Result;
import org.gatehold.plan.Attribution;
import org.gatehold.plan.NoFeasiblePlanException;

/** The lessons on what weighing passengers changes. */
final class PassengerLessons {
    private PassengerLessons() {}

    static List<Step> allocation(Classroom room) throws NoFeasiblePlanException {
        room.flight("ZA1", "DEN", HUB, "12:00", 120, 40)
                .flight("ZA2", "DFW", HUB, "12:15", 105, 130)
                .flight("ZA3", "ATL", HUB, "12:30", 90, 280);
        Result fair = room.plan(WHOLE_DAY);
        Step schedule = room.step(
                "Three flights, one slot",
                fair,
                fair,
                "ZA1 carries 40 passengers, ZA2 carries 130 and ZA3 carries 280. All are due in Chicago at 14:00. In fair weather "
                        + waits(fair) + ". Now fog lets only one land every 15 minutes. Who should wait?");
        room.fog("13:00", "16:00");
        Result baseline = room.plan(Classroom.FLIGHTS_ONLY);
        Result plan = room.plan(WHOLE_DAY);
        return List.of(
                schedule,
                room.step(
                        "Counting only flights",
                        baseline,
                        baseline,
                        "At rho 0 every order costs the same, so the first to leave is the first to land: "
                                + waits(baseline) + ". The flight cost is "
                                + figure(baseline.plan().flightCost()) + ", and passengers lose "
                                + passengerHours(baseline) + "."),
                room.step(
                        "Counting passengers too",
                        plan,
                        baseline,
                        "At rho 0.01 the fullest flight lands first: " + waits(plan) + ". The flight cost is "
                                + figure(plan.plan().flightCost())
                                + ", and passengers lose " + passengerHours(plan) + ". " + split(plan, baseline)
                                + " Allocation adds no delay. It only chooses who bears it."));
    }

    static List<Step> introduction(Classroom room) throws NoFeasiblePlanException {
        room.flight("ZA1", "BOS", HUB, Classroom.at("12:00"), 120, 100, 45)
                .flight("ZA2", HUB, "SEA", "14:45", 180, 120)
                .flight("ZA3", HUB, "SEA", "20:45", 180, 150)
                .connect(45, "ZA1", "ZA2");
        Result baseline = room.plan(Classroom.FLIGHTS_ONLY);
        Result light = room.plan(WHOLE_DAY.withRho(0.001));
        Result plan = room.plan(WHOLE_DAY);
        double tipping = plan.plan().day().grid().periodMinutes()
                * (plan.plan().flightCost() - baseline.plan().flightCost())
                / (baseline.passengers().totalMinutes() - plan.passengers().totalMinutes());
        return List.of(
                room.step(
                        "A late flight, and a connection",
                        baseline,
                        baseline,
                        "ZA1 is 45 minutes late, and nothing can change that. It brings 45 passengers for ZA2, which has 120 on board and a free runway. At rho 0 "
                                + waits(baseline) + ": " + baseline.passengers().missed()
                                + " passengers miss ZA2 and wait for ZA3. In all, passengers lose "
                                + passengerHours(baseline) + "."),
                room.step(
                        "A little weight",
                        light,
                        baseline,
                        "At rho 0.001 " + waits(light) + ". Holding ZA2 would add "
                                + figure(plan.plan().flightCost()
                                        - baseline.plan().flightCost())
                                + " to the flight cost, and at this weight the passengers' time is worth less than that. The balance tips at rho "
                                + String.format(Locale.US, "%.4f", tipping) + "."),
                room.step(
                        "Holding a flight that could leave",
                        plan,
                        baseline,
                        "At rho 0.01 " + waits(plan) + ", and passengers lose " + passengerHours(plan) + ". "
                                + split(plan, baseline)
                                + " Introduction adds delay that no airport asked for, so it always has a price."));
    }

    static List<Step> lookAhead(Classroom room) throws NoFeasiblePlanException {
        room.flight("ZA1", "SFO", HUB, "10:00", 240, 90)
                .flight("ZA2", "MSN", HUB, "13:15", 45, 20)
                .flight("ZA3", HUB, "BOS", "14:30", 120, 200)
                .connect(50, "ZA2", "ZA3")
                .fog("13:00", "16:00");
        Result baseline = room.plan(Classroom.FLIGHTS_ONLY);
        Result near = room.plan(WHOLE_DAY.withLookAhead(LookAhead.hours(1)));
        Result far = room.plan(WHOLE_DAY.withLookAhead(LookAhead.hours(4)));
        return List.of(
                room.step(
                        "A long flight and a short one",
                        baseline,
                        baseline,
                        "ZA1 and ZA2 both want Chicago's only slot at 14:00, and ZA2 has 50 passengers with a tight connection to ZA3. Counting only flights, "
                                + waits(baseline) + ", and "
                                + baseline.passengers().missed() + " passengers miss their connection."),
                room.step(
                        "Looking one hour ahead",
                        near,
                        baseline,
                        "At 10:00 ZA2 is out of sight, so ZA1 leaves on time, and a flight that has left cannot be held. When ZA2 comes into view the best that remains is that "
                                + waits(near) + ". The objective is " + figure(near.objective()) + "."),
                room.step(
                        "Looking four hours ahead",
                        far,
                        baseline,
                        "Now both flights are in view while ZA1 is still at its gate, so " + waits(far)
                                + ". The objective is " + figure(far.objective())
                                + ". A look-ahead should be at least as long as the flights it must hold."));
    }

    private static String split(Result plan, Result baseline) {
        Attribution parts =
                Attribution.of(plan.plan(), baseline.plan(), plan.levers().measure());
        double hour = 60;
        return "Of the gain, " + figure(parts.allocation() / hour) + " hours are allocation and "
                + figure(parts.introduction() / hour) + " are introduction.";
    }
}
