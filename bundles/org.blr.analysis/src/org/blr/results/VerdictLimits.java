package org.blr.results;

/**
 * The limits that decide a verdict on a session or a station. Unless a comment says otherwise, they were chosen on 360
 * IVS sessions of 2017 to 2020, and the figures are from those. {@code JudgeCalibrationTest} and {@code WatchTest} hold
 * the rates that they give.
 */
public final class VerdictLimits {
    /** A session is unusual if an explanation's log likelihood ratio is over this: one real session in twelve. */
    public static final double UNUSUAL_LOG_RATIO = 4;

    /** An explanation within this of the best is a candidate. No network of four then blamed only innocent stations. */
    public static final double CANDIDATE_LOG_RATIO = 2;

    /** The size that the judge expects of a station's blunder. It names 136 of 161 heights that are 100 mm off. */
    public static final double BLUNDER_HORIZONTAL_MM = 30;

    public static final double BLUNDER_VERTICAL_MM = 100;

    /** The size that it expects of a wrong scale. It names 30 of 30 scales that are 6 ppb off. */
    public static final double BLUNDER_SCALE_PPB = 5;

    /** A session that is bad as a whole has the usual variances times one of these. */
    public static final double BAD_SESSION_VARIANCE = 9;

    public static final double WILD_SESSION_VARIANCE = 100;

    /** The degrees of freedom of Student's distribution, whose tails are then about as heavy as those of real errors. */
    public static final double STUDENT_FREEDOM = 5;

    /** With fewer other sessions, one blunder breaks down Student's fit of a station, and its errors are in doubt. */
    public static final int LEAST_SESSIONS = 8;

    /** So they are if its motion is carried so far that its error grows this much: any slow wander would spoil it. */
    public static final double MOST_WIDENING = 5;

    /** A station or length whose errors are in doubt is untested, unless it is off by this many. This is not tuned. */
    public static final double GROSS_ERRORS = 10;

    /** A length is a blunder if it is off by this many times its scatter, which costs under 0.3 % of clean ones. */
    public static final double BLUNDER_ERRORS = 4;

    /** Data is poor with under this share of the usual observations, or over this multiple of the usual delay WRMS. */
    public static final double POOR_OBSERVATIONS = 0.25;

    /** The two limits together mark 37 of 3,203 stations in sessions. */
    public static final double POOR_DELAY = 2;

    /** The watch's line leaves out the last days, so that it does not learn a fault before the alarm. */
    public static final double WATCH_LAG_DAYS = 56;

    /** The line needs this many sessions, over this many days. */
    public static final int WATCH_LEAST_SESSIONS = 20;

    public static final double WATCH_LEAST_DAYS = 270;

    /** In errors. So one blunder raises no alarm. */
    public static final double WATCH_CLIP = 3;

    /** Of Page's sum of offsets, in errors. It finds 30 of 34 steps of 30 mm in height, after six sessions. */
    public static final double MOVED_SLACK = 1;

    public static final double MOVED_ALARM = 7;

    /** Of the sum of mean squares. It finds 34 of 34 doublings. Both sums gave 4 alarms in 38 untouched station-years. */
    public static final double NOISY_SLACK = 1.6;

    public static final double NOISY_ALARM = 10;

    private VerdictLimits() {}
}
