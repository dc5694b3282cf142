import { type Browser, describeWith, launchChromium, startRedis } from '@restwright/test-services'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { runDemo } from './support.ts'

const eventually = (read) => expect.poll(read, { timeout: 20_000 })

describeWith(['chromium', 'redis'], 'two instances in separate processes', () => {
  let browser: Browser
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterAll(() => browser?.close())

  async function openTab(url: string) {
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    const requests: string[] = []
    page.on('request', (request) => requests.push(`${request.method()} ${new URL(request.url()).pathname}`))
    await Promise.all([page.waitForResponse('**/~live'), page.goto(`${url}/#/posts/1`)])
    await page.getByRole('heading', { name: 'Describe the API once' }).waitFor()
    const titles = () => page.getByRole('navigation').locator('li strong').allTextContents()
    await eventually(titles).toHaveLength(3)
    return {
      requests,
      async rename(title: string) {
        await page.getByRole('link', { name: /^Edit$/ }).click()
        await page.getByLabel('Title').fill(title)
        await page.getByRole('button', { name: 'Save' }).click()
      },
      async shows(title: string) {
        await page.getByRole('heading', { name: title }).waitFor()
        await eventually(titles).toContain(title)
      },
    }
  }

  async function openBoth() {
    const redis = await startRedis()
    onTestFinished(() => redis.stop())
    const demo = await runDemo(redis.url)
    return { ...demo, redis, first: await openTab(demo.url), second: await openTab(demo.secondUrl!) }
  }

  it('shows an edit in a tab on one instance in a tab on the other, for one refetch of each query', async () => {
    const { first, second } = await openBoth()
    await first.rename('From the first')
    await Promise.all([first.shows('From the first'), second.shows('From the first')])
    expect(first.requests.filter((line) => line.endsWith('~live'))).toHaveLength(1)

    const listReads = ({ requests }) => requests.filter((line) => line === 'GET /api/blog/posts').length
    const before = [listReads(first), listReads(second)]
    await second.rename('From the second')
    await Promise.all([first.shows('From the second'), second.shows('From the second')])
    // This write is behind the second tab's echo in its stream, so a refetch for that echo would be counted.
    await first.rename('From the first again')
    await Promise.all([first.shows('From the first again'), second.shows('From the first again')])
    expect([listReads(first), listReads(second)]).toEqual(before.map((count) => count + 2))
  })

  it("serves one instance's read from the cache that the other filled", async () => {
    const { url, secondUrl, upstreamRequests } = await openBoth()
    upstreamRequests.length = 0
    for (const instance of [url, secondUrl])
      expect((await fetch(`${instance}/api/blog/posts/2`)).ok).toBe(true)
    expect(upstreamRequests).toEqual(['GET /posts/2'])
  })

  it('shows an edit that was made while Redis was down, once it is back', async () => {
    const { redis, first, second } = await openBoth()
    await redis.kill()
    await first.rename('During the outage')
    await first.shows('During the outage')
    await redis.restart()
    await second.shows('During the outage')
    expect(second.requests.filter((line) => line === 'GET /')).toHaveLength(1)
  })
})
