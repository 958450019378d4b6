import { readFileSync } from 'node:fs';
import { openSpreadsheet } from '../read';
import { NO_ANSWERS } from '../types';
import type { Answers, Imported, Reading, Review } from '../types';

export type Content = string | Uint8Array;

export const fixture = (path: string): Uint8Array =>
  new Uint8Array(readFileSync(new URL(`../fixtures/${path}`, import.meta.url)));

export async function read(content: Content, answers: Partial<Answers> = {}): Promise<Reading> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return (await openSpreadsheet(bytes, 'Test'))({ ...NO_ANSWERS, ...answers });
}

/** Everything that the review step would put to the user. */
export const obstacles = ({ questions, columnProblems, cellProblems }: Review): string[] => [
  ...questions.map(({ text }) => text),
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
