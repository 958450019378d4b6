/** A count of steps left, shared by the parts of one search. Searches end by work done, never by the clock. */
export interface Allowance {
  left: number;
}
