package org.gatehold.solver;

/** A program that minimises, as the code that writes it and reads its answer sees it. Rows and columns are known by number. */
public interface LinearModel {
    int column(double least, double most, double cost);

    /** A column that is a whole number if the program is an integer one. */
    int whole(double most, double cost);

    int row(double least, double most);

    void set(int row, int column, double coefficient);

    /** Zero for a column added since the last solve. */
    double value(int column);
}
