package org.gatehold.studies.rerouting.method;

/**
 * Passengers of the late flight who are booked alike.
 *
 * @param inbound the flight that brings them to it, or {@link Timetable#NONE}
 * @param onward the flight they go on by, or {@link Timetable#NONE}
 * @param due when they were to reach their destination, in minutes since 1970
 */
public record PassengerGroup(int passengers, double weight, int inbound, int onward, String destination, long due) {}
