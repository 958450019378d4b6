import { oncePer } from './cache';
import { sum } from './lists';
import type { Portfolio } from './portfolio';

// A figure is a further column of numbers in the sheet, such as hectares or staff days.

/** A latitude or a rank can be sorted by, but is no benefit, and its sum means nothing. */
export const isPlaceOrRank = (heading: string): boolean =>
  /^(?:lat|lon|lng|long|latitude|longitude|easting|northing)(?:$|[^a-z\s-]| \()|\brank(?:ing)?\b/i.test(
    heading,
  );

/** One column in whole units, so that its sums are exact. There are `scale` units in 1, and an empty cell has none. */
interface WholeFigures {
  readonly units: readonly number[];
  readonly scale: number;
  /** Rules rest on a total that only grows as projects are added, so they cannot be set on such a column. */
  readonly hasNegatives: boolean;
}

const MOST_DECIMALS = 9;
const MOST_UNITS = 1e14;

/** Without the noise in the last binary digits: 1.1 × 100 is 110. */
export const scaled = (figure: number, scale: number): number => Number((figure * scale).toPrecision(15));

function inWholeUnits(figures: readonly number[]): WholeFigures {
  const finest = Math.min(MOST_DECIMALS, Math.floor(Math.log10(MOST_UNITS / sum(figures.map(Math.abs)))));
  let decimals = Math.min(0, finest);
  while (decimals < finest && !figures.every((figure) => Number.isInteger(scaled(figure, 10 ** decimals))))
    decimals++;
  const scale = 10 ** decimals;
  return {
    units: figures.map((figure) => Math.round(scaled(figure, scale))),
    scale,
    hasNegatives: figures.some((figure) => figure < 0),
  };
}

const knownColumns = oncePer<Portfolio, Map<string, WholeFigures>>(() => new Map());

/** A column that the portfolio lacks is taken to be empty. */
export function wholeFigures(portfolio: Portfolio, heading: string): WholeFigures {
  const [known, k = -1] = [knownColumns(portfolio), portfolio.figureColumns?.indexOf(heading)];
  if (!known.has(heading))
    known.set(heading, inWholeUnits(portfolio.projects.map(({ figures }) => figures?.[k] ?? 0)));
  return known.get(heading) as WholeFigures;
}

/** The columns whose sum means something. */
export const amountColumns = ({ figureColumns = [] }: Portfolio): string[] =>
  figureColumns.filter((heading) => !isPlaceOrRank(heading));
