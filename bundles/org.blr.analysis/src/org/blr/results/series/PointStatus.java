package org.blr.results.series;

/** Whether a length counts, and if not, why. */
public enum PointStatus {
    USED("used"),
    OUTSIDE_DATES("outside the dates"),
    OTHER_SESSION("in other sessions"),
    OTHER_TYPE("in sessions of other types"),
    FEW_STATIONS("in sessions with too few stations"),
    SMALL_VOLUME("in sessions with too small a network"),
    TOO_LONG("on baselines that are too long"),
    EXCLUDED("excluded"),
    SIGMA_TOO_LARGE("sigma above the ceiling"),
    OUTLIER("outlier"),
    NOT_SHARED("not in every solution"),
    OTHER_GROUP("in other groups"),
    /** Of a position alone. */
    NO_LENGTH("its station has no usable length in the session");

    private final String label;

    PointStatus(String label) {
        this.label = label;
    }

    /** Whether the length belongs to the sessions that were asked for, be it used or not. */
    public boolean isChosen() {
        return switch (this) {
            case OUTSIDE_DATES, OTHER_SESSION, OTHER_TYPE, FEW_STATIONS, SMALL_VOLUME, OTHER_GROUP -> false;
            default -> true;
        };
    }

    public String label() {
        return label;
    }
}
