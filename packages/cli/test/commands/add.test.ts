import { spawnSync } from 'node:child_process'
import { readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { createClient, defineApi } from '@restwright/core'
import { describe, expect, it } from 'vitest'
import { cli, contents, project, read, serve, write } from '../support/project.ts'

const PACKAGE = join(import.meta.dirname, '../..')

function app(files = {}) {
  const folder = project({ 'package.json': { type: 'module' }, ...files })
  symlinkSync(join(PACKAGE, 'node_modules'), 'node_modules')
  return folder
}

function typeErrors() {
  write('tsconfig.json', {
    compilerOptions: {
      strict: true,
      noUnusedLocals: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'nodenext',
      types: [],
    },
  })
  const { status, stdout } = spawnSync(join(PACKAGE, '../../node_modules/.bin/tsc'), { encoding: 'utf8' })
  return status === 0 ? '' : `${status} ${stdout}`
}

async function clientOf(folder: string, baseUrl: string): Promise<any> {
  const { posts } = await import(join(folder, 'posts.ts'))
  return createClient(defineApi({ name: 'blog', resources: { posts } }), { baseUrl })
}

const json = (answer: (url: URL) => unknown) =>
  serve((request, response) => {
    const body = answer(new URL(request.url!, `http://${request.headers.host}`))
    response
      .setHeader('content-type', 'application/json')
      .end(typeof body === 'string' ? body : JSON.stringify(body))
  })

describe('add resource', () => {
  it('writes types, dates and names that compile and read the samples', async () => {
    const first = `{"id":1,"created_at":"2024-05-01T12:00:00Z","due_on":"2024-02-29","views":9007199254740993,"main_author":{"user_name":"a"},"tags":[{"tag_id":1}],"+1":2,"a.b":"it's */","constructor":1,"mixed":1,"never":null,"by_day":{"2024-05-01":1}}`
    const second = `{"id":2,"created_at":"2024-05-02 08:00","due_on":null,"views":1,"main_author":null,"tags":[],"+1":0,"a.b":"2024-02-30","constructor":2,"mixed":"x","never":null,"by_day":{},"sub_title":"s"}`
    const [list, item] = [`{"data":[${first}]}`, `{"post":${second}}`]
    const folder = app({ 'list.json': list, 'item.json': item })
    expect((await cli('add', 'resource', 'posts', '--from', 'list.json', '--from', 'item.json')).code).toBe(0)
    write(
      'use.ts',
      `import type { Post } from './posts.js'\nexport const use = (post: Post): [Date, string | null, bigint, string | undefined] => [post.createdAt, post.dueOn, post.views, post.mainAuthor?.userName]`,
    )
    expect(typeErrors()).toBe('')

    const client = await clientOf(
      folder,
      (await json(({ pathname }) => (pathname === '/posts' ? list : item))).url,
    )
    expect((await client.posts.list()).items).toMatchObject([
      {
        createdAt: new Date('2024-05-01T12:00:00Z'),
        views: 9007199254740993n,
        mainAuthor: { userName: 'a' },
        tags: [{ tagId: 1 }],
        plus1: 2,
        aB: "it's */",
        byDay: { '2024-05-01': 1 },
      },
    ])
    expect(await client.posts.get(2)).toMatchObject({
      dueOn: null,
      mainAuthor: null,
      subTitle: 's',
      mixed: 'x',
    })
  })

  const ALL = [1, 2, 3, 4, 5].map((id) => ({ id }))
  const from = (start: number) => ALL.slice(start, start + 2)
  const STYLES: Record<string, (get: (name: string) => number, url: URL) => unknown> = {
    'a next URL': (get, url) => ({
      count: 5,
      previous: null,
      next: get('at') < 3 ? `${url.origin}/v1/posts?at=${get('at') + 2}` : null,
      results: from(get('at')),
    }),
    pages: (get) => ({
      data: from(((get('page') || 1) - 1) * 2),
      meta: { current_page: get('page') || 1, per_page: 2, last_page: 3 },
    }),
    offsets: (get) => ({ posts: from(get('skip')), total: 5, skip: get('skip'), limit: 2 }),
    cursors: (get) => ({
      items: from(get('pageToken')),
      nextPageToken: get('pageToken') < 3 ? String(get('pageToken') + 2) : undefined,
    }),
    'the last item': (get) => ({
      object: 'list',
      data: from(get('starting_after')),
      has_more: get('starting_after') < 3,
    }),
  }

  it.each(Object.entries(STYLES))('finds paging by %s at a URL, and walks every page', async (_, answer) => {
    const folder = app()
    const { url } = await json((own) => answer((name) => Number(own.searchParams.get(name)), own))
    await cli('add', 'resource', 'posts', '--from', `${url}/v1/posts?key=SECRET`)
    expect(read('posts.ts')).not.toContain('SECRET')
    expect(typeErrors()).toBe('')
    expect(await (await clientOf(folder, url)).posts.all()).toEqual(ALL)
  })

  it('takes a record that holds a list for a record, and finds its identifier', async () => {
    const post = { slug: 'a', title: 'A', items: [{ id: 1 }] }
    const folder = app({ 'post.json': post })
    await cli('add', 'resource', 'posts', '--from', 'post.json')
    expect(read('posts.ts')).toContain("id: 'slug'")
    expect(await (await clientOf(folder, (await json(() => post)).url)).posts.get('a')).toEqual(post)
  })

  it('compiles for records with no identifier, and for names that are taken', async () => {
    app({ 'a.json': [{ level: 1 }] })
    for (const name of ['class', 'list', 'dates', 'Sheep'])
      expect((await cli('add', 'resource', name, '--from', 'a.json')).output).toContain(
        'no field looks like an identifier',
      )
    expect(typeErrors()).toBe('')
  })

  it.each([
    ['posts', [], 'no record with a field'],
    ['posts', [1], 'a list of objects'],
    ['../posts', [{ id: 1 }], 'give a name'],
  ])('refuses %s from %j', async (name, sample, message) => {
    project({ 'a.json': sample })
    expect(await cli('add', 'resource', name, '--from', 'a.json')).toEqual({
      code: 1,
      output: expect.stringContaining(message),
    })
    expect(readdirSync('.')).toEqual(['a.json'])
  })
})

// tools/packaging compiles and runs the Nest module and the React provider, with those packages installed.
describe('add api', () => {
  it('writes a definition that compiles and loads', async () => {
    const folder = app()
    await cli('add', 'api', 'my-blog')
    expect(typeErrors()).toBe('')
    const { myBlog } = await import(join(folder, 'my-blog.ts'))
    expect(createClient(myBlog, { baseUrl: 'https://blog.test' })).toHaveProperty('$close')
  })

  it("warns that Nest's build takes no JSX, where it writes a provider beside a module", async () => {
    project({})
    expect((await cli('add', 'api', 'blog', '--nest', '--react')).output).toContain('JSX')
    expect((await cli('add', 'api', 'shop', '--react')).output).not.toContain('JSX')
  })

  it('writes nothing where one of its files exists', async () => {
    project({ 'Blog.module.ts': 'mine' })
    expect((await cli('add', 'api', 'blog', '--nest')).code).toBe(1)
    expect(contents('.')).toEqual({ 'Blog.module.ts': 'mine' })
  })
})
