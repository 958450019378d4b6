import { wrap, type Remote } from 'comlink';
import { MissingPart } from './parts';

interface Connection<Api> {
  readonly worker: Worker;
  readonly api: Remote<Api>;
  /** Rejects the calls under way. */
  readonly pending: Set<(reason: unknown) => void>;
}

/** Owns one worker. A search cannot be interrupted from outside, so aborting a call ends the worker. */
export class Bridge<Api> {
  private readonly create: () => Worker;
  private connection?: Connection<Api>;

  constructor(create: () => Worker) {
    this.create = create;
  }

  /** Starts the worker ahead of the first call. */
  start(): Connection<Api> {
    if (this.connection) return this.connection;
    const worker = this.create();
    const connection: Connection<Api> = { worker, api: wrap<Api>(worker), pending: new Set() };
    // A script that could not be fetched gives a bare event.
    worker.addEventListener('error', (event: Event) =>
      this.end(connection, event instanceof ErrorEvent ? new Error(event.message) : new MissingPart()),
    );
    worker.addEventListener('messageerror', () =>
      this.end(connection, new Error('its answer was unreadable')),
    );
    return (this.connection = connection);
  }

  call<T>(use: (api: Remote<Api>) => Promise<T>, signal?: AbortSignal): Promise<T> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const connection = this.start();
      const abort = (): void => this.end(connection, signal?.reason);
      signal?.addEventListener('abort', abort);
      connection.pending.add(reject);
      use(connection.api)
        .finally(() => {
          signal?.removeEventListener('abort', abort);
          connection.pending.delete(reject);
        })
        // A worker that threw may be in any state, so the next call gets a fresh one.
        .then(resolve, (error: unknown) => {
          reject(error);
          this.end(connection, error);
        });
    });
  }

  private end(connection: Connection<Api>, reason: unknown): void {
    connection.worker.terminate();
    if (this.connection === connection) this.connection = undefined;
    for (const reject of connection.pending) reject(reason);
  }
}
