import { describeWith, startRedisCluster } from '@restwright/test-services'
import { expect, it } from 'vitest'
import {
  cacher,
  expectToHear,
  isThrottled,
  limited,
  member,
  owned,
  reconnected,
  versioned,
} from './deployments.ts'
import { eventually } from './instances.ts'

const start = () => Promise.all([owned(startRedisCluster()), versioned()])
const rootNodesOf = ({ urls }) => ({ rootNodes: urls.map((url) => ({ url })) })

async function keysOf({ nodes }, pattern) {
  const replies = await Promise.all(nodes.map((node) => node.command(`KEYS ${pattern}`)))
  return replies.join('\n').match(/restwright\S+/g)
}

describeWith('redis', 'on a Redis Cluster', () => {
  it('limits and messages are shared through a moved slot and a failover', async () => {
    const [cluster, api] = await start()
    const one = await member({ cluster: cluster.urls }, api.url, limited(4))
    // The address of one node is enough.
    const two = await member({ url: cluster.urls[1] }, api.url, limited(4))
    await Promise.all([one.client.a(), two.client.a()])
    await expectToHear(one, two, '/first')

    const [key] = await keysOf(cluster, '*:throttle:*')
    let waiting
    await cluster.moveSlotOf(key, async () => {
      waiting = one.client.a()
      await eventually(async () => {
        const errors = await Promise.all(cluster.nodes.map((node) => node.command('INFO errorstats')))
        expect(errors.join()).toContain('TRYAGAIN')
      })
    })
    await two.client.a().then(() => waiting)
    expect([await isThrottled(one), await isThrottled(two)]).toEqual([true, true])
    expect([one.types(), two.types()]).toEqual([['connected'], ['connected']])

    await cluster.failOver(await cluster.ownerOf(key))
    await reconnected(one, two)
    await expectToHear(two, one, '/second')
    expect(two.paths()).toContain('/')
    expect(await isThrottled(await member({ cluster: cluster.urls }, api.url, limited(4)))).toBe(true)
    expect(api.requests).toHaveLength(4)
  })

  it('a cache outlasts a moved slot and a full node, and misses after a restart from a snapshot', async () => {
    const [cluster, api] = await start()
    const writer = await cacher(rootNodesOf(cluster), api.url)
    const types = () => writer.outages.splice(0).map(({ type }) => type)
    const untilHit = () => eventually(async () => expect((await writer.read()).cached).toBe(true))
    await writer.read()
    const [entry] = await keysOf(cluster, '*:entry:*')

    await cluster.moveSlotOf(entry)
    await untilHit()
    expect(types()).toEqual(['error', 'recovered'])

    const full = await cluster.ownerOf(entry)
    await full.command('CONFIG SET maxmemory 1')
    await writer.client.$raw({ path: '/a', cache: { refresh: true } })
    await eventually(async () =>
      expect(await full.command('INFO errorstats')).toMatch(/OOM:count=([3-9]|\d\d)/),
    )
    expect(types()).toEqual(['error'])
    await full.command('CONFIG SET maxmemory 0')
    await untilHit()

    await Promise.all(cluster.nodes.map((node) => node.save()))
    await writer.write()
    types()
    await Promise.all(cluster.nodes.map((node) => node.restart({ data: 'saved' })))
    await cluster.ready()
    await writer.recovered()
    const { data, cached } = await (await cacher(rootNodesOf(cluster), api.url)).read()
    expect([data, cached]).toEqual([{ version: 1 }, false])
  })
})
