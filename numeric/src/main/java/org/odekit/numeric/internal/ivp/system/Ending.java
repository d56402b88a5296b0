package org.odekit.numeric.internal.ivp.system;

/**
 * Why and where a solution ends.
 *
 * @param index the event or state that the kind names; -1 if there is none
 */
public record Ending(Kind kind, double at, int index) {
  /** Why a solution ends. */
  public enum Kind {
    /** It reaches the end of the span. */
    COMPLETE,
    /** An event stops it. */
    STOPPED,
    /** An event fires at ever shorter intervals. */
    PILE_UP,
    /** An event, or else the equations' own branches, switch back and forth without end. */
    CHATTER,
    /** A state becomes infinite in a finite time. */
    UNBOUNDED,
    /** A state grows past the largest number. */
    OVERFLOW,
    /** A state stays finite, but its rate does not. */
    INFINITE_SLOPE,
    /** A state's rate, or a value that it is given, is not a real number. */
    UNDEFINED,
    /** A delay has become negative, so that it reads the future. */
    FUTURE,
    /** The root that an algebraic state follows ends. */
    FOLD,
    /** An event or a jump takes the states off a constraint, and no way back is the true one. */
    BROKEN_CONSTRAINT,
    /** It changes too often over the span to be followed. */
    TOO_MANY_STEPS
  }

  public static Ending complete(double at) {
    return new Ending(Kind.COMPLETE, at, -1);
  }
}
