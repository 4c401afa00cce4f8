import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { launcherPath } from '../../src-main/paths.ts';

const REPORT_MEMORY = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));`;

/** Runs `pulsewell VERB experiment FLAGS` with a folder and a notebook of its own, and gives its peak memory in bytes. */
export async function peakOfCommand(verb: string, experiment: object, flags: string): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), 'pulsewell-bench-'));
  try {
    writeFileSync(join(folder, 'e.json'), JSON.stringify(experiment));
    const command = `${verb} e.json ${flags} --notebook notebook.sqlite`;
    const args = ['--import', REPORT_MEMORY, launcherPath, ...command.split(' ')];
    const { stderr } = await promisify(execFile)(process.execPath, args, { cwd: folder });
    return 1024 * Number(/peak (\d+)/.exec(stderr)![1]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
