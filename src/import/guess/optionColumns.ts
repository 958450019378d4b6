// Options for one species, side by side: "Cost A", "Benefit A", "Cost B", "Benefit B".
import { listUnder } from '../../model/lists';
import type { Role } from '../../model/recipe';
import { listed } from '../../model/words';
import { readHeading, SCORE_RANK, TOTAL_RANK } from '../headings/headings';
import { estimateHeadings, isBareEnd } from '../headings/rangeHeadings';
import { withoutBrackets } from '../headings/words';
import { readYear } from '../headings/yearHeadings';
import type { Column } from '../table/layout';
import { quote } from '../wording';
import { isBound, type Casting, type Part } from './casting';

const MOST_WORDS = 10;

function plainPart(text: string): Part | undefined {
  const meaning = readHeading(text);
  if (meaning?.kind === 'year')
    return /[a-z]/i.test(text) && /y/i.test(text)
      ? { role: 'cost', year: meaning.ordinal ?? meaning.calendar }
      : undefined;
  if (meaning?.kind === 'total')
    return meaning.rank >= TOTAL_RANK.cost && !/\d/.test(withoutBrackets(text))
      ? { role: 'cost' }
      : undefined;
  const isScore = meaning && ['benefit', 'feasibility'].includes(meaning.kind) && 'rank' in meaning;
  return isScore && meaning.rank === SCORE_RANK.exact && !/\d/.test(withoutBrackets(text))
    ? { role: meaning.kind as Role }
    : undefined;
}

/** Splits a heading into a plain one and the words before or after it. */
function split(heading: string): { part: Part; option: string } | undefined {
  const words = heading.split(/[\s_.:,()–-]+/).filter((word) => /[\p{L}\d]/u.test(word));
  for (let length = Math.min(words.length, MOST_WORDS) - 1; length > 0; length--)
    for (const [own, rest] of [
      [words.slice(0, length), words.slice(length)],
      [words.slice(-length), words.slice(0, -length)],
    ]) {
      const part = plainPart(own.join(' '));
      if (part) return { part, option: rest.join(' ').replace(/^(?:of|for|with) /i, '') };
    }
}

/** In a header of two rows, an option's name stands over the first of its columns only. */
function optionsOverhead({
  layout: { above, header },
  freeNumbers,
}: Casting): Map<Column, ReturnType<typeof split>> {
  const [upper, lower] = [...above, ...header].slice(-2);
  const found = new Map<Column, ReturnType<typeof split>>();
  for (const column of lower && lower.number === upper.number + 1 ? freeNumbers : []) {
    const [option, own] = [
      upper.cells.slice(0, column.index + 1).findLast(Boolean),
      lower.cells[column.index],
    ];
    const part = typeof own === 'string' && plainPart(own);
    if (part && typeof option === 'string' && !readHeading(option)) found.set(column, { part, option });
  }
  return found;
}

export function castOptions(casting: Casting): void {
  const { layout, findings, freeNumbers } = casting;
  const isScore = ({ heading }: Column): boolean => /benefit|feas|success|value/i.test(heading);
  if (freeNumbers.filter(isScore).length < 2) return;
  const overhead = optionsOverhead(casting);
  const byOption = new Map<string, (readonly [Column, Part])[]>();
  for (const column of freeNumbers) {
    const found = overhead.get(column) ?? split(column.heading);
    // "Cost 2027" and "Benefit 2027" are about a year, which is no option.
    if (found && !readYear(found.option)?.calendar) listUnder(byOption, found.option, [column, found.part]);
  }
  const options = [...byOption].filter(
    ([, own]) => new Set(own.map(([, { role }]) => role === 'cost')).size === 2,
  );
  // "Low cost" and "High cost" beside "Cost" or "Year 1 cost" are its range.
  const areEnds = options.every(([option]) => isBareEnd(option));
  const hasPlainCost = freeNumbers.some(
    (one) =>
      plainPart(one.heading)?.role === 'cost' &&
      !isBound(one) &&
      !overhead.has(one) &&
      (areEnds ? !estimateHeadings(one.heading).length : !split(one.heading)),
  );
  const areBounds = options.some(([option]) => /^(?:best|mean|min|max)/i.test(option));
  if (options.length < 2 || hasPlainCost || areBounds) return;
  for (const [option, own] of options)
    for (const [column, { role, year }] of own) casting.give(column, role, { year, option });
  const text = `Each row sets out the options ${listed(options.map(([option]) => quote(option)))}. They were read as alternatives, of which only the best one funded counts.`;
  findings.doubtIn(
    layout,
    { kind: 'options', columns: options.flatMap(([, own]) => own.map(([column]) => column)) },
    text,
  );
}
