import { curveRowsOf } from '../../insight/curve';
import { groupTotals, type Share } from '../../insight/groups';
import { estimatesOf } from '../../model/estimates';
import { isPlaceOrRank } from '../../model/figureColumns';
import { benefitsAlone } from '../../model/gains';
import { goalOf } from '../../model/goals';
import { hasGrants } from '../../model/grants/grant';
import { isLinked, kindOf, type RowKind } from '../../model/links';
import { benefitPerYear, locksSetAside, planDuration, quotasSetAside, schedule } from '../../model/plan';
import {
  figureTotal,
  hasUpkeep,
  indexById,
  longestDuration,
  projectCost,
  type Project,
} from '../../model/portfolio';
import { hasRanges, RANGE_ENDS, RANGE_NAMES, rangedIn } from '../../model/ranges';
import { reserveOf } from '../../model/reserve';
import { groupColumns, rulesInForce, weightsOf } from '../../model/rules';
import { deadlineOf, moneyOf, startWithinOf } from '../../model/settings';
import { effectiveUnit, planUnit, termsOf, withUnit } from '../../model/terms';
import { countsWaiting, hasOwnLosses } from '../../model/waiting';
import { hasWindows } from '../../model/windows';
import { yearLabel, yearNumber } from '../../model/work';
import { ESTIMATES_NAMES } from '../../wording/estimates';
import { formatFor } from '../../wording/format';
import { targetPhrase } from '../../wording/links';
import { clashReport } from '../../wording/clash';
import { impossibleReport, lockStanding } from '../../wording/locks';
import { shortfallSentence } from '../../wording/progress';
import { curveKind, proofSentences } from '../../wording/proof';
import { ruleList } from '../../wording/rules';
import { lossRatesPhrase, lostSentence } from '../../wording/waiting';
import { grantSheets } from './grantSheets';
import { LINK_HEADINGS, linkCells, prospectRows, speciesSheets } from './linkSheets';
import { priorityRows } from '../priorityRows';
import { progressSheets } from './progressSheets';
import { rowBenefits, totalAndYearlyCosts, type FullReport, type ReportWithCurve } from '../report';
import { percentCell, tidy, toXlsx, type MoneyCell, type Row } from './sheets';

const KINDS: Record<RowKind, string> = {
  project: 'Project',
  sharedCost: 'Shared cost',
  combination: 'Combination',
};

const ifLinked = ({ portfolio }: ReportWithCurve, ...cells: Row): Row => (isLinked(portfolio) ? cells : []);

const nameIfAny = ({ portfolio }: ReportWithCurve): ((name?: string) => Row) => {
  const named = portfolio.projects.some(({ name }) => name);
  return (name) => (named ? [name] : []);
};

function scheduleRows(report: ReportWithCurve, money: MoneyCell): Row[] {
  const { portfolio, plan, firstYear } = report;
  const name = nameIfAny(report);
  const years = plan.yearlyCosts.map((_, k) => yearLabel(k + 1, firstYear));
  const benefits = rowBenefits(report);
  return [
    [
      'Project',
      ...name('Name'),
      ...ifLinked(report, 'Kind'),
      'Start year',
      'End year',
      withUnit('Effective benefit', planUnit(termsOf(report.portfolio), report.settings)),
      'Total cost',
      ...years,
    ],
    ...schedule(portfolio, plan).map((row) => [
      row.project.id,
      ...name(row.project.name),
      ...ifLinked(report, KINDS[kindOf(portfolio, row.row)]),
      yearNumber(row.start, firstYear),
      yearNumber(row.end, firstYear),
      tidy(benefits[row.row]),
      ...totalAndYearlyCosts(row, plan).map(money),
    ]),
    [
      'Total',
      ...name(),
      ...ifLinked(report, undefined),
      undefined,
      undefined,
      tidy(plan.benefit),
      ...[plan.cost, ...plan.yearlyCosts].map(money),
    ],
  ];
}

