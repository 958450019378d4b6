/** New pieces of text, and runs of the earlier text's pieces: from one index up to another. */
export type Delta = (string | [from: number, to: number])[];

/** Cuts JSON at each object, so that an unchanged project is an unchanged piece. */
const CUT = '{';

export function deltaBetween(before: string, after: string): Delta {
  const pieces = before.split(CUT);
  const indexOf = new Map(pieces.map((piece, index) => [piece, index]));
  const delta: Delta = [];
  for (const piece of after.split(CUT)) {
    const run = delta.at(-1);
    if (Array.isArray(run) && pieces[run[1]] === piece) {
      run[1]++;
    } else {
      const index = indexOf.get(piece);
      delta.push(index === undefined ? piece : [index, index + 1]);
    }
  }
  return delta;
}

export function applyDelta(before: string, delta: Delta): string {
  const pieces = before.split(CUT);
  return delta.flatMap((part) => (Array.isArray(part) ? pieces.slice(...part) : part)).join(CUT);
}
