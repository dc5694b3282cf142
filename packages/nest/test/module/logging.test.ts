import { Logger } from '@nestjs/common'
import { expect, onTestFinished, test } from 'vitest'
import { rawPost } from '../support/blog.ts'
import { rejection, startBlog } from '../support/servers.ts'

/** Logs a success, and then a read that fails twice. */
async function linesWith(options) {
  const { client, upstream } = await startBlog('express', { retry: { attempts: 2 }, ...options })
  const lines = []
  const write = (level) => (message) => lines.push(`${level} ${message}`)
  Logger.overrideLogger({ log: write('log'), warn: write('warn'), error: write('error') })
  onTestFinished(() => Logger.overrideLogger(false))
  upstream.answer = ({ url }) => (url === '/posts/7' ? { body: rawPost } : { status: 500 })
  await client.posts.get(7)
  await rejection(client.posts.get(8))
  expect(lines.join()).not.toContain('upstream-token')
  return lines
}

test("by default Nest's logger gets each retry and each failure once, and no success", async () => {
  expect(await linesWith({})).toEqual([
    expect.stringMatching(/^warn blog\.posts\.get.*retrying/),
    expect.stringMatching(/^error blog\.posts\.get.*failed/),
  ])
})

test('logLevel info adds every request', async () => {
  expect((await linesWith({ logLevel: 'info' }))[0]).toMatch(/^log blog\.posts\.get.*\/posts\/7 200/)
})

test("with logger false, only the cause of a gateway's 5xx is left", async () => {
  expect(await linesWith({ logger: false })).toEqual([expect.stringMatching(/^error blog\.posts\.get.*500/)])
})
