import { utils, write, type CellObject, type WorkSheet } from '@e965/xlsx';
import { goalOf } from '../model/goals';
import type { Cents } from '../model/money';
import { benefitPerYear, locksSetAside, planDuration, schedule } from '../model/plan';
import { effectiveBenefit, longestDuration, projectCost } from '../model/portfolio';
import { reserveOf } from '../model/reserve';
import { deadlineOf, moneyOf } from '../model/settings';
import { yearLabel, yearNumber } from '../model/work';
import { formatFor } from '../wording/format';
import { conflictReport, lockStanding } from '../wording/locks';
import { curveKind, proofSentences } from '../wording/proof';
import { fitCell } from './cellLimit';
import { totalAndYearlyCosts, type ReportWithCurve } from './report';

/** A string is always written as a text cell, so it can never become a formula. */
type Row = (string | number | CellObject | undefined)[];
type MoneyCell = (cents: Cents) => CellObject;

const tidy = (value: number): number => Number(value.toPrecision(13));

const nameIfAny = ({ portfolio }: ReportWithCurve): ((name?: string) => Row) => {
  const named = portfolio.projects.some(({ name }) => name);
  return (name) => (named ? [name] : []);
};

function scheduleRows(report: ReportWithCurve, money: MoneyCell): Row[] {
  const { portfolio, plan, firstYear } = report;
  const name = nameIfAny(report);
  const years = plan.yearlyCosts.map((_, k) => yearLabel(k + 1, firstYear));
  return [
    ['Project', ...name('Name'), 'Start year', 'End year', 'Effective benefit', 'Total cost', ...years],
    ...schedule(portfolio, plan).map((row) => [
      row.project.id,
      ...name(row.project.name),
      yearNumber(row.start, firstYear),
      yearNumber(row.end, firstYear),
      tidy(effectiveBenefit(row.project)),
      ...totalAndYearlyCosts(row, plan).map(money),
    ]),
    [
      'Total',
      ...name(),
      undefined,
      undefined,
      tidy(plan.benefit),
      ...[plan.cost, ...plan.yearlyCosts].map(money),
    ],
  ];
}

/** Laid out as the importer expects, so that the workbook can be uploaded again. It finds kept text after the costs. */
function projectRows(report: ReportWithCurve, money: MoneyCell): Row[] {
  const { portfolio, settings, plan, firstYear } = report;
  const name = nameIfAny(report);
  const years = Array.from({ length: longestDuration(portfolio) }, (_, k) => k);
  const setAside = new Set(locksSetAside(plan));
  const locks = new Map(settings.locks.map((lock) => [lock.id, lockStanding(lock, setAside, firstYear)]));
  return [
    [
      ...[
        'Project id',
        ...name('Name'),
        'Decision',
        'Start year',
        'Lock',
        'Benefit',
        'Uniqueness',
        'Feasibility',
      ],
      ...['Effective benefit', 'Duration (years)', 'Total cost', ...years.map((k) => `Year ${k + 1} cost`)],
      ...(portfolio.textColumns ?? []),
    ],
    ...portfolio.projects.map((project, i) => [
      project.id,
      ...name(project.name),
      ...(plan.starts[i] ? ['Funded', yearNumber(plan.starts[i], firstYear)] : ['Not funded', undefined]),
      locks.get(project.id),
      project.benefit,
      project.uniqueness,
      project.feasibility,
      tidy(effectiveBenefit(project)),
      project.costs.length,
      money(projectCost(project)),
      ...years.map((k) => (k < project.costs.length ? money(project.costs[k]) : undefined)),
      ...(project.texts ?? []).map((text) => text || undefined),
    ]),
  ];
}

function curveRows({ settings, curve }: ReportWithCurve, money: MoneyCell): Row[] {
  const goal = goalOf(settings);
  return [
    [goal.money.name, goal.score.name, ...(goal.score.perYear ? ['Plan duration (years)'] : [])],
    ...curve.points.map((point) => [money(point.money), tidy(point.score), point.duration]),
  ];
}

function settingRows(
  { portfolio, settings, plan, firstYear, curve }: ReportWithCurve,
  money: MoneyCell,
): Row[] {
  const goal = goalOf(settings);
  const budgetRows = [
    ...settings.yearAmounts.map(({ year, amount }) => [
      `Budget for ${yearLabel(year, firstYear)}`,
      money(amount),
    ]),
    ['Unspent money carries over', settings.carryOver ? 'Yes' : 'No'],
  ];
  return [
    ['Setting', 'Value'],
    ['Source', portfolio.name],
    ['Plan for', goal.name],
    [goal.money.name, money(moneyOf(settings))],
    ...(goal.money.byYear ? budgetRows : []),
    ...(reserveOf(settings) ? [['Held in reserve as well', money(reserveOf(settings))]] : []),
    ...(goal.hasDeadline ? [['Deadline (years)', deadlineOf(portfolio, settings)]] : []),
    ['First calendar year', firstYear ?? 'Not set'],
    ['Locks', settings.locks.length],
    ...plan.conflicts.map((conflict) => [
      'Locks that are not met',
      conflictReport(conflict, plan, settings, formatFor(portfolio, firstYear)),
    ]),
    ['Projects funded', plan.count],
    ['Cost', money(plan.cost)],
    ['Plan duration (years)', planDuration(plan)],
    ['Total benefit', tidy(plan.benefit)],
    ['Benefit per year (T)', tidy(benefitPerYear(plan))],
    ['What is proven', proofSentences(plan, settings, portfolio.currency).join(' ')],
    ['Curve', curveKind(curve)],
  ];
}

/** In a workbook `_x0041_` stands for "A", unless its underscore is written in the same way. */
const literally = (cell: Row[number]): Row[number] =>
  typeof cell === 'string' ? fitCell(cell.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')) : cell;

function toSheet(rows: Row[]): WorkSheet {
  const sheet = utils.aoa_to_sheet(
    rows.map((row) => row.map(literally)),
    { dense: true },
  );
  const widthOf = (cell: Row[number]): number =>
    typeof cell === 'object' ? Number(cell.v).toFixed(2).length * 1.4 + 4 : String(cell ?? '').length;
  sheet['!cols'] = rows[0].map((_, column) => ({
    wch: Math.min(60, 2 + rows.reduce((widest, row) => Math.max(widest, widthOf(row[column])), 0)),
  }));
  return sheet;
}

export function workbook(report: ReportWithCurve): Uint8Array<ArrayBuffer> {
  const { currency } = report.portfolio;
  const format = `"${currency.replaceAll('"', '')}${/\p{L}$/u.test(currency) ? ' ' : ''}"#,##0.00`;
  const money: MoneyCell = (cents) => ({ t: 'n', v: cents / 100, z: format });
  const book = utils.book_new();
  const sheets = { Schedule: scheduleRows, Projects: projectRows, Curve: curveRows, Settings: settingRows };
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, toSheet(rows(report, money)), name);
  return new Uint8Array(write(book, { type: 'array', bookType: 'xlsx', compression: true, bookSST: true }));
}
