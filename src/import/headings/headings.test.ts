import { expect, test } from 'vitest';
import { readHeading } from './headings';

test.each([
  'Year 3',
  'Y3',
  'yr_3',
  'YEAR  3 COST',
  'Year3Cost',
  'Cost year 3 ($000)',
  '3rd year',
  'Year three',
  'Cost 3',
  'Año 3',
  'Year 3 (NZD)',
  'year_3_usd',
  'Year 3 total',
  'Year 3¹',
  'Year 3 (£m)',
])('%s is the third year', (text) => expect(readHeading(text)).toEqual({ kind: 'year', ordinal: 3 }));

test.each([
  '2029',
  'FY29',
  'FYE 2029',
  'FY 2029',
  'FY2029/30',
  '2029-30',
  '2029–2030',
  'FY29/30',
  'Cost 2029 €',
  '2029-01-01',
  'Year 3 (2029)',
])('%s is 2029', (text) => expect(readHeading(text)).toMatchObject({ kind: 'year', calendar: 2029 }));

test.each([
  ['Benefit score', 'benefit'],
  ['Conservation value', 'benefit'],
  ['TaxonomicUniqueness', 'uniqueness'],
  ['Distinctiveness (0-1)', 'uniqueness'],
  ['Chance of success %', 'feasibility'],
  ['P(success)', 'feasibility'],
  ['unique_id', 'label'],
  ['Scientific name', 'label'],
  ['Total 2027-2031', 'total'],
  ['5 year total', 'total'],
  ['Cost', 'total'],
  ['Best.Cost', 'total'],
  ['Cost/yr', 'annual'],
  ['Start year', 'start'],
  ['Duration (years)', 'duration'],
  ['Fiscal year', 'when'],
  ['Benefit without project', 'without'],
  ['Years 6-10', 'band'],
  ['2027-2031', 'band'],
  ['2030+', 'band'],
])('%s is the %s', (text, kind) => expect(readHeading(text)?.kind).toBe(kind));

test.each([
  'Effective benefit',
  'Benefit per year',
  'Benefit notes',
  'Cost type',
  'Cost per hectare',
  'Population 2020',
  'Year 1 staff',
])('%s has no role', (text) => expect(readHeading(text)).toBeUndefined());

test.each([
  ['Q3 2027', { calendar: 2027, part: { number: 3, of: 4 } }],
  ['3Q27', { calendar: 2027, part: { number: 3, of: 4 } }],
  ['Year 2 Q1', { ordinal: 2, part: { number: 1, of: 4 } }],
  ['1st half, year 2', { ordinal: 2, part: { number: 1, of: 2 } }],
  ['Sept-27', { calendar: 2027, part: { number: 9, of: 12 } }],
  ['2027-03', { calendar: 2027, part: { number: 3, of: 12 } }],
])('%s is part of a year', (text, heading) => expect(readHeading(text)).toMatchObject(heading));
