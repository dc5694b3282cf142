import { fileURLToPath } from 'node:url'
import { describeWith, launchChromium } from '@restwright/test-services'
import { Rolldown } from 'tsdown'
import { expect, it, onTestFinished } from 'vitest'
import { serve } from '../support/server.ts'

describeWith('chromium', 'in a browser', () => {
  it('streams a response, and loads XPath on first use', async () => {
    const input = fileURLToPath(new URL('../../src/xml.ts', import.meta.url))
    const bundle = await Rolldown.rolldown({ input, platform: 'browser', tsconfig: false })
    const { output } = await bundle.generate({ format: 'esm' })
    const server = await serve(({ url }, response) => {
      const chunk: any = output.find(({ fileName }) => url === `/${fileName}`)
      if (chunk) return response.writeHead(200, { 'content-type': 'text/javascript' }).end(chunk.code)
      if (url === '/feed')
        return response.end(Buffer.from('\ufeff<r xmlns="urn:x"><a>é</a><a>2</a></r>', 'utf16le'))
      return response.writeHead(200, { 'content-type': 'text/html' }).end('<link rel="icon" href="data:,">')
    })
    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    await page.goto(server.url)
    const query = (code) =>
      page.evaluate(
        `import('/xml.js').then(async ({ XmlReader }) => XmlReader.fromResponse(await fetch('/feed')).${code}.get())`,
      )

    expect(await query(`value('a')`)).toEqual(['é', '2'])
    expect(server.lines().join()).not.toContain('xpath')
    expect(await query(`xpathValue('/r/a[1]')`)).toEqual(['é'])
    expect(server.lines().join()).toContain('xpath')
  })
})
