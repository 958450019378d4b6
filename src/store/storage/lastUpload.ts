// The files that the work was read from stay in the browser, so that the user can check their columns later.
import { del, get, set } from 'idb-keyval';
import { database } from './database';

const KEY = 'upload';

interface Kept {
  /** As in the recipe that was made for them. */
  readonly source?: string;
  readonly files: readonly { readonly name: string; readonly bytes: ArrayBuffer }[];
}

let kept: Promise<Kept | undefined> | undefined;

/** As bytes, since a `File` is only a pointer to a disk on which it may change. Failing costs the user no work. */
export function keepUpload(files: readonly File[], source: string | undefined): void {
  kept = Promise.all(files.map(async (file) => ({ name: file.name, bytes: await file.arrayBuffer() }))).then(
    (contents) => ({ source, files: contents }),
    () => undefined,
  );
  kept.then((upload) => set(KEY, upload, database)).catch(() => undefined);
}

export async function keptUpload(source: string | undefined): Promise<File[] | undefined> {
  const upload = await (kept ?? get<Kept>(KEY, database).catch(() => undefined));
  return source && upload?.source === source
    ? upload.files.map(({ name, bytes }) => new File([bytes], name))
    : undefined;
}

export function forgetUpload(): Promise<void> {
  kept = undefined;
  return del(KEY, database).catch(() => undefined);
}
