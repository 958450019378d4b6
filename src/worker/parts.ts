const NAME = 'MissingPart';

/** Some of the app's own code could not be fetched, which is no fault of the file, the solver or the storage. */
export class MissingPart extends Error {
  name = NAME;

  constructor(options?: ErrorOptions) {
    super('Part of Torreya could not be loaded', options);
  }
}

/** By name, because an error loses its class on the way out of a worker. */
export const isMissingPart = (error: unknown): boolean => error instanceof Error && error.name === NAME;

export const loadPart = <Part>(loading: Promise<Part>): Promise<Part> =>
  loading.catch((cause: unknown) => {
    throw new MissingPart({ cause });
  });
