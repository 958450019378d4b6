import { planFault } from '../../model/check';
import { fingerprintOf } from '../../model/fingerprint';
import { indexById } from '../../model/portfolio';
import { inSentence } from '../../model/words';
import { standingPortfolio, type KeptPlan, type Work } from '../../model/work';
import { catalogue, figuresOf } from '../../solver/problem/catalogue';
import { withConflictsMerged } from './olderPlans';
import { FORMAT, sealOf, VERSION } from './planFile';
import { planSchema, workSchema } from './planSchema';
import { z } from './zod';

const envelope = z.object({
  format: z.literal(FORMAT),
  version: z.int().min(1),
  // As written, which is what the seal is of.
  settings: z.unknown().optional(),
  plan: z.unknown().optional(),
});

/** The plan that was stored with the work, or what is wrong with it. */
function checkedPlan(work: Work, written: z.infer<typeof envelope>): KeptPlan | string {
  const [portfolio, { settings }] = [standingPortfolio(work), work];
  const { data } = planSchema.safeParse(withConflictsMerged(written.plan));
  if (!data) return 'it is damaged';
  const { funded, seal, ...claims } = data;
  const starts = new Uint8Array(portfolio.projects.length);
  for (const { id, start } of funded) {
    const i = indexById(portfolio.projects).get(id);
    if (i === undefined) return `it funds ${inSentence(id)}, which is not among the projects`;
    starts[i] = start;
  }
  const kept = { ...figuresOf(catalogue(portfolio, settings), starts), starts, ...claims };
  const isSealed =
    seal === sealOf(fingerprintOf(portfolio, settings), written.settings, written.plan as object);
  return planFault(portfolio, settings, kept) ?? (isSealed ? kept : 'the file has been altered since');
}

/** `fault` completes a sentence that begins with the file's name. `warning` is a sentence of its own. */
export type PlanFileReading = { readonly work: Work; readonly warning?: string } | { readonly fault: string };

const DAMAGED = 'is damaged or cut short. Use another copy of it.';

export function readPlanFile(text: string): PlanFileReading {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return { fault: DAMAGED };
  }
  const { data: written, error } = envelope.safeParse(json);
  if (!written) {
    const isOurs = error.issues[0].path[0] === 'version' || text.includes('"extraSearches"');
    return {
      fault: isOurs
        ? DAMAGED
        : 'is neither a spreadsheet nor a Torreya plan. Choose a file written by “Save plan”.',
    };
  }
  if (written.version > VERSION) {
    return {
      fault: `comes from a newer version of Torreya (format ${written.version}). Open it with that version.`,
    };
  }
  // Outside the plan, each version only adds fields that may be absent, so one schema reads them all.
  const parsed = workSchema.safeParse(json);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    return {
      fault: `is damaged at ${z.core.toDotPath(path)} (${message}). Correct that, or use another copy of it.`,
    };
  }
  if (written.plan === undefined) return { work: parsed.data };
  const kept = checkedPlan(parsed.data, written);
  if (typeof kept !== 'string') return { work: { ...parsed.data, plan: kept } };
  return {
    work: parsed.data,
    warning: `The saved plan failed its check (${kept}), so a new one is made from the same projects and settings.`,
  };
}
