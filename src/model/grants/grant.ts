import { oncePer } from '../cache';
import { MAX_YEARS } from '../limits';
import { sum } from '../lists';
import type { Cents } from '../money';
import { closedYears, idOrder, indexById, type Portfolio } from '../portfolio';
import { rowsIn, type Group } from '../rules';

/** Money with strings. Each string is absent where the grant has none. Years are those of the plan. */
export interface Grant {
  /** Unique among the grants, and never empty. */
  readonly name: string;
  readonly amount: Cents;
  /** It is for this group, or for the projects with these ids, but never both. */
  readonly group?: Group;
  readonly projects?: readonly string[];
  readonly from?: number;
  readonly until?: number;
  /** The largest share that it pays of what a project costs in a year. */
  readonly share?: number;
  /** Set to see the plan if it is not awarded. */
  readonly off?: boolean;
}

/** In a sheet, what a grant is for once all its projects are gone. An empty cell would mean any project. */
export const NO_PROJECT = 'No project';

export interface Granted {
  /** Absent where there are none. */
  readonly grants?: readonly Grant[];
}

export const grantsInForce = ({ grants = [] }: Granted): Grant[] => grants.filter(({ off }) => !off);

/** Whether anything but the money on the slider pays, or has paid, for a plan. */
export const hasGrants = ({ past }: Portfolio, settings: Granted): boolean =>
  past?.payments !== undefined || grantsInForce(settings).length > 0;

export const hasStrings = ({ group, projects, from, until, share }: Grant): boolean =>
  (group ?? projects ?? from ?? until ?? share) !== undefined;

export const withoutStrings = ({ name, amount, off }: Grant): Grant => ({ name, amount, off });

/** Shares are exact to so many parts of the whole. */
export const SHARE_PARTS = 1_000_000;

export const asShare = (share: number): number => Math.round(share * SHARE_PARTS) / SHARE_PARTS;

export const shareInParts = ({ share = 1 }: Grant): number => Math.round(share * SHARE_PARTS);

/** The most that a grant may pay of one year's cost. It is worked out in two pieces, so that each stays exact. */
export function mostPaidBy(grant: Grant, cost: Cents): Cents {
  const [parts, rest] = [shareInParts(grant), cost % SHARE_PARTS];
  return ((cost - rest) / SHARE_PARTS) * parts + Math.floor((rest * parts) / SHARE_PARTS);
}

/** A grant as it stands once the closed years are paid. */
export interface OpenGrant {
  readonly grant: Grant;
  readonly left: Cents;
  /** The rows that it is for. */
  readonly rows: ReadonlySet<number>;
  /** The open years in which it can pay. There are none where `until` is before `from`. */
  readonly from: number;
  readonly until: number;
}

function rowsFor(portfolio: Portfolio, { group, projects }: Grant): readonly number[] {
  if (group) return rowsIn(portfolio, group);
  return (
    projects?.flatMap((id) => indexById(portfolio.projects).get(id) ?? []) ?? idOrder(portfolio.projects)
  );
}

/** What a grant has paid in the closed years. */
export const paidSoFar = ({ past }: Portfolio, name: string): Cents =>
  (past?.payments ?? []).reduce((total, { grant, amount }) => total + (grant === name ? amount : 0), 0);

export function openGrant(portfolio: Portfolio, grant: Grant): OpenGrant {
  return {
    grant,
    left: Math.max(0, grant.amount - paidSoFar(portfolio, grant.name)),
    rows: new Set(rowsFor(portfolio, grant)),
    from: Math.max(grant.from ?? 1, closedYears(portfolio) + 1),
    until: grant.until ?? MAX_YEARS,
  };
}

const knownOpen = oncePer((portfolio: Portfolio) =>
  oncePer((grants: readonly Grant[]) =>
    grantsInForce({ grants })
      .map((grant) => openGrant(portfolio, grant))
      .filter(({ left, rows, from, until }) => left > 0 && rows.size > 0 && from <= until)
      .sort((a, b) => a.until - b.until),
  ),
);

const NONE: readonly Grant[] = [];

/** The grants that can still pay for something, those that end soonest first. */
export const openGrants = (portfolio: Portfolio, { grants = NONE }: Granted): readonly OpenGrant[] =>
  knownOpen(portfolio)(grants);

export const canPay = ({ rows, from, until }: OpenGrant, row: number, year: number): boolean =>
  year >= from && year <= until && rows.has(row);

/** All that grants have paid and could still pay. */
export const grantMoney = (portfolio: Portfolio, settings: Granted): Cents =>
  sum([
    ...(portfolio.past?.payments ?? []).map(({ amount }) => amount),
    ...openGrants(portfolio, settings).map(({ left }) => left),
  ]);
