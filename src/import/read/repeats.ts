// Several rows, or rows of several sheets, as one project.
import { sum } from '../../model/lists';
import { added, Tally, tidy } from '../table/amounts';
import { address } from '../table/places';
import { textIn } from '../table/table';
import { quote } from '../wording';
import { addFlaw, linesOf, type Entry, type Score } from './entry';

const SCORES: readonly Score[] = ['benefit', 'without', 'uniqueness', 'feasibility', 'loss'];

const distinctTexts = (texts: readonly (string | undefined)[]): string =>
  [...new Set(texts)].filter(Boolean).join('; ');

export const mean = (values: readonly number[]): number =>
  values.every((one) => one === values[0]) ? values[0] : tidy(sum(values) / values.length);

function combineScores(whole: Entry, lines: readonly Entry[]): void {
  const { first, recipe } = whole.table;
  for (const score of SCORES) {
    const giving = lines.filter(({ scores }) => scores[score] !== undefined);
    const values = giving.map(({ scores }) => scores[score] as number);
    if (giving.length === 0) continue;
    const adds = recipe.repeats === 'add' && (score === 'benefit' || score === 'without');
    whole.scores[score] = adds ? tidy(sum(values)) : mean(values);
    const column = first[score] ?? first.failure;
    if (!column || recipe.repeats !== 'lines') continue;
    for (const line of giving.filter((_, i) => values[i] !== values[0])) {
      const complaint = ` and cell ${address(whole.table, giving[0].row, column.index)} give ${quote(whole.id)} different scores. Make them the same, or say that such rows are averaged or kept apart.`;
      addFlaw(
        whole,
        { ...line, column: column.index },
        { complaint, suggestion: textIn(giving[0].row, column) },
      );
    }
  }
}

/** The rows that share an id, as their table's recipe says. */
export function asOne(lines: readonly Entry[]): Entry {
  const [head] = lines;
  if (lines.length === 1) return head;
  const { repeats } = head.table.recipe;
  const costs = lines.reduce<number[]>((total, line) => added(total, line.costs), []);
  const together = (figureOf: (line: Entry) => number | null | undefined): number | null => {
    const values = lines.flatMap((line) => figureOf(line) ?? []);
    // A figure that every cost line repeats is the project's.
    const isOne = repeats === 'average' || (repeats === 'lines' && new Set(values).size === 1);
    return values.length === 0 ? null : isOne ? mean(values) : tidy(sum(values));
  };
  // Each year is averaged over the rows that give it, so that a row for each expert and year comes out right.
  const rowsGiving = (year: number): number =>
    lines.filter((line) => (head.table.first.when ? line.costs[year] : line.costs.length > 0)).length || 1;
  // A column of totals may give each line's, or the whole project's.
  const totals = lines.flatMap(({ stated }) => stated ?? []);
  const tally = new Tally(lines.flatMap((line) => line.costs));
  const whole: Entry = {
    ...head,
    name: distinctTexts(lines.map(({ name }) => name)),
    scores: {},
    costs: costs.map((cost, year) => Math.max(0, cost) / (repeats === 'average' ? rowsGiving(year) : 1)),
    stated:
      totals.length === 0 || repeats === 'average'
        ? undefined
        : (totals.find((total) => tally.agrees(total)) ?? sum(totals)),
    upkeep: together(({ upkeep }) => upkeep) ?? undefined,
    texts: new Map(
      [...head.texts.keys()].map((heading) => [
        heading,
        distinctTexts(lines.map(({ texts }) => texts.get(heading))),
      ]),
    ),
    figures: new Map(
      [...head.figures.keys()].map((heading) => [heading, together(({ figures }) => figures.get(heading))]),
    ),
    pending: lines.flatMap(({ pending }) => pending),
    flaws: lines.flatMap(({ flaws }) => flaws),
    lines,
  };
  combineScores(whole, lines);
  const overdrawn = lines.find((line) => line.costs.some((cost, year) => cost < 0 && costs[year] <= -0.005));
  if (overdrawn) {
    const { index } = head.table.costs[overdrawn.amounts.findIndex(Boolean)];
    addFlaw(
      whole,
      { ...overdrawn, column: index },
      {
        complaint: ` takes the cost of ${quote(head.id)} below 0. Type a smaller amount, or leave the project out.`,
      },
    );
  }
  return whole;
}

/** Gives a project what its row in another sheet says. */
export function join(project: Entry, other: Entry): void {
  const { texts, figures } = project;
  Object.assign(project, {
    name: project.name || other.name,
    scores: { ...other.scores, ...project.scores },
    costs: added(project.costs, other.costs),
    stated: project.stated ?? other.stated,
    upkeep: project.upkeep ?? other.upkeep,
    texts:
      other.texts.size === 0
        ? texts
        : new Map([...texts, ...[...other.texts].filter(([heading]) => !texts.get(heading))]),
    figures: other.figures.size === 0 ? figures : new Map([...other.figures, ...figures]),
    pending: [...project.pending, ...other.pending],
    lock: project.lock ?? other.lock,
    flaws: [...project.flaws, ...other.flaws],
    lines: [...(project.lines ?? [{ ...project }]), ...linesOf(other)],
  } satisfies Partial<Entry>);
}
