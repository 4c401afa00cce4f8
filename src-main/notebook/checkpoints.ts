import { deserialize, serialize } from 'node:v8';
import { discard } from '../../src-solver/model/grid.ts';
import { mapWaves, type Checkpoint, type Fetchable, type MakeCheckpoint } from '../../src-solver/run/checkpoint.ts';
import type { Blobs } from './blobs.ts';
import type { Database } from './database.ts';
import { damaged } from './errors.ts';

/** A wave lies in a blob of its own, so that it can be written in slabs, or else in the checkpoint itself. */
type StoredWave = { name: string; bytes: number } | Float64Array;

/** The last checkpoint of each unfinished run. Two names take turns, so that a whole one is there at every moment. */
export class Checkpoints {
  readonly #db: Database;
  readonly #blobs: Blobs;

  constructor(db: Database, blobs: Blobs) {
    this.#db = db;
    this.#blobs = blobs;
  }

  /** `frames` is how many the run has stored by now. */
  save(id: number, make: MakeCheckpoint, frames: number): void {
    const old = this.#find(id)?.blob;
    const blob = old === 'checkpoint-a' ? 'checkpoint-b' : 'checkpoint-a';
    let waves = 0;
    const checkpoint = make((slabs): StoredWave => {
      const name = `${blob}-wave-${waves++}`;
      return { name, bytes: this.#blobs.writePieces(id, name, slabs) };
    });
    this.#blobs.write(id, blob, serialize(checkpoint));
    this.#db.write(() => {
      this.#db.run('INSERT OR REPLACE INTO checkpoints VALUES (?, ?, ?)', id, blob, frames);
      if (old) this.#blobs.remove(id, `${old}*`);
    });
  }

  /** Its waves are read when they are asked for, which must be before the next `save`. */
  load(id: number): { checkpoint: Checkpoint<Fetchable>; frames: number } | undefined {
    const found = this.#find(id);
    if (!found) return undefined;
    try {
      const stored = deserialize(this.#blobs.read(id, found.blob)) as Checkpoint<StoredWave>;
      return { checkpoint: mapWaves(stored, (wave) => this.#verified(id, wave)), frames: found.frames };
    } catch {
      // It is damaged, or from a newer JavaScript engine. Starting again ends at the same state.
      return undefined;
    }
  }

  remove(id: number): void {
    this.#db.write(() => {
      this.#db.run('DELETE FROM checkpoints WHERE run = ?', id);
      this.#blobs.remove(id, 'checkpoint-*');
    });
  }

  #verified(id: number, wave: StoredWave): Fetchable {
    if (!('name' in wave)) return wave;
    const fetch = (): Float64Array<ArrayBuffer> => new Float64Array(this.#blobs.read(id, wave.name).buffer);
    const values = fetch();
    if (values.byteLength !== wave.bytes) throw damaged(this.#db.path);
    discard(values);
    return fetch;
  }

  #find(id: number): { blob: string; frames: number } | undefined {
    return this.#db.get('SELECT blob, frames FROM checkpoints WHERE run = ?', id);
  }
}
