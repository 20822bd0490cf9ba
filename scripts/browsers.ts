import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';
import { run } from './run.ts';

function findProgram(setting: string, names: string[]): string | undefined {
  const chosen = process.env[setting];
  if (chosen && !existsSync(chosen)) throw new Error(`${setting} is ${chosen}, which does not exist`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  return chosen || names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Returns false, and does nothing, unless this is root on Debian. */
export function installFromDebian(packages: string): boolean {
  const isDebian =
    existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  if (!isDebian || process.getuid?.() !== 0) return false;
  run(`apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -qq -y ${packages}`);
  return true;
}

function findChromium(): string | undefined {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  return findProgram('CHROMIUM_PATH', names) ?? [chromium.executablePath()].find(existsSync);
}

/** Launch options for the Chromium in CHROMIUM_PATH, on the PATH or of Playwright. Installs one if need be. */
export function chromiumOptions(): LaunchOptions {
  if (!findChromium() && !installFromDebian('chromium fonts-dejavu-core')) run('playwright install chromium');
  return { executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] };
}

export function firefoxPath(): string {
  const find = (): string | undefined => findProgram('FIREFOX_PATH', ['firefox-esr', 'firefox']);
  if (!find()) installFromDebian('firefox-esr fonts-dejavu-core');
  const path = find();
  if (!path) throw new Error('Firefox was not found. Install it, or set FIREFOX_PATH.');
  return path;
}
