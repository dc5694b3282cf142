import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import { expect, test } from 'vitest'

const root = fileURLToPath(new URL('..', import.meta.url))

test('each built file that uses React is marked for the client, and no other', () => {
  const files = readdirSync(`${root}dist`, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /\.c?js$/.test(file),
  )
  const matching = (pattern: RegExp) =>
    files.filter((file) => pattern.test(readFileSync(`${root}dist/${file}`, 'utf8')))
  const marked = matching(/^["']use client["']/)
  expect(marked).toEqual(files.filter((file) => /^hooks[\\/]/.test(file)))
  expect(marked).toEqual(expect.arrayContaining(matching(/["']react["']/)))
  expect(marked.length).toBeGreaterThan(20)
})

test('the factories work under the react-server condition', () => {
  // As a framework does, the loader puts references in place of what a 'use client' file exports.
  const loader = `
    export async function load(url, context, next) {
      const loaded = await next(url, context)
      const source = String(loaded.source)
      if (!/^["']use client["']/.test(source)) return loaded
      const names = [...source.matchAll(/^export \\{([^}]*)\\}/gm)].flatMap(([, list]) => list.split(','))
      const own = names.map((name) => name.trim().split(' ').at(-1)).filter(Boolean)
      return { ...loaded, source: own.map((name) => 'export const ' + name + ' = "reference"').join(';') }
    }`
  const script = `
    import { register } from 'node:module'
    register('data:text/javascript,' + encodeURIComponent(${JSON.stringify(loader)}))
    const { createGatewayClient } = await import('@restwright/core')
    const { blog } = await import('./test/support/blog.ts')
    const { resourceQuery, infiniteResourceQuery, useResource } = await import('@restwright/react')
    const { posts } = createGatewayClient(blog, { url: '/api' })
    const kinds = [resourceQuery(posts, 1), infiniteResourceQuery(posts)].map(({ queryKey }) => queryKey.at(-1).kind)
    console.log(...kinds, useResource, typeof (await import('react')).useState)`
  const output = execFileSync(
    process.execPath,
    ['--conditions=react-server', '--no-warnings', '--input-type=module', '-e', script],
    {
      cwd: root,
      encoding: 'utf8',
    },
  )
  expect(output.trim()).toBe('get infinite reference undefined')
})

test.each([
  ['useResource', false],
  ['useResource, useDraft, useInfiniteResource, useEndpointMutation', true],
])('a bundle of %s holds optimistic, infinite, draft and mutation code: %s', async (names, holds) => {
  const entry = `export { RestwrightProvider, ${names} } from ${JSON.stringify(`${root}dist/index.js`)}`
  const { output } = await build({
    input: 'entry',
    platform: 'browser',
    tsconfig: false,
    external: /^(react|@tanstack)/,
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? id : null),
        load: (id) => (id === 'entry' ? entry : null),
      },
    ],
    checks: { moduleLevelDirective: false },
    write: false,
  })
  const marks = ['ChangeLog', 'getNextPageParam', 'DraftStore', 'untilFresh', 'useMutation']
  expect(marks.filter((mark) => output[0].code.includes(mark))).toEqual(holds ? marks : [])
})
