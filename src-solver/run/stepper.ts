import type { Wave } from '../kernel/kernel.ts';
import type { Mesh } from './mesh.ts';
import type { Log } from './recorder.ts';

/** What every stepper must keep in order to go on later. */
export interface Saved<Kept = Wave> {
  state: Kept;
  log: Log;
}

export interface Outcome {
  wave: Wave;
  mesh: Mesh;
  log: Log;
  /** The estimated L² time-step error, where the stepper has one. */
  error?: number;
  /** The tolerance asked for was not met. */
  fellShort?: boolean;
}

/** Takes a run from its start, or from where it was saved, to its end. */
export interface Stepper<State extends Saved> {
  /** `report` is called often, and `save` may be called during it or afterwards. The waves that it gives are lent. */
  run(report: (t: number, step: number, steps: number) => void): Outcome;
  save(): State;
}
