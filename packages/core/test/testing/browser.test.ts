import { fileURLToPath } from 'node:url'
import { describeWith, launchChromium } from '@restwright/test-services'
import { Rolldown } from 'tsdown'
import { expect, it, onTestFinished } from 'vitest'

const source = (path: string) => fileURLToPath(new URL(`../../src/${path}`, import.meta.url))

async function bundled(entry: string, name: string) {
  const resolve = { alias: { '#platform': source('platform/web.ts') } }
  const bundle = await Rolldown.rolldown({
    input: source(entry),
    platform: 'browser',
    resolve,
    tsconfig: false,
  })
  const [chunk] = (await bundle.generate({ format: 'iife', name })).output
  expect(chunk.imports).toEqual([])
  return chunk.code
}

describeWith('chromium', 'in a browser', () => {
  it('a traced mock answers, and fixtures says that it needs Node', async () => {
    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    await page.addScriptTag({ content: await bundled('index.ts', 'core') })
    await page.addScriptTag({ content: await bundled('testing.ts', 'testing') })
    const seen = await page.evaluate(`(async () => {
      const mock = testing.createMock()
      mock.on('POST /up').reply(({ body }) => ({ name: body.file.filename }))
      const transport = testing.trace(mock)
      const client = core.createClient(core.defineApi({ name: 'a' }), { baseUrl: 'https://api.example/v1', transport })
      const body = { file: new File(['x'], 'a.txt') }
      const { data } = await client.$raw({ method: 'POST', path: '/up', bodyFormat: 'multipart', body })
      const refusal = await (async () => testing.fixtures({ dir: 'd', name: 'a' }))().catch((error) => error.message)
      return [data, transport.entries[0].response.status, refusal]
    })()`)
    expect(seen).toEqual([{ name: 'a.txt' }, 200, expect.stringContaining('needs the file system of Node')])
  })
})
