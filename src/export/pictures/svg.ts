import { BASELINE, FONT, type Picture, type Shape } from './picture';

/** Users' text stays text, and loses only the characters that XML forbids. */
const escaped = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const short = (value: number): number => Number(value.toFixed(2));

function element(shape: Shape): string {
  if (shape.kind === 'line') {
    const points = shape.points.map((point) => point.map(short).join()).join(' ');
    return `<polyline points="${points}" fill="none" stroke="${shape.colour}" stroke-width="${shape.width ?? 1}"${shape.dashed ? ' stroke-dasharray="6 5"' : ''}/>`;
  }
  const [x, y] = shape.at.map(short);
  if (shape.kind === 'box')
    return `<rect x="${x}" y="${y}" width="${short(shape.size[0])}" height="${short(shape.size[1])}" fill="${shape.colour}"/>`;
  const { text, size, colour, align = 'start', bold, upright } = shape;
  const style = `${bold ? ' font-weight="bold"' : ''}${upright ? ` transform="rotate(-90 ${x} ${y})"` : ''}`;
  return `<text x="${x}" y="${short(y + size * BASELINE)}" font-size="${size}" fill="${colour}" text-anchor="${align}"${style}>${escaped(text)}</text>`;
}

export const toSvg = ({ title, width, height, shapes }: Picture): string =>
  [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONT}" role="img">`,
    `<title>${escaped(title)}</title>`,
    ...shapes.map(element),
    '</svg>\n',
  ].join('\n');
