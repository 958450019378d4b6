import { oncePer } from '../../model/cache';
import type { ImpossibleLock } from '../../model/clash';
import { soonest } from '../../model/links';
import { quotasOf } from '../../model/rules';
import { horizonOf, type Settings } from '../../model/settings';
import type { Catalogue } from '../problem/catalogue';
import type { Constraint, Statement } from '../problem/statement';
import type { Demand } from './demand';
import { history } from './history';
import { links } from './links';
import { lockDemands } from './locks';
import { quotaDemand } from './rules';
import { waiting } from './waiting';
import { windows } from './windows';

/** These always hold. They come after the demands, and each may draw on what those before it have written. */
const ALWAYS: readonly Constraint[] = [history, windows, links, waiting];

/** All that the user asks for, and the locks that no plan could meet even alone. */
export function demandsIn(
  catalogue: Catalogue,
  settings: Settings,
): { demands: Demand[]; impossible: ImpossibleLock[] } {
  const { portfolio } = catalogue;
  const { demands, impossible } = lockDemands(catalogue, settings.locks, horizonOf(portfolio, settings));
  const quotas = quotasOf(portfolio, settings.rules ?? []).map((quota) => quotaDemand(catalogue, quota));
  return { demands: [...demands, ...quotas], impossible };
}

const statementsIn = oncePer((catalogue: Catalogue) =>
  oncePer((demands: readonly Pick<Demand, 'addTo'>[]): Statement => {
    const none = (): Uint8Array => new Uint8Array(catalogue.projects.length);
    const { starts, ends } = soonest(catalogue.portfolio);
    const statement: Statement = {
      catalogue,
      required: none(),
      barred: none(),
      pins: none(),
      starts,
      ends,
      rows: [],
    };
    for (const { addTo } of demands) addTo(statement);
    for (const addTo of ALWAYS) addTo(statement);
    return statement;
  }),
);

/** The same list always gets the same statement, so what methods work out for it serves every move of the slider. */
export const statementOf = (catalogue: Catalogue, demands: readonly Pick<Demand, 'addTo'>[]): Statement =>
  statementsIn(catalogue)(demands);
