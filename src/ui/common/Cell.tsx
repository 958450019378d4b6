import type { ClipboardEvent, KeyboardEvent, ReactNode } from 'react';
import { Field } from './Field';

const NEIGHBOURS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] } as const;

function moveFocus(from: HTMLInputElement, [rows, columns]: readonly [number, number]): void {
  const row = from.closest('tr') as HTMLTableRowElement;
  const inputsOf = (of?: Element | null): HTMLInputElement[] => [...(of?.querySelectorAll('input') ?? [])];
  const beside = (of: Element): Element | null =>
    [of.previousElementSibling, of, of.nextElementSibling][rows + 1];
  let next = beside(row);
  while (next?.querySelector('.divider')) next = beside(next);
  const input = inputsOf(next)[inputsOf(row).indexOf(from) + columns];
  input?.focus();
  input?.select();
}

function moveByArrow(event: KeyboardEvent): void {
  const input = event.target as HTMLInputElement;
  const step = NEIGHBOURS[event.key as keyof typeof NEIGHBOURS];
  // Left and right move the caret, until it is at that end of the text.
  const isInText =
    step?.[1] < 0 ? input.selectionStart !== 0 : step?.[1] > 0 && input.selectionEnd !== input.value.length;
  if (!step || isInText || event.shiftKey) return;
  event.preventDefault();
  moveFocus(input, step);
}

export interface CellProps {
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  readonly numeric?: boolean;
  /** Returns what is wrong with the text, if anything. */
  readonly onCommit: (text: string) => string | undefined;
  readonly onPaste?: (event: ClipboardEvent) => void;
}

/** A cell that is edited where it stands, as in a spreadsheet. A bad value stays in it, marked, with the cure. */
export function Cell({ onPaste, ...props }: CellProps): ReactNode {
  return (
    <div onKeyDown={moveByArrow} onPaste={onPaste}>
      <Field
        {...props}
        caption={false}
        className={`cell ${props.numeric ? '' : 'words'}`}
        onEntered={(input) => moveFocus(input, NEIGHBOURS.ArrowDown)}
      />
    </div>
  );
}
