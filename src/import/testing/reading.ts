import { readFileSync } from 'node:fs';
import { openSpreadsheets } from '../read';
import { NO_ANSWERS } from '../types';
import type { Answers, Imported, Reading, Review } from '../types';

type FileContent = string | Uint8Array;
/** One file, or several by name. */
export type Content = FileContent | Record<string, FileContent>;

export const fixture = (path: string): Uint8Array =>
  new Uint8Array(readFileSync(new URL(`../fixtures/${path}`, import.meta.url)));

export async function read(content: Content, answers: Partial<Answers> = {}): Promise<Reading> {
  const files = typeof content === 'string' || content instanceof Uint8Array ? { Test: content } : content;
  const uploads = Object.entries(files).map(([name, own]) => ({
    name,
    bytes: typeof own === 'string' ? new TextEncoder().encode(own) : own,
  }));
  return (await openSpreadsheets(uploads))({ ...NO_ANSWERS, ...answers });
}

/** Everything that the review step would put to the user. */
export const obstacles = ({ questions, columnProblems, cellProblems }: Review): string[] => [
  ...questions.flatMap(({ text, alike }) => [text, ...alike]),
  ...columnProblems,
  ...cellProblems.map(({ message }) => message),
];

export async function imported(content: Content, answers?: Partial<Answers>): Promise<Imported> {
  const reading = await read(content, answers);
  if ('refusal' in reading) throw new Error(`Refused: ${reading.refusal}`);
  if (!reading.imported) throw new Error(`Not imported: ${obstacles(reading.review).join(' | ')}`);
  return reading.imported;
}

/** The review of a file that must not import as it stands. */
export async function stopped(content: Content, answers?: Partial<Answers>): Promise<Review> {
  const reading = await read(content, answers);
  if ('refusal' in reading) throw new Error(`Refused: ${reading.refusal}`);
  if (reading.imported) throw new Error(`Imported: ${JSON.stringify(reading.imported)}`);
  return reading.review;
}

export const complaints = async (content: Content, answers?: Partial<Answers>): Promise<string> =>
  obstacles(await stopped(content, answers)).join('\n');

export async function refusal(content: Content): Promise<string> {
  const reading = await read(content);
  if (!('refusal' in reading)) throw new Error(`Not refused: ${obstacles(reading.review).join(' | ')}`);
  return reading.refusal;
}

export const idsOf = ({ portfolio }: Imported): string[] => portfolio.projects.map(({ id }) => id);
export const costsOf = ({ portfolio }: Imported): (readonly number[])[] =>
  portfolio.projects.map(({ costs }) => costs);
export const notesOf = ({ notes }: Imported): string => notes.join('\n');

export const HEADER = 'id,Benefit,Uniqueness,Feasibility,Year 1,Year 2';
export const MINT = 'Mint,2,0.5,0.8,100,200';
export const LILY = 'Lily,3,0.25,0.6,400,50';
export const lines = (...rows: string[]): string => rows.join('\n');

/** Takes the first option of every question, and gives the ids of those that were asked. */
export async function agreed(
  content: Content,
  given: Answers['choices'] = {},
): Promise<Imported & { asked: string[] }> {
  const reading = await read(content, { choices: given });
  const questions = 'review' in reading ? reading.review.questions : [];
  const open = questions.filter(({ id }) => !(id in given));
  if (open.length === 0)
    return { ...(await imported(content, { choices: given })), asked: questions.map(({ id }) => id) };
  return agreed(content, {
    ...given,
    ...Object.fromEntries(open.map(({ id, options }) => [id, options[0].value])),
  });
}

export const withoutTexts = ({ projects }: Imported['portfolio']) =>
  projects.map((project) => ({ ...project, texts: undefined }));

/** In whole amounts, by id. */
export const amountsOf = ({ portfolio }: Imported) =>
  Object.fromEntries(portfolio.projects.map(({ id, costs }) => [id, costs.map((cents) => cents / 100)]));
