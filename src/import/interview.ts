import type { Answers, Question } from './types';

type Options<Value> = readonly (readonly [value: Value, label: string])[];
type Extras = Pick<Question, 'fields' | 'cells'>;

/** However many cases an answer settles, a few stand for the rest. */
const CASES_SHOWN = 8;
const CELLS_SHOWN = 20;

/** Gathers the questions put to the user, and the notes for the summary, during one reading. */
export class Interview {
  constructor(
    readonly answers: Answers,
    readonly questions: Question[] = [],
    readonly notes = new Set<string>(),
    /** Goes before every sentence, where several sheets are read. */
    readonly place = '',
  ) {}

  /** The same interview, turned to one sheet or file among several. */
  about(place: string): Interview {
    return new Interview(this.answers, this.questions, this.notes, `${place}: `);
  }

  /**
   * Returns the value chosen, or nothing while the question is open.
   * Cases with the same id and options become one question, so that one answer settles them all.
   */
  ask<Value extends string>(
    id: string,
    text: string,
    choices: Options<Value>,
    extras: Extras = {},
  ): Value | undefined {
    const options = choices.map(([value, label]) => ({ value, label }));
    const at = this.questions.findIndex((question) => question.id === id);
    const earlier = this.questions[at];
    if (earlier && JSON.stringify(earlier.options) !== JSON.stringify(options))
      return this.ask(`${id}+`, text, choices, extras);

    const fields = new Map(
      [...(earlier?.fields ?? []), ...(extras.fields ?? [])].map((field) => [field.id, field]),
    );
    const isComplete = [...fields.values()].every(({ fault }) => !fault);
    const chosen = isComplete
      ? options.find(({ value }) => value === this.answers.choices[id])?.value
      : undefined;
    this.questions[earlier ? at : this.questions.length] = {
      id,
      text: earlier?.text ?? this.place + text,
      alike: earlier
        ? [...new Set([...earlier.alike, this.place + text])]
            .filter((other) => other !== earlier.text)
            .slice(0, CASES_SHOWN)
        : [],
      options,
      fields: [...fields.values()],
      cells: [...(earlier?.cells ?? []), ...(extras.cells ?? []).slice(0, CELLS_SHOWN)].slice(
        0,
        2 * CELLS_SHOWN,
      ),
      open: chosen === undefined,
    };
    return chosen;
  }

  confirm(id: string, text: string, label: string, extras?: Extras): boolean {
    return this.ask(id, text, [['yes', label]], extras) !== undefined;
  }

  note(text: string): void {
    this.notes.add(this.place + text);
  }
}