/** Laid out as the importer expects, so that the workbook can be uploaded again. It finds texts and then figures after the costs. */
function projectRows(report: FullReport, money: MoneyCell): Row[] {
  const { own: portfolio = report.portfolio, settings, plan, firstYear } = report;
  const startOf = ({ id }: Project): number =>
    plan.starts[indexById(report.portfolio.projects).get(id) ?? -1];
  const ifWindowed = (...cells: Row): Row => (hasWindows(portfolio) ? cells : []);
  const ifLosses = (...cells: Row): Row => (hasOwnLosses(portfolio) ? cells : []);
  const ifUpkeep = (...cells: Row): Row => (hasUpkeep(portfolio) ? cells : []);
  const name = nameIfAny(report);
  const years = Array.from({ length: longestDuration(portfolio) }, (_, k) => k);
  const ends = RANGE_ENDS.filter(({ of }) => rangedIn(portfolio).includes(of));
  const benefits = benefitsAlone(portfolio);
  const format = formatFor(report.portfolio, firstYear);
  const setAside = new Set(locksSetAside(plan));
  const locks = new Map(settings.locks.map((lock) => [lock.id, lockStanding(lock, setAside, format)]));
  return [
    [
      ...[
        'Project id',
        ...name('Name'),
        'Decision',
        'Start year',
        'Lock',
        ...ifWindowed('Earliest start', 'Latest start'),
        ...ifLinked(report, ...LINK_HEADINGS),
        'Benefit',
        'Uniqueness',
        'Feasibility',
        ...ends.map(({ field }) => RANGE_NAMES[field]),
        ...ifLosses('Loss per year'),
        ...ifUpkeep('Upkeep'),
      ],
      ...['Effective benefit', 'Duration (years)', 'Total cost', ...years.map((k) => `Year ${k + 1} cost`)],
      ...(portfolio.textColumns ?? []),
      ...(portfolio.figureColumns ?? []),
    ],
    ...portfolio.projects.map((project, i) => [
      project.id,
      ...name(project.name),
      ...(startOf(project) ? ['Funded', yearNumber(startOf(project), firstYear)] : ['Not funded', undefined]),
      locks.get(project.id),
      ...ifWindowed(...[project.earliest, project.latest].map((year) => year && yearLabel(year, null))),
      ...ifLinked(report, ...linkCells(project)),
      project.benefit,
      project.uniqueness,
      project.feasibility,
      ...ends.map(({ of, field }) => {
        const value = project[field];
        return of === 'cost' && value !== undefined ? money(value) : value;
      }),
      ...ifLosses(project.loss === undefined ? undefined : percentCell(project.loss)),
      ...ifUpkeep(project.upkeep && money(project.upkeep)),
      tidy(benefits[i]),
      project.costs.length,
      money(projectCost(project)),
      ...years.map((k) => (k < project.costs.length ? money(project.costs[k]) : undefined)),
      ...(project.texts ?? []).map((text) => text || undefined),
      ...(project.figures ?? []).map((figure) => figure ?? undefined),
    ]),
  ];
}

function groupRows({ portfolio, settings, plan }: ReportWithCurve, money: MoneyCell): Row[] {
  const cells = (share: Share): Row => [share.projects, money(share.money), tidy(share.benefit)];
  const measures = [
    'Projects',
    'Money',
    settings.targets ? 'Species gained' : withUnit('Benefit', effectiveUnit(termsOf(portfolio))),
  ];
  return [
    [
      'Column',
      'Group',
      ...['in the plan', 'asked for'].flatMap((of) => measures.map((one) => `${one} ${of}`)),
    ],
    ...groupColumns(portfolio).flatMap((column) =>
      groupTotals(portfolio, settings, plan, column).map(({ group, funded, asked }) => [
        column,
        group || undefined,
        ...cells(funded),
        ...cells(asked),
      ]),
    ),
  ];
}

function curveRows({ portfolio, settings, curve }: ReportWithCurve, money: MoneyCell): Row[] {
  const goal = goalOf(settings, termsOf(portfolio));
  const { others = [] } = curve;
  const ifPerYear = (cell: Row[number]): Row => (goal.score.perYear ? [cell] : []);
  return [
    [
      goal.money.heading,
      goal.score.heading,
      ...ifPerYear('Plan duration (years)'),
      ...others.map(({ estimates }) => `On ${estimates} estimates`),
    ],
    ...curveRowsOf(curve).map((row) => [
      money(row.money),
      row.own && tidy(row.own.score),
      ...ifPerYear(row.own?.duration),
      ...row.others.map((point) => point && tidy(point.score)),
    ]),
  ];
}

