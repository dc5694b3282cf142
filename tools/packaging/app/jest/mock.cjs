const { bearer, createClient, NotFoundError } = require('@restwright/core')
const { createMock, fakeBackend } = require('@restwright/core/testing')
const { blog } = require('../dist/sdk.js')

const connect = (transport) =>
  createClient(blog, { baseUrl: 'https://blog.test', transport, auth: bearer('secret') })

test('a mock answers a read, a write and the read after it', async () => {
  const mock = createMock()
  const post = { id: 1, title: 'First', author_id: 1, price: 500 }
  const changed = { ...post, title: 'Zwölf' }
  mock.on('GET /posts/1').reply(post).reply(changed)
  mock.on('PATCH /posts/1').reply(changed)
  const client = connect(mock)

  expect(await client.posts.get(1)).toMatchObject({ title: 'First', price: 5 })
  expect(await client.posts.get(1)).toMatchObject({ title: 'First' })
  await client.posts.update(1, { title: 'Zwölf' })
  expect(await client.posts.get(1, { signal: new AbortController().signal })).toMatchObject({
    title: 'Zwölf',
  })
  mock.assertSent(blog.posts.update)
})

test('a failure has its class', async () => {
  const mock = createMock()
  mock.on('GET /posts/2').reply({ message: 'Gone' }, { status: 404 })
  await expect(connect(mock).posts.get(2)).rejects.toBeInstanceOf(NotFoundError)
})

test('a fake backend saves a draft', async () => {
  const backend = fakeBackend(blog, { posts: [{ title: 'First', authorId: 1, price: 5 }] })
  const client = connect(backend)
  const draft = client.posts.edit(await client.posts.get(1))
  draft.values.title = 'Second'
  expect(await draft.save()).toBe(true)
  expect(backend.data.posts.get(1).title).toBe('Second')
})
