import { setTimeout as sleep } from 'node:timers/promises'
import KeyvRedis from '@keyv/redis'
import { describeWith } from '@restwright/test-services'
import { Keyv } from 'keyv'
import { expect, it, onTestFinished } from 'vitest'
import { authorizationCode } from '../../src/oauth.ts'
import { signIn } from '../oauth/support.ts'
import { OIDC_CLIENTS, REDIRECT_URI, startOidc } from '../support/oidc.ts'
import { failureOf, gate, reply, serve } from '../support/server.ts'
import { eventually, ownRedis, startInstance, times } from './instances.ts'

async function threeUnder(throttle, route, lease?) {
  const [{ url }, server] = await Promise.all([ownRedis(), serve(route)])
  const workers = await times(3, () =>
    startInstance({ url, baseUrl: server.url, throttles: [throttle], lease }),
  )
  return {
    server,
    workers,
    flood: (each) => times(3, (index) => workers[index].call('get', `/${index}`, each)),
  }
}

describeWith('redis', 'three processes', () => {
  it('never pass one sliding window', async () => {
    const arrivals = []
    const throttle = ['slidingWindow', { limit: 6, window: 200, maxTransit: 20_000 }]
    const { flood } = await threeUnder(throttle, () => arrivals.push(Date.now()))
    await flood(12)
    expect(arrivals).toHaveLength(36)
    expect(
      Math.min(...arrivals.slice(6).map((time, index) => time - arrivals[index])),
    ).toBeGreaterThanOrEqual(200)
  })

  it('never pass one token bucket', async () => {
    const arrivals = []
    const throttle = ['tokenBucket', { capacity: 4, perSecond: 25, maxTransit: 20_000 }]
    const { flood } = await threeUnder(throttle, () => arrivals.push(Date.now()))
    await flood(12)
    const bursts = arrivals.flatMap((from, first) =>
      arrivals.slice(first).map((to, index) => index + 1 - (to - from + 1) / 40),
    )
    expect(arrivals).toHaveLength(36)
    expect(Math.max(...bursts)).toBeLessThanOrEqual(4)
  })

  it('never pass one concurrency limit', async () => {
    let [running, most] = [0, 0]
    const full = gate()
    const { flood, server } = await threeUnder(['concurrency', 2], async () => {
      most = Math.max(most, ++running)
      if (running === 2) full.open()
      await Promise.all([full.opened, sleep(30)])
      return running--
    })
    await flood(12)
    expect([most, server.requests.length]).toEqual([2, 36])
  })

  it('keep a slot past its lease while they live, and free it by a crash', async () => {
    const route = ({ url }) => (url === '/held' ? undefined : {})
    const { workers, server } = await threeUnder(['concurrency', 1], route, 4500)
    const held = failureOf(workers[0].call('get', '/held'))
    await eventually(() => expect(server.requests).toHaveLength(1))
    const waiting = Promise.all([workers[1].call('get', '/next'), workers[2].call('get', '/next')])
    // The lease runs on Redis's clock.
    await sleep(5000)
    expect(server.requests).toHaveLength(1)
    await workers[0].kill()
    await Promise.all([held, waiting])
    expect(server.requests).toHaveLength(3)
  })

  it('all wait when one gets a 429', async () => {
    const arrivals = []
    const { workers, flood } = await threeUnder(['concurrency', 1], (_, response) =>
      arrivals.push(Date.now()) === 1 ? reply(response, 429, {}, { 'retry-after': '1' }) : {},
    )
    expect(await failureOf(workers[0].call('get', '/'))).toMatchObject({ name: 'RateLimitError' })
    await flood(1)
    expect(arrivals).toHaveLength(4)
    expect(arrivals[1] - arrivals[0]).toBeGreaterThanOrEqual(999)
  })

  it('end by themselves without closing their clients', async () => {
    const { workers, flood } = await threeUnder(['concurrency', 1], () => ({}))
    await flood(1)
    expect(await Promise.all(workers.map((worker) => worker.leave()))).toEqual([0, 0, 0])
  })

  it('spend a rotating refresh token once', async () => {
    const [{ url }, oidc] = await Promise.all([ownRedis(), startOidc()])
    const store = new Keyv(new KeyvRedis(url))
    onTestFinished(() => Promise.all([oidc.stop(), store.disconnect()]))
    const oauth = {
      issuer: oidc.issuer,
      redirectUri: REDIRECT_URI,
      scope: 'openid read',
      ...OIDC_CLIENTS.basic,
    }
    await signIn(authorizationCode({ ...oauth, store }), 'ann')
    const workers = await times(3, () => startInstance({ url, baseUrl: oidc.apiUrl, oauth }))
    for (const round of [1, 2, 3]) {
      oidc.rejectAccessTokens()
      const answers = await Promise.all(workers.map((worker) => worker.call('get', '/me', 5)))
      expect(answers.flat().map(({ user }) => user)).toEqual(Array(15).fill('ann'))
      expect(oidc.grants).toEqual(['authorization_code', ...Array(round).fill('refresh_token')])
    }
  })
})
