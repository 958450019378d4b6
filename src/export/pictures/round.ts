import { priorityOrder } from '../../insight/priority/order';
import { roundOf, type RoundLine } from '../../insight/priority/round';
import { byRise, prospects } from '../../insight/species';
import { targetShown } from '../../model/gains';
import { projectLabel } from '../../model/portfolio';
import { formatCount, formatPercent, shortened } from '../../model/words';
import { addedHeading, addedWriter } from '../../wording/benefit';
import { formatFor } from '../../wording/format';
import { lineText } from '../../wording/priorities';
import type { Report } from '../report';
import { COLOURS, SLIDE, slide, words, type Picture, type Shape } from './picture';

const TOP = SLIDE.top + 14;
const NAME_WIDTH = 380;
const LEFT = SLIDE.margin + NAME_WIDTH;
const RIGHT = SLIDE.width - SLIDE.margin;
/** A longer list is cut short, and says so. The workbook has all of it. */
const MOST_LINES = 400;
const FEWEST_BELOW = 10;
/** With the line, this many just fit one slide at the least height of a row. */
const PROJECTS_ON_A_SLIDE = 38;
const HEAD = { size: 12, bold: true };

/** Lines that fill a slide or, where there are too many for that, make it taller. */
function linesFor(count: number): {
  row: number;
  size: number;
  middle: (k: number) => number;
  height: number;
} {
  const row = Math.min(34, Math.max(14, (SLIDE.height - TOP - 44) / count));
  return {
    row,
    size: Math.min(14, Math.floor(row - 3)),
    middle: (k) => TOP + (k + 0.5) * row,
    height: Math.max(SLIDE.height, Math.ceil(TOP + count * row + 44)),
  };
}

const bar = (x: number, middle: number, width: number, row: number, colour: string): Shape => ({
  kind: 'box',
  at: [x, middle - row * 0.35],
  size: [width, row * 0.7],
  colour,
});

const footnote = (text: string, height: number): Shape =>
  words(text, [SLIDE.margin, height - 24], { size: 12 });

/** The priority order of a plan of one year: each project's cost and benefit, and the line where the plan ends. */
export function roundPicture(report: Report): Picture {
  const { portfolio, settings, plan, firstYear } = report;
  const format = formatFor(portfolio, firstYear);
  const round = roundOf(portfolio, settings, plan);
  const above = round.above.slice(0, MOST_LINES - FEWEST_BELOW);
  const below = round.below.slice(0, Math.max(FEWEST_BELOW, PROJECTS_ON_A_SLIDE - above.length));
  const { row, size, middle, height } = linesFor(above.length + 1 + below.length);
  const [barWidth, benefitsAt] = [250, LEFT + 340];
  const shapesOf = (
    { row: i, priority, joins, cost, benefit, runningCost }: RoundLine,
    k: number,
  ): Shape[] => {
    const [y, isFunded] = [middle(k), k < above.length];
    const style = { size, colour: isFunded ? COLOURS.ink : COLOURS.muted };
    const measure = (x: number, share: number, text: string, colour: string): Shape[] => [
      bar(x, y, share * barWidth, row, isFunded ? colour : COLOURS.greys[2]),
      words(text, [x + share * barWidth + 6, y], style),
    ];
    return [
      words(joins ? '+' : formatCount(priority), [SLIDE.margin + 28, y], { size, align: 'end' }),
      words(
        shortened(projectLabel(portfolio.projects[i]), NAME_WIDTH - 44, size),
        [SLIDE.margin + 36, y],
        style,
      ),
      ...measure(LEFT, cost / round.most.cost, format.shortMoney(cost), COLOURS.blues[3]),
      ...measure(
        benefitsAt,
        benefit / round.most.benefit,
        addedWriter(format.terms, settings)(benefit),
        COLOURS.bar,
      ),
      words(format.roundMoney(runningCost), [RIGHT, y], { ...style, align: 'end' }),
    ];
  };
  const lineAt = middle(above.length);
  const omitted = [round.above.length - above.length, round.below.length - below.length];
  return slide(
    'Priority order',
    report,
    [
      words('Project', [SLIDE.margin + 36, TOP - 12], HEAD),
      words('Cost', [LEFT, TOP - 12], HEAD),
      words(shortened(addedHeading(format.terms, settings), 340, 12), [benefitsAt, TOP - 12], HEAD),
      words('Running cost', [RIGHT, TOP - 12], { ...HEAD, align: 'end' }),
      ...above.flatMap(shapesOf),
      words(lineText(priorityOrder(portfolio, settings, plan), plan, format), [SLIDE.margin, lineAt], {
        size,
        bold: true,
        colour: COLOURS.ink,
      }),
      {
        kind: 'line',
        points: [
          [LEFT, lineAt],
          [RIGHT, lineAt],
        ],
        colour: COLOURS.ink,
        width: 2,
      },
      ...below.flatMap((line, k) => shapesOf(line, above.length + 1 + k)),
      ...(omitted.some(Boolean)
        ? [
            footnote(
              `Not shown: ${formatCount(omitted[0])} more above the line, and ${formatCount(omitted[1])} below it.`,
              height,
            ),
          ]
        : []),
    ],
    height,
  );
}

/** Each species' chance without and with the plan, against its target. */
export function speciesPicture(report: Report): Picture {
  const { portfolio, settings, plan } = report;
  const all = prospects(portfolio, settings, plan).sort(byRise);
  const shown = all.slice(0, MOST_LINES);
  const { row, size, middle, height } = linesFor(shown.length);
  const x = (chance: number): number => LEFT + chance * (RIGHT - LEFT - 170);
  const lines = shown.flatMap(({ species, chance }, k): Shape[] => {
    const [y, target] = [middle(k), targetShown(species, settings.targets)];
    return [
      words(shortened(species.id, NAME_WIDTH - 8, size), [SLIDE.margin, y], { size, colour: COLOURS.ink }),
      bar(LEFT, y, x(1) - LEFT, row, COLOURS.greys[0]),
      bar(LEFT, y, x(chance) - LEFT, row, COLOURS.accent),
      bar(LEFT, y, x(species.baseline) - LEFT, row, COLOURS.greys[3]),
      ...(target === undefined ? [] : [bar(x(target) - 1, y, 3, row * 1.3, COLOURS.ink)]),
      words(`${formatPercent(species.baseline)} to ${formatPercent(chance)}`, [RIGHT, y], {
        size,
        align: 'end',
      }),
    ];
  });
  const rest =
    all.length > shown.length
      ? ` These are the ${MOST_LINES} of ${formatCount(all.length)} that gain most.`
      : '';
  return slide(
    'Species',
    report,
    [
      words('Species', [SLIDE.margin, TOP - 12], HEAD),
      words('Chance of persisting, from 0 to 100%', [LEFT, TOP - 12], HEAD),
      ...lines,
      footnote(`Grey: without the plan. Green: what the plan adds. A black mark is a target.${rest}`, height),
    ],
    height,
  );
}
