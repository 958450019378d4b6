import type { Portfolio } from '../model/portfolio';
import type { Settings } from '../model/settings';
import { runDraft } from './attempt';
import { demandsIn } from './constraints/all';
import { startFrom } from './methods/startFrom';
import { catalogueOf } from './problem/catalogueOf';
import type { Constraint } from './problem/statement';
import { problemFor } from './question';
import { quickTiming } from './schedule';
import { draftSteps } from './search/schedules';
import { Search } from './search/search';

/** The best start years that a quick search finds for the same projects, from a schedule that fits these settings. */
export function retimed(portfolio: Portfolio, settings: Settings, starts: Uint8Array): Uint8Array {
  const catalogue = catalogueOf(portfolio, settings);
  const addTo: Constraint = ({ required, barred }) =>
    starts.forEach((start, i) => ((start ? required : barred)[i] = 1));
  const problem = problemFor({ catalogue, settings }, [...demandsIn(catalogue, settings).demands, { addTo }]);
  const { best } = runDraft(new Search([problem]), [[startFrom(starts), Infinity], ...draftSteps([])], 1);
  return best ? quickTiming(best).starts : starts;
}
