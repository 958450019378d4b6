// Tables that Torreya wrote itself, told by their headings.
import { hasHeading } from './findHeader';
import type { Header } from './findHeader';
import { plainWords } from '../columns/headings';

function headingsOf(header: Header | undefined): Set<string> {
  return new Set([...(header?.columns.values() ?? [])].map(({ text }) => plainWords(text)));
}

export function isExportedSchedule(header: Header | undefined): boolean {
  const headings = headingsOf(header);
  return (
    ['start year', 'end year', 'effective benefit'].every((text) => headings.has(text)) &&
    !hasHeading(header, 'benefit')
  );
}

export function isExportedProjects(header: Header | undefined): boolean {
  const headings = headingsOf(header);
  return ['project id', 'effective benefit', 'decision', 'lock'].every((text) => headings.has(text));
}
