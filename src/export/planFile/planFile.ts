import { oncePer } from '../../model/cache';
import { canonicalJson, digest, fingerprintOf } from '../../model/fingerprint';
import { fundedBy } from '../../model/plan';
import { portfolioJson } from '../../model/portfolio';
import type { Recipe } from '../../model/recipe';
import { standingPortfolio, type Work } from '../../model/work';

export const FORMAT = 'torreya-plan';
/** Raise it for any change that an older reader would refuse or misread, and migrate in `readPlanFile`. */
export const VERSION = 3;

/** Ties a plan to what it was made from, so that "proven best" cannot outlive an edit of the file. */
export const sealOf = (fingerprint: string, settings: unknown, plan: object): string =>
  digest([fingerprint, canonicalJson([settings, { ...plan, seal: undefined }])]);

/** Totals are left out: they are added up again on opening. */
function storedPlan(work: Work): object | undefined {
  const [portfolio, { settings, plan }] = [standingPortfolio(work), work];
  if (!plan) return undefined;
  const { stopped, selection, levelling, impossible, clash, shortfall } = plan;
  const stored = {
    funded: fundedBy(portfolio, plan),
    stopped,
    selection,
    levelling,
    impossible,
    clash,
    shortfall,
  };
  return { ...stored, seal: sealOf(fingerprintOf(portfolio, settings), settings, stored) };
}

const recipeJson = oncePer((recipe: Recipe): string => JSON.stringify(recipe));

/** The text of a plan file, which is also what the browser stores. docs/plan-file.md describes it. */
export function planFile(work: Work): string {
  const { portfolio, recipe, ...rest } = work;
  // Saved on every change, so the large parts that seldom change are not serialised again.
  const small = JSON.stringify({ format: FORMAT, version: VERSION, ...rest, plan: storedPlan(work) });
  return `${small.slice(0, -1)}${recipe ? `,"recipe":${recipeJson(recipe)}` : ''},"portfolio":${portfolioJson(portfolio)}}`;
}

/** Whether a file is a plan file, or what is left of one. `start` is its first few thousand characters. */
export const looksLikePlanFile = (start: string): boolean =>
  /^\s*\{\s*"|^[^<]*"(torreya-plan"|(yearlyBudget|extraSearches|feasibility|costs|start)"\s*:)/.test(
    start.replaceAll('\0', ''),
  );
