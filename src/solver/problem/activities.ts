import { oncePer } from '../../model/cache';
import { OUT, type Interactions } from './formulation';

/** For each candidate and each indicator, what it counts toward. Terms are numbered through all the side constraints. */
const usesIn = oncePer(({ precedences, indicators, coverage, sideConstraints }: Interactions) => {
  const indicatorsOf = precedences.map((): number[] => []);
  const termsOf = indicators.map((): number[] => []);
  const coverageOf = indicators.map((): number[] => []);
  indicators.forEach(({ needs }, k) => needs.forEach((j) => indicatorsOf[j].push(k)));
  coverage.forEach((gains, c) => gains.forEach(({ indicator }) => coverageOf[indicator].push(c)));
  const terms = sideConstraints.flatMap((own, row) => own.terms.map((term) => ({ ...term, row })));
  terms.forEach(({ anyOf }, t) => anyOf.forEach((k) => termsOf[k].push(t)));
  return { indicatorsOf, termsOf, coverageOf, terms };
});

/** Keeps each side constraint's activity and the coverage terms' value up to date, as candidates come, go and move. */
export class Activities {
  readonly activity: Float64Array;
  coverageValue = 0;
  private readonly interactions: Interactions;
  private readonly uses: ReturnType<typeof usesIn>;
  /** For each indicator, how many of its needs are not met. */
  private readonly missing: Int32Array;
  /** For each term, how many of its indicators are on. */
  private readonly onInTerm: Int32Array;
  private readonly bestGain: Float64Array;

  constructor(interactions: Interactions, delays: Int8Array) {
    this.interactions = interactions;
    this.uses = usesIn(interactions);
    this.activity = new Float64Array(interactions.sideConstraints.length);
    this.missing = new Int32Array(interactions.indicators.map(({ needs }) => needs.length));
    this.onInTerm = new Int32Array(this.uses.terms.length);
    this.bestGain = new Float64Array(interactions.coverage.length);
    delays.forEach((delay, j) => delay === OUT || this.move(j, OUT, delay));
  }

  /** Whether some activity is above its greatest. */
  get isOver(): boolean {
    return this.interactions.sideConstraints.some(({ max }, row) => this.activity[row] > max);
  }

  /** How far the activities are below their least, each as a share of that. 0 where none is. */
  get lack(): number {
    return this.interactions.sideConstraints.reduce(
      (lack, { min }, row) => (this.activity[row] < min ? lack + 1 - this.activity[row] / min : lack),
      0,
    );
  }

  /** Candidate `j` goes from one delay to another. */
  move(j: number, before: number, after: number): void {
    const { missing } = this;
    const own = this.uses.indicatorsOf[j];
    for (let at = 0; at < own.length; at++) {
      const k = own[at];
      const { from, to } = this.interactions.indicators[k];
      const change = (after >= from && after <= to ? 1 : 0) - (before >= from && before <= to ? 1 : 0);
      if (change !== 0 && (missing[k] -= change) === (change < 0 ? 1 : 0)) this.switched(k, change);
    }
  }

  /** Indicator `k` has come on or, with a `change` of -1, gone off. */
  private switched(k: number, change: number): void {
    const { termsOf, coverageOf, terms } = this.uses;
    for (const t of termsOf[k])
      if ((this.onInTerm[t] += change) === (change > 0 ? 1 : 0))
        this.activity[terms[t].row] += change * terms[t].coefficient;
    for (const c of coverageOf[k]) {
      const gains = this.interactions.coverage[c];
      let first = 0;
      while (first < gains.length && this.missing[gains[first].indicator] > 0) first++;
      const best = first < gains.length ? gains[first].value : 0;
      this.coverageValue += best - this.bestGain[c];
      this.bestGain[c] = best;
    }
  }
}
