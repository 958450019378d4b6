// Rows of totals. Each is held against the rows that it seems to add up.
import { groupedAmount } from '../../model/money';
import { inRows, type RowRecipe } from '../../model/recipe';
import { listed } from '../../model/words';
import type { Findings } from '../findings';
import { plainWords } from '../headings/words';
import { roundToCents } from '../table/amounts';
import { numbersOf } from '../table/layout';
import { address, describeRow, firstText, shownCell } from '../table/places';
import { SCORE_ROLES, withRole, type Table } from '../table/table';
import { readFigure } from '../table/values';
import { disagreement, isSumOf, totalOf, type Line } from './lines';
import type { RowGuesses } from './notes';

const TOTAL = '(?:grand |sub ?)?totale?s?|sum|summe|gesamt(?:summe)?|zwischensumme|totaal|suma|somme';
const ONLY_TOTAL = new RegExp(
  `^(?:(?:annual|yearly|overall|project) )?(?:${TOTAL})(?: (?:costs?|budget|general|all|projects?|species|per|by|year|of|for|usd|eur))*$|^all (?:projects|species|years)$`,
);
const SUBTOTAL = /^sub ?total\b|\b(?:sub ?)?total$/;
const MENTIONS_TOTAL = new RegExp(`\\b(?:${TOTAL})\\b`);
const STATISTIC =
  /^(?:average|avg|mean|median|min|max|minimum|maximum|count|cumulative|running total)(?: costs?)?$/;
/** Spares most labels the slow part. */
const MAY_SUM_UP = /tot|sum|som|gesamt|all|av[eg]|me[ad]|min|max|count|cumul/i;

const A_TOTAL: RowRecipe = { use: 'skip', why: 'a total' };

const wordsOf = (text: string): string => (MAY_SUM_UP.test(text) ? plainWords(text.slice(0, 80)) : '');

/** By its id or, where it has none of its own, by any of its texts. */
function isNamedTotal(line: Line, above: Line | undefined): boolean {
  const isOwnId = line.id !== '' && line.id !== above?.id;
  return (isOwnId ? [line.id] : [...line.labels, line.time, ...(line.id ? [] : [firstText(line.row)])])
    .map(wordsOf)
    .some(
      (words) =>
        ONLY_TOTAL.test(words) ||
        STATISTIC.test(words) ||
        ((SUBTOTAL.test(words) || (!line.id && words.startsWith('total '))) && !(isOwnId && line.isScored)),
    );
}

const isUnlabelled = ({ id, labels, time }: Line): boolean => !id && !time && labels.every((text) => !text);

/** The runs of rows that a total may add up: from the last total or label, from the top, or its project's lines. */
class Runs {
  readonly all: Line[] = [];
  private sectionStart = 0;
  private projectStart = 0;

  add(line: Line, opensSection: boolean): void {
    if (opensSection) this.close();
    if (
      line.id &&
      line.id !== this.all[this.projectStart]?.id &&
      (line.isScored || !this.all[this.projectStart]?.isScored)
    )
      this.projectStart = this.all.length;
    this.all.push(line);
  }

  close(): void {
    this.sectionStart = this.all.length;
  }

  /** The first that passes `test`. They are cut out lazily, since the longest is seldom needed. */
  find(test: (run: readonly Line[]) => boolean): readonly Line[] | undefined {
    for (const start of new Set([this.sectionStart, this.projectStart, 0])) {
      const run = this.all.slice(start);
      if (run.length > 0 && test(run)) return run;
    }
  }

  get section(): readonly Line[] {
    return this.all.slice(this.sectionStart < this.all.length ? this.sectionStart : 0);
  }
}

/** Rows that call themselves totals, or that have no scores and no more to show than the sums of the rows above. */
export function findTotals(table: Table, lines: readonly Line[]): Set<Line> {
  const hasScores = withRole(table, ...SCORE_ROLES).length > 0;
  const [totals, runs] = [new Set<Line>(), new Runs()];
  const isFigureless = (line: Line): boolean =>
    isUnlabelled(line) || (line.id !== '' && (hasScores ? !line.isScored : /^total /.test(wordsOf(line.id))));
  lines.forEach((line, i) => {
    const fewest = hasScores && !line.isScored && MENTIONS_TOTAL.test(wordsOf(line.id)) ? 1 : 2;
    // Among cost lines, one that equals its neighbours is a doubt of its own.
    const addsUp = (run: readonly Line[]): boolean =>
      run.length >= fewest &&
      (!line.id || fewest === 1 || !hasScores || run.every(({ isScored }) => isScored)) &&
      isSumOf(table, line, run);
    const isLast =
      i === lines.length - 1 &&
      i > 1 &&
      isUnlabelled(line) &&
      !line.isScored &&
      lines.every((one) => one === line || !isUnlabelled(one) || totals.has(one));
    // Averages and the like stand at the foot of a table. Further up, "Max" is a name.
    const isName =
      STATISTIC.test(wordsOf(line.id)) &&
      (line.isScored || !hasScores) &&
      lines.slice(i + 1, i + 9).some(({ id }) => id && !wordsOf(id));
    if (
      (isNamedTotal(line, lines[i - 1]) && !isName) ||
      (isFigureless(line) && runs.all.length > 0 && (isLast || runs.find(addsUp)))
    ) {
      totals.add(line);
      runs.close();
    } else runs.add(line, i > 0 && line.row.number > lines[i - 1].row.number + 1 && line.id !== '');
  });
  return totals;
}

