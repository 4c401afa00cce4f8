import type { Progress, Summary } from '../../../src-solver/experiment/results.ts';
import { solve } from '../../../src-solver/index.ts';
import { withNotebook, type Notebook } from '../../notebook/notebook.ts';
import { Recorder } from '../../notebook/recorder.ts';
import type { JobContext } from '../kinds.ts';
import { Pacer, REPORT_SECONDS } from '../pacer.ts';

const CHECKPOINT_SECONDS = 5;
/** The most of a run's time that checkpoints may take. */
const CHECKPOINT_SHARE = 0.02;

interface Input {
  notebook: string;
  id: number;
  checkpointSeconds?: number;
}

/** Solves a run that the job's owner has claimed, writing it into the notebook as it goes. */
export function run(input: Input, context: JobContext<Progress>): Promise<Summary> {
  return withNotebook(input.notebook, (notebook) => record(notebook, input, context));
}

function record(notebook: Notebook, { id, checkpointSeconds }: Input, context: JobContext<Progress>): Summary {
  const { experiment, settings, version } = notebook.runs.recipe(id);
  const recorder = new Recorder(notebook, id, version);
  const reports = new Pacer(REPORT_SECONDS);
  const saves =
    checkpointSeconds === undefined ? new Pacer(CHECKPOINT_SECONDS, CHECKPOINT_SHARE) : new Pacer(checkpointSeconds);
  const result = solve(experiment, {
    ...settings,
    resume: recorder.resume,
    onObservation: (observation) => recorder.observe(observation),
    onFrame: (frame) => recorder.addFrame(frame),
    onProgress(progress, checkpoint): void {
      const when = context.stopping ? 'now' : 'whenDue';
      reports[when](() => {
        recorder.publish(progress);
        context.emit(progress);
      });
      saves[when](() => recorder.save(checkpoint));
      if (when === 'now') context.heed();
    },
  });
  recorder.finish(result);
  return result.summary;
}
