import type { LoadHighs } from '../goals/planner';
import type { Problem } from '../problem/formulation';

/** The best valid plan known for one problem, and how good any plan can be. */
export interface Searching {
  readonly problem: Problem;
  readonly delays: Int8Array;
  readonly value: number;
  readonly bound: number;
  readonly proven: boolean;
  /** Leaves out of an equally good plan the rows that add nothing, where there can be any. */
  tidy?(delays: Int8Array): Int8Array;
  /** One round of search, yielding the share done after each part. */
  round(round: number, loadHighs: LoadHighs): AsyncGenerator<number, void>;
}
