import { joinIds, splitIds } from '../links';
import { groupedAmount, parseTypedAmount } from '../money';
import { indexById } from '../portfolio';
import { isOnRecord } from '../progress/paidBy';
import { rowsIn, type Group } from '../rules';
import { inPercent, parsePercent, parseTypedYear, yearCure } from '../typed';
import { inSentence } from '../words';
import { withHistory, yearNumber, type Work } from '../work';
import { asShare, paidSoFar, type Grant } from './grant';

/** A grant as the user types it. */
export interface TypedGrant {
  readonly name: string;
  readonly amount: string;
  readonly scope: Group | 'any' | 'named';
  readonly projects: string;
  readonly from: string;
  readonly until: string;
  readonly share: string;
}

export type GrantFaults = Partial<Record<keyof TypedGrant, string>>;

export const toTypedGrant = (grant: Grant | undefined, firstYear: number | null): TypedGrant => ({
  name: grant?.name ?? '',
  amount: grant ? groupedAmount(grant.amount) : '',
  scope: grant?.group ?? (grant?.projects ? 'named' : 'any'),
  projects: joinIds(grant?.projects),
  from: grant?.from ? String(yearNumber(grant.from, firstYear)) : '',
  until: grant?.until ? String(yearNumber(grant.until, firstYear)) : '',
  share: grant?.share === undefined ? '' : String(inPercent(grant.share)),
});

type Within = Pick<Work, 'portfolio' | 'settings' | 'firstYear' | 'underWay'>;

function nameFault(name: string, work: Within, original?: Grant): string | undefined {
  if (name === original?.name) return undefined;
  if (name === '') return 'Give the grant a name.';
  if (work.settings.grants?.some((other) => other.name === name))
    return 'Another grant has this name. Choose a new one.';
  if (original && isOnRecord(work.underWay, original.name))
    return `The adopted plan records it as “${inSentence(original.name)}”, so it keeps that name.`;
}

/** Checks a grant that is to join the work, in place of `original` if there is one. */
export function fromTypedGrant(
  typed: TypedGrant,
  work: Within,
  original?: Grant,
): { grant: Grant } | { faults: GrantFaults } {
  const { portfolio, firstYear } = work;
  const { scope } = typed;
  const faults: GrantFaults = {};
  const name = typed.name.trim();
  const misnamed = nameFault(name, work, original);
  if (misnamed) faults.name = misnamed;

  const paid = paidSoFar(withHistory(work), name);
  const amount = parseTypedAmount(typed.amount, portfolio.currency);
  if (amount === undefined) faults.amount = 'Type an amount, such as 250,000 or 1.5M.';
  else if (amount !== original?.amount && amount < paid)
    faults.amount = `It has paid ${groupedAmount(paid)} in closed years. Type at least that, or switch it off.`;

  const isKnown = (id: string): boolean => indexById(portfolio.projects).has(id);
  const projects = scope === 'named' ? splitIds(typed.projects, isKnown) : undefined;
  const unknown = projects?.find((id) => !isKnown(id));
  if (unknown !== undefined)
    faults.projects = `No project has the id “${inSentence(unknown)}”. Correct it, or pick from the list.`;
  else if (projects?.length === 0) faults.projects = 'Name at least one project, or choose “Any project”.';
  if (typeof scope === 'object' && rowsIn(portfolio, scope).length === 0)
    faults.scope = 'That group has no projects any more. Choose another.';

  const [from, until] = (['from', 'until'] as const).map((field) => {
    const year = parseTypedYear(typed[field], firstYear);
    if (!year && typed[field].trim() !== '')
      faults[field] =
        yearCure(firstYear) +
        (firstYear === null
          ? ' For calendar years, set the first one under “Calendar years” on the Plan tab.'
          : '');
    return year;
  });
  if (from && until && until < from)
    faults.until = 'The last year is before the first. Swap the two, or empty one.';

  const share = asShare(parsePercent(typed.share) ?? 0);
  if (share === 0 && typed.share.trim() !== '')
    faults.share = 'Type a percentage above 0 and up to 100, such as 50, or leave it empty.';
  else if (share > 0 && share <= 0.01 && !typed.share.includes('%') && share !== original?.share)
    faults.share = 'Type 50 for a half. If you do mean 1% or less, add the % sign.';

  if (amount === undefined || Object.keys(faults).length > 0) return { faults };
  return {
    grant: {
      name,
      amount,
      ...(typeof scope === 'object' && { group: scope }),
      ...(projects && { projects }),
      ...(from && { from }),
      ...(until && { until }),
      ...(share > 0 && { share }),
      ...(original?.off && { off: true }),
    },
  };
}
