import { valuedAt } from '../problem/catalogue';
import type { Constraint } from '../problem/statement';

/**
 * The catalogue values each row at its earliest start, which is when it starts unless the years are part of the choice.
 * A pin makes that later. Where the years are chosen, the formulation gives each option a value of its own.
 */
export const waiting: Constraint = (statement) => {
  if (statement.pins.some(Boolean)) statement.catalogue = valuedAt(statement.catalogue, statement.starts);
};
