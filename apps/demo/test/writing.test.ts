import { describeWith } from '@restwright/test-services'
import { expect, it } from 'vitest'
import { NEWEST, withBrowser } from './browser.ts'
import { expectSoon } from './support.ts'

const isWrite = (line) => !line.startsWith('GET')

describeWith('chromium', 'writing', () => {
  const { openEditor } = withBrowser()

  it('shows an edit in the list and in the post', async () => {
    const { page, link, save, titles, heading, upstreamRequests } = await openEditor('#/posts/23')
    await link(/^Edit$/).click()
    await page.getByLabel('Author').selectOption('Security Desk')
    await save({ Title: 'A better title' })
    await heading('A better title').waitFor()
    await expectSoon(async () => (await titles()).slice(0, 3)).toEqual([
      NEWEST[0],
      'A better title',
      NEWEST[2],
    ])
    await expectSoon(() => link('A better title').textContent()).toContain('Security Desk')
    expect(upstreamRequests.filter(isWrite)).toEqual(['PATCH /posts/23'])
  })

  it('creates a post whose text stays text, and deletes it', async () => {
    const { page, link, button, save, titles, upstreamRequests } = await openEditor()
    await link('New post').click()
    await page.getByLabel('Author').selectOption('Platform Team')
    await save({ Title: '<b>Crème</b> & 茶', Content: '<i>Not markup</i>' })
    await expectSoon(titles).toContain('<b>Crème</b> & 茶')
    await expectSoon(() => page.getByRole('article').textContent()).toContain('<i>Not markup</i>')
    await page.getByText('No comments yet.').waitFor()

    await button('Delete').click()
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
    await expectSoon(() => upstreamRequests).toContain('DELETE /posts/25')
    await page.getByText('10 of 24 posts').waitFor()
    expect((await titles())[0]).toBe(NEWEST[0])
  })

  it("shows the definition's field errors, and sends the API nothing", async () => {
    const { save, alerts, focused, refuses, upstreamRequests } = await openEditor('#/new')
    refuses('POST /posts 400')
    await save({ Title: '  ' })
    await expectSoon(alerts).toEqual(['Give the post a title.', 'Choose an author.', 'Write some content.'])
    await expectSoon(focused).toBe('Title')
    expect(upstreamRequests.filter(isWrite)).toEqual([])
  })

  it("shows the API's field errors, and keeps what was typed", async () => {
    const { page, save, alerts, titles, focused, refuses } = await openEditor('#/posts/24/edit')
    refuses('PATCH /posts/24 422')
    await save({ Title: NEWEST[1]!, Content: 'Hard work' })
    await expectSoon(alerts).toEqual(['Another post has this title.'])
    await expectSoon(focused).toBe('Title')
    expect(await page.getByLabel('Content').inputValue()).toBe('Hard work')

    await save({ Title: 'A free title' })
    await expectSoon(titles).toContain('A free title')
  })

  it('keeps what was typed through a change from elsewhere, and through a failed save', async () => {
    const { page, url, save, alerts, titles, heading, switchTo, refuses } =
      await openEditor('#/posts/24/edit')
    await page.getByLabel('Content').fill('Hard work')
    await page.request.patch(`${url}/api/blog/posts/24`, { data: { title: 'From elsewhere' } })
    await expectSoon(titles).toContain('From elsewhere')

    refuses('PATCH /posts/24 502')
    await switchTo('Flaky')
    await save({})
    await expectSoon(alerts).toEqual([expect.stringContaining('The post was not saved.')])
    await save({})
    await heading('From elsewhere').waitFor()
    await expectSoon(() => page.getByRole('article').textContent()).toContain('Hard work')
  })

  it('stars at once in the post and the list, and takes it back when the write fails', async () => {
    const { page, button, link, hold, alerts, switchTo, refuses } = await openEditor('#/posts/24')
    const stars = async () => [
      (await button('Star').getAttribute('aria-pressed')) === 'true',
      (await link(NEWEST[0]).textContent())!.includes('Starred'),
    ]
    refuses('PATCH /posts/24 502')
    await switchTo('Flaky')
    const release = await hold('PATCH')
    await button('Star').click()
    await expectSoon(stars).toEqual([true, true])
    release()
    await expectSoon(alerts).toEqual([expect.stringContaining('The star was not saved.')])
    await expectSoon(stars).toEqual([false, false])

    await Promise.all([
      page.waitForResponse((answer) => answer.request().method() === 'PATCH'),
      button('Star').click(),
    ])
    await page.reload()
    await expectSoon(stars).toEqual([true, true])
  })

  it('shows a comment at once, and puts it back into the box when the write fails', async () => {
    const { page, button, hold, alerts, switchTo, refuses } = await openEditor('#/posts/24')
    const comments = () => page.locator('.comments li').allTextContents()
    const box = page.getByLabel('Your comment')
    refuses('POST /posts/24/comments 400')
    await button('Send').click()
    await expectSoon(alerts).toEqual(['Write a comment first.'])

    refuses('POST /posts/24/comments 502')
    await switchTo('Flaky')
    const release = await hold('POST')
    await box.fill('Well put')
    await button('Send').click()
    await expectSoon(async () => (await comments())[2]).toMatch(/You.*Well put/)
    await expectSoon(() => box.inputValue()).toBe('')
    release()
    await expectSoon(alerts).toEqual([expect.stringContaining('The comment was not sent.')])
    await expectSoon(comments).toHaveLength(2)
    await expectSoon(() => box.inputValue()).toBe('Well put')

    await button('Send').click()
    await expectSoon(async () => (await comments()).slice(2)).toEqual([
      expect.stringMatching(/Editorial Desk.*Well put/),
    ])
  })

  it('removes a post at once, and brings it back when the write fails', async () => {
    const { page, button, hold, alerts, titles, switchTo, refuses } = await openEditor('#/posts/23')
    refuses('DELETE /posts/23 502', 'GET /posts 502')
    await switchTo('Down')
    const release = await hold('DELETE')
    await button('Delete').click()
    await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
    await expectSoon(titles).not.toContain(NEWEST[1])
    release()
    await expectSoon(alerts).toEqual([
      expect.stringContaining('The posts did not load.'),
      expect.stringContaining('The post was not deleted.'),
    ])
    expect((await titles()).slice(0, 3)).toEqual(NEWEST)
  })
})
