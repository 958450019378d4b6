export const MAX_PROJECTS = 20_000;
export const MAX_YEARS = 100;
export const MAX_GRANTS = 200;
export const MAX_FILE_BYTES = 25 * 1024 * 1024;

/** For any amount and for a portfolio's total: 15 digits stay exact both here and in a spreadsheet. */
export const MAX_CENTS = 999_999_999_999_999;

export const MAX_BENEFIT = 1e15;
export const CALENDAR_YEARS = { min: 1900, max: 2200 } as const;

export const isCalendarYear = (value: number): boolean =>
  Number.isInteger(value) && value >= CALENDAR_YEARS.min && value <= CALENDAR_YEARS.max;

export const MAX_SPECIES = 5000;
/** Pairs of a row and a species that it helps. */
export const MAX_CHANCES = 200_000;
/** Pairs of a row and one that it needs, directly or through others. */
export const MAX_LINKS = 1_000_000;
