// What grants add to a workbook. The sheet of their terms is laid out as the importer expects.
import { grantUses, payersOf } from '../../insight/funding/grantUse';
import { NO_PROJECT, openGrant, type Grant } from '../../model/grants/grant';
import { splitOf } from '../../model/grants/split';
import { joinIds } from '../../model/links';
import { listUnder, sum } from '../../model/lists';
import { schedule } from '../../model/plan';
import { closedYears, indexById, type Portfolio } from '../../model/portfolio';
import { yearLabel, yearNumber } from '../../model/work';
import { formatFor } from '../../wording/format';
import { FREE_MONEY, spendingSentence } from '../../wording/grants';
import type { Report } from '../report';
import { percentCell, type MoneyCell, type Row } from './sheets';

/** Only what the portfolio still has can be read back. */
function scopeOf(portfolio: Portfolio, grant: Grant): string | undefined {
  const { group, projects } = grant;
  if (openGrant(portfolio, grant).rows.size === 0) return NO_PROJECT;
  if (group) return `${group.column}: ${group.group}`;
  return projects && joinIds(projects.filter((id) => indexById(portfolio.projects).has(id)));
}

const termRows = (portfolio: Portfolio, grants: readonly Grant[], money: MoneyCell): Row[] => [
  ['Grant', 'Amount', 'For', 'From', 'Until', 'Largest share', 'Switched off'],
  ...grants.map((grant) => [
    grant.name,
    money(grant.amount),
    scopeOf(portfolio, grant),
    ...[grant.from, grant.until].map((year) => year && yearLabel(year, null)),
    grant.share && percentCell(grant.share),
    grant.off ? 'Yes' : 'No',
  ]),
];

function spendingRows({ portfolio, settings, plan, firstYear }: Report, money: MoneyCell): Row[] {
  const format = formatFor(portfolio, firstYear);
  const uses = grantUses(portfolio, settings, plan);
  return [
    ['Grant', 'Amount', 'Used', 'Not used', 'Note'],
    ...uses.map((use) => [
      use.grant.name,
      ...[use.grant.amount, use.used, use.left].map(money),
      spendingSentence(use, format),
    ]),
  ];
}

/** A line for each payment, with each payer's together and then their total, so that a donor's part can be cut out whole. */
function paymentRows({ portfolio, settings, plan, firstYear }: Report, money: MoneyCell): Row[] {
  const byBill = new Map<string, { grant: string; amount: number }[]>();
  for (const payment of splitOf(portfolio, settings, plan.starts).payments)
    listUnder(byBill, `${payment.row} ${payment.year}`, payment);
  const lines = new Map<string | undefined, Row[]>();
  const named = portfolio.projects.some(({ name }) => name);
  for (const { project, row, start } of schedule(portfolio, plan))
    project.costs.forEach((cost, k) => {
      const paid = byBill.get(`${row} ${start + k}`) ?? [];
      for (const { grant, amount } of [
        ...paid,
        { grant: undefined, amount: cost - sum(paid.map((one) => one.amount)) },
      ])
        if (amount > 0)
          listUnder(lines, grant, [
            grant ?? FREE_MONEY,
            project.id,
            ...(named ? [project.name] : []),
            yearNumber(start + k, firstYear),
            money(amount),
            money(cost),
            percentCell(amount / cost),
            start + k <= closedYears(portfolio) ? 'Spent' : 'Planned',
          ]);
    });
  return [
    [
      'Paid by',
      'Project',
      ...(named ? ['Name'] : []),
      'Year',
      'Amount',
      'Project’s cost that year',
      'Share of it',
      'Status',
    ],
    ...payersOf(portfolio, settings, plan).flatMap(({ grant, yearlyCosts }) => [
      ...(lines.get(grant) ?? []),
      [`Total of ${grant ?? 'free money'}`, ...Array<undefined>(named ? 3 : 2), money(sum(yearlyCosts))],
    ]),
  ];
}

export function grantSheets(report: Report, money: MoneyCell): Record<string, Row[]> {
  const { grants } = report.settings;
  return {
    'Who pays': paymentRows(report, money),
    ...(grants && {
      'Grants in the plan': spendingRows(report, money),
      Grants: termRows(report.portfolio, grants, money),
    }),
  };
}
