const { bearer, createClient } = require('@restwright/core')
const { clientCredentials } = require('@restwright/core/oauth')
const { createMock } = require('@restwright/core/testing')
const { XmlReader } = require('@restwright/core/xml')
const { blog, connect } = require('../dist/sdk.js')
const { startUpstream } = require('../dist/upstream.js')

test('every entry loads', () => {
  const sizes = Object.values(require('../dist/entries.js')).map((entry) => Object.keys(entry).length)
  expect(Math.min(...sizes)).toBeGreaterThan(0)
})

test('a client reads from a server', async () => {
  const upstream = await startUpstream()
  const client = connect(upstream.url, 'secret')
  try {
    expect(await client.posts.get(1)).toMatchObject({ title: 'First', price: 5 })
  } finally {
    await client.$close()
    upstream.server.close()
  }
})

test('OAuth gets a token', async () => {
  const mock = createMock()
  const tokenUrl = 'https://id.test/token'
  mock.on(`POST ${tokenUrl}`).reply({ access_token: 'granted', token_type: 'bearer', expires_in: 600 })
  mock.on((request) => request.headers.authorization === 'Bearer granted').reply({ posts: 3 })
  const auth = bearer(clientCredentials({ tokenUrl, clientId: 'app', clientSecret: 'secret' }))
  const client = createClient(blog, { baseUrl: 'https://blog.test', transport: mock, auth })
  expect(await client.stats()).toEqual({ posts: 3 })
})

test('XPath loads its engine on first use', async () => {
  expect(await XmlReader.fromString('<a><b id="7"/></a>').xpathValue('//b/@id').get()).toEqual(['7'])
})
