import { parseNumberFormat } from '../cells/display';
import type { NumberFormat } from '../cells/sheet';
import { attribute, scanXml } from './xml';

export interface Style {
  readonly format?: NumberFormat;
  readonly struck: boolean;
}

const BUILT_IN: Readonly<Record<number, string>> = {
  2: '0.00',
  9: '0%',
  10: '0%',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
};

/** The other built-in dates look as the reader's own computer is set, so they get the neutral form. */
function builtInFormat(id: number): string | undefined {
  const isDate =
    (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
  return BUILT_IN[id] ?? (isDate ? 'yyyy-mm-dd' : undefined);
}

/** By the index that cells give. */
export function readStyles(xml: string): Style[] {
  const formats = new Map<number, NumberFormat>();
  const struckFonts: boolean[] = [];
  const styles: Style[] = [];
  let section = '';
  scanXml(xml, {
    open(name, attributes) {
      if (['numFmts', 'fonts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) section = name;
      if (section === 'fonts' && name === 'font') struckFonts.push(false);
      if (section === 'fonts' && name === 'strike')
        struckFonts[struckFonts.length - 1] = !['0', 'false'].includes(attribute(attributes, 'val') ?? '');
      if (name !== 'numFmt' && name !== 'xf') return;
      const id = Number(attribute(attributes, 'numFmtId'));
      if (section === 'numFmts')
        formats.set(id, parseNumberFormat(attribute(attributes, 'formatCode') ?? ''));
      if (section !== 'cellXfs') return;
      const builtIn = builtInFormat(id);
      if (builtIn && !formats.has(id)) formats.set(id, parseNumberFormat(builtIn));
      styles.push({
        format: formats.get(id),
        struck: struckFonts[Number(attribute(attributes, 'fontId'))] ?? false,
      });
    },
  });
  return styles;
}
