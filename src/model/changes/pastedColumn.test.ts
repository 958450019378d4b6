import { expect, it } from 'vitest';
import { portfolioOf, project } from '../../testing/portfolios';
import { pastedColumn } from './pastedColumn';

const work = {
  portfolio: portfolioOf(...['a', 'b', 'c'].map((id) => project(id, 1, [100]))),
  firstYear: null,
};

function paste(text, ids = ['c', 'a', 'b']) {
  const pasted = pastedColumn(text, work, {
    heading: 'Benefit',
    numeric: true,
    edit: (benefit) => ({ benefit }),
    ids,
  });
  return pasted.portfolio?.projects.map(({ benefit }) => benefit) ?? pasted;
}

it.each([
  ['5\r\n6\r\n', [6, 1, 5]],
  ['benefit\n5\n6\n7', [6, 7, 5]],
  ['Id\tAcres\nb\t2,5\n\na\t0\n', [0, 2.5, 1]],
  ['202,242\n950\n1,234,567.5', [950, 1_234_567.5, 202_242]],
])('fills the rows from %j', (text, benefits) => expect(paste(text)).toEqual(benefits));

it.each([
  ['5\nlots\n7', 'Line 2, for “a”, says “lots”. Type a number of 0 or more'],
  ['N/A\n5', 'Line 1, for “c”, says “N/A”'],
  ['5\n\n7', 'Line 2, for “a”, is empty'],
  ['0,5\n1,200', 'Line 2, for “a”, says “1,200”'],
  ['1,200\n3,400', 'Line 1, for “c”, says “1,200”'],
  ['1\n2\n3\n4', 'That is 4 values for 3 rows'],
  ['a\t1\nx\t2', 'Line 2: no project has the id “x”'],
  ['a\t1\na\t2', 'Line 2: “a” is listed twice'],
  ['a\t1\t2', 'Line 1 has 3 cells'],
])('takes nothing from %j', (text, fault) => expect(paste(text)).toContain(fault));

it('names the line of a fault that only the rows together have', () => {
  const target = { heading: 'Needs', edit: (needs) => ({ needs }), ids: [] };
  expect(pastedColumn('b\ta\na\tb', work, target)).toContain('Line 2: The links form a circle');
});
