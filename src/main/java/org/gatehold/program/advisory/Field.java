package org.gatehold.program.advisory;

/** The labels of an advisory's lines, with their other spellings. */
enum Field {
    HEADER("ADVZY"),
    ELEMENT("CTL ELEMENT|CONTROL ELEMENT|DESTINATION AIRPORT"),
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
    RATE("PROGRAM RATE"),
    RATE_AFTER("RATE AFTER END"),
    INCLUDED("FLT INCL|FLIGHTS INCLUDED"),
    SCOPE("DEP SCOPE|DEPARTURE SCOPE|DEP FACILITIES INCLUDED|FACILITIES INCLUDED"),
    ALSO_INCLUDED("ADDITIONAL DEP FACILITIES INCLUDED"),
    CANADIAN("CANADIAN DEP ARPTS INCLUDED|CANADIAN ARPTS INCLUDED"),
    EXEMPT_FACILITIES("EXEMPT DEP FACILITIES|EXEMPTED DEP FACILITIES|EXEMPT FACILITIES|DEP FACILITIES EXCLUDED"),
    EXEMPT_FLIGHTS("EXEMPT FLIGHTS"),
    MAXIMUM("MAXIMUM DELAY"),
    AVERAGE("AVERAGE DELAY"),
    NEW_DELAYS("NEW TOTAL, MAXIMUM, AVERAGE DELAYS"),
    COMMENTS("COMMENTS|REMARKS"),
    EFFECTIVE("EFFECTIVE TIME"),
    SIGNATURE("SIGNATURE"),

    /** These cannot change who is delayed, or by how much. */
    BACKGROUND(
            "MESSAGE|CONSTRAINED FACILITIES|EXPECT UPDATE|IMPACTING CONDITION|PROBABILITY OF EXTENSION|DELAY ASSIGNMENT TABLE APPLIES TO"
                    + "|PREVIOUS TOTAL, MAXIMUM, AVERAGE DELAYS|USER UPDATES MUST BE RECEIVED BY|DISREGARD EDCTS FOR DEST");

    final String spellings;

    Field(String spellings) {
        this.spellings = spellings;
    }

    /** Whether it lists flights or places. Such a line may be repeated, and every word of it counts. */
    boolean lists() {
        return switch (this) {
            case INCLUDED, SCOPE, ALSO_INCLUDED, CANADIAN, EXEMPT_FACILITIES, EXEMPT_FLIGHTS -> true;
            default -> false;
        };
    }

    /** Whether its one value settles who is held, so that nothing may stand beside it. */
    boolean settles() {
        return switch (this) {
            case ELEMENT, ADL_TIME, ARRIVALS, STOP_PERIOD -> true;
            default -> false;
        };
    }

    String label() {
        return spellings.split("\\|", -1)[0];
    }
}
