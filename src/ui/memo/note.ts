const LINES = 3;
const LETTERS_IN_A_LINE = 85;

/** A longer note to the board goes in the appendix. */
export const fitsFirstPage = (note: string): boolean =>
  note
    .trim()
    .split('\n')
    .reduce((lines, { length }) => lines + Math.max(1, Math.ceil(length / LETTERS_IN_A_LINE)), 0) <= LINES;
