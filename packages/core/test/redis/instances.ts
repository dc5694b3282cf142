import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { startRedis } from '@restwright/test-services'
import { onTestFinished, vi } from 'vitest'
import { createClient, defineApi, endpoint } from '../../src/index.ts'
import { redisCoordinator } from '../../src/redis.ts'
import { startWorker } from '../support/workers.ts'

// Starting Redis and three processes takes long on a busy machine.
vi.setConfig({ testTimeout: 120_000 })

/** A deadline that a test can wait out, and that a busy machine does not pass by accident. */
export const NOTICES_A_HANG = 2500

export const api = defineApi({ name: 'shop', endpoints: { a: endpoint({ method: 'GET', path: '/a' }) } })
export const eventually = (check) => vi.waitFor(check, { timeout: 40_000, interval: 10 })
export const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)))

export async function ownRedis() {
  const redis = await startRedis()
  onTestFinished(() => redis.stop())
  return redis
}

/** A client with a connection of its own, once it has connected or failed to. */
export async function instance(url, baseUrl, options = {}, coordinatorOptions = {}) {
  const coordinator = redisCoordinator({ url, timeout: 10_000, ...coordinatorOptions })
  const client = createClient(api, { baseUrl, coordinator, retry: false, ...options })
  onTestFinished(() => client.$close())
  const states = []
  const heard = []
  client.$on('invalidate', (event) => heard.push(event))
  await new Promise((resolve) => client.$on('coordinator', (event) => resolve(states.push(event))))
  return { client, coordinator, states, heard, paths: () => heard.flatMap(({ paths }) => paths) }
}

export const startInstance = (args) => startWorker(new URL('instance-worker.ts', import.meta.url), args)

/** A way to Redis that can swallow all traffic. */
export async function faultyRoute(redis) {
  const sockets = new Set()
  let hanging = false
  const server = createServer((near) => {
    const far = connect(redis.port, '127.0.0.1')
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from)
      from.on('data', (bytes) => hanging || to.write(bytes))
      from.on('error', () => to.destroy()).on('close', () => to.destroy())
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const cut = () => sockets.forEach((socket) => socket.destroy())
  onTestFinished(() => {
    cut()
    server.close()
  })
  return {
    url: `redis://127.0.0.1:${server.address().port}`,
    hang: () => void (hanging = true),
    mend() {
      hanging = false
      cut()
    },
  }
}
