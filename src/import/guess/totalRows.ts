// Which rows are totals, by their labels and by what they add up to.
import { plainWords } from '../headings/words';
import { firstText } from '../table/places';
import { SCORE_ROLES, withRole, type Table } from '../table/table';
import { readFigure } from '../table/values';
import { isSumOf, totalOf, type Line } from './lines';

const TOTAL = '(?:grand |sub ?)?totale?s?|sum|summe|gesamt(?:summe)?|zwischensumme|totaal|suma|somme';
const ONLY_TOTAL = new RegExp(
  `^(?:(?:annual|yearly|overall|project) )?(?:${TOTAL})(?: (?:costs?|budget|general|all|projects?|species|per|by|year|of|for|usd|eur))*$|^all (?:projects|species|years)$`,
);
const SUBTOTAL = /^sub ?total\b|\b(?:sub ?)?total$/;
const MENTIONS_TOTAL = new RegExp(`\\b(?:${TOTAL})\\b`);
const QUALIFIED_TOTAL =
  /^total (?:with|incl|excl|before|after|plus|less|for|of|request|fund|budget|cost|amount|program)|\btotal$/;
const STATISTIC =
  /^(?:average|avg|mean|median|min|max|minimum|maximum|count|cumulative|running total|st(?:d|andard)? ?dev(?:iation)?)(?: costs?)?$/;
/** Spares most labels the slow part. */
const MAY_SUM_UP = /tot|sum|som|gesamt|all|av[eg]|me[ad]|min|max|count|cumul|dev/i;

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

export const isStatistic = ({ id }: Line): boolean => STATISTIC.test(wordsOf(id));

const isUnlabelled = ({ id, labels, time }: Line): boolean => !id && !time && labels.every((text) => !text);

/** The runs of rows that a total may add up: from the last total or label, from the top, or its project's lines. */
export class Runs {
  readonly all: Line[] = [];
  private sectionStart = 0;
  private projectStart = 0;

  /** `above` is the line before it in the table. A gap between the two opens a section. */
  add(line: Line, above: Line | undefined): void {
    if (above && line.row.number > above.row.number + 1 && line.id) this.close();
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
  const mayBeTotal = (line: Line): boolean =>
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
      isStatistic(line) &&
      (line.isScored || !hasScores) &&
      lines.slice(i + 1, i + 9).some(({ id }) => id && !wordsOf(id));
    if (
      (isNamedTotal(line, lines[i - 1]) && !isName) ||
      (mayBeTotal(line) && runs.all.length > 0 && (isLast || runs.find(addsUp)))
    ) {
      totals.add(line);
      runs.close();
    } else runs.add(line, lines[i - 1]);
  });
  return totals;
}

/** The rows whose costs are the sums of those before them, and that have some further signs of being totals. */
function sumsOfRuns(table: Table, lines: readonly Line[], fewestSigns: number): Line[] {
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

      const signs = [
        i === lines.length - 1 && line.row.number > run[0].row.number,
        run.length > 2,
        new Set(table.costs.map(line.amount).filter(Boolean)).size > 1,
        [benefit, benefit / run.length].some((figure) => Math.abs(figure - benefitOf(line)) <= 0.02 * figure),
      ];
      const isFlat = run.every((one) => one.amount(key) === run[0].amount(key));
      const isNextInSeries =
        /\d$/.test(line.id) && line.id.replace(/\d+/g, '') === run[0].id.replace(/\d+/g, '');
      return (
        !isFlat && !isNextInSeries && signs.filter(Boolean).length >= fewestSigns && isSumOf(table, line, run)
      );
    });
    if (isTotal) [sums, start] = [[sums[0], 0], above.length];
    else {
      sums = sums.map((total) => total + amount);
      above.push(line);
    }
    return isTotal;
  });
}

/** Rows with an id and scores, such as "Whole programme" or "North", that seem to be totals all the same. */
export function unnamedTotals(table: Table, lines: readonly Line[]): Line[] {
  // 100, 200 and 300 add up by chance, so it takes two signs, or one in each section down to the end.
  const sections = sumsOfRuns(table, lines, 1);
  const areSections = sections.length > 1 && sections.at(-1) === lines.at(-1) && sections[0] !== lines.at(-2);
  return areSections || sections.length === 0 ? sections : sumsOfRuns(table, lines, 2);
}

/** "Total with overheads" need not add up. It is known by its name, and by being about as large as all above it. */
export function roughTotals(table: Table, lines: readonly Line[]): Line[] {
  let [above, count] = [0, 0];
  return lines.filter((line) => {
    const amount = totalOf(table, line) || 0;
    const isTotal = count > 1 && amount > above * 0.7 && QUALIFIED_TOTAL.test(wordsOf(line.id));
    [above, count] = isTotal ? [0, 0] : [above + amount, count + 1];
    return isTotal;
  });
}
