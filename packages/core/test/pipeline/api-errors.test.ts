import { inspect } from 'node:util'
import { describe, expect, test } from 'vitest'
import {
  apiKey,
  basic,
  bearer,
  defineApi,
  endpoint,
  HttpError,
  NotFoundError,
  ValidationError,
} from '../../src/index.ts'
import { apiPost, blog, connect } from '../support/blog.ts'
import { failureOf, reply, type Route } from '../support/server.ts'

const create = async (status: number, body: unknown) => {
  const { client } = await connect(blog, (_, response) => reply(response, status, body))
  return failureOf(client.posts.create({ title: 'A', authorId: 1 }))
}

test.each<[string, unknown, string?]>([
  ['Laravel', { message: 'Invalid.', errors: { author_id: ['is unknown'] } }],
  ['Rails', { author_id: ['is unknown'] }],
  ['Rails, wrapped', { errors: { author_id: ['is unknown'] } }],
  ['Yii', [{ field: 'author_id', message: 'is unknown' }]],
  [
    'GitHub',
    { message: 'Validation Failed', errors: [{ resource: 'Post', field: 'author_id', code: 'missing' }] },
    'missing',
  ],
  ['JSON:API', { errors: [{ source: { pointer: '/data/attributes/author_id' }, detail: 'is unknown' }] }],
  [
    'RFC 9457',
    { type: 'https://x.test/invalid', errors: [{ pointer: '#/author_id', detail: 'is unknown' }] },
  ],
  ['RFC 7807', { 'invalid-params': [{ name: 'author_id', reason: 'is unknown' }] }],
  [
    "Nest's ValidationPipe",
    { statusCode: 422, message: ['author_id must be known'] },
    'author_id must be known',
  ],
  [
    "Nest's raw errors",
    { statusCode: 422, message: [{ property: 'author_id', constraints: { a: 'is unknown' } }] },
  ],
  ['FastAPI', { detail: [{ loc: ['body', 'author_id'], msg: 'is unknown' }] }],
  ['Stripe', { error: { param: 'author_id', message: 'is unknown' } }],
])('field errors in the shape of %s', async (_, body, message = 'is unknown') => {
  const error = await create(422, body)
  expect(error).toBeInstanceOf(ValidationError)
  expect(error.fieldErrors).toEqual({ authorId: [message] })
})

test('a complaint about the whole value is kept under $root, and a 400 has field errors too', async () => {
  const error = await create(400, { errors: { base: ['is locked'], 'tags[0].name': ['is long'] } })
  expect(error.fieldErrors).toEqual({ $root: ['is locked'], 'tags.0.name': ['is long'] })
})

test.each([
  [{ code: 'E1', message: 'No' }, 'E1'],
  [{ error: { code: 17, message: 'No' } }, '17'],
  [{ error: 'invalid_grant', error_description: 'No' }, 'invalid_grant'],
  [{ errors: [{ code: 'E1', detail: 'No' }] }, 'E1'],
  [{ type: 'https://x.test/no', title: 'Refused', detail: 'No' }, 'https://x.test/no'],
])("the API's own code and message in %j", async (body, apiCode) => {
  expect(await create(409, body)).toMatchObject({ apiCode, apiMessage: 'No' })
})

describe('what counts as a failure', () => {
  const isFailure = (response: { json(): any }) => response.json()?.success === false || undefined

  test('a 200 can be one, and is then not cached', async () => {
    const answers = [{ success: false, code: 'QUOTA', message: 'Spent' }, apiPost()]
    const { client } = await connect(blog, () => answers.shift(), { isFailure })
    const error = await failureOf(client.posts.get(7))
    expect(error).toBeInstanceOf(HttpError)
    expect(error).toMatchObject({ status: 200, apiCode: 'QUOTA', apiMessage: 'Spent' })
    expect(error.message).toContain('answered 200, which counts as a failure: Spent')
    expect((await client.posts.get(7)).id).toBe(7)
  })

  test('undefined leaves it to the status, and false takes a 404 as the answer', async () => {
    const { client } = await connect(blog, (_, response) => reply(response, 404, { found: 0 }), { isFailure })
    expect(await failureOf(client.stats())).toBeInstanceOf(NotFoundError)
    expect(await client.stats({ isFailure: () => false })).toEqual({ found: 0 })
  })

  test("it can be mapped to the user's own class", async () => {
    class OutOfStock extends Error {}
    const mapError = (error: HttpError) =>
      error.apiCode === 'STOCK' ? new OutOfStock(error.message) : undefined
    const api = defineApi({
      name: 'shop',
      mapError,
      endpoints: { buy: endpoint({ method: 'POST', path: '/{code}' }) },
    })
    const { client } = await connect(api, ({ url }, response) => reply(response, 409, { code: url.slice(1) }))
    const own = await failureOf(client.buy({ params: { code: 'STOCK' } }))
    expect(own).toBeInstanceOf(OutOfStock)
    expect(own.message).toContain('shop.buy: the API answered 409')
    expect(await failureOf(client.buy({ params: { code: 'OTHER' } }))).toBeInstanceOf(HttpError)
  })
})

describe('an error that is printed, inspected or turned into JSON holds no credential', () => {
  const SECRET = 's3cret/t0ken+value'
  const echo = ({ url, headers }: Parameters<Route>[0]) =>
    `${url} ${headers.authorization} ${String(headers['x-key'])}`
  const routes: Record<string, Route> = {
    'a refusal that echoes it': (request, response) =>
      reply(response, 403, { message: echo(request) }, { 'x-echo': echo(request) }),
    'a body that is not JSON': (request, response) =>
      void response.setHeader('content-type', 'application/json').end(`{${echo(request)}`),
    'a body that does not fit': (request) => ({ id: echo(request) }),
    'a broken connection': (_, response) => void response.destroy(),
    'an answer that is not HTTP': (request, response) => void response.socket!.end(echo(request)),
    'a time-out': () => undefined,
  }
  const schemes = {
    bearer: bearer(SECRET),
    basic: basic('ann', SECRET),
    header: apiKey({ header: 'x-key', value: SECRET }),
    query: apiKey({ query: 'k', value: SECRET }),
  }

  test.each(Object.keys(routes))('after %s', async (name) => {
    const { client } = await connect(blog, routes[name]!, {
      retry: false,
      timeout: name === 'a time-out' ? 50 : undefined,
    })
    for (const auth of Object.values(schemes)) {
      const error = await failureOf(client.posts.get(7, { auth }))
      const shown = [
        error.stack,
        JSON.stringify(error),
        inspect(error, { depth: 9, showHidden: true }),
        error.response?.text(),
      ].join()
      expect(shown).toContain('posts.get')
      expect(shown).not.toMatch(new RegExp(`s3cret|${btoa(`ann:${SECRET}`).slice(0, 20)}`))
    }
  })
})
