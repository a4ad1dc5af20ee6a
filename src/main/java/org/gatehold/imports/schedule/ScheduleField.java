package org.gatehold.imports.schedule;

import java.util.List;
import java.util.Locale;

/** What a column of a user's schedule can hold, with the headers by which it is recognised unasked. */
public enum ScheduleField {
    FLIGHT(
            true,
            "flight,flight number,flight no,flight id,flt,callsign,number,flt no,flt num,flight num,flt number,flight nbr,mkt flight,marketing flight number"),
    ORIGIN(
            true,
            "origin,from,dep airport,departure airport,orig,adep,dep apt,dep airport code,departure airport code,origin code,origin airport,origin airport code,orig code,dep stn,dep sta,departure station"),
    DESTINATION(
            true,
            "destination,to,dest,arr airport,arrival airport,ades,arr apt,arr airport code,arrival airport code,destination code,destination airport,destination airport code,dest code,arr stn,arr sta,arrival station"),
    DEPARTURE(
            true,
            "departure,std,dep time,departure time,scheduled departure,departs,dep,dep tim,scheduled departure time"),
    ARRIVAL(true, "arrival,sta,arr time,arrival time,scheduled arrival,arrives,arr,arr tim,scheduled arrival time"),
    DATE(false, "date,flight date,departure date,dep date,date of flight,dof,day"),
    DAYS(
            false,
            "days,days of week,days of the week,days of operation,days of ops,days of op,operating days,operational days,op days,ops days,"
                    + "days operated,local days of op,day of week,day of operation,dow,doop,weekdays,weekday,operates,frequency,freq,day,pattern"),
    VALID_FROM(
            false,
            "valid from,effective from,effective,effective date,eff,eff date,eff from,start date,from date,date from,first date,first day,"
                    + "period from,period start,begin date,validity from,validity start,start,begin,from"),
    VALID_TO(
            false,
            "valid to,valid until,valid till,valid through,valid thru,effective to,effective until,eff to,discontinue,discontinued,discontinue date,discontinued date,"
                    + "disc,disc date,dis date,end date,to date,date to,last date,last day,period to,period end,validity to,validity end,expiry,expires,until,till,end,to"),
    PERIOD(
            false,
            "period of operation,period of validity,validity period,operating period,effective dates,validity,period,valid,dates"),
    CARRIER(
            false,
            "carrier,airline,carrier code,airline code,mkt al,mkt al code,marketing airline,marketing airline code,marketing carrier,mkt carrier,published carrier,published carrier code,carrier 1,al,operator"),
    TAIL(false, "tail,tail number,registration,reg"),
    SEATS(false, "seats,capacity,seats total,total seats"),
    FLEET(
            false,
            "fleet,aircraft type,type,equipment,equip,eqp,equipment code,specific aircraft code,inpacft,general aircraft code,genacft,aircraft code,ac type"),
    TURN_MINUTES(false, "turn minutes,turn,turnaround"),
    OPERATING(
            false,
            "operating,op al,op al code,operating airline,operating airline code,operating carrier,operating carrier code,op carrier,operated by,operator,operating flight indicator"),
    CODE_SHARE(
            false,
            "code share,is code share,code share flag,code share indicator,code share status,duplicate,dup marker"),
    STOPS(false, "stops,no of stops,number of stops,num stops"),
    SERVICE(false, "service type,service type code,svc type,service,flight type");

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
