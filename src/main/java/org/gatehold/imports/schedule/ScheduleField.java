package org.gatehold.imports.schedule;

import java.util.List;
import java.util.Locale;

/** What a column of a user's schedule can hold, with the headers by which it is recognised unasked. */
public enum ScheduleField {
    FLIGHT(true, "flight,flight number,flight no,flight id,flt,callsign,number"),
    ORIGIN(true, "origin,from,dep airport,departure airport,orig,adep"),
    DESTINATION(true, "destination,to,dest,arr airport,arrival airport,ades"),
    DEPARTURE(true, "departure,std,dep time,departure time,scheduled departure,departs,dep"),
    ARRIVAL(true, "arrival,sta,arr time,arrival time,scheduled arrival,arrives,arr"),
    DATE(false, "date,flight date,day"),
    CARRIER(false, "carrier,airline,operator"),
    TAIL(false, "tail,tail number,registration,reg"),
    SEATS(false, "seats,capacity"),
    FLEET(false, "fleet,aircraft type,type,equipment"),
    TURN_MINUTES(false, "turn minutes,turn,turnaround");

    private final boolean required;
    private final String headers;

    ScheduleField(boolean required, String headers) {
        this.required = required;
        this.headers = headers;
    }

    public boolean required() {
        return required;
    }

    List<String> headers() {
        return List.of(headers.split(",", -1));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
