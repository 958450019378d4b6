// Which columns hold the benefit, the uniqueness and the feasibility.
import { asRole, inColumns, type SheetRecipe } from '../../model/recipe';
import { cellText } from '../cells/display';
import { SCORE_RANK, SCORES, wordsBesideScore, type Score } from '../headings/headings';
import { namesOneEnd } from '../headings/rangeHeadings';
import { mostly, type Column } from '../table/layout';
import { describeColumns } from '../table/places';
import { quote } from '../wording';
import { best, isBound, rankOf, type Casting } from './casting';
import { isScoreWord } from './scoreWords';

const LONGEST_SCORE = 24;

function candidatesFor({ free, freeNumbers }: Casting, score: Score): Column[] {
  const isExact = (column: Column): boolean => rankOf(column) === SCORE_RANK.exact && !isBound(column);
  const isBrief = ({ sample }: Column): boolean =>
    sample.every((cell) => cellText(cell).length <= LONGEST_SCORE);
  // Numbers win over words, and words only count under a heading that leaves no doubt, or if they are the usual ones.
  const pools = [
    freeNumbers.filter((column) => isExact(column) && !/expected|relative/i.test(column.heading)),
    freeNumbers.filter(isExact),
    free.filter((column) => rankOf(column) === SCORE_RANK.exact && isBrief(column)),
    freeNumbers.filter((column) => !isBound(column)),
    freeNumbers,
    free.filter((column) => mostly(column, isScoreWord)),
  ];
  return pools.map((pool) => best(pool, score)).find((some) => some.length > 0) ?? [];
}

/** Returns the column chosen. */
function castScore(casting: Casting, score: Score, isPaired: boolean): Column | undefined {
  const { layout, findings } = casting;
  const versions = candidatesFor(casting, score);
  const [column] = versions;
  if (!column) return undefined;
  const [named, columns] = [describeColumns(layout, column), [column]];
  const isOpposite = rankOf(column) === SCORE_RANK.opposite;
  const leftOver = isPaired ? '' : wordsBesideScore(column.heading);
  casting.give(column, isOpposite ? 'failure' : score);
  if (versions.length > 1) {
    const roles = (chosen: Column) =>
      versions.map((one) => [one.index, asRole(one === chosen ? score : 'figure')]);
    const choices = versions.map(
      (one) => [quote(one.heading), { columns: Object.fromEntries(roles(one)) }] as const,
    );
    const blocks = !casting.hasSaid((role) => role === score);
    const text = `Which column holds the ${score} to plan with?`;
    findings.doubtIn(layout, { kind: score, columns: versions, blocks }, text, choices);
  } else if (isOpposite) {
    const text = `${named} seems to hold the chance of failure, but feasibility is the chance of success.`;
    findings.doubtIn(layout, { kind: 'failure', columns }, text, [
      ['Use 1 minus each number', inColumns([column.index], asRole('failure'))],
      ['Higher numbers are better', inColumns([column.index], asRole('feasibility'))],
    ]);
  } else if (leftOver)
    findings.doubtIn(
      layout,
      { kind: score, columns },
      `${named} was taken for the ${score}, though its heading also says ${quote(leftOver)}.`,
    );
  else if (namesOneEnd(column.heading))
    findings.doubtIn(
      layout,
      { kind: score, columns },
      `${named} was taken for the ${score}, since no column gives a best estimate.`,
    );
  else if (rankOf(column) < SCORE_RANK.exact && !isPaired)
    findings.note(`Read ${named} as the ${score}.`, layout);
  return column;
}

/** Studies give the chance that a strategy is taken up beside the chance that it works. */
function doubtSecondChance(casting: Casting, feasibility: Column): void {
  const { layout, findings, freeNumbers } = casting;
  const column = freeNumbers.find(({ heading }) =>
    /\b(?:uptake|adoption|acceptance|social feasibility)\b/i.test(heading),
  );
  if (!column) return;
  const both = (role: 'feasibility' | 'figure'): SheetRecipe => ({
    columns: { [feasibility.index]: { role: 'feasibility' }, [column.index]: { role } },
  });
  findings.doubtIn(
    layout,
    { kind: 'second chance', columns: [column] },
    `${describeColumns(layout, column)} may be a further chance that a project must meet.`,
    [
      [`${quote(feasibility.heading)} is the whole feasibility`, both('figure')],
      ['Multiply the two', both('feasibility')],
    ],
  );
}

export function castScores(casting: Casting): void {
  const { layout, findings } = casting;
  const [without] = best(casting.freeNumbers, 'without');
  const [benefit, , feasibility] = SCORES.map((score) =>
    castScore(casting, score, score === 'benefit' && without !== undefined),
  );
  if (feasibility && !/^(?:overall )?feasibility/i.test(feasibility.heading))
    doubtSecondChance(casting, feasibility);
  const isWith = (column: Column): boolean =>
    column.meaning?.kind === 'benefit' && rankOf(column) === SCORE_RANK.withProject;
  // Beside a benefit of its own, a pair of with and without is only its workings.
  if (!benefit || !without || casting.free.some(isWith)) return;
  casting.give(without, 'without');
  if (!isWith(benefit)) {
    const text = `${describeColumns(layout, without)} seems to hold the outcome without the project.`;
    findings.doubtIn(layout, { kind: 'without', columns: [without] }, text, [
      ['The benefit is the difference', inColumns([without.index], asRole('without'))],
      ['The benefit already allows for it', inColumns([without.index], asRole('figure'))],
    ]);
  }
}
