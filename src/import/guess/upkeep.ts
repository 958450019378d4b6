// The yearly cost of a project after it has ended, which is no part of its costs.
import { asRole, inColumns, type SheetRecipe } from '../../model/recipe';
import { powerOfTenIn, scaleName } from '../cells/magnitude';
import { currencyOf } from '../cells/writtenNumber';
import type { Findings } from '../findings';
import { mentionsMoney, wordsBesideMoney } from '../headings/words';
import type { Choice } from '../review';
import { mostly, type Column } from '../table/layout';
import { describeColumns } from '../table/places';
import type { Table } from '../table/table';
import { moneyUnits } from '../table/units';
import type { Casting } from './casting';

const PLAIN = /^(?:ongoing )?upkeep(?: (?:per|a|each) (?:year|yr|annum))?(?: after(?:wards)?)?$/;

/** "Upkeep 2028" is the cost of one year. */
const namesUpkeep = ({ heading }: Column): boolean => {
  const words = wordsBesideMoney(heading);
  return /\bupkeep\b/.test(words) && !/\d/.test(words);
};

const mayBeCost = (column: Column): boolean =>
  ['year', 'band', 'annual', 'total'].includes(column.meaning?.kind ?? '') ||
  mentionsMoney(column.heading) ||
  mostly(column, currencyOf);

/** Comes before the costs are cast. Where it is the only money in the upload, it is left to be the cost. */
export function castUpkeep(casting: Casting): void {
  const { layout, findings, free, freeNumbers } = casting;
  const [column, ...others] = freeNumbers.filter(namesUpkeep);
  if (!column || !(casting.isCostedElsewhere || freeNumbers.some((one) => one !== column && mayBeCost(one))))
    return;
  casting.give(column, 'upkeep');
  // Beside a duration, it may well be what the project costs in each of its own years.
  const lasts = !layout.isExported && free.some(({ meaning }) => meaning?.kind === 'duration');
  const { heading } = column;
  const isPlain = PLAIN.test(wordsBesideMoney(heading.replace('/', ' per '))) && !/[%?]|total/i.test(heading);
  if (isPlain && !lasts && others.length === 0) return;
  const text = `${describeColumns(layout, column)} was taken for a yearly cost that begins once the project has ended, and so is no part of its cost.`;
  findings.doubtIn(layout, { kind: 'upkeep', columns: [column] }, text, [
    ['It is yearly upkeep, afterwards', inColumns([column.index], asRole('upkeep'))],
    ['Add it to every year of each project', inColumns([column.index], asRole('annual'))],
    ["Add it to each project's first year", inColumns([column.index], asRole('cost', { years: 1 }))],
    ['It is no cost', inColumns([column.index], asRole('figure'))],
  ]);
}

/** Upkeep is small, so it may be in whole amounts beside costs in thousands. `table` has the scale of its costs. */
export function guessUpkeepScale(table: Table, findings: Findings): SheetRecipe {
  const { upkeep } = table.first;
  if (!upkeep) return {};
  const inScale = (scale: number): SheetRecipe => inColumns([upkeep.index], { scale });
  const stated = powerOfTenIn(upkeep.fullHeading);
  if (stated) return inScale(stated);
  const { scale = 0 } = table.costs.find((column) => column.scale !== 0) ?? {};
  const ask = (text: string, ...choices: Choice<SheetRecipe>[]): void =>
    findings.doubtIn(table, { kind: 'scale of upkeep', columns: [upkeep] }, text, choices);
  const named = describeColumns(table, upkeep);
  const whole: Choice<SheetRecipe> = ['Upkeep is in whole amounts', inScale(0)];
  const scaled = (power: number): Choice<SheetRecipe> => [`Upkeep is in ${scaleName(power)}`, inScale(power)];
  if (moneyUnits(table))
    ask(
      `Each row has a unit for its costs. Does it hold for ${named} too?`,
      ['Upkeep is in the unit of its row', inColumns([upkeep.index], { scale: undefined })],
      whole,
    );
  else if (scale !== 0) ask(`The costs are in ${scaleName(scale)}. Is ${named} too?`, scaled(scale), whole);
  else if (table.costs.length === 0)
    ask(`The costs are in another sheet. What is ${named} counted in?`, whole, scaled(3), scaled(6));
  return {};
}
