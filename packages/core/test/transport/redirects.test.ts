import { Readable } from 'node:stream'
import { expect, it } from 'vitest'
import { LimitError, ParseError } from '../../src/index.ts'
import { failureOf, reply, serve } from '../support/server.ts'
import { onBothTransports } from './support.ts'

const from = { method: 'POST', path: '/from' }
const redirecting = (status: number, location: (url: string) => string = () => '/to') =>
  serve(({ url }, response) =>
    url.startsWith('/from') ? reply(response, status, {}, { location: location(url) }) : {},
  )
const everywhere = {
  authenticate: () => ({
    headers: { authorization: 'Bearer hush', 'x-client': 'hush' },
    query: { k: 'hush hush' },
    body: { k: 'hush' },
    sign: ({ url, body }: any) => ({ headers: { 'x-mac': `hush ${new URL(url).pathname} ${body}` } }),
  }),
}

onBothTransports('a redirect', (connect) => {
  it.each([
    [301, 'POST', 'GET'],
    [302, 'POST', 'GET'],
    [302, 'PUT', 'PUT'],
    [303, 'PUT', 'GET'],
    [307, 'POST', 'POST'],
    [308, 'PATCH', 'PATCH'],
  ])('%i turns %s into %s', async (status, method, expected) => {
    const server = await redirecting(status)
    const headers = { 'content-type': 'application/vnd.a+json' }
    const response = await connect(server.url).$raw({ ...from, method, headers, body: [1] })
    const second = server.requests[1]!
    expect([second.method, second.text, second.headers['content-type']]).toEqual(
      expected === 'GET' ? ['GET', '', undefined] : [expected, '[1]', headers['content-type']],
    )
    expect(response.url).toBe(`${server.url}/to`)
  })

  it('keeps credentials on the origin, once each, and signs each hop', async () => {
    const server = await redirecting(307, (url) => url.replace('from', 'to').replace('%20', '+'))
    const response = await connect(server.url, { auth: everywhere }).$raw({ ...from, query: { a: 1 } })
    expect(server.requests[1]).toMatchObject({
      url: '/to?a=1&k=hush%20hush',
      headers: { 'x-mac': 'hush /to {"k":"hush"}' },
    })
    expect(response.url).toBe(`${server.url}/to?a=1`)
  })

  it('takes no credential to another origin, nor back from it', async () => {
    const other = await redirecting(307, () => `${home.url}/back`)
    const home: any = await redirecting(307, (url) => other.url + url)
    const headers = { cookie: 'hush', 'x-api-key': 'hush', 'x-trace': 'kept' }
    await connect(home.url, { auth: everywhere, headers }).$raw({ ...from, body: { a: 1 } })
    const later = [other.requests[0], home.requests[1]]
    expect(later).toMatchObject([{ text: '{"a":1}', headers: { 'x-trace': 'kept' } }, { url: '/back' }])
    expect(JSON.stringify(later)).not.toContain('hush')
  })

  it('sends a stream again only from a factory', async () => {
    const server = await redirecting(307)
    const client = connect(server.url)
    await client.$raw({ ...from, body: () => Readable.from(['data']) })
    expect(await failureOf(client.$raw({ ...from, body: Readable.from(['once']) }))).toMatchObject({
      status: 307,
    })
    expect(server.requests.map(({ text }) => text)).toEqual(['data', 'data', 'once'])
  })

  it.each([
    [undefined, 21],
    [2, 3],
    [0, 1],
  ])('stops at a limit of %s', async (redirects, requests) => {
    const server = await redirecting(302, () => '/from')
    expect(
      await failureOf(connect(server.url, { limits: { redirects } }).$raw({ path: '/from' })),
    ).toBeInstanceOf(LimitError)
    expect(server.requests).toHaveLength(requests)
  })

  it.each(['data:text/plain,a', 'http://'])('refuses to go to %s', async (location) => {
    const server = await redirecting(302, () => location)
    expect(await failureOf(connect(server.url).$raw({ path: '/from' }))).toBeInstanceOf(ParseError)
  })

  it('reads a Location in UTF-8, and drops its fragment', async () => {
    const server = await serve(({ url }, response) =>
      url === '/'
        ? response.writeHead(302, { location: Buffer.from('/é x#part').toString('latin1') }).end()
        : {},
    )
    await connect(server.url).$raw({ path: '/' })
    expect(server.requests[1]!.url).toBe('/%C3%A9%20x')
  })

  it('is the answer where the call says manual', async () => {
    const server = await redirecting(302)
    const response = await connect(server.url).$raw({
      path: '/from',
      redirect: 'manual',
    })
    expect([response.isRedirect, response.headers.location]).toEqual([true, '/to'])
  })

  it('does not repeat a POST whose next hop cannot connect', async () => {
    const gone = await serve(() => ({}))
    const server = await redirecting(303, () => gone.url)
    await gone.stop()
    expect(await failureOf(connect(server.url).$raw(from))).toMatchObject({ code: 'CONNECTION', sent: true })
    expect(server.requests).toHaveLength(1)
  })
})