function settingRows(report: FullReport, money: MoneyCell): Row[] {
  const { portfolio, settings, plan, firstYear, curve, underWay } = report;
  const { targets } = settings;
  const format = formatFor(portfolio, firstYear);
  const goal = format.goal(settings);
  const funded = portfolio.projects.filter((_, i) => plan.starts[i]);
  const budgetRows = [
    ...settings.yearAmounts
      .filter(({ year }) => year > format.closedYears)
      .map(({ year, amount }) => [`Budget for ${yearLabel(year, firstYear)}`, money(amount)]),
    ['Unspent money carries over', settings.carryOver ? 'Yes' : 'No'],
  ];
  return [
    ['Setting', 'Value'],
    ['Source', portfolio.name],
    // The importer reads these three back.
    ['Each row is', portfolio.rowsAre === 'projects' ? 'A project' : 'A species'],
    ...(portfolio.benefitName ? [['Benefit is called', portfolio.benefitName]] : []),
    ...(portfolio.benefitUnit ? [['Benefit is counted in', portfolio.benefitUnit]] : []),
    ['Plan for', goal.name],
    ...(hasRanges(portfolio) ? [['Plan on', ESTIMATES_NAMES[estimatesOf(settings)]]] : []),
    ...(format.terms.listsSpecies || targets
      ? [['What counts', targets ? `Species that reach ${targetPhrase(targets)}` : goal.total.name]]
      : []),
    [goal.money.heading, money(moneyOf(settings))],
    ...(goal.money.byYear ? budgetRows : []),
    ...(reserveOf(settings) ? [['Held in reserve as well', money(reserveOf(settings))]] : []),
    ...(goal.hasDeadline ? [['Deadline (years)', deadlineOf(portfolio, settings)]] : []),
    ...(startWithinOf(settings) ? [['Start everything within (years)', settings.startWithin]] : []),
    ...(countsWaiting(portfolio, settings)
      ? [
          [
            'Loss from waiting',
            `It is ${lossRatesPhrase(portfolio, settings)}. ${lostSentence(portfolio, settings, plan, format)}`,
          ],
        ]
      : []),
    ...(underWay
      ? [
          ['Plan adopted on', underWay.adopted.date],
          ['Closed years', underWay.closed.length],
        ]
      : []),
    ...(plan.shortfall ? [['Short of money', shortfallSentence(plan.shortfall, settings, format)]] : []),
    ['First calendar year', firstYear ?? 'Not set'],
    ['Locks', settings.locks.length],
    ...plan.impossible.map((lock) => ['Locks that are not met', impossibleReport(lock, settings, format)]),
    ...rulesInForce(settings).map((rule) => ['Rule', ruleList([rule], quotasSetAside(plan), format)]),
    ...(plan.clash
      ? [[`${plan.clash.locks.length ? 'Locks' : 'Rules'} that are not met`, clashReport(report, format)]]
      : []),
    ['Projects funded', plan.count],
    ['Cost', money(plan.cost)],
    ['Plan duration (years)', planDuration(plan)],
    [goal.total.heading, tidy(goal.total.of(plan))],
    [format.goal({ goal: 'perYear', targets }).score.heading, tidy(benefitPerYear(plan))],
    ...(weightsOf(settings).length ? [[goal.score.name, tidy(goal.score.of(plan))]] : []),
    ...(portfolio.figureColumns ?? []).flatMap((heading, k) =>
      isPlaceOrRank(heading) ? [] : [[`${heading}, total of the plan`, tidy(figureTotal(funded, k))]],
    ),
    ['What is proven', proofSentences(plan, settings, portfolio).join(' ')],
    ['Curve', curveKind(curve)],
  ];
}

export function workbook(report: FullReport): Uint8Array<ArrayBuffer> {
  const { portfolio } = report;
  const { currency } = portfolio;
  const format = `"${currency.replaceAll('"', '')}${/\p{L}$/u.test(currency) ? ' ' : ''}"#,##0.00`;
  const money: MoneyCell = (cents) => ({ t: 'n', v: cents / 100, z: format });
  return toXlsx({
    Schedule: scheduleRows(report, money),
    'Priority order': priorityRows<Row[number]>(report, report.stops ?? [], money, tidy),
    ...(termsOf(portfolio).listsSpecies && { 'Species in the plan': prospectRows(report) }),
    Projects: projectRows(report, money),
    ...(portfolio.species && speciesSheets(report.own ?? portfolio)),
    ...(groupColumns(portfolio).length > 0 && { 'Groups in the plan': groupRows(report, money) }),
    ...((report.settings.grants || hasGrants(portfolio, report.settings)) && grantSheets(report, money)),
    ...(report.underWay && progressSheets(report.underWay, report.firstYear, money)),
    Curve: curveRows(report, money),
    Settings: settingRows(report, money),
  });
}
