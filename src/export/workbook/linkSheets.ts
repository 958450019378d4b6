// What a linked portfolio adds to a workbook. All but the prospects is laid out as the importer expects.
import { prospects } from '../../insight/species';
import { reaches, targetShown } from '../../model/gains';
import { joinIds } from '../../model/links';
import type { Portfolio, Project } from '../../model/portfolio';
import { hasChanceRanges } from '../../model/ranges';
import type { Report } from '../report';
import { percentCell, tidy, type Row } from './sheets';

export const LINK_HEADINGS = ['Needs', 'After', 'Alternative for'];

export const linkCells = ({ needs, after, alternativeFor }: Project): Row => [
  needs && joinIds(needs),
  after && joinIds(after),
  alternativeFor,
];

export function speciesSheets(portfolio: Portfolio): Record<string, Row[]> {
  const { projects, species = [], chancesAllowForFeasibility } = portfolio;
  const ifRanged = (...cells: Row): Row => (hasChanceRanges(portfolio) ? cells : []);
  return {
    Species: [
      ['Species', 'Weight', 'Baseline', ...ifRanged('Low baseline', 'High baseline'), 'Target'],
      ...species.map((one) => [
        one.id,
        one.weight,
        one.baseline,
        ...ifRanged(one.lowBaseline, one.highBaseline),
        one.target,
      ]),
    ],
    Chances: [
      [
        'Project id',
        'Species',
        chancesAllowForFeasibility ? 'Chance, allowing for feasibility' : 'Chance if it succeeds',
        ...ifRanged('Low chance', 'High chance'),
      ],
      ...projects.flatMap(({ id, helps = [] }) =>
        helps.map((help) => [id, help.species, help.chance, ...ifRanged(help.low, help.high)]),
      ),
    ],
  };
}

export function prospectRows({ portfolio, settings, plan }: Report): Row[] {
  const { targets } = settings;
  return [
    [
      'Species',
      'Weight',
      'Chance without the plan',
      'Chance with the plan',
      'Target',
      'Reached',
      'Helped by',
    ],
    ...prospects(portfolio, settings, plan).map(({ species, chance, row }) => {
      const target = targetShown(species, targets);
      return [
        species.id,
        tidy(species.weight),
        percentCell(species.baseline),
        percentCell(chance),
        ...(target === undefined
          ? [undefined, undefined]
          : [percentCell(target), reaches(chance, target) ? 'Yes' : 'No']),
        row === undefined ? undefined : portfolio.projects[row].id,
      ];
    }),
  ];
}
