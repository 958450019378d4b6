const YEARS = Array.from({ length: 10 }, (_, k) => `Year ${k + 1} cost`);

export const TEMPLATE_HEADINGS = ['Project id', 'Name', 'Benefit', 'Uniqueness', 'Feasibility', ...YEARS];

/** A blank sheet with the columns that Torreya reads. */
export const TEMPLATE_CSV = `\ufeff${TEMPLATE_HEADINGS.join(',')}\r\n`;
