import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { type Browser, describeWith, launchChromium } from '@restwright/test-services'
import { Rolldown } from 'tsdown'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { reply, serve } from '../support/server.ts'
import { formOf } from './support.ts'

const source = (path: string) => fileURLToPath(new URL(`../../src/${path}`, import.meta.url))
const CORS = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*, authorization' }

describeWith('chromium', 'in a browser', () => {
  let browser: Browser
  let script: string
  beforeAll(async () => {
    const resolve = { alias: { '#platform': source('platform/web.ts') } }
    const bundle = await Rolldown.rolldown({
      input: source('index.ts'),
      platform: 'browser',
      resolve,
      tsconfig: false,
    })
    script = (await bundle.generate({ format: 'iife', name: 'core' })).output[0].code
    browser = await launchChromium()
  })
  afterAll(() => browser.close())

  async function open() {
    const other = await serve((_, response) => reply(response, 200, { from: 'other' }, CORS))
    const home = await serve(({ url, method }, response) => {
      if (/^\/30\d$/.test(url)) return reply(response, Number(url.slice(1)), {}, { location: `${url}/` })
      if (/^\/30\d\/$/.test(url))
        return method === 'POST' ? { id: 1 } : { results: [], at: home.requests.length }
      if (url === '/sign-up') return reply(response, 302, {}, { location: '/302/' })
      if (url.startsWith('/away')) return reply(response, 307, {}, { location: other.url })
      if (url === '/gzip')
        return response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('a'.repeat(5000)))
      return response.writeHead(200, { 'content-type': 'text/html' }).end('<link rel="icon" href="data:,">')
    })
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    await page.goto(home.url)
    await page.addScriptTag({ content: script })
    await page.evaluate(`void (client = core.createClient(core.defineApi({ name: 'a' }), { baseUrl: '/' }))`)
    const run = (code: string) =>
      page.evaluate(`(async () => { ${code} })().catch((error) => error.code ?? String(error))`)
    return { home, other, run }
  }

  it('bundles nothing of Node', () => {
    expect(script).not.toMatch(/node:(zlib|stream)|["']undici["']/)
  })

  it('follows a redirect to another origin without the bearer token', async () => {
    const { other, run } = await open()
    const answer = await run(
      `const { data, url } = await client.$raw({ path: '/away', auth: core.bearer('hush') }); return [data, url]`,
    )
    expect(answer).toEqual([{ from: 'other' }, `${other.url}/`])
    expect(JSON.stringify(other.requests)).not.toContain('hush')
  })

  it.each([
    `headers: { 'x-api-key': 'hush' }`,
    `auth: { authenticate: () => ({ headers: { 'x-client': 'hush' } }) }`,
    `auth: { authenticate: () => ({ body: { k: 'hush' } }) }`,
    `auth: { authenticate: () => ({ sign: () => ({ headers: { 'x-mac': 'hush' } }) }) }`,
    `redirect: 'manual'`,
  ])('stops at a redirect with %s', async (options) => {
    const { other, run } = await open()
    expect(await run(`await client.$raw({ method: 'POST', path: '/away', ${options} })`)).toBe('LIMIT')
    expect(other.requests).toEqual([])
  })

  it('refuses a POST that a missing slash turned into a GET, and no other', async () => {
    const { home, run } = await open()
    const post = (path: string) =>
      run(
        `return client.$raw({ method: 'POST', path: '${path}', body: {} }).then(({ data }) => data, String)`,
      )
    expect(await post('/301')).toContain('missing its trailing slash')
    expect(await post('/307')).toEqual({ id: 1 })
    expect(await post('/sign-up')).toMatchObject({ results: [] })
    const posts = home.lines().filter((line) => line.startsWith('POST'))
    expect(posts).toEqual(['POST /301', 'POST /307', 'POST /307/', 'POST /sign-up'])
  })

  it('uploads a file and a stream over HTTP/1.1', async () => {
    const { home, run } = await open()
    const steps = await run(`
      const steps = [], post = { method: 'POST', path: '/' }
      await client.$raw({ ...post, body: { file: new File(['png'], 'a.png') }, bodyFormat: 'multipart' })
      await client.$raw({ ...post, body: new Blob(['streamed']).stream() })
      await client.$raw({ ...post, body: new Uint8Array(9), onUploadProgress: ({ loaded }) => steps.push(loaded) })
      return steps`)
    const [file, stream] = home.requests.filter(({ method }) => method === 'POST')
    expect((await formOf(file!)).get('file')).toMatchObject({ name: 'a.png', size: 3 })
    expect([stream!.text, steps]).toEqual(['streamed', [0, 9]])
  })

  it('streams a compressed download, and limits a buffered one', async () => {
    const { run } = await open()
    const size = `return (await new Response((await client.$raw({ path: '/gzip', stream: true })).body).text()).length`
    expect(await run(size)).toBe(5000)
    expect(await run(`await client.$raw({ path: '/gzip', limits: { bodySize: 1000 } })`)).toBe('LIMIT')
  })
})
