import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import {
  type ClientEvents,
  defineApi,
  entity,
  list,
  optional,
  resource,
  SchemaError,
} from '../../src/index.ts'
import { connect } from '../support/blog.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { serve } from '../support/server.ts'

const Tag = entity({
  name: 'Tag',
  fields: { tagName: z.string(), addedAt: z.coerce.date() },
  naming: 'snake_case',
})
const Post = entity({
  name: 'Post',
  fields: { id: z.number(), title: z.string(), authorId: z.number(), tags: optional(list(Tag)) },
  naming: 'snake_case',
  computed: { shout: (post) => post.title.toUpperCase() },
})
const api = defineApi({
  name: 'blog',
  resources: { posts: resource({ path: '/posts', entity: Post, drift: 'report' }) },
})
const good = { id: 1, title: 'a', author_id: 1 }
const drifted = {
  id: 2,
  author_id: '9',
  secret: 's',
  tags: [{ tag_name: 5, added_at: '2026-01-02', secret: 's' }],
}

describe.each(WAYS)('a response that has drifted, %s', (way) => {
  it("keeps its declared fields under the app's names, and no others", async () => {
    const client = await clientFor(way, api, (await serve(() => [good, drifted])).url)
    expect((await client.posts.list()).items).toEqual([
      { id: 1, title: 'a', authorId: 1, shout: 'A' },
      { id: 2, authorId: '9', tags: [{ tagName: 5, addedAt: new Date('2026-01-02') }] },
    ])
  })
})

it('reports each response that does not fit once, and throws where the call says so', async () => {
  const { client } = await connect(api, ({ url }) => (url === '/posts' ? [good, drifted] : good))
  const events: ClientEvents['drift'][] = []
  client.$on('drift', (event) => events.push(event))
  await client.posts.get(1)
  await client.posts.list()
  await expect(client.posts.list({ drift: 'throw' })).rejects.toThrow(SchemaError)
  expect(events).toMatchObject([{ api: 'blog', operation: 'posts.list', template: '/posts' }])
  expect(events[0].message).toContain('Post at [1].authorId (API key "author_id")')
  expect(events[0].issues.at(-1)).toMatchObject({ entity: 'Tag', apiPath: [1, 'tags', 0, 'tag_name'] })
})

it('still throws on a body that is no entity at all', async () => {
  const { client } = await connect(api, () => 'down for maintenance')
  await expect(client.posts.get(1)).rejects.toThrow(SchemaError)
})

it.each([
  ['Zod', z.array(z.object({ size: z.number(), unit: z.string() }))],
  ['Valibot', v.array(v.strictObject({ size: v.number(), unit: v.string() }))],
  ['ArkType', type({ size: 'number', unit: 'string' }).array()],
])('leaves undeclared keys behind inside a field of %s', async (_, parts) => {
  const Box = entity({ name: 'Box', fields: { id: z.number(), parts } })
  const boxes = defineApi({
    name: 'boxes',
    drift: 'report',
    resources: { boxes: resource({ path: '/b', entity: Box }) },
  })
  const { client } = await connect(boxes, () => ({ id: 1, parts: [{ size: 'L', unit: 'm', secret: 's' }] }))
  expect(await client.boxes.get(1)).toEqual({ id: 1, parts: [{ size: 'L', unit: 'm' }] })
})
