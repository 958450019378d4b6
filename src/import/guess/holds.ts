// What each sheet holds.
import { without } from '../../model/lists';
import { WHICH_ESTIMATES, type Holds, type Recipe } from '../../model/recipe';
import { listed } from '../../model/words';
import { Findings } from '../findings';
import type { Choice } from '../review';
import type { Layout } from '../table/layout';
import { finderOf } from '../table/names';
import { sheetName } from '../table/places';
import type { Table } from '../table/table';
import { sheetEstimate } from './chanceRanges';
import { hasCosts, projectsIn } from './drafts';
import { listsGrants } from './grants';
import { areAlike, goTogether, isAside, isRival, mainSheets } from './mainSheets';
import { listsSpecies, sideOf } from './sideSheets';

const MOST_RIVALS = 8;

/** Where only one of several sheets can be right, the user can pick another. */
function doubtRivals(
  findings: Findings,
  holds: Holds,
  chosen: readonly Table[],
  rivals: readonly Table[],
  text: string,
): void {
  const reading = (some: readonly Table[]): Recipe => ({
    sheets: Object.fromEntries(
      [...chosen, ...rivals].map((one) => [one.at, { holds: some.includes(one) ? holds : 'nothing' }]),
    ),
  });
  const sets = [
    chosen,
    ...[...(chosen.length > 1 ? chosen : []), ...rivals].slice(0, MOST_RIVALS).map((one) => [one]),
  ];
  if (
    holds === 'projects' &&
    rivals.length > 0 &&
    rivals.every((one) => areAlike(one, chosen[0]) && !isAside(one))
  )
    sets.push([...chosen, ...rivals]);
  const choices = sets.map((some): Choice => [`Read ${listed(some.map(sheetName))}`, reading(some)]);
  if (sets.length > 1)
    findings.doubt({ kind: holds, about: [...chosen, ...rivals].map(sheetName) }, text, choices);
}

/** `ifProjects` gives a sheet as it would be read if it held projects. */
export function guessHolds(
  layouts: readonly Layout[],
  ifProjects: (layout: Layout) => Table,
  said: Recipe,
  findings: Findings,
): Holds[] {
  const holds = layouts.map(
    (one) => said.sheets?.[one.at]?.holds ?? (listsGrants(one, layouts.length === 1) ? 'grants' : undefined),
  );
  const others = layouts.filter(({ at }) => holds[at] !== 'grants');
  if (others.length <= 1) return holds.map((own) => own ?? 'projects');
  const tables = others.map(ifProjects).filter(({ body }) => body.length > 0);
  const holding = (...wanted: (Holds | undefined)[]): Table[] =>
    tables.filter(({ at }) => wanted.includes(holds[at]));
  const settled = (): Holds[] => holds.map((own) => own ?? 'nothing');

  const [likeliest, chosen] = [mainSheets(tables), holding('projects')];
  // A sheet that the user picks takes the place of the guess, unless it is one more of the same kind.
  const guessed =
    chosen.length > 0
      ? likeliest.filter((table) => chosen.every((one) => goTogether(one, table)))
      : mainSheets(holding(undefined));
  for (const { at } of guessed) holds[at] ??= 'projects';
  const mains = holding('projects');
  if (mains.length === 0) return settled();

  const find = finderOf(mains.flatMap(projectsIn));
  const sides = tables.map((table) =>
    mains.includes(table) ? undefined : sideOf(table, mains, find, tables.length === 2),
  );
  const seeming = (kind: Holds | undefined): Table[] => tables.filter((_, i) => sides[i] === kind);
  // Sheets of low and high costs must not be added to the best ones.
  const central = seeming('costs').filter(({ layout }) => sheetEstimate(layout, layouts) === 'best');
  const bestCosts = central.length > 0 ? central : seeming('costs');
  for (const kind of ['projects', 'costs', 'combinations'] as const)
    for (const { at } of kind === 'costs' ? bestCosts : seeming(kind)) holds[at] ??= kind;
  const readOne = (kind: Holds, candidates: readonly Table[], among = tables): void => {
    const first = candidates.find(({ at }) => !holds[at]);
    if (first && !holding(kind).some((one) => among.includes(one))) holds[first.at] = kind;
  };
  // A study's low and high tables are read beside its best one. Without that, they are rivals for its place.
  const hasBest = seeming('chances').some(({ layout }) => sheetEstimate(layout, layouts) === 'best');
  const chances = WHICH_ESTIMATES.map((estimate) => {
    const among = tables.filter(
      ({ layout }) => (hasBest ? sheetEstimate(layout, layouts) : 'best') === estimate,
    );
    const candidates = seeming('chances').filter((one) => among.includes(one));
    readOne('chances', candidates, among);
    return candidates;
  });
  const study = holding('chances', 'combinations');
  if (study.length > 0)
    readOne(
      'species',
      seeming(undefined).filter((one) => !hasCosts(one) && listsSpecies(one, study)),
    );

  const rivals = seeming(undefined).filter(
    (table) => holds[table.at] !== 'costs' && !likeliest.includes(table) && isRival(table, likeliest),
  );
  doubtRivals(findings, 'projects', likeliest, rivals, 'Several sheets could hold the projects.');
  for (const some of chances)
    doubtRivals(
      findings,
      'chances',
      some.slice(0, 1),
      some.slice(1),
      'Several sheets could hold the chances.',
    );
  doubtRivals(
    findings,
    'costs',
    bestCosts,
    without(seeming('costs'), bestCosts),
    'Several sheets hold costs. Those that are read are added up.',
  );
  return settled();
}

/** Where only grants are asked for, the first sheet is taken to hold them if none seems to. */
export function holdsOfGrantsAlone(layouts: readonly Layout[], said: Recipe): Holds[] {
  const seeming = layouts.filter((one) => listsGrants(one, false));
  const chosen = seeming.length > 0 ? seeming : layouts.slice(0, 1);
  return layouts.map((one) => {
    const holds = said.sheets?.[one.at]?.holds;
    return (holds ? holds === 'grants' : chosen.includes(one)) ? 'grants' : 'nothing';
  });
}
