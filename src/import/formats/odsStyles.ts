import { powerOfSuffix } from '../cells/display';
import type { NumberFormat } from '../cells/sheet';
import { attribute } from './xml';
import type { XmlVisitor } from './xml';

export interface CellStyle extends Pick<NumberFormat, 'abridged' | 'suffixPower'> {
  readonly struck?: boolean;
}

/** A style of a cell, a sheet or a number, as written. */
interface Definition {
  readonly parent?: string;
  /** The style of a cell's number, or of a number that is positive. */
  numbers?: string;
  struck?: boolean;
  hidden?: boolean;
  raised?: boolean;
  abridged?: boolean;
  /** The text after the digits. */
  suffix?: string;
}

const DEFINITIONS = ['style', 'number-style', 'currency-style'];
const MAX_ANCESTORS = 10;

/** Collects the styles of an ods file as its XML is scanned. */
export class OdsStyles implements XmlVisitor {
  private readonly definitions = new Map<string | undefined, Definition>();
  private readonly resolved = new Map<string | undefined, CellStyle>();
  private current?: Definition;

  open(name: string, attributes: string): void {
    const value = (wanted: string): string | undefined => attribute(attributes, wanted);
    if (DEFINITIONS.includes(name)) {
      this.current = { parent: value('parent-style-name'), numbers: value('data-style-name') };
      this.definitions.set(value('name') ?? '', this.current);
    }
    if (!this.current) return;
    if (name === 'table-properties') this.current.hidden = value('display') === 'false';
    if (name === 'map') this.current.numbers ??= value('apply-style-name');
    if (name === 'number')
      Object.assign(this.current, { abridged: Number(value('display-factor')) > 1, suffix: '' });
    if (name === 'text-properties')
      this.current.raised = /^(?:super|[1-9])/.test(value('text-position') ?? '');
    const line = name === 'text-properties' && value('text-line-through-style');
    if (line) this.current.struck = line !== 'none';
  }

  close(name: string): void {
    if (DEFINITIONS.includes(name)) this.current = undefined;
  }

  text(text: string): void {
    if (this.current?.suffix !== undefined) this.current.suffix += text;
  }

  hidesSheet(name: string | undefined): boolean {
    return this.definitions.get(name)?.hidden ?? false;
  }

  raises(name: string | undefined): boolean {
    return this.definitions.get(name)?.raised ?? false;
  }

  of(name: string | undefined): CellStyle {
    const style = this.resolved.get(name) ?? this.resolve(name);
    this.resolved.set(name, style);
    return style;
  }

  private resolve(name: string | undefined): CellStyle {
    const line: Definition[] = [];
    for (
      let own = this.definitions.get(name);
      own && line.length < MAX_ANCESTORS;
      own = this.definitions.get(own.parent)
    )
      line.push(own);
    const numbers = this.definitions.get(line.find((style) => style.numbers)?.numbers);
    const { abridged, suffix = '' } = this.definitions.get(numbers?.numbers) ?? numbers ?? {};
    return {
      struck: line.find((style) => style.struck !== undefined)?.struck,
      abridged,
      suffixPower: abridged ? undefined : powerOfSuffix(suffix),
    };
  }
}
