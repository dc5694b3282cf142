import { EventEmitter } from 'node:events'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { Emitter, invalidateEvent } from '../../../src/call/events.ts'
import { defineApi, entity, resource } from '../../../src/index.ts'
import { LiveFeed, liveNarrowing } from '../../../src/internal/gateway.ts'

const Post = entity({ name: 'Post', fields: { id: z.number() } })
const api = defineApi({ name: 'blog', resources: { posts: resource({ path: '/posts', entity: Post }) } })

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

function setUp() {
  const events = new Emitter()
  const feed = new LiveFeed({ events }, liveNarrowing(api, { expose: { posts: ['get'] } }))
  function open(options = {}) {
    const written: string[] = []
    const sink = Object.assign(new EventEmitter(), {
      writableLength: 0,
      write: (text: string) => written.push(text),
      end: vi.fn<() => void>(),
      destroy: vi.fn<() => void>(),
    })
    feed.open({ sink, tab: undefined, allows: () => true, heartbeat: 1000, lifetime: 60_000, ...options })
    const messages = () => written.filter((text) => text[0] !== ':').map((text) => JSON.parse(text.slice(5)))
    return { sink, written, greeting: messages()[0], changes: () => messages().slice(1) }
  }
  const write = (path: string, origin?: string) =>
    events.emit('invalidate', invalidateEvent([{ path, exact: true }], origin))
  return { events, feed, open, write }
}

const targets = (...paths: string[]) => paths.map((path) => ({ path, exact: true }))

test('a burst is one message, with each path once', async () => {
  const { open, write } = setUp()
  const { changes } = open()
  for (const id of [1, 2, 1]) write(`/posts/${id}`)
  await vi.advanceTimersByTimeAsync(100)
  expect(changes()).toEqual([{ targets: targets('/posts/1', '/posts/2') }])
})

test('a long burst is widened, and is no echo to anyone', async () => {
  const { open, write } = setUp()
  const { changes } = open({ tab: 'ann' })
  for (let id = 0; id < 10_000; id++) write(`/posts/${id}`, `ann.${id}`)
  await vi.advanceTimersByTimeAsync(100)
  expect(changes()).toEqual([{ targets: targets('/posts/*') }])
})

test('a stream ends where the filter refuses a widened path', async () => {
  const { open, write } = setUp()
  const { changes, sink } = open({ allows: (path: string) => path === '/posts/5' })
  for (let id = 0; id < 200; id++) write(`/posts/${id}`)
  await vi.advanceTimersByTimeAsync(100)
  expect(changes()).toEqual([])
  expect(sink.end).toHaveBeenCalledOnce()
})

test("only the writer learns an origin, and its echo is kept apart from another's write", async () => {
  const { open, write } = setUp()
  const [ann, eve] = [open({ tab: 'ann' }), open({ tab: 'eve' })]
  write('/posts/1', 'ann.4')
  write('/posts/1', 'bob.4')
  await vi.advanceTimersByTimeAsync(100)
  expect(ann.changes()).toEqual([
    { targets: targets('/posts/1'), origin: 4 },
    { targets: targets('/posts/1') },
  ])
  expect(eve.changes()).toEqual([{ targets: targets('/posts/1') }])
})

test('the greeting says for how long nothing exposed has changed', async () => {
  const { open, write } = setUp()
  write('/posts/1')
  await vi.advanceTimersByTimeAsync(500)
  write('/salaries')
  await vi.advanceTimersByTimeAsync(200)
  expect(open().greeting).toEqual({ heartbeat: 1000, quiet: 700 })
})

test('a write that comes while the filter is at work follows', async () => {
  const { open, write } = setUp()
  const { changes } = open({ allows: () => new Promise((resolve) => setTimeout(resolve, 200, true)) })
  write('/posts/1')
  await vi.advanceTimersByTimeAsync(100)
  write('/posts/1')
  await vi.advanceTimersByTimeAsync(500)
  expect(changes()).toHaveLength(2)
})

test('a filter that hangs ends the stream', async () => {
  const { open, write } = setUp()
  const { sink } = open({ allows: () => new Promise(() => {}) })
  write('/posts/1')
  await vi.advanceTimersByTimeAsync(2000)
  expect(sink.end).toHaveBeenCalledOnce()
})

test('a slow reader is dropped, and the others go on', async () => {
  const { open, write } = setUp()
  const [slow, quick] = [open(), open()]
  slow.sink.writableLength = 100_000
  write('/posts/1')
  await vi.advanceTimersByTimeAsync(100)
  expect(slow.sink.destroy).toHaveBeenCalledOnce()
  expect([slow.changes().length, quick.changes().length]).toEqual([0, 1])
})

test('a stream has heartbeats, and ends within its lifetime', async () => {
  const { sink, written } = setUp().open()
  await vi.advanceTimersByTimeAsync(47_000)
  expect(written).toHaveLength(48)
  expect(sink.end).not.toHaveBeenCalled()
  await vi.advanceTimersByTimeAsync(13_000)
  expect(sink.end).toHaveBeenCalledOnce()
})

test('no timer or listener outlives a reader that left, or the feed', () => {
  const { events, feed, open, write } = setUp()
  const { sink } = open()
  write('/posts/1')
  sink.emit('close')
  write('/posts/1')
  expect(vi.getTimerCount()).toBe(0)
  open()
  write('/posts/1')
  feed.close()
  expect([vi.getTimerCount(), events.has('invalidate')]).toEqual([0, false])
})
