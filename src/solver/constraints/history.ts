import { begunRows } from '../../model/portfolio';
import type { Constraint } from '../problem/statement';

/** What has begun goes on. Its window is the one year in which it began. */
export const history: Constraint = ({ catalogue, required }) => {
  for (const i of begunRows(catalogue.portfolio)) required[i] = 1;
};
