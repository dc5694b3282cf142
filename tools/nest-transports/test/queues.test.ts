import { AsyncResource } from 'node:async_hooks'
import { Controller, Get, UseInterceptors } from '@nestjs/common'
import Bottleneck from 'bottleneck'
import DataLoader from 'dataloader'
import PQueue from 'p-queue'
import { concatMap, from, lastValueFrom, Subject } from 'rxjs'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { rawPost } from '../../../packages/nest/test/support/blog.ts'
import { blog, forwardBearer, Gateway, InjectApi, RequestClient, startApp, startBlog } from './support.ts'

const USERS = ['ann', 'bob', 'cy']
const OWN = USERS.map((user) => `Bearer ${user}`)

/** Each makes a function that runs jobs, and is shared by all requests. */
const QUEUES = {
  'p-queue'() {
    const queue = new PQueue({ concurrency: 1 })
    return (job) => queue.add(job)
  },
  bottleneck() {
    const limiter = new Bottleneck({ maxConcurrent: 1 })
    return (job) => limiter.schedule(job)
  },
  concatMap() {
    const jobs = new Subject()
    jobs.pipe(concatMap((job) => job())).subscribe()
    return (job) => new Promise((resolve, reject) => jobs.next(() => job().then(resolve, reject)))
  },
  DataLoader() {
    const loader = new DataLoader((jobs) => Promise.all(jobs.map((job) => job())), { cache: false })
    return (job) => loader.load(job)
  },
  'a timer'() {
    const jobs = []
    let timer
    onTestFinished(() => clearInterval(timer))
    return (job) => {
      timer ??= setInterval(() => jobs.shift()?.(), 1)
      return new Promise((resolve) => jobs.push(() => resolve(job())))
    }
  },
}

/** Holds jobs until every user's has come, and queues each as its own request, so that they always meet. */
function together(enqueue) {
  const waiting = []
  return (job) =>
    new Promise((resolve) => {
      waiting.push(AsyncResource.bind(() => resolve(enqueue(job))))
      if (waiting.length === USERS.length) for (const start of waiting.splice(0)) start()
    })
}

async function start(platform, controller, ambientRequest) {
  const options = { tokenProvider: forwardBearer(), cache: { ttl: 60_000 }, ambientRequest }
  const { upstream, root } = await startBlog(options)
  upstream.answer = ({ headers }) => ({ body: { ...rawPost, title: headers.authorization } })
  const { url } = await startApp(platform, { imports: [root], controllers: [controller] })
  const ask = async (path, authorization) =>
    (await (await fetch(url + path, { headers: { authorization } })).json()).title
  return { upstream, titles: (path) => Promise.all(OWN.map((token) => ask(path, token))) }
}

function service(queue) {
  const enqueue = together(QUEUES[queue]())
  const refused = vi.fn((error) => ({ title: error.message }))
  @Controller()
  class Posts {
    constructor(@InjectApi(blog) readonly api) {}
    @Get('bound')
    bound(@RequestClient(blog) client) {
      return enqueue(() => client.posts.get(7))
    }
    @Get('unbound')
    unbound() {
      return enqueue(() => this.api.posts.get(7).catch(refused))
    }
  }
  return Posts
}

describe.each(Object.keys(QUEUES))('behind %s', (queue) => {
  const cases = [
    ['express', false],
    ['fastify', false],
    ['express', true],
    ['fastify', true],
  ]

  test('the ambient request is another user, which is what the other tests guard against', async () => {
    const { titles } = await start('express', service(queue), true)
    expect(await titles('/unbound')).not.toEqual(OWN)
  })

  test('an unbound call is refused under ambientRequest: false', async () => {
    const { titles, upstream } = await start('express', service(queue), false)
    expect(await titles('/unbound')).toEqual(USERS.map(() => expect.stringContaining('@RequestClient()')))
    expect(upstream.seen).toEqual([])
  })

  test.each(cases)('a bound client calls as its own user (%s, ambient: %s)', async (platform, ambient) => {
    const { titles, upstream } = await start(platform, service(queue), ambient)
    for (const _round of ['cold', 'cached']) expect(await titles('/bound')).toEqual(OWN)
    expect(upstream.seen).toHaveLength(USERS.length)
  })

  test.each(cases)('a gateway calls as its own user (%s, ambient: %s)', async (platform, ambient) => {
    const enqueue = together(QUEUES[queue]())
    @UseInterceptors({ intercept: (_context, next) => from(enqueue(() => lastValueFrom(next.handle()))) })
    @Controller()
    class Queued extends Gateway(blog, { expose: { posts: ['get'] } }) {}
    const { titles, upstream } = await start(platform, Queued, ambient)
    for (const _round of ['cold', 'cached']) expect(await titles('/posts/7')).toEqual(OWN)
    expect(upstream.seen).toHaveLength(USERS.length)
  })
})
