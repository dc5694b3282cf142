import { expect, it } from 'vitest'
import { generate } from '../../src/generate/generate.ts'
import { described } from '../support/project.ts'
import { arrayOf, imported, objectOf, reads, ref, text, typeErrors, writes } from './support.ts'

const item = objectOf({ id: text })
const namesOf = ({ report }: Pick<ReturnType<typeof generate>, 'report'>) =>
  report.operations.map(({ name }) => name)

it('names operations by verb and noun where their ids only repeat their routes', async () => {
  const noBody = {
    content: {
      'application/x-www-form-urlencoded': { schema: { additionalProperties: false, properties: {} } },
    },
  }
  const routes: [route: string, operation: object, name: string][] = [
    ['get /v1/orders', reads(arrayOf(item)), 'orders.list'],
    ['get /v1/orders/search', reads(arrayOf(item)), 'orders.search'],
    ['get /v1/orders/{id}', reads(item), 'orders.get'],
    ['delete /v1/orders/{id}', reads(item, { requestBody: noBody }), 'orders.delete'],
    ['post /v1/orders/{id}/cancel', reads(item), 'orders.cancel'],
    ['get /v1/orders/{id}/line_items', reads(arrayOf(item)), 'orders.listLineItems'],
    ['get /v1/orders/{order}/dispute', reads(item), 'orders.getDispute'],
    ['post /v1/orders/{order}/dispute', writes(item, item), 'orders.updateDispute'],
    ['post /v1/orders/{order}/dispute/close', reads(item), 'orders.closeDispute'],
    ['get /v1/orders/{order}/refunds', reads(arrayOf(item)), 'orderRefunds.list'],
    ['get /v1/orders/{order}/refunds/{id}', reads(item), 'orderRefunds.get'],
    ['post /v1/login_links', writes(item, item), 'loginLinks.create'],
    ['post /v1/tax/settings', writes(item, item), 'tax.updateSettings'],
  ]
  const paths: Record<string, object> = {}
  for (const [route, operation] of routes) {
    const [method, path] = route.split(' ') as [string, string]
    paths[path] = { ...paths[path], [method]: { ...operation, operationId: route.replace('/v1', '') } }
  }
  const shop = await imported({ paths }, {}, () => ({ id: 'a' }))
  expect(namesOf(shop)).toEqual(routes.map(([, , name]) => name))
  await shop.client.orders.delete('a')
  await shop.client.orders.closeDispute({ params: { id: 'a' } })
  expect(shop.lines()).toEqual(['DELETE /v1/orders/a', 'POST /v1/orders/a/dispute/close'])
  expect(
    await typeErrors(
      shop.dir,
      "import { createApiClient } from './index.js'\nvoid createApiClient({ baseUrl: '' }).orders.search()",
    ),
  ).toBe('')
})

it('tells two resources apart by their owner, and not by the namespace that they share', () => {
  const paths = ['/orgs/{org}/jobs/secrets', '/teams/{team}/jobs/secrets'].flatMap((path) => [
    [path, { get: reads(arrayOf(item), { tags: ['jobs'] }) }],
    [`${path}/{id}`, { get: reads(item, { tags: ['jobs'] }) }],
  ])
  expect(namesOf(generate(described(Object.fromEntries(paths))))).toContain('jobs.teamSecrets.list')
})

it("gives a schema its own name, though a shared response's list has the same", () => {
  const components = { schemas: { Day: item }, responses: { Day: reads(arrayOf(ref('Day'))).responses[200] } }
  const paths = { '/days': { get: { responses: { 200: { $ref: '#/components/responses/Day' } } } } }
  expect(generate(described(paths, { components })).files.get('schemas.ts')).toContain(
    'export type DayList = Day[]',
  )
})

it('writes a description in HTML as Markdown, for hovers', () => {
  const description =
    '<p>Takes an <code>id</code>.</p>\n\n<p>See <a href="https://example.com/a">the guide</a>.</p>'
  expect(generate(described({ '/a': { get: reads(item, { description }) } })).files.get('a.ts')).toContain(
    '* Takes an `id`.\n   *\n   * See [the guide](https://example.com/a).\n',
  )
})
