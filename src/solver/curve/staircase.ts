import type { Cents } from '../../model/money';
import type { Curve, CurvePoint } from '../../model/plan';
import { sum } from '../../model/portfolio';
import type { Catalogue } from '../problem/catalogue';
import { beats, type Selection, type Selector } from '../methods/knapsack/knapsack';

const WORK_PER_POINT = 1_000_000;
const SAMPLE_COUNTS = [24, 240];
/** More steps than this are finer than any screen. Larger portfolios nearly always have more. */
const MAX_STEPS = 4000;
const MAX_PROJECTS_FOR_EVERY_STEP = 1000;

/** A finer curve is not begun, or not finished, if it would take more than this. */
const MAX_WORK = 40_000_000;

const workOf = (steps: readonly Selection[]): number => sum(steps.map(({ work = 0 }) => work));

/**
 * Walks down from the peak. A best plan's cost is the corner of its step, so the step below is found
 * one cent lower. With a `stride`, steps closer together than that are skipped.
 */
function walk(
  selector: Selector,
  peak: Selection,
  stride: Cents,
): { steps: Selection[]; everyStep: boolean } {
  const steps = [peak];
  let [everyStep, work] = [true, 0];
  for (let step = peak, funds = peak.cost; step.cost > selector.minimumFunds; steps.push(step)) {
    // Unproven steps are a cent apart, each at the full work limit.
    if (stride === 0 && (steps.length > MAX_STEPS || !step.proven || work > MAX_WORK))
      return { steps, everyStep: false };
    funds = Math.max(selector.minimumFunds, Math.min(step.cost - 1, funds - stride));
    everyStep &&= funds === step.cost - 1;
    step = selector.select(funds, WORK_PER_POINT);
    work += step.work ?? 0;
  }
  return { steps, everyStep };
}

/** The best score against funds: sampled ever more finely, then every step where that is affordable. */
export function* staircases(
  catalogue: Catalogue,
  selector: Selector,
  peak: Selection,
  perYear: boolean,
): Generator<Curve, void> {
  const toPoint = ({ cost, value, divisor }: Selection): CurvePoint => ({
    money: cost,
    score: perYear
      ? catalogue.toBenefit(value) / divisor
      : catalogue.toBenefit(value) + (catalogue.links?.already ?? 0),
    ...(perYear && value > 0 && { duration: divisor }),
  });
  const strides = SAMPLE_COUNTS.map((count) => Math.ceil((peak.cost - selector.minimumFunds) / count));
  if (catalogue.projects.length <= MAX_PROJECTS_FOR_EVERY_STEP) strides.push(0);
  let proven = true;
  for (const stride of strides) {
    if (stride === 0 && !proven) return;
    const { steps, everyStep } = walk(selector, peak, stride);
    if (stride === 0 && !everyStep) return;
    const rising: Selection[] = [];
    for (const step of steps.reverse()) {
      if (rising.length === 0 || beats(step, rising[rising.length - 1])) rising.push(step);
    }
    proven = steps.every((step) => step.proven);
    yield { points: rising.map(toPoint), everyStep: everyStep && proven, proven, startsAtLeast: true };
    // The next walk has some times as many steps.
    if (everyStep || workOf(steps) * (stride === strides[0] ? 10 : 3) > MAX_WORK) return;
  }
}

/** The least funds that buy a better plan than `funds` do. Undefined if none does, or if that is unproven. */
export function nextStep(selector: Selector, funds: Cents, peak: Selection): Cents | undefined {
  if (funds < selector.minimumFunds || funds >= peak.cost) return undefined;
  const current = selector.select(funds, WORK_PER_POINT);
  let [tooLittle, enough] = [funds, peak.cost];
  let proven = current.proven;
  if (!beats(peak, current)) return undefined;
  const probe = (amount: Cents): void => {
    const found = selector.select(amount, WORK_PER_POINT);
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
