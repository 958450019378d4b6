/** What the pool needs of a worker. An abort or a failure ends it. */
interface Pooled<Key, Api> {
  /** Whether it has `key` loaded already. */
  holds(key: Key): boolean;
  ask<T>(key: Key, use: (api: Api) => Promise<T>, signal: AbortSignal): Promise<T>;
}

interface Call<Key, Api> {
  readonly key: Key;
  readonly use: (api: Api) => Promise<unknown>;
  readonly urgent: boolean;
  readonly resolve: (answer: unknown) => void;
  readonly reject: (reason: unknown) => void;
}

/** Shares a few workers among long calls. Each call has one to itself, so that ending it disturbs no other. */
export class Pool<Key, Api> {
  private readonly size: number;
  private readonly create: () => Pooled<Key, Api>;
  /** The one that was used last comes last. */
  private readonly idle: Pooled<Key, Api>[] = [];
  /** In the order in which they began. */
  private readonly running = new Map<Call<Key, Api>, AbortController>();
  private waiting: Call<Key, Api>[] = [];

  constructor(size: number, create: () => Pooled<Key, Api>) {
    this.size = size;
    this.create = create;
  }

  /** Starts one worker ahead of the first call. */
  start(): void {
    if (this.idle.length + this.running.size === 0) this.idle.push(this.create());
  }

  /**
   * Waits its turn while all workers are busy. An urgent call takes the place of the newest one that is not,
   * which begins again later, so `use` may run more than once.
   */
  ask<T>(key: Key, use: (api: Api) => Promise<T>, signal?: AbortSignal, { urgent = false } = {}): Promise<T> {
    const listening = new AbortController();
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const call = { key, use, urgent, resolve, reject };
      const abort = (): void => {
        reject(signal?.reason);
        this.stop(call);
        // Calls are often aborted together, and one that is about to be should not get a worker first.
        queueMicrotask(() => this.fill());
      };
      signal?.addEventListener('abort', abort, { signal: listening.signal });
      this.waiting.push(call);
      this.fill();
    }).finally(() => listening.abort()) as Promise<T>;
  }

  private stop(call: Call<Key, Api>): void {
    this.running.get(call)?.abort();
    this.running.delete(call);
    this.waiting = this.waiting.filter((other) => other !== call);
  }

  private fill(): void {
    while (this.waiting.length > 0) {
      const next = this.waiting.find(({ urgent }) => urgent) ?? this.waiting[0];
      if (this.running.size === this.size) {
        const newest = [...this.running.keys()].findLast(({ urgent }) => !urgent);
        if (!next.urgent || !newest) return;
        this.stop(newest);
        this.waiting.unshift(newest);
      }
      this.waiting.splice(this.waiting.indexOf(next), 1);
      void this.run(next);
    }
  }

  private async run(call: Call<Key, Api>): Promise<void> {
    const turn = new AbortController();
    this.running.set(call, turn);
    try {
      const worker = this.takeWorker(call.key);
      const answer = await worker.ask(call.key, call.use, turn.signal);
      if (turn.signal.aborted) return;
      this.idle.push(worker);
      call.resolve(answer);
    } catch (error) {
      if (turn.signal.aborted) return;
      call.reject(error);
    }
    this.running.delete(call);
    this.fill();
  }

  /** One that holds the key has warm caches, and the one that was used last has the warmest. */
  private takeWorker(key: Key): Pooled<Key, Api> {
    const warm = this.idle.findLastIndex((worker) => worker.holds(key));
    return (warm < 0 ? this.idle.pop() : this.idle.splice(warm, 1)[0]) ?? this.create();
  }
}
