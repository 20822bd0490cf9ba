import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';
import { run, succeeds } from './run.ts';

/** Chromium's GPU path, on an emulated GPU. It shows what is right, and nothing about speed. */
const GPU_FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--ignore-gpu-blocklist',
  '--enable-gpu-rasterization',
];

function findProgram(setting: string, names: string[], folders?: string[]): string | undefined {
  const chosen = process.env[setting];
  if (chosen && !existsSync(chosen)) throw new Error(`${setting} is ${chosen}, which does not exist`);
  const places = folders ?? (process.env.PATH ?? '').split(delimiter);
  return chosen || names.flatMap((name) => places.map((folder) => join(folder, name))).find(existsSync);
}

/** Returns whether it did. It does nothing unless this is root on Debian. */
export function installFromDebian(packages: string): boolean {
  const isDebian =
    existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  if (!isDebian || process.getuid?.() !== 0) return false;
  return succeeds(`apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -qq -y ${packages}`);
}

/** The path of a program, which is installed from Debian's packages if it is missing. */
function needProgram(setting: string, names: string[], packages: string, folders?: string[]): string {
  if (!findProgram(setting, names, folders)) installFromDebian(`${packages} fonts-dejavu-core`);
  const path = findProgram(setting, names, folders);
  if (!path) throw new Error(`${names[0]} was not found. Install ${packages}, or set ${setting}.`);
  return path;
}

function findChromium(): string | undefined {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  return findProgram('CHROMIUM_PATH', names) ?? [chromium.executablePath()].find(existsSync);
}

/** Launch options for the Chromium in CHROMIUM_PATH, on the PATH or of Playwright. Installs one if need be. */
export function chromiumOptions(raster: 'software' | 'gpu' = 'software'): LaunchOptions {
  if (!findChromium() && !installFromDebian('chromium fonts-dejavu-core')) run('playwright install chromium');
  const flags = raster === 'gpu' ? GPU_FLAGS : ['--disable-gpu'];
  return { executablePath: findChromium(), args: [...flags, '--disable-quic'] };
}

/**
 * The same, but for Chromium's headless shell where that can be had. It has the same engine without the browser's own
 * windows, and opens a page in a third of the time.
 */
export function testChromiumOptions(raster: 'software' | 'gpu' = 'software'): LaunchOptions {
  const findShell = (): string | undefined =>
    findProgram('CHROMIUM_PATH', ['chromium-headless-shell', 'chrome-headless-shell']);
  if (!findShell()) installFromDebian('chromium-headless-shell fonts-dejavu-core');
  // Kept in the environment, so that the workers need not look again.
  process.env.CHROMIUM_PATH = findShell() ?? chromiumOptions().executablePath;
  return chromiumOptions(raster);
}

/** For a test of what the headless shell lacks. */
export function fullChromiumOptions(): LaunchOptions {
  const shell = process.env.CHROMIUM_PATH;
  if (shell?.endsWith('headless-shell')) process.env.CHROMIUM_PATH = '';
  const options = chromiumOptions();
  if (shell) process.env.CHROMIUM_PATH = shell;
  return options;
}

export function firefoxPath(): string {
  return needProgram('FIREFOX_PATH', ['firefox-esr', 'firefox'], 'firefox-esr');
}

/** WebKitGTK has no headless mode, so it comes with an X server. */
export function webKitPaths(): { driver: string; browser: string; xvfb: string } {
  const libraries = [
    '/usr/libexec',
    ...(existsSync('/usr/lib') ? readdirSync('/usr/lib') : []).map((name) => join('/usr/lib', name)),
  ];
  const browsers = ['webkit2gtk-4.1/MiniBrowser', 'webkitgtk-6.0/MiniBrowser'];
  return {
    driver: needProgram('WEBKIT_DRIVER_PATH', ['WebKitWebDriver'], 'webkit2gtk-driver'),
    browser: needProgram('WEBKIT_PATH', browsers, 'webkit2gtk-driver', libraries),
    xvfb: needProgram('XVFB_RUN_PATH', ['xvfb-run'], 'xvfb xauth'),
  };
}
