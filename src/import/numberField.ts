import { numberIn } from './cells/writtenNumber';
import { MAX_YEARS } from '../model/limits';
import type { Interview } from './interview';
import type { QuestionField } from './types';

/** A number that a question asks for. `value` is absent while what was typed will not do. */
export interface NumberField {
  readonly field: QuestionField;
  readonly value?: number;
}

interface Request {
  readonly id: string;
  readonly label: string;
  readonly suggested?: number;
  /** Completes "Type…". */
  readonly wanted: string;
  accepts(value: number): boolean;
}

export function numberField(
  { id, label, suggested, wanted, accepts }: Request,
  { answers }: Interview,
): NumberField {
  const text = answers.choices[id] ?? String(suggested ?? '');
  const value = numberIn(text);
  return value !== undefined && accepts(value)
    ? { field: { id, label, text }, value }
    : { field: { id, label, text, fault: `Type ${wanted}.` } };
}

export const yearsField = (
  id: string,
  suggested: number,
  interview: Interview,
  most = MAX_YEARS,
): NumberField =>
  numberField(
    {
      id,
      label: 'Number of years',
      suggested: Math.min(suggested, most),
      wanted: `a whole number from 1 to ${most}`,
      accepts: (years) => Number.isInteger(years) && years >= 1 && years <= most,
    },
    interview,
  );
