import { sum } from '../../model/lists';
import type { Cents } from '../../model/money';
import type { Curve, CurvePoint } from '../../model/plan';
import { exactSteps } from '../search/schedules';
import { beats, type Incumbent, type Merit, type Search } from '../search/search';

/** With funds in hand, where an exact method applies. */
export interface Stairs {
  /** The least that meets the locks and rules. */
  readonly minimumFunds: Cents;
  /** A finished search with ample funds. */
  readonly peak: Search;
  /** A search that has not begun. */
  readonly searchAt: (funds: Cents) => Search;
}

type Stair = Merit & { readonly proven: boolean; readonly work: number };

const WORK_PER_POINT = 16_000_000;
const STEPS = exactSteps(WORK_PER_POINT);
const SAMPLE_COUNTS = [24, 240];
/** More steps than this are finer than any screen. Larger portfolios nearly always have more. */
const MAX_STEPS = 4000;
const MAX_PROJECTS_FOR_EVERY_STEP = 1000;

/** A finer curve is not begun, or not finished, if it would take more than this. */
const MAX_WORK = 640_000_000;

const workOf = (stairs: readonly Stair[]): number => sum(stairs.map(({ work }) => work));

/** Where the work ran out before any solution was found, it is an unproven stair with no value. */
function stairOf({ best, proof, work }: Search, funds = 0): Stair {
  const { value, cost, divisor } = best ?? { value: -1, cost: funds, divisor: 1 };
  return { value, cost, divisor, proven: proof.proven, work };
}

const stairAt = ({ searchAt }: Stairs, funds: Cents): Stair =>
  stairOf(searchAt(funds).run(STEPS, { left: WORK_PER_POINT }), funds);

/**
 * Walks down from the peak. A best plan's cost is the corner of its step, so the step below is found
 * one cent lower. With a `stride`, steps closer together than that are skipped.
 */
function walk(stairs: Stairs, stride: Cents): { steps: Stair[]; everyStep: boolean } {
  const peak = stairOf(stairs.peak);
  const steps = [peak];
  let [everyStep, work] = [true, 0];
  for (let step = peak, funds = peak.cost; step.cost > stairs.minimumFunds; steps.push(step)) {
    // Unproven steps are a cent apart, each at the full work limit.
    if (stride === 0 && (steps.length > MAX_STEPS || !step.proven || work > MAX_WORK))
      return { steps, everyStep: false };
    funds = Math.max(stairs.minimumFunds, Math.min(step.cost - 1, funds - stride));
    everyStep &&= funds === step.cost - 1;
    step = stairAt(stairs, funds);
    work += step.work;
  }
  return { steps, everyStep };
}

/** The best score against funds: sampled ever more finely, then every step where that is affordable. */
export function* staircases(stairs: Stairs): Generator<Curve, void> {
  const peak = stairs.peak.best as Incumbent;
  const { catalogue } = peak.problem.statement;
  const perYear = peak.problem.objective === 'valuePerYear';
  const toPoint = ({ cost, value, divisor }: Stair): CurvePoint => ({
    money: cost,
    score: perYear
      ? catalogue.toBenefit(value) / divisor
      : catalogue.toBenefit(value) + (catalogue.links?.already ?? 0),
    ...(perYear && value > 0 && { duration: divisor }),
  });
  const strides = SAMPLE_COUNTS.map((count) => Math.ceil((peak.cost - stairs.minimumFunds) / count));
  if (catalogue.projects.length <= MAX_PROJECTS_FOR_EVERY_STEP) strides.push(0);
  let proven = true;
  for (const stride of strides) {
    if (stride === 0 && !proven) return;
    const { steps, everyStep } = walk(stairs, stride);
    if (stride === 0 && !everyStep) return;
    const rising: Stair[] = [];
    for (const step of steps.reverse()) {
      if (rising.length === 0 ? step.value >= 0 : beats(step, rising[rising.length - 1])) rising.push(step);
    }
    proven = steps.every((step) => step.proven);
    yield { points: rising.map(toPoint), everyStep: everyStep && proven, proven, startsAtLeast: true };
    // The next walk has some times as many steps.
    if (everyStep || workOf(steps) * (stride === strides[0] ? 10 : 3) > MAX_WORK) return;
  }
}

/** The least funds that buy a better plan than `funds` do. Undefined if none does, or if that is unproven. */
export function nextStep(stairs: Stairs, funds: Cents): Cents | undefined {
  const peak = stairOf(stairs.peak);
  if (funds >= peak.cost) return undefined;
  const current = stairAt(stairs, funds);
  let [tooLittle, enough] = [funds, peak.cost];
  let proven = current.proven;
  if (!beats(peak, current)) return undefined;
  const probe = (amount: Cents): void => {
    const found = stairAt(stairs, amount);
    proven &&= found.proven;
    if (beats(found, current)) enough = found.cost;
    else tooLittle = amount;
  };
  for (let reach = 10_000; proven && enough - tooLittle > 1; reach *= 8) {
    const before = enough;
    probe(tooLittle + Math.min(reach, Math.ceil((enough - tooLittle) / 2)));
    // The step just found is often the next one.
    if (enough < before && enough - tooLittle > 1) probe(enough - 1);
  }
  return proven ? enough : undefined;
}
