// All that the sheets say of the species, gathered cell by cell.
import { listUnder } from '../../model/lists';
import type { Species } from '../../model/portfolio';
import { BASELINE_FIELDS, ENDS, isOnWrongSide, type End } from '../../model/ranges';
import type { WhichEstimate } from '../../model/recipe';
import { formatPercent } from '../../model/words';
import type { Row } from '../cells/sheet';
import { withRole, type Table, type TableColumn } from '../table/table';
import { fault, isBlank, readScore } from '../table/values';
import { quote } from '../wording';
import type { Entry, Flaw, Spot } from './entry';
import { wrongSideFault } from './ranges';
import { mean } from './repeats';

const FIELDS = ['weight', 'baseline', 'target'] as const;

/** A field of a species, or the project that gives it a chance. */
type Key = (typeof FIELDS)[number] | Entry;
type BySpecies = Map<string, (Spot & { readonly value: number })[]>;

export class SpeciesCells {
  readonly flaws: Flaw[] = [];
  readonly species = new Set<string>();
  private readonly cells: Record<WhichEstimate, Map<Key, BySpecies>> = {
    best: new Map(),
    low: new Map(),
    high: new Map(),
  };

  get hasBaselines(): boolean {
    return this.cells.best.has('baseline');
  }

  reject(table: Table, row: Row, column: TableColumn, complaint: string): void {
    this.flaws.push({ table, row, column: column.index, ...fault(row.cells[column.index], complaint) });
  }

  read(table: Table, row: Row, column: TableColumn, species: string, key: Key, times = 1): void {
    const value = readScore(row, column);
    if (typeof value === 'object') this.flaws.push({ table, row, column: column.index, ...value });
    if (typeof value !== 'number') return;
    const { estimate } = column;
    const own = this.cells[estimate].get(key) ?? (new Map() as BySpecies);
    this.cells[estimate].set(key, own);
    const earlier = own.get(species)?.[0].value;
    if (earlier !== undefined && earlier !== value && table.recipe.repeats !== 'average') {
      const what = `${estimate === 'best' ? '' : `${estimate} `}${typeof key === 'string' ? key : `chance with ${quote(key.id)}`}`;
      this.reject(
        table,
        row,
        column,
        `is the second ${what} for ${quote(species)}. Leave one row out, or say that such rows are averaged.`,
      );
    }
    listUnder(own, species, { table, row, column: column.index, value: value * times });
  }

  readFields(table: Table, row: Row, species: string): void {
    this.species.add(species);
    for (const column of withRole(table, ...FIELDS))
      if (!isBlank(row.cells[column.index])) this.read(table, row, column, species, column.role as Key);
  }

  /** Gives the entries their chances, and returns the species. */
  settle(): Species[] {
    const keys = new Set(Object.values(this.cells).flatMap((byKey) => [...byKey.keys()]));
    for (const key of keys) {
      if (typeof key === 'string') continue;
      const ids = new Set(Object.values(this.cells).flatMap((byKey) => [...(byKey.get(key)?.keys() ?? [])]));
      const helps = [...ids].flatMap((id) => {
        const chance = this.valueOf('best', key, id);
        const ends = Object.fromEntries(this.endsOf(key, id, chance));
        return chance === undefined ? [] : [[id, { chance, ...ends }] as const];
      });
      if (helps.length > 0) key.helps = new Map(helps);
    }
    return [...this.species].map((id): Species => {
      const [weight = 1, baseline = 0, target] = FIELDS.map((field) => this.valueOf('best', field, id));
      const ends = this.endsOf('baseline', id, baseline).map(([end, value]) => [BASELINE_FIELDS[end], value]);
      return { id, weight, baseline, ...Object.fromEntries(ends), ...(target !== undefined && { target }) };
    });
  }

  private valueOf(estimate: WhichEstimate, key: Key, species: string): number | undefined {
    const cells = this.cells[estimate].get(key)?.get(species);
    return cells && mean(cells.map(({ value }) => value));
  }

  private endsOf(key: Key, species: string, best: number | undefined): [End, number][] {
    return ENDS.flatMap((end): [End, number][] => {
      const [value, spot] = [this.valueOf(end, key, species), this.cells[end].get(key)?.get(species)?.[0]];
      if (value === undefined || !spot) return [];
      const complaint = `is a ${end} estimate with no best one. Give the best one too, or empty this cell.`;
      if (best === undefined) this.flaws.push({ ...spot, ...fault(spot.row.cells[spot.column], complaint) });
      // A table that a program worked out may miss the best estimate by its last digits.
      else if (Math.abs(value - best) < 1e-9) return [[end, best]];
      else if (isOnWrongSide(end, value, best))
        this.flaws.push({ ...spot, ...wrongSideFault(spot, end, formatPercent(best)) });
      return [[end, value]];
    });
  }
}
