package org.gatehold.imports.schedule;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatehold.imports.common.ImportLog;
import org.gatehold.inputs.Input;
import org.gatehold.inputs.Type;
import org.gatehold.scenario.InputProblem;
import org.gatehold.scenario.UnreadableException;

/** What a column of a user's schedule can hold, with the headers by which it is recognised unasked. */
public enum ScheduleField {
    FLIGHT(
            "flight,flight number,flight no,flight id,flt,callsign,number,flt no,flt num,flight num,flt number,flight nbr,mkt flight,marketing flight number"),
    ORIGIN(
            "origin,from,dep airport,departure airport,orig,adep,dep apt,dep airport code,departure airport code,origin code,origin airport,origin airport code,orig code,dep stn,dep sta,departure station"),
    DESTINATION(
            "destination,to,dest,arr airport,arrival airport,ades,arr apt,arr airport code,arrival airport code,destination code,destination airport,destination airport code,dest code,arr stn,arr sta,arrival station"),
    DEPARTURE("departure,std,dep time,departure time,scheduled departure,departs,dep,dep tim,scheduled departure time"),
    ARRIVAL("arrival,sta,arr time,arrival time,scheduled arrival,arrives,arr,arr tim,scheduled arrival time"),
    DATE("date,flight date,departure date,dep date,date of flight,dof,day"),
    DAYS(
            "days,days of week,days of the week,days of operation,days of ops,days of op,operating days,operational days,op days,ops days,"
                    + "days operated,local days of op,day of week,day of operation,dow,doop,weekdays,weekday,operates,frequency,freq,day,pattern"),
    VALID_FROM(
            "valid from,effective from,effective,effective date,eff,eff date,eff from,start date,from date,date from,first date,first day,"
                    + "period from,period start,begin date,validity from,validity start,start,begin,from"),
    VALID_TO(
            "valid to,valid until,valid till,valid through,valid thru,effective to,effective until,eff to,discontinue,discontinued,discontinue date,discontinued date,"
                    + "disc,disc date,dis date,end date,to date,date to,last date,last day,period to,period end,validity to,validity end,expiry,expires,until,till,end,to"),
    PERIOD(
            "period of operation,period of validity,validity period,operating period,effective dates,validity,period,valid,dates"),
    CARRIER(
            "carrier,airline,carrier code,airline code,mkt al,mkt al code,marketing airline,marketing airline code,marketing carrier,mkt carrier,published carrier,published carrier code,carrier 1,al,operator"),
    TAIL("tail,tail number,registration,reg"),
    SEATS("seats,capacity,seats total,total seats"),
    FLEET(
            "fleet,aircraft type,type,equipment,equip,eqp,equipment code,specific aircraft code,inpacft,general aircraft code,genacft,aircraft code,ac type"),
    TURN_MINUTES("turn minutes,turn,turnaround"),
    OPERATING(
            "operating,op al,op al code,operating airline,operating airline code,operating carrier,operating carrier code,op carrier,operated by,operator,operating flight indicator"),
    CODE_SHARE("code share,is code share,code share flag,code share indicator,code share status,duplicate,dup marker"),
    STOPS("stops,no of stops,number of stops,num stops"),
    SERVICE("service type,service type code,svc type,service,flight type");

    /** A blank header leaves a field out. */
    public static final Input<Map<ScheduleField, String>> MAP = Input.of(
            "map",
            "Columns",
            new Type<>(
                    Type.Shape.LIST,
                    "FIELD=HEADER",
                    "",
                    ScheduleField::columns,
                    columns -> columns.entrySet().stream().map(String::valueOf).collect(Collectors.joining(",")),
                    List.of()),
            Stream.of(values()).map(String::valueOf).collect(Collectors.joining(", ", "The column for any of ", ".")));

    private final String headers;

    ScheduleField(String headers) {
        this.headers = headers;
    }

    public boolean required() {
        return List.of(FLIGHT, ORIGIN, DESTINATION, DEPARTURE, ARRIVAL).contains(this);
    }

    /** A header may hold a comma, so only one before the next field parts the list. */
    private static Map<ScheduleField, String> columns(String text) {
        Map<ScheduleField, String> columns = new EnumMap<>(ScheduleField.class);
        for (String item : text.split(",(?= ?\\w+=)", -1)) {
            String[] parts = item.split("=", 2);
            if (parts.length < 2) {
                throw new UnreadableException(
                        InputProblem.quote(item) + " is not a field and its header", "Write it like flight=Service");
            }
            columns.put(Type.choice(List.of(values())).parser().apply(parts[0].strip()), parts[1]);
        }
        return columns;
    }

    /** How the user gives this field a header, as the end of a sentence. */
    String mapping(String header, ImportLog log) {
        return log.inWindow() ? "under " + log.name(MAP) : "with " + log.name(MAP) + " " + this + "=" + header;
    }

    List<String> headers() {
        return List.of(headers.split(",", -1));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
