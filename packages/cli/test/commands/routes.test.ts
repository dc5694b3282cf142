import { spawn } from 'node:child_process'
import { existsSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { typeErrors } from '../generate/support.ts'
import { cli, project, read, write } from '../support/project.ts'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))

const posts = (path: string) => `import { entity, resource } from '@restwright/core'
import * as z from 'zod'
export enum Kind { Post = 'post' }
export const posts = resource({ path: ${JSON.stringify(path)}, entity: entity({ fields: { id: z.number(), kind: z.enum(Kind) } }) })`

const BLOG = `import { defineApi, endpoint, namespace } from '@restwright/core'
import { posts } from './posts.js'
const admin = namespace({ 'wipe-all': endpoint({ method: 'POST', path: "/wipe('*/')", invalidates: ['/'] }) })
export const blog = defineApi({ name: 'blog', resources: { posts }, endpoints: { admin } })
export default defineApi({ name: 'other', resources: { posts } })
export const definition = 1`

function start(files: Record<string, unknown> = {}) {
  const folder = project({
    'package.json': { type: 'module' },
    'api/blog.ts': BLOG,
    'api/posts.ts': posts('/posts'),
    ...files,
  })
  symlinkSync(join(ROOT, 'node_modules'), 'node_modules', 'junction')
  return folder
}
const ARGS = ['routes', 'api/blog.ts', '--out', 'page/routes.ts']

describe('restwright routes', { timeout: 60_000 }, () => {
  it("writes a module with the definition's names and types, and nothing of its code", async () => {
    const folder = start()
    expect(await cli(...ARGS)).toEqual({ code: 0, output: 'Wrote page/routes.ts' })
    expect(read('page/routes.ts').match(/^import .*/gm)).toEqual([
      "import { defineRoutes } from '@restwright/core/lite'",
      "import type * as definition_ from '../api/blog.js'",
    ])
    const routes = await import(pathToFileURL(join(folder, 'page/routes.ts')).href)
    expect(routes.blog.admin['wipe-all'].$operation.template.source).toBe("/wipe('*/')")
    expect([routes.default.$api.name, Object.keys(routes.adminBlog.$api.members)]).toEqual([
      'other',
      ['admin'],
    ])
    const use = `import { createGatewayClient, mergeRoutes } from '@restwright/core/lite'
import { adminBlog, blog, postsBlog } from './page/routes.js'
export const id: number = (await createGatewayClient(blog, { url: '/' }).posts.get(1)).id
await createGatewayClient(mergeRoutes(adminBlog, postsBlog), { url: '/' }).posts.get(1)
// @ts-expect-error It has one namespace.
createGatewayClient(adminBlog, { url: '/' }).posts`
    expect(await typeErrors(folder, use)).toBe('')
  })

  it('checks that the module is fresh, whatever its line endings', async () => {
    start()
    expect((await cli(...ARGS, '--check')).code).toBe(1)
    expect(existsSync('page')).toBe(false)
    await cli(...ARGS)
    write('page/routes.ts', `\ufeff${read('page/routes.ts').replaceAll('\n', '\r\n')}`)
    expect((await cli(...ARGS, '--check')).code).toBe(0)
    write('api/posts.ts', Buffer.from(`\ufeff${posts('/articles')}`, 'utf16le'))
    expect(await cli(...ARGS, '--check')).toEqual({ code: 1, output: expect.stringContaining('out of date') })
  })

  it.each([
    ["a file of the user's in the way", { 'page/routes.ts': '// mine' }, /is in the way/],
    ['no API', { 'api/blog.ts': 'export const a = 1' }, /exports nothing that defineApi/],
    ['a syntax error', { 'api/posts.ts': 'export const = 1' }, /could not be run.*posts\.ts/s],
    ['a fault in the definition', { 'api/posts.ts': posts('/a/../b') }, /could not be run.*"\.\." segment/s],
  ])('refuses %s', async (_, files, message) => {
    start(files)
    expect(await cli(...ARGS)).toEqual({ code: 1, output: expect.stringMatching(message) })
  })

  it('watches the files that the definition imports, and outlasts an error in one', async () => {
    start()
    const child = spawn(process.execPath, [join(ROOT, 'src/bin.ts'), ...ARGS, '--watch'])
    onTestFinished(() => void child.kill())
    let errors = ''
    child.stderr.on('data', (text) => (errors += text))
    await vi.waitFor(() => expect(read('page/routes.ts')).toContain('/posts'), 15_000)
    write('api/posts.ts', 'export const = 1')
    await vi.waitFor(() => expect(errors).toContain('could not be run'), 15_000)
    write('api/posts.ts', posts('/articles'))
    await vi.waitFor(() => expect(read('page/routes.ts')).toContain('/articles'), 15_000)
  })
})
