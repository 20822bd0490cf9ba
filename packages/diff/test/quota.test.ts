import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { defaultJobs, readCpuQuota } from '../src/cli/quota.ts';
import { filled, folderOf } from './images.ts';

const scratch = mkdtempSync(join(tmpdir(), 'touchup-quota-'));
afterAll(() => rmSync(scratch, { recursive: true }));

test.each([
  ['0::/\n', { 'cpu.max': '150000 100000\n' }, 1.5],
  ['0::/\n', { 'cpu.max': 'max 100000\n' }, Infinity],
  ['0::/ci/job\n', { 'ci/cpu.max': '200000 100000\n', 'ci/job/cpu.max': '400000 100000\n' }, 2],
  [
    '3:cpuset:/\n2:cpu,cpuacct:/docker/1f\n',
    { 'cpu/cpu.cfs_quota_us': '50000\n', 'cpu/cpu.cfs_period_us': '100000\n' },
    0.5,
  ],
  ['1:cpu:/\n', { 'cpu/cpu.cfs_quota_us': '-1\n', 'cpu/cpu.cfs_period_us': '100000\n' }, Infinity],
  ['', {}, Infinity],
])('the control groups %j with %j allow %d cores', async (groups, limits, cores) => {
  const files = Object.entries(limits).map(([name, text]) => [`sys/fs/cgroup/${name}`, text]);
  expect(
    await readCpuQuota(folderOf(scratch, { 'proc/self/cgroup': groups, ...Object.fromEntries(files) })),
  ).toBe(cores);
});

test('under a limit on memory, larger pictures get fewer jobs', async () => {
  const folder = folderOf(scratch, {
    'small.png': filled(9, 9),
    'large.png': filled(2000, 2000),
    'bad.png': '',
  });
  const jobsFor = (...names) => defaultJobs(names.map((name) => join(folder, name)));
  vi.spyOn(process, 'constrainedMemory').mockReturnValue(200 * 2 ** 20);
  const cores = Math.min(2, availableParallelism(), Math.ceil(await readCpuQuota()));
  expect([await jobsFor('small.png', 'bad.png'), await jobsFor('small.png', 'large.png')]).toEqual([
    cores,
    1,
  ]);
});
