import { newMoney, pooled, type Limits } from '../../model/budget';
import { oncePer } from '../../model/cache';
import { mostPaidBy, shareInParts, SHARE_PARTS, type OpenGrant } from '../../model/grants/grant';
import { sum } from '../../model/lists';
import type { Cents } from '../../model/money';
import { begunCosts, begunCostsUngranted, idOrder, type Portfolio } from '../../model/portfolio';
import { commonDivisor } from '../arithmetic';
import type { Arc, GrantNetwork } from '../problem/flow';
import type { Statement } from '../problem/statement';

// With grants, paying for a plan is a transportation problem. Its nodes are the grants, then the pots of free money,
// and then the classes of costs: those that the same payers may pay are added up in one.

/** The costs of some years and projects that are open to the same payers. */
interface Class {
  readonly payers: readonly number[];
  readonly pot: number;
  /** A cost below this has a node of its own amount. */
  readonly exactFrom: Cents;
  readonly nodes: Map<Cents, number>;
}

/**
 * Shares are rounded down project by project. Where they add up to more than the whole, that can leave a cent of a small
 * cost unpaid, which adding it to others would hide.
 */
function exactFrom(grants: readonly OpenGrant[]): Cents {
  const parts = grants.map(({ grant }) => shareInParts(grant)).filter((part) => part < SHARE_PARTS);
  return sum(parts) > SHARE_PARTS ? (parts.length * SHARE_PARTS) / commonDivisor([...parts, SHARE_PARTS]) : 0;
}

type Layout = Pick<GrantNetwork, 'arcs' | 'nodeCount' | 'nodeFor'>;

function layOut(portfolio: Portfolio, grants: readonly OpenGrant[], free: Limits, potCount: number): Layout {
  const { closed, years, carryOver } = free;
  const arcs: Arc[] = [];
  let nodeCount = grants.length + potCount;
  // With carry-over, a year's costs can be passed back to the money of the year before.
  for (let pot = grants.length + 1; carryOver && pot < nodeCount; pot++)
    arcs.push({ from: pot, to: pot - 1 });

  function addNode({ payers, pot, nodes }: Class, key: Cents): void {
    if (nodes.has(key)) return;
    const from = nodeCount++;
    nodes.set(key, from);
    for (const to of payers) {
      const { grant } = grants[to];
      arcs.push({
        from,
        to,
        ...(shareInParts(grant) < SHARE_PARTS && { most: (cost) => mostPaidBy(grant, cost) }),
      });
    }
    arcs.push({ from, to: pot });
  }

  const classes = new Map<string, Class>();
  function classOf(own: readonly number[], year: number): Class {
    const payers = own.filter((k) => year >= grants[k].from && year <= grants[k].until);
    const pot = grants.length + Math.min(potCount, year - closed) - 1;
    const key = [pot, ...payers].join();
    const known = classes.get(key) ?? {
      payers,
      pot,
      exactFrom: exactFrom(payers.map((k) => grants[k])),
      nodes: new Map(),
    };
    classes.set(key, known);
    addNode(known, 0);
    return known;
  }

  const byGrants = new Map<string, Class[]>();
  const byRow: Class[][] = [];
  for (const row of idOrder(portfolio.projects)) {
    const own = [...grants.keys()].filter((k) => grants[k].rows.has(row));
    byRow[row] =
      byGrants.get(own.join()) ??
      Array.from({ length: years - closed }, (_, k) => classOf(own, closed + k + 1));
    byGrants.set(own.join(), byRow[row]);
    for (const one of new Set(byRow[row]))
      for (const cost of portfolio.projects[row].costs) if (cost < one.exactFrom) addNode(one, cost);
  }
  return {
    arcs,
    nodeCount,
    nodeFor(row, year, cost) {
      const one = byRow[row][year - closed - 1];
      return one && one.nodes.get(cost < one.exactFrom ? cost : 0);
    },
  };
}

const layouts = oncePer<Portfolio, (grants: readonly OpenGrant[]) => Map<string, Layout>>(() =>
  oncePer(() => new Map()),
);

/** `free` is the limits on free money. With funds in hand it is all in one pot. */
export function grantNetwork(
  portfolio: Portfolio,
  grants: readonly OpenGrant[],
  free: Limits,
  byYear: boolean,
): GrantNetwork {
  const pots = byYear ? newMoney(free) : [sum(newMoney(free))];
  const known = layouts(portfolio)(grants);
  const key = [free.years, free.carryOver, byYear].join();
  if (!known.has(key)) known.set(key, layOut(portfolio, grants, free, pots.length));
  return {
    ...(known.get(key) as Layout),
    projects: portfolio.projects,
    firstPot: grants.length,
    hasYears: grants.some(({ from, until }) => from > free.closed + 1 || until < free.years),
    money: [...grants.map(({ left }) => left), ...pots],
  };
}

/** Limits on all spending that every plan keeps: each year may have the whole of every grant that it could draw on. */
export function withGrantsPooled(portfolio: Portfolio, grants: readonly OpenGrant[], free: Limits): Limits {
  const paid = begunCosts(portfolio).map((cost, k) => cost - begunCostsUngranted(portfolio)[k]);
  const leftOf = (isOpen: (grant: OpenGrant) => boolean): Cents =>
    sum(grants.filter(isOpen).map(({ left }) => left));
  const limits = free.limits.map((limit, k) =>
    free.carryOver
      ? limit + sum(paid.slice(0, k + 1)) + leftOf(({ from }) => from <= k + 1)
      : limit + (paid[k] ?? 0) + leftOf(({ from, until }) => from <= k + 1 && until >= k + 1),
  );
  return { ...free, limits, inAll: pooled(free) + sum(paid) + leftOf(({ from }) => from <= free.years) };
}

/**
 * With funds in hand, the most years for which a project can gain by waiting. Once the last grant has opened, a sooner
 * start has every payer that a later one has.
 */
export function usefulWait(
  { rows }: Statement,
  grants: readonly OpenGrant[],
  { closed, years }: Limits,
): number {
  const openings = grants.map(({ from }) => from).filter((from) => from > closed + 1 && from <= years);
  if (openings.length === 0) return 0;
  // A row may ask for a start in a given year: a pin that can be set aside is such a row.
  const asked = rows.flatMap(({ terms }) => terms.flatMap(({ start }) => start ?? []));
  return [...openings, ...asked].reduce((last, year) => Math.max(last, year)) - 1;
}
