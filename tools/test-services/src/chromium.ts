import type { Browser } from 'playwright-core'
import { requireService } from './services.ts'

// Without these, Chromium calls its maker's servers at every start.
const OFFLINE_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
]

/**
 * Launches the installed Chromium, headless and with an empty profile.
 *
 * @example
 * const browser = await launchChromium()
 * const page = await browser.newPage()
 */
export async function launchChromium(): Promise<Browser> {
  const executablePath = requireService('chromium')
  // Loaded here, as it is slow to import and most suites need no browser.
  const { chromium } = await import('playwright-core')
  return chromium.launch({ executablePath, args: ['--disable-gpu', ...OFFLINE_FLAGS] })
}
