package org.gatehold.program.advisory;

/** The labels of an advisory's lines, with their other spellings. */
enum Field {
    HEADER("ADVZY"),
    ELEMENT("CTL ELEMENT|CONTROL ELEMENT|DESTINATION AIRPORTS?|AIRPORTS?(?= ?:)"),
    ELEMENT_TYPE("ELEMENT TYPE"),
    ADL_TIME("ADL TIME"),
    MODE("DELAY ASSIGNMENT MODE"),
    DELAY_LIMIT("DELAY LIMIT"),
    POP_UP_FACTOR("POP-UP FACTOR|POP UP FACTOR|POPUP FACTOR"),
    EVENT_TIME("EVENT TIME"),
    ARRIVALS("ARRIVALS ESTIMATED FOR"),
    CUMULATIVE("CUMULATIVE PROGRAM PERIOD"),
    STOP_PERIOD("GROUND STOP PERIOD"),
    END_PERIOD("GDP CNX PERIOD"),
    STOP_END_PERIOD("GS CNX PERIOD"),
    DISREGARD("DISREGARD EDCTS?"),
    RELEASED("RELEASED FACILITIES|FACILITIES RELEASED"),
    RATE("PROGRAM RATE|PROGRAM AAR"),
    RATE_AFTER("RATE AFTER END"),
    INCLUDED("FLT INCL|FLIGHTS INCLUDED"),
    SCOPE("DEP SCOPE|DEPARTURE SCOPE|DEP FACILITIES INCLUDED|FACILITIES INCLUDED|SCOPE(?= ?:)"),
    ALSO_INCLUDED("ADDITIONAL DEP FACILITIES INCLUDED"),
    CANADIAN("CANADIAN DEP ARPTS INCLUDED|CANADIAN ARPTS INCLUDED"),
    EXEMPT_FACILITIES("EXEMPT DEP FACILITIES|EXEMPTED DEP FACILITIES|EXEMPT FACILITIES|DEP FACILITIES EXCLUDED"),
    EXEMPT_FLIGHTS("EXEMPT FLIGHTS"),
    MAXIMUM("MAXIMUM DELAY"),
    AVERAGE("AVERAGE DELAY"),
    NEW_DELAYS("NEW TOTAL, MAXIMUM, AVERAGE DELAYS"),
    COMMENTS("COMMENTS|REMARKS"),
    REASON("IMPACTING CONDITION|REASON(?= ?:)"),
    EFFECTIVE("EFFECTIVE TIME"),
    SIGNATURE("SIGNATURE"),

    /** These cannot change who is delayed, or by how much. */
    BACKGROUND("MESSAGE|CONSTRAINED FACILITIES|EXPECT UPDATE|PROBABILITY OF EXTENSION|DELAY ASSIGNMENT TABLE APPLIES TO"
            + "|PREVIOUS TOTAL, MAXIMUM, AVERAGE DELAYS|USER UPDATES MUST BE RECEIVED BY");

    final String spellings;

    Field(String spellings) {
        this.spellings = spellings;
    }

    /** Whether it lists flights or places. Such a line may be repeated, and every word of it counts. */
    boolean lists() {
        return switch (this) {
            case INCLUDED, SCOPE, ALSO_INCLUDED, CANADIAN, EXEMPT_FACILITIES, EXEMPT_FLIGHTS, RELEASED -> true;
            default -> false;
        };
    }

    /** Whether its one value settles who is held, so that nothing may stand beside it. */
    boolean settles() {
        return switch (this) {
            case ELEMENT, ADL_TIME, ARRIVALS, STOP_PERIOD, EVENT_TIME, END_PERIOD, STOP_END_PERIOD, DISREGARD -> true;
            default -> false;
        };
    }

    /** Whether free text follows, in which a label counts only with its colon. */
    boolean prose() {
        return this == COMMENTS || this == SIGNATURE;
    }

    String label() {
        return spellings.split("\\|", -1)[0];
    }
}
