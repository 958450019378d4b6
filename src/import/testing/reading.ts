import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { recipeSchema } from '../../export/planFile/recipeSchema';
import { changed, inSheet } from '../../model/recipe';
import { parseAddress } from '../cells/sheet';
import { openSpreadsheets } from '../importer';
import { isNew } from '../review';

export const fixture = (path) =>
  new Uint8Array(readFileSync(new URL(`../fixtures/${path}`, import.meta.url)));

/** `content` is one file, or several by name. `earlier` is an import that it updates. */
export function open(content, earlier) {
  const files = typeof content === 'string' || content instanceof Uint8Array ? { Test: content } : content;
  const uploads = Object.entries(files).map(([name, own]) => ({
    name,
    bytes: typeof own === 'string' ? new TextEncoder().encode(own) : own,
  }));
  // What is stored has been through JSON.
  return openSpreadsheets(uploads, undefined, earlier && JSON.parse(JSON.stringify(earlier)));
}

/** Each step is a change to the recipe, or the start of the label of a choice to click. */
export function follow(importer, steps) {
  return steps.reduce((reading, step) => {
    const { said, doubts } = reading.review;
    const choices = doubts
      .flatMap((doubt) => doubt.choices)
      .sort(([a], [b]) => Number(b === step) - Number(a === step));
    const change = typeof step === 'string' ? choices.find(([label]) => label.startsWith(step))?.[1] : step;
    if (!change) throw new Error(`No choice "${step}" among: ${obstacles(reading.review).join(' | ')}`);
    return importer(changed(said, change));
  }, importer());
}

export const read = async (content, ...steps) => follow(await open(content), steps);

/** Everything that the review would put to the user. */
export const obstacles = ({ problems, badCells, doubts, said }) => [
  ...problems,
  ...badCells.map(({ message }) => message),
  ...doubts.filter((doubt) => isNew(doubt, said)).map(({ text }) => text),
];

/** What a click on "Use these projects" gives, with the kinds of doubt that were on show. */
export function acceptedIn(reading) {
  if ('refusal' in reading) throw new Error(`Refused: ${reading.refusal}`);
  const { review, imported } = reading;
  if (!imported) throw new Error(`Blocked: ${obstacles(review).join(' | ')}`);
  // Whatever is read must open again from a plan file.
  deepStrictEqual(recipeSchema.parse(imported.recipe), imported.recipe);
  return {
    ...imported,
    asked: review.doubts
      .filter((doubt) => isNew(doubt, review.said))
      .map(({ keys }) => keys[0].split(':')[0]),
  };
}

export const agreed = async (content, ...steps) => acceptedIn(await read(content, ...steps));

/** The same, for a file that must need no review. */
export async function imported(content, ...steps) {
  const reading = await read(content, ...steps);
  const result = acceptedIn(reading);
  if (result.asked.length > 0) throw new Error(`In doubt: ${obstacles(reading.review).join(' | ')}`);
  return result;
}

/** The review of a file that must not go straight through. */
export async function stopped(content, ...steps) {
  const reading = await read(content, ...steps);
  if ('refusal' in reading) throw new Error(`Refused: ${reading.refusal}`);
  if (obstacles(reading.review).length === 0)
    throw new Error(`Imported: ${JSON.stringify(reading.imported)}`);
  return reading.review;
}

export const complaints = async (content, ...steps) => obstacles(await stopped(content, ...steps)).join('\n');

export async function refusal(content) {
  const reading = await read(content);
  if (!('refusal' in reading)) throw new Error(`Not refused: ${obstacles(reading.review).join(' | ')}`);
  return reading.refusal;
}

/** Steps: cells retyped by address, rows left out, and a column's role or other fields by its letter. */
export const typed = (cells, sheet = 0) =>
  Object.entries(cells).reduce((all, [address, text]) => {
    const { row, column } = parseAddress(address);
    return changed(all, inSheet(sheet, { rows: { [row]: { typed: { [column]: text } } } }));
  }, {});
export const leftOut = (row, sheet = 0) => inSheet(sheet, { rows: { [row]: { use: 'out' } } });
export const column = (letter, fields, sheet = 0) =>
  inSheet(sheet, {
    columns: { [parseAddress(`${letter}1`).column]: typeof fields === 'string' ? { role: fields } : fields },
  });

export const idsOf = ({ portfolio }) => portfolio.projects.map(({ id }) => id);
export const costsOf = ({ portfolio }) => portfolio.projects.map(({ costs }) => costs);
export const notesOf = ({ notes }) => notes.join('\n');
export const badAddresses = ({ badCells }) =>
  badCells.flatMap(({ cells }) => cells.map(({ address }) => address));

/** In whole amounts, by id. */
export const amountsOf = ({ portfolio }) =>
  Object.fromEntries(portfolio.projects.map(({ id, costs }) => [id, costs.map((cents) => cents / 100)]));

export const withoutTexts = ({ projects }) => projects.map((project) => ({ ...project, texts: undefined }));

export const HEADER = 'id,Benefit,Uniqueness,Feasibility,Year 1,Year 2';
export const MINT = 'Mint,2,0.5,0.8,100,200';
export const LILY = 'Lily,3,0.25,0.6,400,50';
export const lines = (...rows) => rows.join('\n');
