import { withDependants, withNeeds } from '../../model/links';
import type { Constraint } from '../problem/statement';

const marked = (marks: Uint8Array): number[] => [...marks.keys()].filter((i) => marks[i]);

/** What a required project needs is required too, and what needs a barred one is barred. */
export const links: Constraint = ({ catalogue, required, barred }) => {
  if (!catalogue.links) return;
  for (const i of withNeeds(catalogue.links, marked(required))) required[i] = 1;
  for (const i of withDependants(catalogue.links, marked(barred))) barred[i] = 1;
};
