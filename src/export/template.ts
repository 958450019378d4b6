const YEARS = Array.from({ length: 10 }, (_, k) => `Year ${k + 1} cost`);

/** A blank sheet with the columns that Torreya reads. */
export const TEMPLATE_CSV = `\ufeff${['Project id', 'Name', 'Benefit', 'Uniqueness', 'Feasibility', ...YEARS].join(',')}\r\n`;
