import { describeWith } from '@restwright/test-services'
import { expect, it, onTestFinished } from 'vitest'
import { NEWEST, withBrowser } from './browser.ts'
import { expectSoon, runDemo } from './support.ts'

const line = (pattern: RegExp) => expect.stringMatching(pattern)

describeWith('chromium', 'the panel', () => {
  const { openEditor, openTab } = withBrowser()

  it('shows upstream calls, cache hits and invalidated paths', async () => {
    const { page, panel, log, button, upstreamRequests } = await openEditor('#/posts/24')
    const calls = () => panel.locator('.counts [data-kind=call] dd').textContent()
    await expectSoon(log.bind(null, 'call')).toContainEqual(line(/GET \/posts\/24 200/))
    await expectSoon(async () => Number(await calls()) - upstreamRequests.length).toBe(0)

    await button('Clear the log').click()
    await expectSoon(calls).toBe('0')
    upstreamRequests.length = 0
    await page.reload()
    await expectSoon(() => log('hit')).toContainEqual(line(/\/posts\/24 /))
    expect(upstreamRequests).toEqual([])

    await button('Star').click()
    await expectSoon(async () => (await log('invalidated')).toSorted()).toEqual([
      'Drop /posts any query',
      'Drop /posts/24 and below',
    ])
  })

  it('shows the retries that hide a flaky API', async () => {
    const { link, heading, log, switchTo, alerts } = await openEditor()
    await switchTo('Flaky')
    await link(NEWEST[1]).click()
    await heading(NEWEST[1]).waitFor()
    await expectSoon(async () => (await log('call')).filter((text) => text.includes('/posts/23 '))).toEqual([
      line(/ 200 /),
      line(/ 503 /),
    ])
    expect(await log('retry')).toContainEqual(line(/GET \/posts\/23 in \d+ ms/))
    expect(await alerts()).toEqual([])
  })

  it('makes the API slow', async () => {
    const { link, log, switchTo } = await openEditor()
    await switchTo('Slow')
    await link(NEWEST[1]).click()
    await expectSoon(() => log('call')).toContainEqual(line(/GET \/posts\/23 200 · \d{4,} ms/))
  })

  it('shows a revoked token being renewed, while the write goes through', async () => {
    const { page, button, log, tokens } = await openEditor('#/posts/24')
    await Promise.all([page.waitForResponse('**/panel/revoke'), button('Revoke the token').click()])
    await button('Star').click()
    await expectSoon(async () => (await log('call')).filter((text) => text.includes('PATCH'))).toEqual([
      line(/ 200 /),
      line(/ 401 /),
    ])
    expect(await log('token')).toEqual([line(/Token renewed/), line(/First token issued/)])
    expect(tokens).toHaveLength(2)
  })

  it('lets no token, upstream address or undeclared field into any response or stream', async () => {
    const { url, upstream, tokens } = await runDemo()
    const { page, visit, save, alerts, titles, switchTo, log, refuses } = await openTab(url)
    const received: string[] = []
    await page.route(/^(?!.*(~live|panel\/events)$)/, async (route) => {
      const response = await route.fetch()
      received.push(JSON.stringify([response.url(), response.headers()]), await response.text())
      await route.fulfill({ response })
    })
    onTestFinished(() => page.unrouteAll({ behavior: 'ignoreErrors' }))
    // The two streams have no end to wait for, so Chromium reports their bytes as they come.
    const devTools = await page.context().newCDPSession(page)
    const decode = (data = '') => received.push(Buffer.from(data, 'base64').toString())
    devTools.on('Network.dataReceived', ({ data }) => decode(data))
    devTools.on('Network.responseReceived', ({ requestId, response }) => {
      if (response.mimeType !== 'text/event-stream') return
      received.push(JSON.stringify(response.headers))
      void devTools
        .send('Network.streamResourceContent', { requestId })
        .then(({ bufferedData }) => decode(bufferedData))
        // The stream or the page has closed. What must have been heard is checked below.
        .catch(() => {})
    })
    await devTools.send('Network.enable')

    refuses('PATCH /posts/22 422', 'PATCH /posts/22 502')
    await visit('#/posts/22/edit')
    await save({ Title: NEWEST[0]! })
    await expectSoon(alerts).toEqual(['Another post has this title.'])
    await switchTo('Flaky')
    await save({ Title: 'Still secret' })
    await expectSoon(alerts).toEqual([line(/not saved/)])
    upstream.issuer.revokeAll()
    await save({})
    await expectSoon(titles).toContain('Still secret')
    await expectSoon(() => log('token')).toHaveLength(2)

    const has = (text) => received.join('').includes(text)
    const expected = [
      '<!doctype html>',
      'The post was not saved',
      'Another post has',
      'Still secret',
      'Token renewed',
      '"heartbeat"',
    ]
    await expectSoon(() => expected.filter(has)).toEqual(expected)
    const { issuer, clientSecret } = upstream.issuer.credentials
    const hosts = [upstream.url, issuer].map((address) => new URL(address).host)
    expect([...tokens, ...hosts, clientSecret, 'For the back office only'].filter(has)).toEqual([])
  })
})
