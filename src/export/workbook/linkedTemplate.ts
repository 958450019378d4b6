import { LINK_HEADINGS, speciesSheets } from './linkSheets';
import { toXlsx } from './sheets';
import { TEMPLATE_HEADINGS } from '../template';

const INSTRUCTIONS = [
  'How to fill in this workbook',
  'Projects: a row for each project and for each shared cost.',
  'Needs: the ids of rows that must be funded too, with ; between them.',
  'After: the ids of rows that must also end before this one starts.',
  'Alternative for: the same name on rows of which only the best counts.',
  'A shared cost is a row that others need. Leave its scores empty.',
  'A combination is a row with needs and nothing to pay of its own.',
  'The Species and Chances sheets are optional. Use them where a project helps several species.',
  'Species: the baseline is its chance of persisting with no funding.',
  'Chances: a row for each project and each species that it helps.',
  'A project that has chances needs only its feasibility among the scores.',
];

/** A blank workbook with the columns and sheets of a linked portfolio. */
export const linkedTemplate = (): Uint8Array<ArrayBuffer> =>
  toXlsx({
    Projects: [TEMPLATE_HEADINGS.toSpliced(2, 0, ...LINK_HEADINGS)],
    ...speciesSheets({ name: '', currency: '', projects: [] }),
    Instructions: INSTRUCTIONS.map((line) => [line]),
  });
