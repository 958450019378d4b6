/**
 * The work that is left. Searches end by work done, never by the clock, so the same inputs give the same plan.
 * A unit is about one step of an inner loop: 200 million take a second or so.
 */
export interface Allowance {
  left: number;
}
