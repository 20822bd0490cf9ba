// How many pairs can be compared at a time. In a container, Node 20 counts the cores of the host.
import { open, readFile, stat } from 'node:fs/promises';
import { availableParallelism, totalmem } from 'node:os';
import { join } from 'node:path';

/** In bytes: what a thread takes by itself, and for each pixel of its pair's larger picture. */
const THREAD_MEMORY = 64 * 2 ** 20;
const PIXEL_MEMORY = 4 * 4;

export async function defaultJobs(files: string[]): Promise<number> {
  const cores = Math.min(availableParallelism(), Math.ceil(await readCpuQuota()));
  const limit = process.constrainedMemory() || Infinity;
  if (limit >= totalmem()) return cores;
  let pixels = 0;
  for (const file of files) pixels = Math.max(pixels, await readPixelCount(file).catch(() => 0));
  // The main thread takes memory too.
  const fitting = Math.floor((limit - THREAD_MEMORY) / (THREAD_MEMORY + PIXEL_MEMORY * pixels));
  return Math.max(1, Math.min(cores, fitting));
}

/** In cores: the least that any of the process's control groups allows, in either version of those. */
export async function readCpuQuota(root = '/'): Promise<number> {
  const read = (...path: string[]): Promise<string> => readFile(join(root, ...path), 'utf8').catch(() => '');
  let least = Infinity;
  for (const [, isVersion1, group] of (await read('proc/self/cgroup')).matchAll(
    /^\d+:(.*\bcpu\b[^:]*)?:(.*)$/gm,
  )) {
    const files = isVersion1 ? ['cpu.cfs_quota_us', 'cpu.cfs_period_us'] : ['cpu.max'];
    const steps = group.split('/');
    for (let depth = 1; depth <= steps.length; depth++) {
      const folder = join('sys/fs/cgroup', isVersion1 ? 'cpu' : '', ...steps.slice(0, depth));
      const texts = await Promise.all(files.map((file) => read(folder, file)));
      const [quota, period] = texts.join(' ').split(/\s+/).map(Number);
      if (quota > 0 && period > 0) least = Math.min(least, quota / period);
    }
  }
  return least;
}

/** From the header alone. */
async function readPixelCount(path: string): Promise<number> {
  if (!(await stat(path)).isFile()) return 0;
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(24)).finally(() => file.close());
  return buffer.toString('latin1', 12, 16) === 'IHDR' ? buffer.readUInt32BE(16) * buffer.readUInt32BE(20) : 0;
}
