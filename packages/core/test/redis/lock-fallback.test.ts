import { describeWith } from '@restwright/test-services'
import { expect, it } from 'vitest'
import { bearer } from '../../src/index.ts'
import { clientCredentials } from '../../src/oauth.ts'
import { pass, scripted } from '../oauth/support.ts'
import { failureOf } from '../support/server.ts'
import { member, reconnected } from './deployments.ts'
import { ownRedis } from './instances.ts'

describeWith('redis', 'lockFallback: "refuse"', () => {
  it('spends no refresh token while Redis is down, and holds up nothing else', async () => {
    const [redis, { oauth, server, spent }] = await Promise.all([ownRedis(), scripted()])
    const one = await member({ url: redis.url, lockFallback: 'refuse' }, server.url, { auth: bearer(oauth) })
    await redis.kill()
    pass(590_000)
    expect(await one.client.a()).toEqual({ token: 'access-1' })
    pass(10_000)
    expect(await failureOf(one.client.a())).toMatchObject({ name: 'OAuthError' })
    expect(spent()).toEqual([])

    const app = clientCredentials({
      tokenUrl: `${server.url}/token`,
      clientId: 'app',
      clientSecret: 's3cret',
    })
    expect(await one.client.$with({ auth: bearer(app) }).a()).toEqual({ token: 'access-2' })
    await redis.restart()
    await reconnected(one)
    expect(await one.client.a()).toEqual({ token: 'access-3' })
    expect(spent()).toEqual(['refresh-1'])
  })
})

describeWith('redis', 'lockFallback: "local", the default', () => {
  it('tells of the outage before it spends a refresh token, and logs the risk once', async () => {
    const [redis, { oauth, server, spent }] = await Promise.all([ownRedis(), scripted()])
    const warnings = []
    const logger = {
      debug() {},
      info() {},
      error() {},
      warn: (...parts) => warnings.push(JSON.stringify(parts)),
    }
    const one = await member({ url: redis.url }, server.url, { auth: bearer(oauth), logger })
    const spentAtEvent = []
    one.client.$on('coordinator', ({ type }) => spentAtEvent.push([type, spent().length]))
    await redis.kill()
    for (const token of ['access-2', 'access-3']) {
      pass(600_000)
      expect(await one.client.a()).toEqual({ token })
    }
    expect(spentAtEvent).toEqual([['error', 0]])
    expect(warnings.filter((line) => line.includes('may be spent twice'))).toHaveLength(1)
  })
})
