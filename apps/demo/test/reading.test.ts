import { describeWith } from '@restwright/test-services'
import { expect, it } from 'vitest'
import { NEWEST, withBrowser } from './browser.ts'
import { expectSoon, runDemo } from './support.ts'

describeWith('chromium', 'reading', () => {
  const { openEditor, openTab } = withBrowser()

  it('shows that it is loading, then posts with their authors and comments', async () => {
    const { page, hold, visit, titles, link, heading } = await openTab((await runDemo()).url)
    const release = await hold('GET')
    await visit('#/posts/24')
    await page.getByText('Loading posts…').waitFor()
    await page.getByText('Loading the post…').waitFor()
    release()
    await expectSoon(async () => (await titles()).slice(0, 3)).toEqual(NEWEST)
    expect(await link(NEWEST[2]).textContent()).toContain('Security Desk')
    await heading(NEWEST[0]).waitFor()
    await expectSoon(() => page.locator('.comments li').allTextContents()).toEqual([
      expect.stringMatching(/Frontend Guild.*second tab/),
      expect.stringMatching(/Platform Team.*stay cached/),
    ])
    await link('Two tabs, one truth').click()
    await page.getByText('No comments yet.').waitFor()
  })

  it('loads more as the list is scrolled, to its end', async () => {
    const { page, titles, button } = await openEditor()
    for (const count of [20, 24]) {
      await page.getByRole('navigation').evaluate((list) => list.scrollTo(0, list.scrollHeight))
      await expectSoon(titles).toHaveLength(count)
    }
    expect(new Set(await titles()).size).toBe(24)
    expect(await button('Load more').count()).toBe(0)
  })

  it('searches, and says when nothing matches', async () => {
    const { page, titles } = await openEditor()
    const box = page.getByRole('searchbox')
    await box.fill('valibot')
    await expectSoon(titles).toEqual(['Bring your own validator'])
    await box.fill('a&b=<c>')
    await page.getByText('Nothing matches “a&b=<c>”').waitFor()
    expect(await titles()).toEqual([])
    await box.clear()
    await expectSoon(titles).toHaveLength(10)
  })

  it('says so when a post does not exist', async () => {
    const { visit, alerts, refuses } = await openEditor()
    refuses('GET /posts/99 404')
    await visit('#/posts/99')
    await expectSoon(alerts).toEqual([expect.stringContaining('It does not exist')])
  })

  it('shows errors while the API is down, and recovers on "Try again"', async () => {
    const { url, setMode } = await runDemo()
    await setMode('down')
    const { visit, alerts, titles, button, heading, switchTo, refuses } = await openTab(url)
    refuses('GET /posts 502', 'GET /posts/24 502')
    await visit('#/posts/24')
    await expectSoon(alerts).toEqual([
      expect.stringContaining('The posts did not load.'),
      expect.stringContaining('The post did not load.'),
    ])
    await switchTo('Normal')
    await button('Try again').last().click()
    await heading(NEWEST[0]).waitFor()
    await button('Try again').click()
    await expectSoon(titles).toHaveLength(10)
    expect(await alerts()).toEqual([])
  })

  it('keeps the list when its next page fails, and waits to be asked again', async () => {
    const { page, alerts, titles, button, switchTo, refuses } = await openEditor()
    refuses('GET /posts 502')
    await switchTo('Down')
    await page.getByRole('navigation').evaluate((list) => list.scrollTo(0, list.scrollHeight))
    await expectSoon(alerts).toEqual([expect.stringContaining('More posts did not load.')])
    await switchTo('Normal')
    expect(await titles()).toHaveLength(10)
    await button('Load more').click()
    await expectSoon(titles).toHaveLength(20)
  })
})
