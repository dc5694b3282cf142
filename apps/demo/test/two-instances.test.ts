import { describeWith, startRedis } from '@restwright/test-services'
import { expect, it, onTestFinished } from 'vitest'
import { NEWEST, withBrowser } from './browser.ts'
import { expectSoon, PATIENCE, runDemo } from './support.ts'

describeWith(['chromium', 'redis'], 'two instances in separate processes', () => {
  const { openTab } = withBrowser()

  async function openPost(url: string) {
    const tab = await openTab(url)
    async function shows(title: string) {
      await tab.heading(title).waitFor()
      await expectSoon(tab.titles).toContain(title)
    }
    async function rename(title: string) {
      await tab.link(/^Edit$/).click()
      await tab.save({ Title: title })
    }
    await Promise.all([tab.page.waitForResponse('**/~live'), tab.visit('#/posts/24')])
    await shows(NEWEST[0]!)
    return { ...tab, shows, rename }
  }

  /** By default no slow answer from Redis passes for an outage, so that counts are exact. */
  async function openBoth(storeTimeout = PATIENCE) {
    const redis = await startRedis()
    onTestFinished(() => redis.stop())
    const demo = await runDemo({ redisUrl: redis.url, storeTimeout })
    return { ...demo, redis, first: await openPost(demo.url), second: await openPost(demo.secondUrl!) }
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

  it('shares the cache, the token and the panel', async () => {
    const { url, secondUrl, upstreamRequests, tokens, first, second } = await openBoth()
    const read = async (instance, id) =>
      expect((await fetch(`${instance}/api/blog/posts/${id}`)).ok).toBe(true)
    await read(secondUrl, 2)
    await read(url, 2)
    expect(upstreamRequests.filter((line) => line === 'GET /posts/2')).toHaveLength(1)
    expect(tokens).toHaveLength(1)
    await expectSoon(() => first.log('call')).toContainEqual(expect.stringContaining('GET /posts/2 200'))

    await Promise.all([
      second.page.waitForResponse('**/panel/revoke'),
      second.button('Revoke the token').click(),
    ])
    await second.switchTo('Flaky')
    await expectSoon(() => first.page.getByLabel('Flaky').isChecked()).toBe(true)
    await Promise.all([read(url, 3), read(secondUrl, 4)])
    expect(tokens).toHaveLength(2)
  })

  it('shows an edit that was made while Redis was down, once it is back', async () => {
    const { redis, first, second } = await openBoth(250)
    await redis.kill()
    await first.rename('During the outage')
    await first.shows('During the outage')
    await redis.restart()
    await second.shows('During the outage')
    expect(second.requests.filter((line) => line === 'GET /')).toHaveLength(1)
  })
})
