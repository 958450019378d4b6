import type { Highs } from 'highs';
import type { Cents } from '../../model/money';
import type { Curve, Plan } from '../../model/plan';

export type LoadHighs = () => Promise<Highs>;

export interface Choice {
  /** 0 where a project is not funded. */
  readonly starts: Uint8Array;
  readonly proven: boolean;
  /** And the rules. */
  readonly meetsLocks: boolean;
}

export interface Stage {
  /** The best plan so far. */
  readonly plan: Plan;
  /** Rounds of search done, with a fraction for the one under way. */
  readonly rounds: number;
}

/** One goal's answers for one portfolio and set of constraints, at any position of the slider. */
export interface Planner {
  /** A valid plan, fast enough for a drag. */
  readonly draft: (money: Cents) => Plan;
  /** Ever better plans. It ends when more work would not help; the caller may stop at any whole round. */
  readonly search: (money: Cents, loadHighs: LoadHighs) => AsyncGenerator<Stage, void>;
  /** A draft's choice, with no time spent on timing. `near` is a like plan's start years, as a hint. */
  readonly choose: (money: Cents, near?: Uint8Array) => Choice;
  /** The money past which more buys nothing. */
  readonly enough: () => Cents;
  /** Whether that is proven, and is F*. */
  readonly hasPeak: () => boolean;
  /** Ever finer curves. With rules, `highs` finds the least money that meets them. */
  readonly curves: (highs?: Highs) => Generator<Curve, void>;
  /** The least money that buys a better plan. Absent where the goal cannot tell. */
  readonly nextStep?: (money: Cents) => Cents | undefined;
}
