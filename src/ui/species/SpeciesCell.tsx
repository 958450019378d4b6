import type { ReactNode } from 'react';
import { MAX_BENEFIT } from '../../model/limits';
import type { Species } from '../../model/portfolio';
import { BASELINE_FIELDS, ENDS, isOnWrongSide } from '../../model/ranges';
import { parseShare, parseTypedNumber, SHARE_CURE } from '../../model/typed';
import { rangeCure } from '../../model/typedProject';
import { setSpecies } from '../../store/projectEdits';
import { Cell } from '../common/Cell';

export const asPercent = (chance: number): string => `${Number((100 * chance).toFixed(2))}%`;

const SHARE = { write: asPercent, parse: parseShare, most: 1, cure: SHARE_CURE };

const FIELDS = {
  weight: {
    title: 'Weight',
    write: String,
    parse: parseTypedNumber,
    most: MAX_BENEFIT,
    cure: 'Type a number of 0 or more.',
  },
  baseline: { title: 'Baseline', ...SHARE },
  lowBaseline: { title: 'Low baseline', ...SHARE },
  highBaseline: { title: 'High baseline', ...SHARE },
  target: { title: 'Target', ...SHARE },
};

export function SpeciesCell({
  species,
  field,
  placeholder,
}: {
  species: Species;
  field: keyof typeof FIELDS;
  placeholder?: string;
}): ReactNode {
  const { title, write, parse, most, cure } = FIELDS[field];
  const value = species[field];
  const commit = (text: string): string | undefined => {
    const typed = parse(text);
    if (!((typed ?? NaN) <= most) && (text !== '' || field === 'weight' || field === 'baseline')) return cure;
    const changed = { ...species, [field]: typed };
    const end = ENDS.find((one) => isOnWrongSide(one, changed[BASELINE_FIELDS[one]], changed.baseline));
    if (end)
      return rangeCure(
        'baseline',
        end,
        [changed[BASELINE_FIELDS[end]] ?? 0, changed.baseline].map(asPercent),
      );
    if (typed !== value) setSpecies(changed);
  };
  return (
    <Cell
      label={`${title} of ${species.id}`}
      numeric
      placeholder={placeholder}
      value={value === undefined ? '' : write(value)}
      onCommit={commit}
    />
  );
}
