import type { Answers, Question } from './types';

/** Gathers the questions put to the user, and the notes for the summary, during one reading. */
export class Interview {
  readonly questions: Question[] = [];
  readonly notes: string[] = [];
  hasOpenQuestion = false;

  constructor(readonly answers: Answers) {}

  /** Returns the value chosen, or nothing while the question is open. Options are [value, label]. */
  ask<Value extends string>(
    id: string,
    text: string,
    options: readonly (readonly [Value, string])[],
  ): Value | undefined {
    this.questions.push({ id, text, options: options.map(([value, label]) => ({ value, label })) });
    const chosen = options.find(([value]) => value === this.answers.choices[id]);
    if (!chosen) this.hasOpenQuestion = true;
    return chosen?.[0];
  }

  confirm(id: string, text: string, label: string): void {
    this.ask(id, text, [['yes', label]]);
  }

  note(text: string): void {
    this.notes.push(text);
  }
}
