package org.gatehold.operations.view;

import java.time.Instant;
import java.util.List;
import org.gatehold.flying.SampledDays;
import org.gatehold.flying.World;
import org.gatehold.operations.desk.Desk;
import org.gatehold.operations.desk.Exercise;
import org.gatehold.policies.Policies;
import org.gatehold.policies.desk.Decision;
import org.gatehold.rationing.OfferedProgram;
import org.gatehold.scenario.Day;
import org.gatehold.solver.StopSignal;

/** What the desk makes once for a day. Use it off the UI thread. */
record DeskSeat(Desk desk, Day periods, List<String> airports, Instant start) {
    static DeskSeat of(Exercise exercise, StopSignal stop) {
        SampledDays days = exercise.days();
        World world = days.world();
        return new DeskSeat(
                new Desk(days, new Policies(world, exercise.levers(), stop)),
                Day.of(world.scenario()),
                OfferedProgram.airports(world.scenario()),
                world.day().grid().startOf(Math.floorDiv(world.firstMinute(), 60) * 60));
    }

    DeskFrame at(Instant time, String airport, List<Decision> decisions, StopSignal stop) {
        int minute = desk.days().world().day().grid().period(time);
        return DeskFrame.of(desk.at(minute, decisions, stop), time, airport, periods);
    }
}
