import { expose } from 'comlink';
import { looksLikePlanFile } from '../export/planFile';
import type { PlanFileReading } from '../export/readPlanFile';
import type { Report, ReportWithCurve } from '../export/report';
import { scheduleCsv } from '../export/scheduleCsv';
import { openSpreadsheet } from '../import/read';
import type { Answers, Reading } from '../import/types';
import { MAX_FILE_BYTES } from '../model/limits';
import { loadPart } from './parts';

/** A plan file holds scenarios as well as the projects. */
const MAX_PLAN_FILE_BYTES = 8 * MAX_FILE_BYTES;

/** Decoded once, then read again with each answer in the review step. */
let opened: { ticket: number; read: (answers: Answers) => Reading } | undefined;

const readPlan = async (text: string): Promise<PlanFileReading> =>
  (await loadPart(import('../export/readPlanFile'))).readPlanFile(text);

const api = {
  readPlan,

  /** `ticket` is the same for as long as the file is. */
  async read(file: File, ticket: number, answers: Answers): Promise<Reading | PlanFileReading> {
    if (opened?.ticket !== ticket) {
      if (/\.json$/i.test(file.name) || looksLikePlanFile(await file.slice(0, 5000).text()))
        return readPlan(await file.slice(0, MAX_PLAN_FILE_BYTES).text());
      // One byte past the limit is enough to refuse a file of any size.
      const bytes = new Uint8Array(await file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer());
      // It rejects only when the reader for the file's format cannot be loaded.
      opened = { ticket, read: await loadPart(openSpreadsheet(bytes, file.name)) };
    }
    return opened.read(answers);
  },

  scheduleCsv: (report: Report) => new Blob([scheduleCsv(report)], { type: 'text/csv;charset=utf-8' }),

  async workbook(report: ReportWithCurve): Promise<Blob> {
    const { workbook } = await loadPart(import('../export/workbook'));
    return new Blob([workbook(report)], {
      type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    });
  },
};

export type FilesApi = typeof api;

expose(api);
