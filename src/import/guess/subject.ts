// What the rows are, what their benefit is called, and what their chances mean.
import { isPlaceOrRank } from '../../model/figureColumns';
import type { Recipe, SheetRecipe, UploadSettings } from '../../model/recipe';
import { numberIn } from '../cells/writtenNumber';
import type { Findings } from '../findings';
import { SCORE_RANK } from '../headings/headings';
import { measureIn } from '../headings/measures';
import { namesChance } from '../headings/speciesHeadings';
import { mentionsMoney, plainWords, withoutBrackets } from '../headings/words';
import { describeColumns } from '../table/places';
import { rowsRead, withRole, type Table, type TableColumn } from '../table/table';
import { quote } from '../wording';
import { rankOf } from './casting';

const MOST_CHOICES = 8;

/** Only a species has a uniqueness. */
const listsSpecies = (table: Table): boolean =>
  withRole(table, 'id', 'name', 'species').some(({ heading }) =>
    /\b(?:species|tax(?:on|a)|scientific|common name|latin|plants?|espec[ie]e?)\b/.test(plainWords(heading)),
  ) ||
  withRole(table, 'uniqueness').some(({ index }) =>
    rowsRead(table).some(({ cells }) => cells[index] && numberIn(cells[index]) !== 1),
  );

function benefitWords(tables: readonly Table[]): Pick<UploadSettings, 'benefitName' | 'benefitUnit'> {
  const column = tables.map(({ first }) => first.benefit).find(Boolean);
  if (!column || column.option) return { benefitName: '', benefitUnit: '' };
  const isPlain =
    column.meaning?.kind === 'benefit' &&
    (rankOf(column) > SCORE_RANK.loose || /^(?:b|value)$/i.test(column.heading));
  const name = withoutBrackets(column.heading)
    .replace(/[\s_]+/g, ' ')
    .trim();
  return { benefitName: isPlain ? '' : name, benefitUnit: measureIn(column.heading) ?? '' };
}

function guessChances(
  tables: readonly Table[],
  said: Recipe,
  findings: Findings,
): UploadSettings['chancesAre'] {
  const table = tables.find(({ first }) => first.chance);
  const heading = table?.first.chance?.heading ?? '';
  if (table?.first.part) return 'oppr';
  if (
    /\ballow\w* for feasibility\b/.test(plainWords(heading)) &&
    !/\b(?:not|before|without)\b/i.test(heading)
  )
    return 'allowed';
  const isStated = table?.first.id && table.first.species && namesChance(heading);
  if (table && !isStated && tables.some(({ first }) => first.feasibility ?? first.failure)) {
    const text =
      "Do the chances of persisting already allow for each project's feasibility? Tables of expected performance usually do.";
    findings.doubt({ kind: 'chances', blocks: !said.chancesAre }, text, [
      ['They already allow for feasibility', { chancesAre: 'allowed' }],
      ['They are the chances if the project succeeds', { chancesAre: 'ifSuccessful' }],
    ]);
  }
  return 'ifSuccessful';
}

function doubtBenefit(table: Table, columns: readonly TableColumn[], findings: Findings): void {
  const none = 'Each project counts as 1, until you type or paste benefits under Projects';
  const { benefit = columns[0] } = table.first;
  const only = (chosen?: TableColumn): SheetRecipe => ({
    columns: { [benefit.index]: { role: 'figure' }, ...(chosen && { [chosen.index]: { role: 'benefit' } }) },
  });
  const choices = columns.map((column) => [quote(column.heading), only(column)] as const);
  if (choices.length === 0)
    findings.doubtIn(table, { kind: 'no benefit' }, `No column holds a benefit. ${none}.`);
  else {
    const text = 'No column is headed as the benefit. Does one hold it?';
    findings.doubtIn(table, { kind: 'no benefit' }, text, [
      [none, only()],
      ...choices.slice(0, MOST_CHOICES),
    ]);
  }
}

/** A score that has no column is 1. That is a doubt for the benefit, and where a column of figures could be the score. */
function doubtMissingScores(tables: readonly Table[], said: Recipe, findings: Findings): void {
  const has = (role: 'uniqueness' | 'feasibility'): boolean =>
    tables.some(({ first }) => first[role] ?? (role === 'feasibility' && first.failure));
  const hasChances = tables.some(({ first }) => first.chance);
  const hasBenefit = tables.some(({ first }) => first.benefit);
  for (const table of hasChances ? [] : tables.filter(({ recipe }) => recipe.holds === 'projects')) {
    const figures = withRole(table, 'figure').filter(
      ({ heading }) => !mentionsMoney(heading) && !isPlaceOrRank(heading),
    );
    const shares = figures.filter(({ sample }) => sample.every((cell) => (numberIn(cell) ?? 0) <= 1));
    const { benefit } = table.first;
    // The question stays in view once it is answered, but is not put again of a later sheet.
    const isUnheaded = benefit
      ? !benefit.meaning &&
        !said.accepted &&
        said.sheets?.[table.at]?.columns?.[benefit.index]?.role === 'benefit'
      : table.costs.length > 0 || !hasBenefit;
    if (isUnheaded)
      doubtBenefit(
        table,
        [...figures, ...(benefit ? [benefit] : [])].sort((a, b) => a.index - b.index),
        findings,
      );
    else if (shares.length > 0 && !(has('uniqueness') && has('feasibility'))) {
      const text = `${describeColumns(table, ...shares)} ${shares.length > 1 ? 'run' : 'runs'} from 0 to 1, and ${shares.length > 1 ? 'are' : 'is'} only kept as a figure. If one is the ${has('feasibility') ? 'uniqueness' : 'feasibility'}, say so.`;
      findings.doubtIn(table, { kind: 'no score', columns: shares }, text);
    }
  }
  if (!has('feasibility'))
    findings.note('There is no column for feasibility, so every project is taken to succeed.');
}

export function guessSubject(
  tables: readonly Table[],
  said: Recipe,
  findings: Findings,
): Pick<UploadSettings, 'rowsAre' | 'benefitName' | 'benefitUnit' | 'chancesAre'> {
  if (tables.some(({ recipe }) => recipe.holds !== 'grants')) doubtMissingScores(tables, said, findings);
  return {
    rowsAre: tables.some((table) => table.first.chance ?? listsSpecies(table)) ? 'species' : 'projects',
    ...benefitWords(tables),
    chancesAre: guessChances(tables, said, findings),
  };
}
