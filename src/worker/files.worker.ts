import { expose } from 'comlink';
import { scheduleCsv } from '../export/csv';
import { looksLikePlanFile } from '../export/planFile/planFile';
import type { PlanFileReading } from '../export/planFile/readPlanFile';
import type { FullReport, Report } from '../export/report';
import type { Stop } from '../insight/priority/stops';
import type { Earlier, Importer } from '../import/importer';
import type { Reading, View } from '../import/review';
import type { UploadedFile } from '../import/upload';
import { MAX_FILE_BYTES } from '../model/limits';
import type { Recipe } from '../model/recipe';
import { loadPart } from './parts';

/** A plan file holds scenarios as well as the projects. */
const MAX_PLAN_FILE_BYTES = 8 * MAX_FILE_BYTES;

const CSV = { type: 'text/csv;charset=utf-8' };
const XLSX = { type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' };

interface Upload {
  readonly files: readonly File[];
  readonly name: string;
  /** The same for as long as the rest is. */
  readonly ticket: number;
  /** The work that it updates, with its portfolio as text. */
  readonly earlier?: Omit<Earlier, 'portfolio'> & { readonly portfolio: string };
}

/** Decoded once, then read again with each change in the review. */
let opened: { ticket: number; read: Importer } | undefined;

const readPlan = async (text: string): Promise<PlanFileReading> =>
  (await loadPart(import('../export/planFile/readPlanFile'))).readPlanFile(text);

const isPlanFile = async (file: File): Promise<boolean> =>
  /\.json$/i.test(file.name) || looksLikePlanFile(await file.slice(0, 5000).text());

/** Stops one byte past the limit, which is enough to refuse files of any size. */
async function bytesOf(files: readonly File[]): Promise<UploadedFile[]> {
  const uploads: UploadedFile[] = [];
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

  rehearse: async (): Promise<void> => (await loadPart(import('./rehearsal'))).rehearse(),

  async read(
    { files, name, ticket, earlier }: Upload,
    said: Recipe | undefined,
    view: View,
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
        loadPart(import('../import/importer')),
        bytesOf(files),
      ]);
      // It rejects only when the reader for a file's format cannot be loaded.
      opened = {
        ticket,
        read: await loadPart(
          openSpreadsheets(
            uploads,
            name,
            earlier && { ...earlier, portfolio: JSON.parse(earlier.portfolio) },
          ),
        ),
      };
    }
    return opened.read(said, view);
  },

  scheduleCsv: (report: Report) => new Blob([scheduleCsv(report)], CSV),

  async priorityCsv(report: Report, stops: readonly Stop[]): Promise<Blob> {
    const { priorityCsv } = await loadPart(import('../export/priorityRows'));
    return new Blob([priorityCsv(report, stops)], CSV);
  },

  async workbook(report: FullReport): Promise<Blob> {
    const { workbook } = await loadPart(import('../export/workbook/workbook'));
    return new Blob([workbook(report)], XLSX);
  },

  async linkedTemplate(): Promise<Blob> {
    const { linkedTemplate } = await loadPart(import('../export/workbook/linkedTemplate'));
    return new Blob([linkedTemplate()], XLSX);
  },
};

export type FilesApi = typeof api;

expose(api);
