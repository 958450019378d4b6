import { BASELINE, FONT, type Picture, type Shape } from './picture';

/** The largest canvas that every browser can paint. */
const MAX_PIXELS = 16_000_000;

function paint(pen: OffscreenCanvasRenderingContext2D, shape: Shape): void {
  pen.fillStyle = pen.strokeStyle = shape.colour;
  if (shape.kind === 'box') return pen.fillRect(...shape.at, ...shape.size);
  if (shape.kind === 'line') {
    pen.lineWidth = shape.width ?? 1;
    pen.setLineDash(shape.dashed ? [6, 5] : []);
    pen.beginPath();
    for (const point of shape.points) pen.lineTo(...point);
    return pen.stroke();
  }
  const { text, at, size, align = 'start', bold, upright } = shape;
  pen.save();
  pen.font = `${bold ? 'bold ' : ''}${size}px ${FONT}`;
  pen.textAlign = align === 'middle' ? 'center' : align;
  pen.translate(...at);
  if (upright) pen.rotate(-Math.PI / 2);
  pen.fillText(text, 0, size * BASELINE);
  pen.restore();
}

export function toPng({ width, height, shapes }: Picture): Promise<Blob> {
  // Twice the size gives sharp text.
  const scale = Math.min(2, Math.sqrt(MAX_PIXELS / (width * height)));
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  const pen = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  pen.scale(scale, scale);
  for (const shape of shapes) paint(pen, shape);
  return canvas.convertToBlob({ type: 'image/png' });
}
