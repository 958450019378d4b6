import { project } from './portfolios';

const ROWS = [
  ['C1', 'Mill Creek at Route 9', 120_400, [18_000_000], 0.9, 12.5, -3],
  ['C2', 'Alder Brook', 64_000, [9_000_000, 2_000_000], 0.6, 4, 1.5],
  ['C3', 'Fern Hollow ford', 17_800, [0], 0.8, null, -0.5],
  ['C4', 'Quarry Road', 42, [25_000_000], 0.5, 1200, 2],
  ['C5', 'Tannery weir', 9000, [4_000_000], 0.7, 0.25, null],
];

/** Rows that are no species, with a benefit in acres, two figures and one free project. */
export const culverts = ({ uncertain = false } = {}) => ({
  name: 'Culverts',
  currency: '$',
  rowsAre: 'projects',
  benefitName: 'Habitat opened',
  benefitUnit: 'acres',
  textColumns: ['County'],
  figureColumns: ['Stream miles', 'Change in water level (ft)'],
  projects: ROWS.map(([id, name, benefit, costs, feasibility, ...figures], i) => ({
    ...project(id, benefit, costs, uncertain ? feasibility : 1),
    name,
    texts: [i % 2 ? 'Clark' : 'Lewis'],
    figures,
  })),
});
