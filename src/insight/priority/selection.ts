import { withDependants } from '../../model/links';
import { linksOf, type Catalogue, type Links } from '../../solver/problem/catalogue';

/** A set of rows that only grows, and what each further row would add to it. Values are in the catalogue's units. */
export class Selection {
  readonly has: Uint8Array;
  private readonly links: Links;
  /** The largest gain that each species has so far. */
  private readonly secured: Float64Array;

  constructor(catalogue: Catalogue) {
    this.links = linksOf(catalogue);
    this.has = new Uint8Array(catalogue.projects.length);
    this.secured = new Float64Array(this.links.speciesCount);
  }

  /** The row, all that it still needs, and the `allowed` combinations that those complete. */
  broughtBy(row: number, allowed: Uint8Array): number[] {
    const { has } = this;
    const { needs, neededBy, kinds } = this.links;
    // Rows are marked as they are found, so that none is found twice, and unmarked at the end.
    const rows = [row];
    has[row] = 1;
    const bring = (i: number): void => {
      has[i] = 1;
      rows.push(i);
    };
    for (const i of rows) for (const need of needs[i]) if (!has[need.row]) bring(need.row);
    for (const i of rows)
      for (const next of neededBy[i]) {
        const follows = kinds[next] === 'combination' && allowed[next] && !has[next];
        if (follows && needs[next].every((need) => has[need.row])) bring(next);
      }
    for (const i of rows) has[i] = 0;
    return rows;
  }

  /** What some rows would add together. A species takes only its largest gain. */
  gainFrom(rows: readonly number[]): number {
    const { secured } = this;
    const before: [species: number, value: number][] = [];
    let gain = 0;
    for (const row of rows)
      for (const { species, value } of this.links.gains[row]) {
        if (value <= secured[species]) continue;
        before.push([species, secured[species]]);
        gain += value - secured[species];
        secured[species] = value;
      }
    for (const [species, value] of before.reverse()) secured[species] = value;
    return gain;
  }

  add(row: number): void {
    this.has[row] = 1;
    for (const { species, value } of this.links.gains[row])
      this.secured[species] = Math.max(this.secured[species], value);
  }

  /** The rows that may be better value now that `added` are paid for: they cost less, or complete a combination. */
  helpedBy(added: readonly number[]): Iterable<number> {
    const { has, links } = this;
    if (added.every((row) => links.neededBy[row].length === 0)) return [];
    const cheaper = [...withDependants(links, added)];
    // Whatever completes a combination brings every part that it lacks, so one of those parts leads to it.
    const lacking = cheaper.flatMap((i) =>
      links.kinds[i] === 'combination' ? (links.parts[i].find(({ row }) => !has[row])?.row ?? []) : [],
    );
    return new Set([...cheaper, ...withDependants(links, lacking)]);
  }
}