/** A row with an id and scores, such as "Whole programme", whose costs are the sums of those before it. */
function unnamedTotals(table: Table, lines: readonly Line[]): Line[] {
  const [key] = table.costs.toSorted((a, b) => b.sample.length - a.sample.length);
  const benefitOf = ({ row }: Line): number =>
    (table.first.benefit && readFigure(row, table.first.benefit)) ?? NaN;
  const above: Line[] = [];
  let [sums, start] = [[0, 0], 0];
  return lines.filter((line, i) => {
    const amount = line.amount(key) || 0;
    const isTotal = [0, start].some((from, k) => {
      if (amount === 0 || above.length - from < 2 || Math.abs(sums[k] - amount) > above.length - from)
        return false;
      const run = above.slice(from);
      const benefit = run.reduce((total, one) => total + benefitOf(one), 0);
      // 100, 200 and 300 add up by chance, so it takes a second sign.
      const signs = [
        i === lines.length - 1,
        run.length > 2,
        new Set(table.costs.map(line.amount).filter(Boolean)).size > 1,
        [benefit, benefit / run.length].some((figure) => Math.abs(figure - benefitOf(line)) <= 0.02 * figure),
      ];
      const isFlat = run.every((one) => one.amount(key) === run[0].amount(key));
      return !isFlat && signs.filter(Boolean).length > 1 && isSumOf(table, line, run);
    });
    if (isTotal) [sums, start] = [[sums[0], 0], above.length];
    else {
      sums = sums.map((total) => total + amount);
      above.push(line);
    }
    return isTotal;
  });
}

/** `counted` are the lines whose amounts count. */
function holdAgainstRows(
  table: Table,
  lines: readonly Line[],
  totals: ReadonlySet<Line>,
  counted: ReadonlySet<Line>,
  findings: Findings,
): void {
  const runs = new Runs();
  lines.forEach((line, i) => {
    if (counted.has(line))
      runs.add(line, i > 0 && line.row.number > lines[i - 1].row.number + 1 && line.id !== '');
    if (!totals.has(line)) return;
    const agrees = (run: readonly Line[]): boolean => !disagreement(table, line, run);
    const below = (): Line[] => {
      const end = lines.findIndex((one, k) => k > i && totals.has(one));
      return lines.slice(i + 1, end < 0 ? undefined : end).filter((one) => counted.has(one));
    };
    // A total may be struck before the incomes and other lines are taken out.
    const asWritten = (): Line[] =>
      lines.slice(lines.findLastIndex((one, k) => k < i && totals.has(one)) + 1, i);
    const isBorneOut =
      STATISTIC.test(wordsOf(line.id)) ||
      runs.find(agrees) ||
      [below, asWritten, () => [...counted]].some((run) => agrees(run()));
    const parts = runs.all.length > 0 ? runs.section : [...counted];
    const found = !isBorneOut && disagreement(table, line, parts);
    // No sum can be expected to agree while a cell is unread.
    if (found && !Number.isNaN(found.sum)) {
      const [stated, added] = [line.amount(found.column), found.sum].map((amount) =>
        groupedAmount(roundToCents(amount)),
      );
      const text = `The total in cell ${address(table, line.row, found.column.index)} is ${stated}, but the rows read add up to ${added}. A row may be missing, or the total out of date.`;
      findings.doubtIn(
        table,
        {
          kind: 'total',
          cells: [shownCell(table, line.row, found.column.index)],
          about: [`${stated} ${added}`],
        },
        text,
        [
          ['Use the rows as they are', inRows([line.row.number], { use: 'skip' })],
          ['It is no total: read it too', inRows([line.row.number], { use: 'read' })],
        ],
      );
    }
    runs.close();
  });
}

export function guessTotals(
  table: Table,
  lines: readonly Line[],
  totals: ReadonlySet<Line>,
  counted: readonly Line[],
  findings: Findings,
): RowGuesses {
  const isWhole =
    table.costs.length > 0 &&
    table.costs.every(({ role }) => role === 'cost') &&
    !table.first.when &&
    table.recipe.repeats === 'apart';
  const links = withRole(table, 'needs', 'after');
  const plain = isWhole ? counted.filter(({ row }) => links.every(({ index }) => !row.cells[index])) : [];
  const unnamed = new Set(
    plain.length > 2 ? [...unnamedTotals(table, plain), ...unnamedTotals(table, plain.toReversed())] : [],
  );
  holdAgainstRows(table, lines, totals, new Set(counted.filter((line) => !unnamed.has(line))), findings);
  const shares = withRole(table, 'uniqueness', 'feasibility');
  // Scores that are added up too go out of range, which leaves no doubt.
  const isInRange = ({ row }: Line): boolean =>
    shares.length > 0 && shares.every((column) => (readFigure(row, column) ?? 0) <= 1);
  const rows = [
    ...[...totals].filter((line) => line.isScored && isInRange(line) && totalOf(table, line) > 0),
    ...unnamed,
  ].map(({ row }) => row);
  if (rows.length > 0) {
    const text = `${listed(
      rows.map((row) => describeRow(table, row)),
      4,
    )} ${rows.length > 1 ? 'seem' : 'seems'} to sum up other rows.`;
    findings.doubtIn(table, { kind: 'sums up', rows, about: rows.map(firstText) }, text, [
      ['Skip such totals', inRows(numbersOf(rows), { use: 'skip' })],
      ['Read them as projects', inRows(numbersOf(rows), { use: 'read' })],
    ]);
  }
  return new Map([...totals, ...unnamed].map(({ row }) => [row.number, A_TOTAL]));
}
