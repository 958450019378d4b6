import { z } from './zod';

const mostKept = z.boolean();
const proven = z.object({ mostKept });

/** What older files say of the locks and rules that a plan sets aside. Their explanations are worked out anew. */
const olderPlan = z.looseObject({
  conflicts: z.array(
    z.looseObject({
      kind: z.string(),
      ids: z.array(z.string()),
      setAside: z.array(z.string()),
      mostKept: mostKept.optional(),
      proven: proven.optional(),
    }),
  ),
  ruleClash: z.object({ setAside: z.array(z.object({ quota: z.unknown() })), proven }).optional(),
});

/** A stored plan with its `conflicts` and `ruleClash`, if it has those, turned into `impossible` and `clash`. */
export function withConflictsMerged(written: unknown): unknown {
  const { data } = olderPlan.safeParse(written);
  if (!data) return written;
  const { conflicts, ruleClash, ...rest } = data;
  const clashing = conflicts.filter(({ kind, ids }) => kind === 'money' || ids.length > 1);
  const impossible = conflicts
    .filter((conflict) => !clashing.includes(conflict))
    .map((conflict) => ({
      ...conflict,
      id: conflict.ids[0],
      kind: conflict.kind === 'links' ? 'tooEarly' : conflict.kind,
    }));
  const parts = [
    ...clashing.map((one) => one.proven?.mostKept ?? one.mostKept),
    ...(ruleClash ? [ruleClash.proven.mostKept] : []),
  ];
  const clash = {
    locks: clashing.flatMap(({ setAside }) => setAside),
    quotas: ruleClash?.setAside.map(({ quota }) => quota) ?? [],
    // Each part was settled after the one before it, which proves nothing of them together.
    mostKept: parts.length === 1 && parts[0],
  };
  return { ...rest, impossible, ...(parts.length > 0 && { clash }) };
}
