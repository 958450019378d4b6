import type { Highs } from 'highs';
import type { Settings } from '../model/settings';
import { statementOf } from './constraints/all';
import { problemAt } from './constraints/budget';
import type { Demand } from './constraints/demand';
import type { Catalogue } from './problem/catalogue';
import type { Problem } from './problem/problem';

/** A portfolio at one position of the slider, before it is known which demands are kept. */
export interface Question {
  readonly catalogue: Catalogue;
  readonly settings: Settings;
  /** With it, far more can be proven. */
  readonly highs?: Highs;
}

export const problemFor = (
  { catalogue, settings }: Question,
  demands: readonly Pick<Demand, 'addTo'>[],
): Problem => problemAt(statementOf(catalogue, demands), settings);
