import { expose } from 'comlink';
import { looksLikePlanFile } from '../export/planFile';
import type { PlanFileReading } from '../export/readPlanFile';
import type { FullReport, Report } from '../export/report';
import { scheduleCsv } from '../export/scheduleCsv';
import { TEMPLATE_CSV } from '../export/template';
import type { Upload } from '../import/read';
import { NO_ANSWERS, type Answers, type Reading } from '../import/types';
import { MAX_FILE_BYTES } from '../model/limits';
import { loadPart } from './parts';

/** A plan file holds scenarios as well as the projects. */
const MAX_PLAN_FILE_BYTES = 8 * MAX_FILE_BYTES;

const XLSX = { type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' };

/** Decoded once, then read again with each answer in the review step. */
let opened: { ticket: number; read: (answers: Answers) => Reading } | undefined;

const readPlan = async (text: string): Promise<PlanFileReading> =>
  (await loadPart(import('../export/readPlanFile'))).readPlanFile(text);

const isPlanFile = async (file: File): Promise<boolean> =>
  /\.json$/i.test(file.name) || looksLikePlanFile(await file.slice(0, 5000).text());

/** Stops one byte past the limit, which is enough to refuse files of any size. */
async function bytesOf(files: readonly File[]): Promise<Upload[]> {
  const uploads: Upload[] = [];
  let room = MAX_FILE_BYTES + 1;
  for (const file of files) {
    const bytes = new Uint8Array(await file.slice(0, room).arrayBuffer());
    room -= bytes.length;
    uploads.push({ name: file.name, bytes });
  }
  return uploads;
}

const api = {
  readPlan,

  /** Reads a sheet of one row, so that the importer is loaded and compiled by the time a file is chosen. */
  async rehearse(): Promise<void> {
    const { openSpreadsheets } = await loadPart(import('../import/read'));
    const bytes = new TextEncoder().encode(`${TEMPLATE_CSV}a,Fen sedge,0.9,0.5,0.8,1000,2000`);
    (await openSpreadsheets([{ name: 'template.csv', bytes }]))(NO_ANSWERS);
  },

  /** `ticket` is the same for as long as the files are. */
  async read(
    files: readonly File[],
    name: string,
    ticket: number,
    answers: Answers,
  ): Promise<Reading | PlanFileReading> {
    if (opened?.ticket !== ticket) {
      for (const file of files) {
        if (!(await isPlanFile(file))) continue;
        if (files.length === 1) return readPlan(await file.slice(0, MAX_PLAN_FILE_BYTES).text());
        return {
          file: file.name,
          refusal: 'A saved plan cannot be joined with other files. Choose it alone.',
        };
      }
      const [{ openSpreadsheets }, uploads] = await Promise.all([
        loadPart(import('../import/read')),
        bytesOf(files),
      ]);
      // It rejects only when the reader for a file's format cannot be loaded.
      opened = { ticket, read: await loadPart(openSpreadsheets(uploads, name)) };
    }
    return opened.read(answers);
  },

  scheduleCsv: (report: Report) => new Blob([scheduleCsv(report)], { type: 'text/csv;charset=utf-8' }),

  async workbook(report: FullReport): Promise<Blob> {
    const { workbook } = await loadPart(import('../export/workbook'));
    return new Blob([workbook(report)], XLSX);
  },

  async linkedTemplate(): Promise<Blob> {
    const { linkedTemplate } = await loadPart(import('../export/linkedTemplate'));
    return new Blob([linkedTemplate()], XLSX);
  },
};

export type FilesApi = typeof api;

expose(api);
