import { useId, useState, type ReactNode } from 'react';
import { groupedAmount, parseTypedAmount, type Cents } from '../../model/money';
import { parseTypedNumber } from '../../model/typed';

interface Common {
  readonly label: string;
  /** Shown in place of `label`, which stays the field's name for assistive technology. */
  readonly caption?: ReactNode;
  readonly className?: string;
  readonly placeholder?: string;
  readonly suffix?: string;
  readonly autoFocus?: boolean;
}

interface FieldProps extends Common {
  readonly value: string;
  readonly prefix?: string;
  readonly numeric?: boolean;
  /** Called when Enter has committed. */
  readonly onEntered?: (input: HTMLInputElement) => void;
  /** Returns what is wrong with the text, if anything. */
  readonly onCommit: (text: string) => string | undefined;
}

/** Enter or leaving commits; Escape goes back. Text that is refused stays, to be corrected. */
export function Field({
  label,
  caption,
  className = '',
  placeholder,
  prefix,
  suffix,
  autoFocus,
  numeric,
  value,
  onCommit,
  onEntered,
}: FieldProps): ReactNode {
  const id = useId();
  const [typed, setTyped] = useState<{ text: string; error?: string }>();
  const [lastValue, setLastValue] = useState(value);
  if (value !== lastValue) {
    setLastValue(value);
    setTyped(undefined);
  }
  const commit = (): boolean => {
    const error = typed && onCommit(typed.text.trim());
    setTyped(error ? { ...typed, error } : undefined);
    return !error;
  };
  return (
    <div className={`field ${className}`}>
      {caption ?? <label htmlFor={id}>{label}</label>}
      <span className="field-box">
        {prefix}
        <input
          id={id}
          type="text"
          inputMode={numeric ? 'decimal' : undefined}
          autoComplete="off"
          autoFocus={autoFocus}
          placeholder={placeholder}
          aria-label={caption === undefined ? undefined : label}
          data-untouched={typed ? undefined : true}
          aria-invalid={typed?.error ? true : undefined}
          aria-describedby={typed?.error ? `${id}-error` : undefined}
          value={typed?.text ?? value}
          onChange={(event) => setTyped({ text: event.target.value })}
          onBlur={commit}
          onKeyDown={({ key, currentTarget }) => {
            if (key === 'Enter' && commit()) onEntered?.(currentTarget);
            if (key === 'Escape') setTyped(undefined);
          }}
        />
        {suffix}
      </span>
      {typed?.error && (
        <p id={`${id}-error`} role="alert" className="error small">
          {typed.error}
        </p>
      )}
    </div>
  );
}

interface ValueProps extends Common {
  readonly value: number | undefined;
  readonly onChange: (value: number) => void;
  /** Without it, the field may not be left empty. */
  readonly onClear?: () => void;
}

const commitWith =
  ({ onChange, onClear }: ValueProps, parse: (text: string) => number | undefined, cure: string) =>
  (text: string): string | undefined => {
    const value = parse(text);
    if (value !== undefined) onChange(value);
    else if (text === '' && onClear) onClear();
    else return cure;
  };

export function MoneyField(props: ValueProps & { readonly currency: string }): ReactNode {
  const { value, currency } = props;
  const parse = (text: string): Cents | undefined => parseTypedAmount(text, currency);
  return (
    <Field
      {...props}
      numeric
      prefix={currency}
      value={value === undefined ? '' : groupedAmount(value)}
      onCommit={commitWith(
        props,
        parse,
        'Type an amount from 0 to 9 trillion, such as 2,400,000.50 or 2.4M.',
      )}
    />
  );
}

export function NumberField(
  props: ValueProps & { readonly min: number; readonly max: number; readonly whole?: boolean },
): ReactNode {
  const { label, value, min, max, whole, suffix = '', className = '' } = props;
  // The unit may be typed too, whether it stands after the field or in its label.
  const unit = label.endsWith('(%)') ? '%' : suffix;
  const parse = (text: string): number | undefined => {
    const number = parseTypedNumber(text.replace(unit, '')) ?? NaN;
    return number >= min && number <= max && (!whole || Number.isInteger(number)) ? number : undefined;
  };
  return (
    <Field
      {...props}
      numeric
      className={`short ${className}`}
      value={String(value ?? '')}
      onCommit={commitWith(props, parse, `Type a ${whole ? 'whole ' : ''}number from ${min} to ${max}.`)}
    />
  );
}
