import { Computation, type Graph } from './graph';

class Job extends Computation {
  constructor(
    private readonly stage: { queue(file: string): void },
    private readonly file: string,
  ) {
    super();
  }

  override drop(): boolean {
    if (!this.dropped) this.stage.queue(this.file);
    return super.drop();
  }
}

/** A job per file that is queued again whenever something it read changes. */
export class Stage<T> {
  private readonly queued = new Set<string>();
  private order: string[] = [];
  private next = 0;
  private readonly preferred: string[] = [];

  /** `publish` runs untracked after `compute`, and may write to directories. */
  constructor(
    private readonly graph: Graph,
    private readonly compute: (file: string) => T,
    private readonly publish: (file: string, result: T) => void,
  ) {}

  get isIdle(): boolean {
    return this.queued.size === 0;
  }

  queue(file: string): void {
    if (this.queued.has(file)) return;
    this.queued.add(file);
    this.order.push(file);
  }

  prefer(file: string): void {
    if (this.queued.has(file)) this.preferred.push(file);
  }

  runNext(): void {
    const file = this.preferred.pop() ?? this.order[this.next++];
    if (file !== undefined) this.runIfQueued(file);
  }

  runIfQueued(file: string): void {
    if (!this.queued.delete(file)) return;
    if (this.queued.size === 0) {
      this.order = [];
      this.next = 0;
      this.preferred.length = 0;
    }
    this.publish(file, this.graph.run(new Job(this, file), this.compute, file));
  }
}
