import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { defineApi, entity, InputError, list, NotFoundError, resource } from '../../../src/index.ts'
import { clientFor, WAYS } from '../../support/both-ways.ts'
import { startJsonServer } from '../../support/json-server.ts'

const Tag = entity({ name: 'Tag', fields: { tagName: z.string().min(1) }, naming: 'snake_case' })
const Post = entity({
  name: 'Post',
  fields: {
    id: z.number(),
    title: z.string().min(1),
    status: z.string().default('draft'),
    tags: list(Tag),
    dueAt: z.coerce.date().optional(),
    note: z.string().nullish(),
    views: z.number().default(0),
  },
  naming: 'snake_case',
  readonly: ['id'],
  untracked: ['views'],
  computed: { shout: (post) => post.title.toUpperCase() },
})
const api = defineApi({
  name: 'blog',
  resources: {
    posts: resource({ path: '/posts', entity: Post }),
    whole: resource({ path: '/whole', entity: Post, only: ['get', 'replace'] }),
  },
})
const stored = {
  id: 1,
  title: 'Hello',
  status: 'live',
  tags: [{ tag_name: 'a' }],
  due_at: '2026-01-02T00:00:00.000Z',
  note: 'n',
  views: 3,
}

describe.each(WAYS)('a draft against json-server, %s', (way) => {
  async function start() {
    const server = await startJsonServer({ posts: [stored], whole: [stored] })
    const sent: unknown[] = []
    const client = await clientFor(way, api, server.url, {
      middleware: [
        (request, next) => {
          if (request.method !== 'GET') sent.push([request.method, request.body])
          return next(request)
        },
      ],
    })
    const post = await client.posts.get(1)
    return { client, sent, post, draft: client.posts.edit(post) }
  }

  it('sends only what changed, and leaves the entity alone', async () => {
    const { draft, sent, post } = await start()
    draft.values.title = 'New'
    expect(draft.changes()).toEqual({ title: 'New' })
    expect(await draft.save()).toBe(true)
    expect(sent).toEqual([['PATCH', { title: 'New' }]])
    expect([draft.isDirty, draft.values.shout, draft.saved?.title, post.title]).toEqual([
      false,
      'NEW',
      'New',
      'Hello',
    ])
  })

  it('sends nothing for equal values, or for untracked, read-only, computed and included ones', async () => {
    const { draft, sent } = await start()
    Object.assign(draft.values, {
      dueAt: new Date(stored.due_at),
      tags: [{ tagName: 'a' }],
      views: 9,
      id: 5,
      shout: '',
      author: {},
    })
    expect([draft.isDirty, await draft.save(), sent]).toEqual([false, true, []])
    draft.values.title = 'New'
    await draft.save()
    expect(sent).toEqual([['PATCH', { title: 'New' }]])
    expect([draft.values.id, draft.values.views]).toEqual([1, 9])
  })

  it('counts a tag that is pushed in place, and a Date that is set in place', async () => {
    const { client, draft, post } = await start()
    const { tags } = draft.values
    tags.push({ tagName: 'b' })
    draft.values.dueAt!.setUTCFullYear(2030)
    expect(Object.keys(draft.changes())).toEqual(['tags', 'dueAt'])
    await draft.save()
    expect(await client.posts.get(1)).toMatchObject({ tags, dueAt: new Date('2030-01-02') })
    expect(post.tags).toHaveLength(1)
    tags[0].tagName = 'c'
    expect(draft.isDirty).toBe(true)
  })

  it('fills defaults, creates once however many saves there are, and then updates', async () => {
    const { client, sent } = await start()
    const draft = client.posts.draft({ title: 'Two', tags: [] })
    expect([draft.isNew, draft.values.status]).toEqual([true, 'draft'])
    expect(await Promise.all([draft.save(), draft.save()])).toEqual([true, true])
    expect([draft.isNew, draft.values.id]).toEqual([false, 2])
    draft.values.status = 'live'
    await draft.save()
    expect(sent).toEqual([
      ['POST', { title: 'Two', tags: [], status: 'draft', views: 0 }],
      ['PATCH', { status: 'live' }],
    ])
  })

  it('gives local errors by field, sends nothing, and resets', async () => {
    const { draft, sent, post } = await start()
    draft.values.title = ''
    draft.values.tags.push({ tagName: '' })
    expect([await draft.validate(), await draft.save(), sent]).toEqual([false, false, []])
    expect(Object.keys(draft.errors)).toEqual(['title', 'tags.1.tagName'])
    expect(draft.firstErrors.title).toMatch(/small/)
    draft.reset()
    expect([draft.values, draft.errors]).toEqual([post, {}])
  })

  it('clears a field with null, and refuses where the field takes none', async () => {
    const { draft, sent } = await start()
    delete draft.values.note
    expect([await draft.save(), draft.isDirty]).toEqual([true, false])
    draft.values.dueAt = undefined
    expect(await draft.save()).toBe(false)
    expect(draft.errors).toEqual({ dueAt: ['cannot be cleared, as it does not take null'] })
    expect(sent).toEqual([['PATCH', { note: null }]])
  })

  it('replaces the whole value where there is no update', async () => {
    const { client, post, sent } = await start()
    const draft = client.whole.edit(post)
    draft.values.dueAt = undefined
    await draft.save()
    expect(sent).toEqual([['PUT', { ...stored, id: undefined, due_at: undefined }]])
    expect(['draft', 'upsert'].filter((name) => name in client.whole)).toEqual([])
  })

  it('refreshes with or without its edits, and deletes', async () => {
    const { client, draft } = await start()
    await client.posts.update(1, { status: 'old' })
    draft.values.title = 'Mine'
    await draft.refresh({ keepChanges: true })
    expect([draft.values.status, draft.changes()]).toEqual(['old', { title: 'Mine' }])
    await draft.refresh()
    expect(draft.values.title).toBe('Hello')
    await draft.delete()
    await expect(draft.refresh()).rejects.toThrow(NotFoundError)
    await expect(client.posts.draft().delete()).rejects.toThrow(InputError)
  })

  it('upserts by id', async () => {
    const { client } = await start()
    const ids = []
    for (const id of [1, undefined, 99])
      ids.push((await client.posts.upsert({ id, title: `T${id}`, tags: [] })).id)
    expect(ids).toEqual([1, 2, 3])
    expect((await client.posts.all()).map((post) => post.title)).toEqual(['T1', 'Tundefined', 'T99'])
  })

  it("sends json-server's weak ETag only when it is asked to", async () => {
    const server = await startJsonServer({ posts: [stored], whole: [stored] })
    const tags: unknown[] = []
    const client = await clientFor(way, api, server.url, {
      middleware: [
        (request, next) => (
          request.method !== 'GET' && tags.push(request.headers['if-match']),
          next(request)
        ),
      ],
    })
    const post = await client.posts.get(1)
    for (const ifMatch of [true, 'weak'] as const) {
      const draft = client.posts.edit(post, { ifMatch })
      draft.values.title = 'New'
      await draft.save()
    }
    expect(tags).toEqual([undefined, expect.stringMatching(/^W\/"/)])
  })
})
