import { describeWith } from '@restwright/test-services'
import { expect, it } from 'vitest'
import { NEWEST, PHONE, withBrowser } from './browser.ts'
import { expectSoon } from './support.ts'

describeWith('chromium', 'by keyboard and on a phone', () => {
  const { openEditor } = withBrowser()

  async function openWithKeyboard() {
    const editor = await openEditor()
    const { keyboard } = editor.page
    async function tabTo(name: string) {
      for (let presses = 0; presses < 40; presses++) {
        await keyboard.press('Tab')
        if ((await editor.focused()).startsWith(name)) return
      }
      throw new Error(`Tab does not reach "${name}"`)
    }
    const activate = (name: string) => tabTo(name).then(() => keyboard.press('Enter'))
    return { ...editor, keyboard, tabTo, activate }
  }

  it('loads more on Enter, and moves the focus to the first new post', async () => {
    const { activate, focused, titles } = await openWithKeyboard()
    for (const [first, count] of [
      [10, 20],
      [20, 24],
    ] as const) {
      await activate('Load more')
      await expectSoon(titles).toHaveLength(count)
      await expectSoon(focused).toContain((await titles())[first])
    }
  })

  it('opens, edits and deletes a post, and the focus follows', async () => {
    const { keyboard, activate, tabTo, focused, titles } = await openWithKeyboard()
    await activate(NEWEST[1]!)
    await expectSoon(focused).toBe(NEWEST[1])
    await activate('Edit')
    await expectSoon(focused).toBe('Edit post')
    await tabTo('Title')
    await keyboard.type('Typed')
    await keyboard.press('Enter')
    await expectSoon(focused).toBe('Typed')

    await activate('Delete')
    await expectSoon(focused).toBe('Cancel')
    await keyboard.press('Escape')
    await expectSoon(focused).toBe('Delete')
    await keyboard.press('Enter')
    await activate('Delete')
    await expectSoon(titles).not.toContain('Typed')
    await expectSoon(focused).toBe('Posts')
  })

  it('reaches the panel in one step, and its switch follows the arrow keys', async () => {
    const { page, keyboard, activate, tabTo } = await openWithKeyboard()
    await activate('Skip to the panel')
    await tabTo('Normal')
    const [answer] = await Promise.all([
      page.waitForResponse('**/panel/mode/*'),
      keyboard.press('ArrowRight'),
    ])
    expect(answer.url()).toMatch(/\/slow$/)
    await expectSoon(() => page.getByLabel('Slow').isChecked()).toBe(true)
  })

  it('fits a phone, with one view at a time and the panel in a drawer', async () => {
    const { page, link, button, heading, save, focused, log } = await openEditor('', {
      ...PHONE,
      colorScheme: 'dark',
    })
    const expectFit = async () =>
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
    const word = 'W'.repeat(120)
    await expectFit()
    await link(NEWEST[1]).tap()
    await heading(NEWEST[1]).waitFor()
    expect(await page.getByRole('searchbox').isVisible()).toBe(false)
    await link(/^Edit$/).tap()
    await save({ Title: word })
    await heading(word).waitFor()
    await expectFit()
    await link('All posts').tap()
    await expectSoon(focused).toContain(word)
    await expectFit()

    expect(await log('call')).not.toEqual([])
    expect(await page.getByLabel('Flaky').isVisible()).toBe(false)
    await button('Show').tap()
    await page.getByLabel('Flaky').tap()
    await page.getByText('Reads retry').waitFor()
    await expectFit()
  })
})
