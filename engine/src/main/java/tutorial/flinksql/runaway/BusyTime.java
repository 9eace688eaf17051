package tutorial.flinksql.runaway;

import tutorial.flinksql.guard.Limits;

/** How long a job has worked flat out, less what its rests have paid back. */
record BusyTime(double seconds) {
    static final BusyTime NONE = new BusyTime(0);
    /** A job may work for this share of the time for ever. */
    private static final double FREE_SHARE = 0.5;

    /** @param share the part of the time that has passed in which the job was at work */
    BusyTime after(double passed, double share) {
        return new BusyTime(Math.max(0, seconds + passed * (share - FREE_SHARE) / (1 - FREE_SHARE)));
    }

    boolean isOver() {
        return seconds > Limits.BUSY_SECONDS.max();
    }
}
