/** The little that is needed of the host. Outside a page there are no frames, and a timer stands in. */
interface Host {
  requestAnimationFrame?(callback: () => void): unknown;
  setTimeout(callback: () => void): unknown;
}

/** Steps something once a frame while it is not settled. */
export class Runner {
  isRunning = false;
  private isWaiting = false;
  private onStep?: () => void;
  private promises: { resolve(): void; reject(error: unknown): void }[] = [];

  constructor(private readonly subject: { readonly isSettled: boolean; step(): void }) {}

  run(onStep?: () => void): Promise<void> {
    [this.isRunning, this.onStep] = [true, onStep];
    return new Promise((resolve, reject) => {
      this.promises.push({ resolve, reject });
      this.wake();
    });
  }

  stop(): void {
    this.isRunning = false;
    for (const { resolve } of this.promises.splice(0)) resolve();
  }

  wake(): void {
    if (!this.isRunning || this.isWaiting) return;
    this.isWaiting = true;
    const host = globalThis as unknown as Host;
    const next = (): void => this.frame();
    if (host.requestAnimationFrame) host.requestAnimationFrame(next);
    else host.setTimeout(next);
  }

  private frame(): void {
    this.isWaiting = false;
    if (!this.isRunning) return;
    try {
      if (!this.subject.isSettled) this.subject.step();
      this.onStep?.();
    } catch (error) {
      this.isRunning = false;
      if (this.promises.length === 0) throw error;
      for (const { reject } of this.promises.splice(0)) reject(error);
    }
    if (this.subject.isSettled) for (const { resolve } of this.promises.splice(0)) resolve();
    else this.wake();
  }
}
