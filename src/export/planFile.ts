import { portfolioJson } from '../model/portfolio';
import type { Work } from '../model/work';

export const FORMAT = 'torreya-plan';
/** Raise it for any change that an older reader would refuse or misread, and migrate in `readPlanFile`. */
export const VERSION = 1;

/** The text of a plan file, which is also what the browser stores. docs/plan-file.md describes it. */
export function planFile({ portfolio, ...rest }: Work): string {
  // Saved on every change, so the large part that seldom changes is not serialised again.
  const small = JSON.stringify({ format: FORMAT, version: VERSION, ...rest });
  return `${small.slice(0, -1)},"portfolio":${portfolioJson(portfolio)}}`;
}
