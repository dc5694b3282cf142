import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { describeWith, startRedis } from '@restwright/test-services'
import { expect, it, onTestFinished } from 'vitest'
import { runDemo } from './support.ts'

function runMain(port, env = {}) {
  const child = spawn(process.execPath, [join(import.meta.dirname, '../dist/main.js')], {
    env: { PORT: String(port), ...env },
  })
  onTestFinished(() => void child.kill('SIGKILL'))
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  const ended = once(child, 'close').then(([code]) => ({ code, output }))
  // A warning that Redis is down may come first.
  const spoke = new Promise<string[]>((resolve) => {
    child.stdout.on('data', () => output.includes('Ctrl-C') && resolve(output.match(/http:\S+/g)!))
    child.on('close', () => resolve([]))
  })
  return { child, ended, spoke }
}

it('prints one URL and no warning, serves the page and the gateway there, and ends on Ctrl-C', async () => {
  const { child, spoke, ended } = runMain(0)
  const url = (await spoke)[0]!
  expect(await (await fetch(url)).text()).toContain('<title>Blog editor')
  expect(await (await fetch(`${url}/api/blog/posts/1`)).text()).toContain('Describe the API once')

  child.kill('SIGINT')
  const { code, output } = await ended
  expect(output).toBe(`The blog editor is at ${url} (Ctrl-C stops it)\n`)
  expect(code).toBe(0)
})

it('says in one line that the port is busy', async () => {
  const { port } = new URL((await runDemo()).url)
  expect(await runMain(port).ended).toEqual({
    code: 1,
    output: `Port ${port} is already in use. Choose another, as in: PORT=4321 npm start\n`,
  })
})

describeWith('redis', 'with REDIS_URL', () => {
  it.each(['up', 'down'])(
    'prints two URLs, serves both, and ends on Ctrl-C while Redis is %s',
    async (state) => {
      const redis = await startRedis()
      onTestFinished(() => redis.stop())
      if (state === 'down') await redis.kill()
      const { child, spoke, ended } = runMain(0, { REDIS_URL: redis.url })
      const urls = await spoke
      expect(new Set(urls).size).toBe(2)
      for (const url of urls) expect((await fetch(`${url}/api/blog/posts/1`)).status).toBe(200)

      child.kill('SIGINT')
      expect((await ended).code).toBe(0)
      await expect(fetch(urls[1]!)).rejects.toThrow('fetch failed')
    },
  )
})

it('refuses a REDIS_URL that is none, and does not print it', async () => {
  const { code, output } = await runMain(0, { REDIS_URL: 'user:secret@host' }).ended
  expect([code, output.includes('secret')]).toEqual([1, false])
  expect(output).toContain('REDIS_URL must be')
})

it.each(['web', '70000', '-1', '80.5'])('refuses PORT=%s', async (port) => {
  expect(await runMain(port).ended).toEqual({
    code: 1,
    output: expect.stringContaining('PORT must be a number'),
  })
})
