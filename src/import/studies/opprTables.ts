// Tells oppr's three tables: the projects have a column for each action and each feature that the others list.
import { cellText } from '../cells/display';
import { whole } from '../headings/words';
import { columnHeaded, columnNaming, labelsAcross } from '../grids/grid';
import type { Grid } from '../grids/grid';
import { isTruthValue } from '../grids/gridReader';
import { Refusal } from '../refusal';
import { costColumns } from './costColumn';
import { isBaseline } from './study';
import type { Listing } from './study';

export interface OpprTables {
  readonly projects: Listing;
  readonly success: number;
  readonly actions: Listing;
  readonly features?: Listing;
}

const NAME = whole('(?:project )?(?:name|id)|projects?');
const SUCCESS = whole('(?:(?:project|prob|probability|chance|p) (?:of )?)?success(?: prob\\w*)?|feasibility');

const ALONE =
  "This looks like oppr's table of projects, which has no costs. Choose it together with the tables of actions and features.";

export function findOpprTables(grids: readonly Grid[]): OpprTables | undefined {
  for (const grid of grids) {
    const [name, success] = [columnHeaded(grid, NAME), columnHeaded(grid, SUCCESS)];
    if (!name || !success || columnHeaded(grid, /^(?:benefit|cost|total cost|year 1(?: cost)?)$/)) continue;
    const headings = labelsAcross(grid).filter(({ column }) => ![name.index, success.index].includes(column));
    const listings = grids.flatMap((other) => {
      const names = other === grid ? undefined : columnNaming(other, headings);
      return names === undefined ? [] : { grid: other, names };
    });
    const actions = listings.find((listing) => costColumns(listing.grid).length > 0);
    const features = listings.find((listing) => costColumns(listing.grid).length === 0);
    const usesActions = grid.body
      .slice(0, 3)
      .some(({ cells }) => headings.some(({ column }) => isTruthValue(cells[column])));
    if (actions && usesActions)
      return { projects: { grid, names: name.index }, success: success.index, actions, features };
    const baseline = grid.body.find(({ cells }) => isBaseline(cellText(cells[name.index])));
    if (baseline?.cells.some((cell) => cellText(cell) === 'TRUE')) throw new Refusal(ALONE);
  }
  return undefined;
}
