import type { Highs } from 'highs';
import { loadPart } from './parts';

let loading: Promise<Highs> | undefined;

async function fetchHighs(): Promise<Highs> {
  const [loader, runtime] = await Promise.all([import('highs'), import('highs/runtime?url')]);
  return loader.default({ locateFile: () => runtime.default });
}

/** Loads HiGHS once. After a failure, which rejects with a `MissingPart`, the next call tries again. */
export const loadHighs = (): Promise<Highs> =>
  (loading ??= loadPart(fetchHighs()).catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));
