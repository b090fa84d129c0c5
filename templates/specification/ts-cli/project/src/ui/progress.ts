import type { Context } from '../context.js';
import { type Spinner, startSpinner } from './spinner.js';

export class ProgressBar {
  private readonly startedAt = Date.now();
  private readonly spinner: Spinner;

  constructor(
    context: Context,
    private readonly total: number,
  ) {
    this.spinner = startSpinner(context, `[0%] 0/${total}`);
  }

  update(done: number): void {
    const secondsLeft = Math.ceil((((Date.now() - this.startedAt) / done) * (this.total - done)) / 1000);
    this.spinner.update(`[${Math.floor((done / this.total) * 100)}%] ${done}/${this.total} — ETA ${secondsLeft}s`);
  }

  stop(): void {
    this.spinner.stop();
  }
}
