// Gathers the doubts, notes and problems of one reading.
import { listUnder } from '../model/lists';
import { alreadySays, inSheet, type SheetRecipe } from '../model/recipe';
import { capitalise, listed } from '../model/words';
import type { Row } from './cells/sheet';
import type { Choice, Doubt, Place, ShownCell } from './review';
import type { Column, Layout } from './table/layout';
import { sheetName } from './table/places';
import type { Table } from './table/table';

interface Details {
  readonly kind: string;
  /** What tells its cases apart in a later sheet. By default, the headings of its columns. */
  readonly about?: readonly string[];
  readonly columns?: readonly Column[];
  readonly rows?: readonly Row[];
  readonly cells?: readonly ShownCell[];
  /** Only for a toss-up: whether the user has yet to choose. */
  readonly blocks?: boolean;
}

const MOST_PLACES = 50;

export class Findings {
  readonly notes = new Set<string>();
  readonly problems: string[] = [];
  private raised: { readonly kind: string; readonly doubt: Doubt; readonly layout?: Layout }[] = [];
  /** Where one sheet alone is read, its place. It then goes without saying which is meant. */
  onlySheet?: number;

  /** A sentence about one sheet, which names it if need be. */
  placed(text: string, layout?: Layout): string {
    return layout && layout.at !== this.onlySheet
      ? `Sheet ${sheetName(layout)}: ${capitalise(text)}`
      : capitalise(text);
  }

  note(text: string, layout?: Layout): void {
    this.notes.add(this.placed(text, layout));
  }

  problem(text: string, layout?: Layout): void {
    this.problems.push(this.placed(text, layout));
  }

  /** A doubt whose choices may change anything in the recipe. */
  doubt(
    details: Details & { readonly layout?: Layout },
    text: string,
    choices: readonly Choice[] = [],
  ): void {
    const { kind, layout, columns = [], rows = [], cells = [], blocks = false } = details;
    const about = details.about ?? [columns.map(({ heading }) => heading).join()];
    const places: Place[] = layout
      ? [
          { sheet: layout.at },
          ...columns.map(({ index }) => ({ sheet: layout.at, column: index })),
          ...rows.map(({ number }) => ({ sheet: layout.at, row: number })),
        ]
      : [];
    const doubt = {
      keys: about.map((one) => `${kind}: ${one}`),
      text: this.placed(text, layout),
      places: [...places, ...cells].slice(0, MOST_PLACES),
      cells: cells.slice(0, MOST_PLACES),
      choices,
      isTossUp: details.blocks !== undefined,
      blocks,
    };
    this.raised.push({ kind, doubt, layout });
  }

  /** A doubt about one sheet, whose choices change that sheet's recipe. */
  doubtIn(
    layout: Layout,
    details: Details,
    text: string,
    choices: readonly Choice<SheetRecipe>[] = [],
  ): void {
    const own = choices.map(([label, change]): Choice => [label, inSheet(layout.at, change)]);
    this.doubt({ ...details, layout }, text, own);
  }

  /** Forgets the doubts about columns to which the user has given a role that no choice offers. */
  dropOverruled({ at, recipe }: Table, overruled: readonly Column[]): void {
    const isAbout = ({ sheet, column }: Place): boolean =>
      sheet === at && overruled.some(({ index }) => index === column);
    this.raised = this.raised.filter(
      ({ doubt }) =>
        !doubt.places.some(isAbout) ||
        doubt.choices.some(([, { sheets }]) => alreadySays(recipe, sheets?.[at])),
    );
  }

  /** The same doubt in several sheets is shown once, and one choice settles them all. */
  get doubts(): Doubt[] {
    const alike = new Map<string, typeof this.raised>();
    for (const one of this.raised) {
      const { choices, text } = one.doubt;
      listUnder(
        alike,
        JSON.stringify([one.kind, choices.length > 0 ? choices.map(([label]) => label) : text]),
        one,
      );
    }
    return [...alike.values()].map((same) => {
      const doubt = same.map((one) => one.doubt).reduce(together);
      const [, ...others] = new Set(same.flatMap(({ layout }) => (layout ? sheetName(layout) : [])));
      return others.length > 0
        ? { ...doubt, text: `${doubt.text} The like holds in ${listed(others)}.` }
        : doubt;
    });
  }
}

const together = (a: Doubt, b: Doubt): Doubt => ({
  keys: [...a.keys, ...b.keys],
  text: a.text,
  places: [...a.places, ...b.places],
  cells: [...a.cells, ...b.cells],
  choices: a.choices.map(([label, change], i) => [
    label,
    { ...change, sheets: { ...change.sheets, ...b.choices[i][1].sheets } },
  ]),
  isTossUp: a.isTossUp,
  blocks: a.blocks || b.blocks,
});
