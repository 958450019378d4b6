// Units of measure in headings, such as the "ha" of "Area (ha)".
import { plainWords } from './words';

const MEASURE =
  /\b(?:ha|hectares|acres|(?:sq )?(?:km|mi|miles|ft|feet|metres|meters)(?: 2)?|m 2|kg|tonnes|tons|days|hours|votes|people|residents|visitors|households|jobs|species|individuals|pairs|plants|trees|seedlings|sites)\b/;

/** What a column of numbers counts, where its heading says. */
export const measureIn = (heading: string): string | undefined =>
  MEASURE.exec(plainWords(heading.replace('²', ' 2')))?.[0].replace(' 2', '²');
