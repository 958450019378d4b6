import { MAX_CHANCES, MAX_LINKS } from './limits';
import { isLinked, networkOf, withNeeds, type Link } from './links';
import { indexById, type Portfolio, type Project } from './portfolio';
import { formatCount, inSentence, listed } from './words';

/** Something wrong with the links or the start window of the row at index `row`. The message gives the cause and the cure. */
export interface LinkFault {
  readonly row: number;
  readonly field: 'needs' | 'after' | 'helps' | 'costs' | 'earliest' | 'latest';
  readonly message: string;
}

const quoted = (text: string): string => `“${inSentence(text)}”`;

function windowFaults({ costs, earliest, latest }: Project, row: number): LinkFault[] {
  if (costs.length === 0 && (earliest ?? latest))
    return [
      {
        row,
        field: earliest ? 'earliest' : 'latest',
        message: 'A row with no cost runs while its parts do. Give them the start window instead.',
      },
    ];
  return earliest && latest && earliest > latest
    ? [{ row, field: 'latest', message: 'The latest start is before the earliest. Correct one of them.' }]
    : [];
}

function rowFaults(portfolio: Portfolio, row: number, species: ReadonlySet<string>): LinkFault[] {
  const project = portfolio.projects[row];
  const faults: LinkFault[] = [];
  for (const field of ['needs', 'after'] as const) {
    const unknown = project[field]?.find((id) => !indexById(portfolio.projects).has(id));
    if (unknown !== undefined)
      faults.push({
        row,
        field,
        message: `No row has the id ${quoted(unknown)}. Correct it, or add that row.`,
      });
  }
  const helped = new Set<string>();
  for (const { species: id } of project.helps ?? []) {
    if (!species.has(id))
      faults.push({
        row,
        field: 'helps',
        message: `There is no species ${quoted(id)}. Correct it, or add that species.`,
      });
    if (helped.has(id))
      faults.push({ row, field: 'helps', message: `${quoted(id)} has two chances. Keep one.` });
    helped.add(id);
  }
  if (project.costs.length === 0 && !project.needs?.length && !project.after?.length)
    faults.push({
      row,
      field: 'costs',
      message: 'Give at least one year a cost, or name the rows that it needs.',
    });
  return [...faults, ...windowFaults(project, row)];
}

/** Follows the links from a row that could not be ordered, until they come round. */
function circleFault(portfolio: Portfolio): LinkFault | undefined {
  const { projects } = portfolio;
  const { order, needs } = networkOf(portfolio);
  const ordered = new Set(order);
  const path = new Set<number>();
  let row = projects.findIndex((_, i) => !ordered.has(i));
  if (row < 0) return undefined;
  for (; !path.has(row); row = (needs[row].find((link) => !ordered.has(link.row)) as Link).row) path.add(row);
  const [first, ...others] = [...path].slice([...path].indexOf(row)).map((i) => projects[i].id);
  const through = others.length ? ` through ${listed(others.map(quoted))}` : '';
  return {
    row,
    field: projects[row].needs?.includes(others[0] ?? first) ? 'needs' : 'after',
    message: `The links form a circle: ${quoted(first)} needs itself${through}. Remove one of these links.`,
  };
}

function sizeFault(portfolio: Portfolio): LinkFault | undefined {
  const network = networkOf(portfolio);
  let [links, chances] = [0, 0];
  for (const row of network.order) {
    links += network.needs[row].length && withNeeds(network, [row]).size - 1;
    chances += portfolio.projects[row].helps?.length ?? 0;
    if (links > MAX_LINKS)
      return {
        row,
        field: 'needs',
        message: `There are over ${formatCount(MAX_LINKS)} links, counting those through other rows. Merge some rows, or split the portfolio.`,
      };
    if (chances > MAX_CHANCES)
      return {
        row,
        field: 'helps',
        message: `There are over ${formatCount(MAX_CHANCES)} chances. Group some species, or split the portfolio.`,
      };
  }
}

/** Only a portfolio with none of these may be planned, whether it comes from a sheet, a plan file or an edit. */
export function linkFaults(portfolio: Portfolio): LinkFault[] {
  const species = new Set(portfolio.species?.map(({ id }) => id));
  const faults = portfolio.projects.flatMap((_, row) => rowFaults(portfolio, row, species));
  const whole = isLinked(portfolio) && (circleFault(portfolio) ?? sizeFault(portfolio));
  return whole ? [...faults, whole] : faults;
}
