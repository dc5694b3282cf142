import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Browser, describeWith, launchChromium } from '@restwright/test-services'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { runDemo } from './support.ts'

const SEEDED = ['One write refreshes every cache', 'The token stays on the server', 'Describe the API once']
const eventually = (read) => expect.poll(read, { timeout: 20_000 })

it('has no invalidation code in the page', () => {
  const folder = join(import.meta.dirname, '../src/page')
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /\.tsx?$/.test(file),
  )
  const source = files.map((file) => readFileSync(join(folder, file), 'utf8')).join('\n')
  expect(source).toContain('useResourceMutation')
  expect(source).not.toMatch(
    /invalidate|setQuer|(reset|remove|refetch)Queries|refetch\(|refetchInterval|reload\(/i,
  )
})

describeWith('chromium', 'the blog editor', () => {
  let browser: Browser
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterAll(() => browser?.close())

  async function openEditor() {
    const demo = await runDemo()
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    const errors: string[] = []
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    const traffic: string[] = []
    await page.route(`${demo.url}/**`, async (route) => {
      // The stream of live events has no end to wait for.
      if (route.request().url().endsWith('/~live')) return route.continue()
      const response = await route.fetch()
      traffic.push(JSON.stringify([route.request().url(), response.headers()]), await response.text())
      await route.fulfill({ response })
    })
    onTestFinished(() => page.unrouteAll({ behavior: 'ignoreErrors' }))

    const link = (name) => page.getByRole('link', { name })
    const button = (name) => page.getByRole('button', { name })
    const titles = () => page.getByRole('navigation').locator('li strong').allTextContents()
    const alerts = () => page.getByRole('alert').allTextContents()
    async function save(values: Record<string, string>) {
      for (const [label, text] of Object.entries(values)) await page.getByLabel(label).fill(text)
      await button('Save').click()
    }
    async function edit(title) {
      await link(title).click()
      await link(/^Edit$/).click()
    }

    await page.goto(demo.url)
    await eventually(titles).toEqual(SEEDED)
    return { ...demo, page, errors, traffic, link, button, titles, alerts, save, edit }
  }

  it('shows an edit in the list and in the post', async () => {
    const { page, edit, save, titles, errors, upstreamRequests } = await openEditor()
    await edit(SEEDED[1])
    await save({ Title: 'A better title' })
    await eventually(titles).toEqual([SEEDED[0], 'A better title', SEEDED[2]])
    await page.getByRole('heading', { name: 'A better title' }).waitFor()
    expect(upstreamRequests).toContain('PATCH /posts/2')
    expect(errors).toEqual([])
  })

  it('creates a post whose text stays text, and deletes it', async () => {
    const { page, link, button, save, titles, errors } = await openEditor()
    await link('New post').click()
    await save({ Title: '<b>Crème</b> & 茶', Content: '<i>Not markup</i>' })
    await eventually(titles).toEqual(['<b>Crème</b> & 茶', ...SEEDED])
    expect(await page.getByRole('article').textContent()).toContain('<i>Not markup</i>')

    page.once('dialog', (dialog) => dialog.accept())
    await button('Delete').click()
    await eventually(titles).toEqual(SEEDED)
    expect(errors).toEqual([])
  })

  it("shows the definition's field errors, and sends nothing", async () => {
    const { page, link, save, alerts, traffic } = await openEditor()
    await link('New post').click()
    traffic.length = 0
    await save({ Title: '  ' })
    await eventually(alerts).toEqual(['Give the post a title.', 'Write some content.'])
    await eventually(() => page.getByLabel('Title').and(page.locator(':focus')).count()).toBe(1)
    expect(traffic).toEqual([])
  })

  it("shows the API's field errors, and keeps what was typed", async () => {
    const { page, edit, save, alerts, titles } = await openEditor()
    await edit(SEEDED[0])
    await save({ Title: SEEDED[1], Content: 'Hard work' })
    await eventually(alerts).toEqual(['Another post has this title.'])
    expect(await page.getByLabel('Content').inputValue()).toBe('Hard work')

    await save({ Title: 'A free title' })
    await eventually(titles).toContain('A free title')
  })

  it('says so when a post does not exist', async () => {
    const { page, url, alerts } = await openEditor()
    await page.goto(`${url}/#/posts/99`)
    await eventually(alerts).toEqual([expect.stringContaining('It does not exist')])
  })

  it('gets no token, upstream address or undeclared field in any response', async () => {
    const { page, url, upstream, edit, save, alerts, titles, traffic } = await openEditor()
    await edit(SEEDED[1])
    await save({ Title: SEEDED[0] })
    await eventually(alerts).toHaveLength(1)
    await save({ Title: 'Still secret' })
    await eventually(titles).toContain('Still secret')
    await page.getByRole('article').waitFor()
    await page.goto(`${url}/#/posts/99`)
    await eventually(alerts).toHaveLength(1)

    const received = traffic.join('\n')
    const has = (text) => received.includes(text)
    const expected = ['<!doctype html>', 'Give the post a title.', 'Another post has', 'Still secret']
    expect(expected.filter(has)).toEqual(expected)
    expect([upstream.token, upstream.url, 'For the back office only'].filter(has)).toEqual([])
  })
})
