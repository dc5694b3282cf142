import { type Browser, launchChromium } from '@restwright/test-services'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { expectSoon, PATIENCE, runDemo } from './support.ts'

export const NEWEST = [
  'One write refreshes every cache',
  'Show it now, undo it later',
  'The token stays on the server',
]
export const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true }

/** Launches Chromium for a suite. Each tab fails its test on any console error that `refuses` did not announce. */
export function withBrowser() {
  let browser: Browser
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterAll(() => browser?.close())

  async function openTab(url: string, options = {}) {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 720 },
      reducedMotion: 'reduce',
      ...options,
    })
    page.setDefaultTimeout(PATIENCE)
    const errors: string[] = []
    const announced = new Set<string>()
    const requests: string[] = []
    const failures: { request: string; consoleLine: string }[] = []
    const lineOf = (request) => `${request.method()} ${new URL(request.url()).pathname}`
    page.on('request', (request) => requests.push(lineOf(request)))
    page.on('response', (response) => {
      if (response.status() < 400) return
      const consoleLine = `Failed to load resource: the server responded with a status of ${response.status()} (${response.statusText()}) at ${response.url()}`
      failures.push({ request: `${lineOf(response.request())} ${response.status()}`, consoleLine })
    })
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('console', (message) => {
      if (message.type() === 'error') errors.push(`${message.text()} at ${message.location().url}`)
    })
    onTestFinished(async () => {
      await page.close()
      expect(new Set(failures.map(({ request }) => request))).toEqual(announced)
      expect(errors.filter((line) => !failures.some(({ consoleLine }) => consoleLine === line))).toEqual([])
    })

    const link = (name) => page.getByRole('link', { name })
    const button = (name) => page.getByRole('button', { name, exact: true })
    const panel = page.getByRole('complementary')
    return {
      page,
      panel,
      requests,
      link,
      button,
      /** Names the requests that this test makes fail, as in `GET /posts/99 404`. */
      refuses: (...lines: string[]) =>
        lines.forEach((line) => announced.add(line.replace(' ', ' /api/blog'))),
      visit: (hash = '') => page.goto(`${url}/${hash}`),
      titles: () => page.locator('nav li strong').allTextContents(),
      alerts: () => page.getByRole('alert').allTextContents(),
      heading: (name) => page.getByRole('heading', { name }),
      focused: () =>
        page.evaluate(
          () =>
            (document.activeElement as HTMLInputElement).labels?.[0]?.textContent ??
            document.activeElement!.ariaLabel ??
            document.activeElement!.textContent.trim(),
        ),
      log: (kind: string) => panel.locator(`li[data-kind=${kind}]`).allTextContents(),
      async switchTo(mode: string) {
        await Promise.all([page.waitForResponse('**/panel/mode/*'), panel.getByLabel(mode).check()])
      },
      async save(values: Record<string, string>) {
        for (const [label, text] of Object.entries(values))
          await page.getByLabel(label, { exact: true }).fill(text)
        await button('Save').click()
      },
      /** Keeps the gateway's requests of one method in the browser, until the result is called. */
      async hold(method: string) {
        const { promise, resolve } = Promise.withResolvers<void>()
        await page.route('**/api/blog/posts**', async (route) => {
          if (route.request().method() === method) await promise
          await route.continue()
        })
        return resolve
      },
    }
  }

  /** A fresh demo in a tab that has finished loading. */
  async function openEditor(hash = '', options = {}) {
    const demo = await runDemo()
    const tab = await openTab(demo.url, options)
    await Promise.all([tab.page.waitForResponse('**/~live'), tab.visit(hash)])
    await expectSoon(tab.titles).toHaveLength(10)
    await expectSoon(() => tab.page.locator('.skeleton, [data-connected=false]').count()).toBe(0)
    return { ...demo, ...tab }
  }

  return { openTab, openEditor }
}
