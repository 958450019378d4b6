import { oncePer } from '../../model/cache';
import { formatMoney, formatShortMoney, type Cents } from '../../model/money';
import { portfolioCost, projectLabel, type Portfolio } from '../../model/portfolio';
import { formatCount } from '../../model/words';

/** The schedule's measures, in pixels. The bars, the overview and the rows share the year columns. */
export interface Layout {
  readonly labelWidth: number;
  readonly yearWidth: number;
  readonly fullWidth: number;
  readonly barsHeight: number;
  /** 0 where the rows themselves show most of the plan. */
  readonly overviewHeight: number;
  readonly rowHeight: number;
  /** Of all that comes before the rows. */
  readonly above: number;
}

export const HEAD_HEIGHT = 34;
/** A few sizes only, so that the rows seldom change size during a drag. The last just holds a name. */
const ROW_HEIGHTS = [28, 22, 18, 16, 15, 14];
const DETAILED_ROW_HEIGHT = 32;
/** Thinner rows show their amounts only when pointed at. */
export const ROW_HEIGHT_FOR_AMOUNTS = 22;
const MIN_YEAR_WIDTH = { overview: 7, detailed: 40 };
const CHARACTER_WIDTH = 6.8;
const LETTERS_FOR_A_STATUS = 6;
const NARROW = 560;

type Size = Record<'width' | 'height', number>;

const widthForNames = oncePer(({ projects, past }: Portfolio): number => {
  const letters = projects.reduce((most, one) => Math.max(most, projectLabel(one).length), 0);
  return 60 + 6.6 * (letters + (past ? LETTERS_FOR_A_STATUS : 0));
});

export function layoutFor(
  { width, height }: Size,
  { years, rows, funded }: Record<'years' | 'rows' | 'funded', number>,
  portfolio: Portfolio,
  detailed: boolean,
): Layout {
  // Where it is narrow, the names get only what the years can spare.
  const labelWidth =
    width < NARROW
      ? Math.max(128, Math.min(200, width - 56 * years))
      : Math.round(Math.max(190, Math.min(0.36 * width, widthForNames(portfolio))));
  const yearWidth = Math.max(
    MIN_YEAR_WIDTH[detailed ? 'detailed' : 'overview'],
    (width - labelWidth) / years,
  );
  const barsHeight = height < 600 ? 72 : 96;
  const room = height - barsHeight - HEAD_HEIGHT;
  const thinnest = ROW_HEIGHTS[ROW_HEIGHTS.length - 1];
  const overviewHeight = !detailed && funded * thinnest > 2 * room ? Math.round(room * 0.55) : 0;
  return {
    labelWidth,
    yearWidth,
    fullWidth: Math.round(labelWidth + years * yearWidth),
    barsHeight,
    overviewHeight,
    rowHeight: detailed ? DETAILED_ROW_HEIGHT : (ROW_HEIGHTS.find((size) => size * rows <= room) ?? thinnest),
    above: barsHeight + HEAD_HEIGHT + overviewHeight,
  };
}

export const ROUND_HEAD_HEIGHT = 28;
/** Every row of a round has figures to read, so none is as thin as in a schedule. */
const ROUND_ROW_HEIGHTS = [28, 22, 18];

/** A round's measures, in pixels. Its columns of costs and of benefits are each `yearWidth` wide. */
interface RoundLayout extends Pick<Layout, 'labelWidth' | 'yearWidth' | 'rowHeight'> {
  readonly priorityWidth: number;
  /** Of the figure after a bar. */
  readonly figureWidth: number;
  /** 0 where there is no room for the running cost. */
  readonly runningWidth: number;
  readonly isExact: boolean;
}

export function roundLayout(
  { width, height }: Size,
  rows: number,
  portfolio: Portfolio,
  detailed: boolean,
): RoundLayout {
  const exactWidth = formatMoney(portfolioCost(portfolio), portfolio.currency).length * CHARACTER_WIDTH;
  // Where it is narrow, exact amounts would leave no room for the bars.
  const isExact = detailed && width >= NARROW;
  const figureWidth = 14 + (isExact ? exactWidth : (portfolio.currency.length + 5) * CHARACTER_WIDTH);
  const priorityWidth = 8 + formatCount(rows).length * CHARACTER_WIDTH;
  const runningWidth = width < NARROW ? 0 : Math.max(84, figureWidth);
  const room = width - priorityWidth - runningWidth;
  const labelWidth = Math.round(Math.max(110, Math.min(0.44 * room, widthForNames(portfolio))));
  const fitting = ROUND_ROW_HEIGHTS.find((size) => size * rows <= height - ROUND_HEAD_HEIGHT);
  return {
    priorityWidth,
    labelWidth,
    yearWidth: Math.floor((room - labelWidth) / 2),
    figureWidth,
    runningWidth,
    isExact,
    rowHeight: detailed ? DETAILED_ROW_HEIGHT : (fitting ?? ROUND_ROW_HEIGHTS[2]),
  };
}

const tiny = new Intl.NumberFormat('en-US', { notation: 'compact' });

/** Writes amounts in a column of this width: to the cent if `largest` is given and fits, and not at all if nothing fits. */
export function amountWriter(yearWidth: number, currency: string, largest?: Cents): (cents: Cents) => string {
  const room = (yearWidth - 6) / CHARACTER_WIDTH;
  if (largest !== undefined && formatMoney(largest, currency).length <= room)
    return (cents) => formatMoney(cents, currency);
  if (currency.length + 5 <= room) return (cents) => formatShortMoney(cents, currency);
  return room >= 4.1 ? (cents) => tiny.format(cents / 100) : () => '';
}
