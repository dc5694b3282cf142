import { join } from 'node:path'
import { JSDOM } from 'jsdom'
import { expect, it, onTestFinished, vi } from 'vitest'
import { recipe, serve } from './support/recipe.ts'

it('vue: shows a rename at once, then what the API stored, and follows a write without a mutation', async () => {
  const post = { id: 1, title: 'First' }
  const writing = Promise.withResolvers<void>()
  const origin = await serve(async (request) => {
    if (request.method === 'PATCH') {
      await writing.promise
      post.title = `${((await request.json()) as typeof post).title}!`
    }
    return Response.json(post)
  })
  const { window } = new JSDOM('<div id="app"></div>')
  for (const name of ['window', 'document', 'Element', 'SVGElement'] as const)
    vi.stubGlobal(name, window[name])
  onTestFinished(() => void vi.unstubAllGlobals())
  const { run, folder } = recipe('vue', origin)
  await run('main.ts')
  const { client } = await import(join(folder, 'blog.ts'))
  onTestFinished(() => client.$close())
  const button = window.document.querySelector('button')!
  const title = () => expect.poll(() => button.textContent, { timeout: 10_000 })

  await title().toBe('First')
  button.click()
  await title().toBe('Renamed')
  writing.resolve()
  await title().toBe('Renamed!')
  await client.posts.update(1, { title: 'Direct' })
  await title().toBe('Direct!')
  expect(post.title).toBe('Direct!')
})
