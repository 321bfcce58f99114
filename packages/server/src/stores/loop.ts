/** Work that is done at intervals and on demand, never twice at once. It keeps the process alive only if told to. */
export class Loop {
  readonly #work: () => Promise<void>;
  readonly #report: (error: unknown) => void;
  readonly #timer: NodeJS.Timeout;
  #running: Promise<void> | undefined;
  #again = false;
  #closed = false;

  constructor(everyMs: number, work: () => Promise<void>, report: (error: unknown) => void) {
    this.#work = work;
    this.#report = report;
    this.#timer = setInterval(() => this.wake(), everyMs).unref();
  }

  wake(): void {
    this.#again = true;
    if (!this.#closed) this.#running ??= this.#run();
  }

  keepAlive(wanted: boolean): void {
    if (wanted) this.#timer.ref();
    else this.#timer.unref();
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearInterval(this.#timer);
    await this.#running;
  }

  async #run(): Promise<void> {
    // Joins the wakes of one tick, and lets whoever made the loop finish constructing itself.
    await undefined;
    while (this.#again && !this.#closed) {
      this.#again = false;
      await this.#work().catch(this.#report);
    }
    this.#running = undefined;
  }
}
