import { oncePer, remembered } from '../../model/cache';
import type { Portfolio } from '../../model/portfolio';
import { weightsOf } from '../../model/rules';
import type { Settings } from '../../model/settings';
import { startLimits } from '../../model/windows';
import { catalogue, type Catalogue, type Measure } from './catalogue';

const cataloguesOf = oncePer<Portfolio, Map<string, Catalogue>>(() => new Map());

/** With `favoured` rows, plans fund as many of those as they can, and their scores mean nothing. */
export function catalogueOf(
  portfolio: Portfolio,
  settings: Settings,
  favoured?: readonly number[],
): Catalogue {
  // The key is all that the catalogue is given, so nothing that it depends on can be left out.
  const measure: Measure = {
    targets: settings.targets,
    loss: settings.loss,
    rules: weightsOf(settings),
    ...startLimits(portfolio, settings),
    favoured,
  };
  return remembered(cataloguesOf(portfolio), JSON.stringify(measure), () => catalogue(portfolio, measure));
}
