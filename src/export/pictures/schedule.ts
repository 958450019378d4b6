import { barOf, foldedRows, hasPauses } from '../../insight/schedule/bars';
import { rowsInOrder, type RowOrder } from '../../insight/schedule/rowOrder';
import { shadeOf, shadeSteps } from '../../insight/schedule/shades';
import { kindOf } from '../../model/links';
import type { Cents } from '../../model/money';
import { planDuration } from '../../model/plan';
import { projectLabel } from '../../model/portfolio';
import { shortened } from '../../model/words';
import { yearNumber } from '../../model/work';
import { formatFor, type Format } from '../../wording/format';
import { shadeLegend } from '../../wording/shades';
import type { Report } from '../report';
import { COLOURS, SLIDE, slide, words, type Picture, type Shape } from './picture';

const LABEL_WIDTHS = { least: 200, most: 480 };
const ROW_HEIGHTS = { least: 14, most: 34 };
/** Past this height the rows get too thin for their names. */
const MAX_ROWS_HEIGHT = 7000;

function legend(steps: readonly Cents[], y: number, format: Format): Shape[] {
  return [
    words('Cost in the year:', [SLIDE.margin, y], { size: 12 }),
    ...shadeLegend(steps, format).flatMap(({ shade, label }, k): Shape[] => {
      const x = SLIDE.margin + 110 + 150 * k;
      return [
        { kind: 'box', at: [x, y - 6], size: [22, 12], colour: COLOURS.shades[shade] },
        words(label, [x + 28, y], { size: 12 }),
      ];
    }),
  ];
}

/** Every funded project. It fits one slide up to about 40 of them, and then grows taller. */
export function schedulePicture(report: Report, order: RowOrder): Picture {
  const { portfolio, plan, firstYear } = report;
  const format = formatFor(portfolio, firstYear);
  const folds = foldedRows(portfolio, report.settings);
  const { funded } = rowsInOrder(portfolio, plan, order, folds);
  const steps = shadeSteps(portfolio);
  const longest = funded.reduce((most, i) => Math.max(most, projectLabel(portfolio.projects[i]).length), 0);
  const labelWidth = Math.max(LABEL_WIDTHS.least, Math.min(LABEL_WIDTHS.most, 8 * longest + 10));
  const [left, top] = [SLIDE.margin + labelWidth, SLIDE.top + 24];
  const column = (SLIDE.width - SLIDE.margin - left) / Math.max(1, planDuration(plan));
  const fitting = (SLIDE.height - top - 50) / funded.length;
  const row = Math.min(
    ROW_HEIGHTS.most,
    Math.max(ROW_HEIGHTS.least, fitting),
    MAX_ROWS_HEIGHT / funded.length,
  );
  const bottom = top + row * funded.length;
  const named = row >= ROW_HEIGHTS.least;
  const size = Math.min(14, Math.floor(row - 3));

  const years = plan.yearlyCosts.flatMap((cost, k): Shape[] => {
    const [x, middle] = [left + k * column, left + (k + 0.5) * column];
    const name = column > 56 ? format.year(k + 1) : String(yearNumber(k + 1, firstYear));
    return [
      {
        kind: 'line',
        points: [
          [x, top],
          [x, bottom],
        ],
        colour: COLOURS.line,
      },
      ...(k % Math.ceil(34 / column) ? [] : [words(name, [middle, top - 28], { align: 'middle', size: 12 })]),
      ...(column > 56
        ? [
            words(format.shortMoney(cost), [middle, top - 12], {
              align: 'middle',
              size: 12,
              bold: true,
              colour: COLOURS.ink,
            }),
          ]
        : []),
    ];
  });
  const rows = funded.flatMap((i, r): Shape[] => {
    const project = portfolio.projects[i];
    const y = top + r * row;
    const { from, costs } = barOf(portfolio, plan.starts, folds, i);
    const ahead = kindOf(portfolio, i) === 'sharedCost' ? COLOURS.blues : COLOURS.shades;
    const bars = costs.map((cost, k): Shape => ({
      kind: 'box',
      at: [left + (from - 1 + k) * column, y + (named ? row * 0.1 : 0)],
      size: [column - (named ? 1 : 0), row * (named ? 0.8 : 1)],
      colour: (from + k <= format.closedYears ? COLOURS.greys : ahead)[shadeOf(cost, steps)],
    }));
    if (r % Math.ceil(ROW_HEIGHTS.least / row)) return bars;
    const letters = named ? size : 11;
    return [
      words(shortened(projectLabel(project), labelWidth - 8, letters), [SLIDE.margin, y + row / 2], {
        size: letters,
        colour: COLOURS.ink,
      }),
      ...bars,
    ];
  });
  const keys = [
    ...(hasPauses(portfolio, plan, folds) ? ['Palest: no cost'] : []),
    ...(format.closedYears ? ['Grey: spent'] : []),
    ...(funded.some((i) => kindOf(portfolio, i) === 'sharedCost') ? ['Blue: a shared cost'] : []),
  ];
  const height = Math.max(SLIDE.height, Math.ceil(bottom + 50));
  return slide(
    'Schedule',
    report,
    [
      ...years,
      ...rows,
      ...legend(steps, height - 26, format),
      ...(keys.length
        ? [
            words(keys.join('. '), [SLIDE.width - SLIDE.margin, height - 26], {
              size: 12,
              align: 'end',
            }),
          ]
        : []),
    ],
    height,
  );
}
