import { useId, type ReactNode } from 'react';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly fault?: string;
  readonly onChange: (text: string) => void;
}

/** A field of a form, which is checked when the whole form is saved. */
export function FormField({ label, value, fault, onChange }: Props): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="text"
        autoComplete="off"
        value={value}
        aria-invalid={fault ? true : undefined}
        aria-describedby={fault && `${id}-fault`}
        onChange={({ target }) => onChange(target.value)}
      />
      {fault && (
        <p id={`${id}-fault`} role="alert" className="error small">
          {fault}
        </p>
      )}
    </div>
  );
}
