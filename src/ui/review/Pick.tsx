import { useId, type ReactNode } from 'react';
import type { WhichEstimate } from '../../model/recipe';

interface Props<Value> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly (readonly [value: Value, label: string])[];
  readonly onChange: (value: Value) => void;
}

/** A select with its label. */
export function Pick<Value extends string | number>({
  label,
  value,
  options,
  onChange,
}: Props<Value>): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={({ target }) => onChange(options[target.selectedIndex][0])}>
        {options.map(([own, name]) => (
          <option key={own} value={own}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}

const SCALES = [
  [0, 'Units'],
  [3, 'Thousands'],
  [6, 'Millions'],
  [9, 'Billions'],
  [5, 'Lakhs'],
  [7, 'Crores'],
  [-2, 'Cents'],
] as const;

export function ScalePick(props: Omit<Props<number>, 'options'>): ReactNode {
  // The rare ones are only there where the sheet itself has said so.
  return <Pick {...props} options={SCALES.filter(([power], k) => k < 3 || power === props.value)} />;
}

const ESTIMATE_OPTIONS = [
  ['best', 'Best estimates'],
  ['low', 'Low estimates'],
  ['high', 'High estimates'],
] as const;

export const EstimatePick = (props: Omit<Props<WhichEstimate>, 'options'>): ReactNode => (
  <Pick {...props} options={ESTIMATE_OPTIONS} />
);
