import { once } from 'node:events'
import { createServer } from 'node:tls'
import {
  describeWith,
  freePort,
  makeCertificate,
  startRedis,
  startRedisCluster,
} from '@restwright/test-services'
import { expect, it, onTestFinished } from 'vitest'
import { redisCoordinator } from '../../src/redis.ts'
import { expectToHear, member, owned, versioned } from './deployments.ts'

function secure() {
  const { cert, key, certFile, keyFile, remove } = makeCertificate()
  onTestFinished(remove)
  const ports = []
  async function config() {
    ports.push(await freePort())
    const files = [`tls-cert-file ${certFile}`, `tls-key-file ${keyFile}`, `tls-ca-cert-file ${certFile}`]
    return [`tls-port ${ports.at(-1)}`, ...files]
  }
  return {
    config,
    url: () => `rediss://localhost:${ports.at(-1)}`,
    socket: { ca: cert, cert, key, family: 4 },
  }
}

async function expectToWork(place) {
  const { url } = await versioned()
  const [one, two] = [await member(place, url), await member(place, url)]
  expect(one.states).toMatchObject([{ type: 'connected' }])
  await expectToHear(one, two, '/a')
}

it.each([
  [{ url: 'redis://a', cluster: ['redis://a'] }, 'only one of'],
  [{ cluster: [] }, '"cluster" must be'],
  [{ cluster: ['redis://a', 'rediss://b'] }, '"cluster" must be'],
  [{ sentinel: { urls: ['redis://a'] } }, '"sentinel" must be'],
  [{ sentinel: { name: 'main', urls: ['http://a'] } }, '"sentinel.urls" must be'],
  [{ sentinel: { name: 'main', urls: ['redis://a/2'] } }, 'clientOptions.database'],
  [{ url: 'redis://a', clientOptions: { RESP: 2 } }, '"clientOptions" must be'],
  [{ url: 'redis://a', clientOptions: { socket: { ca: 'pem' } } }, 'go together'],
  [{ url: 'rediss://a', clientOptions: { socket: { tls: false } } }, 'go together'],
])('refuses the options %j', (options, message) => {
  expect(() => redisCoordinator(options)).toThrow(message)
})

describeWith(['redis', 'openssl'], 'TLS', () => {
  it('takes a CA and a client certificate, and fails without either', async () => {
    const { config, url, socket } = secure()
    await owned(startRedis({ config }))
    await expectToWork({ url: url(), clientOptions: { socket } })
    const without = async (name) =>
      (
        await member(
          { url: url(), clientOptions: { socket: { ...socket, [name]: undefined } } },
          'http://127.0.0.1',
        )
      ).states[0]
    expect((await without('ca')).error.message).toContain('SELF_SIGNED_CERT')
    expect((await without('cert')).type).toBe('error')
  })

  it.each([
    ['url', (url) => url],
    ['cluster', (url) => [url]],
    ['sentinel', (url) => ({ name: 'main', urls: [url] })],
  ])('names the server by SNI for %s', async (option, toValue) => {
    const { socket } = secure()
    const names = []
    const server = createServer(socket, (client) => names.push(client.servername) && client.destroy())
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void server.close())
    const place = {
      [option]: toValue(`rediss://localhost:${server.address().port}`),
      clientOptions: { socket },
    }
    await member(place, 'http://127.0.0.1')
    expect(names[0]).toBe('localhost')
  })

  it('reaches the nodes of a cluster, which have only IP addresses, under the name in the URL', async () => {
    const { config, url, socket } = secure()
    const { nodes } = await owned(startRedisCluster(config))
    const nodeAddressMap = {}
    for (const node of nodes) {
      const port = Number(/\d+$/.exec(await node.command('CONFIG GET tls-port'))[0])
      nodeAddressMap[`127.0.0.1:${node.port}`] = { host: '127.0.0.1', port }
    }
    await expectToWork({ cluster: [url()], clientOptions: { socket, nodeAddressMap } })
  })
})
