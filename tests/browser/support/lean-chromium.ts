// Turns off work of Chromium's that no test sees.
import { chromium } from '@playwright/test';
import { CHROMIUM_ARGUMENTS, findChromiumForTests } from './browsers.ts';

/** A test's page closes before the best compilers of wasm and JavaScript have paid for their time. */
const LESS_OPTIMIZING = '--js-flags=--liftoff-only --max-opt=2';
/** Each test gets a window, and each window would render the pop-ups of an address bar that nobody sees. */
const ADDRESS_BAR_FEATURES = 'WebUIOmniboxPopup,WebUIOmniboxAimPopup';
const DISABLE = '--disable-features=';

/** Chromium heeds one list of disabled features, so ours must repeat Playwright's. Workers inherit this. */
export async function learnDisabledFeatures(): Promise<void> {
  const server = await chromium.launchServer({ executablePath: findChromiumForTests(), host: '127.0.0.1' });
  const given = server.process().spawnargs.find((argument) => argument.startsWith(DISABLE));
  await server.close();
  process.env.TENON_DISABLE_FEATURES = `${given ?? DISABLE},${ADDRESS_BAR_FEATURES}`;
}

export function leanArguments(): string[] {
  const disable = process.env.TENON_DISABLE_FEATURES;
  return [...CHROMIUM_ARGUMENTS, LESS_OPTIMIZING, ...(disable ? [disable] : [])];
}
