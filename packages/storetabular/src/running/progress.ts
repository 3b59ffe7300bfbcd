/** An estimate of how much of some work is done. It never goes back. */
export class Progress {
  #start = 0;
  #share = 0;
  #steps = 0;
  #expectedSteps = 1;

  /** From 0 to 1. */
  get value(): number {
    const done = Math.min(1, this.#steps / this.#expectedSteps);
    return this.#start + (1 - this.#start) * this.#share * done;
  }

  /** Starts a phase that is about `share` of the work that is left, and takes about so many steps. */
  begin(share: number, expectedSteps: number): void {
    this.#start = this.value;
    this.#share = share;
    this.#steps = 0;
    this.#expectedSteps = Math.max(1, expectedSteps);
  }

  step(): void {
    this.#steps++;
  }
}
