import { counted, shortened } from '../../model/words';
import { goalPhrase } from '../../wording/estimates';
import { formatFor } from '../../wording/format';
import { overYears } from '../../wording/memo';
import { moneyPhrase } from '../../wording/money';
import { proofPhrases } from '../../wording/proof';
import type { Report } from '../report';

/** A picture as plain shapes, so that one drawing can be written as SVG or painted as PNG. */
export interface Picture {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export type Point = readonly [x: number, y: number];

interface Words {
  readonly kind: 'text';
  readonly text: string;
  /** Of the middle of the line. */
  readonly at: Point;
  readonly size: number;
  readonly colour: string;
  readonly align?: 'start' | 'middle' | 'end';
  readonly bold?: boolean;
  readonly upright?: boolean;
}

export type Shape =
  | { readonly kind: 'box'; readonly at: Point; readonly size: Point; readonly colour: string }
  | {
      readonly kind: 'line';
      readonly points: readonly Point[];
      readonly colour: string;
      readonly width?: number;
      readonly dashed?: boolean;
    }
  | Words;

export const FONT = "'Segoe UI', Helvetica, Arial, sans-serif";

/** How far a line's baseline is below its middle, as a share of its size. */
export const BASELINE = 0.35;

/** The light theme's colours: a slide should not depend on the theme that it was saved from. */
export const COLOURS = {
  paper: '#ffffff',
  ink: '#1b211e',
  muted: '#59625c',
  line: '#dedfd8',
  accent: '#1c6b51',
  bar: '#559f84',
  greys: ['#efefea', '#dcdfe4', '#bcc2cb', '#959eab', '#636d7c', '#3d4552'],
  blues: ['#efefea', '#d6e4f5', '#b0c9ea', '#82a7d8', '#3f6aa6', '#25426e'],
  shades: ['#efefea', '#cfe8db', '#a2d1ba', '#69b293', '#2c7c5f', '#124d38'],
};

/** A 16:9 slide, and the space left at its edges and for its title. */
export const SLIDE = { width: 1280, height: 720, margin: 40, top: 104 };

export const words = (text: string, at: Point, style: Partial<Words> = {}): Words => ({
  kind: 'text',
  text,
  at,
  size: 14,
  colour: COLOURS.muted,
  ...style,
});

/** Puts `shapes` on a slide, under a title and a line that says which plan it is. */
export function slide(
  title: string,
  { portfolio, settings, plan, firstYear }: Report,
  shapes: readonly Shape[],
  height = SLIDE.height,
): Picture {
  const { width, margin } = SLIDE;
  const format = formatFor(portfolio, firstYear);
  const fitted = (text: string, size: number): string => shortened(text, width - 2 * margin, size);
  const whole = `${title}: ${portfolio.name}`;
  const figures = `${counted(plan.count, 'project')} for ${format.roundMoney(plan.cost)}${overYears(plan)}`;
  const about = `${goalPhrase(settings)}, ${moneyPhrase(settings, format)}: ${figures}. ${proofPhrases(plan, settings)[0]}.`;
  return {
    title: whole,
    width,
    height,
    shapes: [
      { kind: 'box', at: [0, 0], size: [width, height], colour: COLOURS.paper },
      words(fitted(whole, 24), [margin, 38], { size: 24, bold: true, colour: COLOURS.ink }),
      words(fitted(about, 12), [margin, 68], { size: about.length > 150 ? 12 : 14 }),
      ...shapes,
    ],
  };
}
