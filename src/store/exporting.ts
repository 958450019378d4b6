import { shortenedSentence } from '../export/workbook/cellLimit';
import { planFile } from '../export/planFile/planFile';
import type { Report } from '../export/report';
import { TEMPLATE_CSV } from '../export/template';
import type { Stop } from '../insight/priority/stops';
import type { Portfolio } from '../model/portfolio';
import { solvers, writer } from '../worker/client';
import { isMissingPart } from '../worker/parts';
import { finishedCurve } from './curve';
import { download } from './download';
import { causeOf, dismiss, notify, reportMissingPart, useNotices } from './notices';
import { useResults } from './results';
import { openWork, useWork } from './work';

/** Quicker exports need no word of progress. */
const QUIET_MS = 400;

const fileName = ({ name }: Portfolio, ending: string): string =>
  `${name.replace(/\.\w{2,4}$/, '')} ${ending}`;

function reportUnwritten(name: string, error: unknown): void {
  if (isMissingPart(error)) reportMissingPart();
  else
    notify('export', { tone: 'error', text: `${name} could not be written (${causeOf(error)}). Try again.` });
}

/** Takes the plan on screen at the moment of the click, whatever arrives while the file is written. */
export async function exportShown(
  ending: string,
  write: (report: Report, signal: AbortSignal) => Promise<Blob>,
): Promise<void> {
  const { shown } = useResults.getState();
  if (!shown) return;
  const { portfolio, settings, plan, hasPeak } = shown;
  const firstYear = useWork.getState().work?.firstYear ?? null;
  const name = fileName(portfolio, ending);
  const writing = new AbortController();
  const progress = {
    tone: 'info',
    text: `Writing ${name}…`,
    actions: [{ label: 'Cancel', run: () => writing.abort() }],
  } as const;
  const timer = setTimeout(notify, QUIET_MS, 'export', progress);
  try {
    download(name, await write({ portfolio, settings, plan, firstYear, hasPeak }, writing.signal));
  } catch (error) {
    if (!writing.signal.aborted) reportUnwritten(name, error);
  }
  clearTimeout(timer);
  if (useNotices.getState().export === progress) dismiss('export');
}

export const exportSchedule = (): Promise<void> =>
  exportShown('schedule.csv', (report, signal) => writer.call((files) => files.scheduleCsv(report), signal));

const stopsFor = ({ portfolio, settings, plan }: Report, signal: AbortSignal): Promise<Stop[]> =>
  solvers.ask(portfolio, (solver) => solver.stops(settings, plan), signal);

export const exportPriorities = (): Promise<void> =>
  exportShown('priority order.csv', async (report, signal) => {
    const stops = await stopsFor(report, signal);
    return writer.call((files) => files.priorityCsv(report, stops), signal);
  });

export const exportWorkbook = (): Promise<void> =>
  exportShown('plan.xlsx', async (report, signal) => {
    const { portfolio: own, underWay } = openWork();
    const {
      portfolio,
      settings,
      plan: { clash },
    } = report;
    const [curve, stops, explanation] = await Promise.all([
      finishedCurve(),
      stopsFor(report, signal),
      useResults.getState().explained?.explanation ??
        (clash && solvers.ask(portfolio, (solver) => solver.explain(settings, clash), signal)),
    ]);
    const file = await writer.call(
      (files) => files.workbook({ ...report, curve, stops, explanation, own, underWay }),
      signal,
    );
    const shortened = shortenedSentence(portfolio);
    if (shortened) notify('export', { tone: 'warning', text: shortened });
    return file;
  });

export function savePlan(): void {
  const { work } = useWork.getState();
  if (work) download(fileName(work.portfolio, 'plan.json'), planFile(work));
}

export const downloadTemplate = (): void => download('Torreya template.csv', TEMPLATE_CSV);

export function downloadLinkedTemplate(): void {
  const name = 'Torreya linked template.xlsx';
  writer
    .call((files) => files.linkedTemplate())
    .then(
      (file) => download(name, file),
      (error) => reportUnwritten(name, error),
    );
}
