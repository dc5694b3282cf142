import { once } from 'node:events'
import { get } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { LiveReader } from '../../../src/gateway/server/live/reader.ts'
import { serve } from '../../support/server.ts'

test('a socket that is not read is dropped once its buffers are full', async () => {
  let reader
  let dropped = false
  const server = await serve((_, sink) => {
    const options = { sink, allows: () => true, heartbeat: 600_000, lifetime: 600_000 }
    reader = new LiveReader(options, 0, () => (dropped = true))
  })
  const request = get(server.url)
  onTestFinished(() => void request.destroy())
  await once(request, 'response')
  expect(dropped).toBe(false)

  // Each is under the limit, so only what piles up can pass it.
  const path = `/${'x'.repeat(60_000)}`
  function sendMore() {
    reader.add([{ path, exact: true, widened: '/*' }])
    return dropped
  }
  await expect.poll(sendMore, { interval: 5, timeout: 100_000 }).toBe(true)
  await expect.poll(() => server.sockets.size, { timeout: 10_000 }).toBe(0)
}, 120_000)
